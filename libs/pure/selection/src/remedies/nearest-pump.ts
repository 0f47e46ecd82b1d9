import { type Impeller, parabolaCrossing, type Pump, pumpKey } from '@pumpselect/curves';
import type { PumpSource } from '../pump-source';
import { Heap } from '../search/heap';
import { HEADER, HEADER_WORDS, IMPELLER, IMPELLER_WORDS, PADDING } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';

const FETCHED_AT_ONCE = 16;

interface Point {
  flow: number;
  head: number;
}

export interface Nearest extends Point {
  pump: Pump;
  distance: number;
}

/** Where a curve cuts the parabola through the duty or, if it does not, its end on that side. */
function pointFacing(impeller: Impeller, duty: Point): Point {
  const k = duty.head / duty.flow ** 2;
  const { minFlow, maxFlow } = impeller;
  const flow =
    parabolaCrossing(impeller, k) ?? (impeller.head(maxFlow) > k * maxFlow ** 2 ? maxFlow : minFlow);
  return { flow, head: impeller.head(flow) };
}

/** The logarithm of a factor on flow, which goes with the root of head. */
function distanceBetween(one: Point, other: Point): number {
  return Math.max(Math.abs(Math.log(one.flow / other.flow)), Math.abs(Math.log(one.head / other.head)) / 2);
}

function isNearer(one: Nearest, other: Nearest | undefined): boolean {
  if (!other) return true;
  if (one.distance !== other.distance) return one.distance < other.distance;
  return pumpKey(one.pump.data) < pumpKey(other.pump.data);
}

function nearestOf(pumps: readonly Pump[], duty: Point, before?: Nearest): Nearest | undefined {
  let nearest = before;
  for (const pump of pumps) {
    for (const impeller of pump.data.estimated ? [] : pump.impellers) {
      const point = pointFacing(impeller, duty);
      const found = { pump, ...point, distance: distanceBetween(point, duty) };
      if (isNearer(found, nearest)) nearest = found;
    }
  }
  return nearest;
}

/** No point of a pump's sketch that faces the duty is nearer: it is on the duty's parabola, or at an end. */
export function leastDistance({ reader, packed }: SketchIndex, place: number, duty: Point): number {
  const k = duty.head / duty.flow ** 2;
  const beyond = (from: number, to: number, value: number): number => Math.max(from / value, value / to, 1);
  let factor = Infinity;
  let at = packed.starts[place]!;
  for (
    let left = packed.headers[place * HEADER_WORDS + HEADER.impellers]!;
    left > 0;
    left--, at += IMPELLER_WORDS
  ) {
    const flows = { from: 0, to: Infinity };
    if (reader.narrow(at, flows, 0, 0, k, k))
      factor = Math.min(factor, beyond(flows.from, flows.to, duty.flow));
    for (const end of [IMPELLER.minFlow, IMPELLER.maxFlow]) {
      const flow = reader.floats[at + end]!;
      const ofHead = beyond(reader.leastHead(at, flow, flow), reader.mostHead(at, flow, flow), duty.head);
      factor = Math.min(factor, Math.max(beyond(flow, flow, duty.flow), Math.sqrt(ofHead)));
    }
  }
  return Math.log(factor) - PADDING;
}

/** The published curve that comes nearest to a duty, on water. Undefined where the catalog holds none. */
export async function nearestPump(duty: Point, source: PumpSource): Promise<Nearest | undefined> {
  if ('pumps' in source) return nearestOf(source.pumps, duty);
  const heap = new Heap();
  for (let place = 0; place < source.index.size; place++)
    heap.push(place, -Math.min(leastDistance(source.index, place, duty), Number.MAX_VALUE));
  let nearest: Nearest | undefined;
  for (;;) {
    const next: number[] = [];
    for (
      ;
      next.length < FETCHED_AT_ONCE &&
      heap.topKey > -Infinity &&
      -heap.topKey <= (nearest?.distance ?? Infinity);
      heap.pop()
    )
      next.push(heap.top);
    if (next.length === 0) return nearest;
    nearest = nearestOf(await source.fetch(next), duty, nearest);
  }
}
