import { type Impeller, parabolaCrossing, type Pump, pumpKey } from '@pumpselect/curves';
import type { PumpSource } from '../pump-source';
import { boxOf } from '../search/envelope';

/** The nearest pump is sought within these factors of the duty flow, in turn. */
const WIDENING = [1.5, 4, Infinity];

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

/** The published curve that comes nearest to a duty, on water. Undefined where the catalog holds none. */
export async function nearestPump(duty: Point, source: PumpSource): Promise<Nearest | undefined> {
  const { flow, head } = duty;
  let nearest: Nearest | undefined;
  for (const by of WIDENING) {
    const region = boxOf({ flows: [flow / by, flow * by], heads: [head / by / by, head * by * by] });
    for await (const page of source.candidates([region])) {
      for (const pump of page) {
        for (const impeller of pump.data.estimated ? [] : pump.impellers) {
          const point = pointFacing(impeller, duty);
          const found = { pump, ...point, distance: distanceBetween(point, duty) };
          if (found.distance <= Math.log(by) && isNearer(found, nearest)) nearest = found;
        }
      }
    }
    if (nearest) break;
  }
  return nearest;
}
