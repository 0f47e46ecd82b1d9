import { Heap } from '../search/heap';
import {
  BLOCK,
  efficiencyIn,
  npshrIn,
  ONLY_IF_VISCOUS,
  type Order,
  placeIn,
  REST,
  REST_WORDS,
} from '../sketch/cell';
import { HEADER, HEADER_WORDS } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';
import { type Cursor, cursorsOn } from './cursor';
import { FitBounds, type Target } from './fit';
import { type PumpVetoes, VETO } from './vetoes';
import type { WayBounds } from './way-bounds';

/** Stands for the pumps of a cell that is not opened yet: none can do better. */
const IDEAL = new Float32Array(REST_WORDS);
IDEAL[HEADER.price] = 1e-30;
IDEAL[HEADER.peakEfficiency] = IDEAL[REST.efficiency] = 1;
IDEAL[HEADER.highestB] = IDEAL[HEADER.mostOfBep] = 1e30;

/** The vetoes that hold for several pumps if they hold for their best figures. */
const OF_SEVERAL = VETO.npsh | VETO.efficiency;

function around(one: Target, other: Target): Target {
  const span = (a: [number, number], b: [number, number]): [number, number] => [
    Math.min(a[0], b[0]),
    Math.max(a[1], b[1]),
  ];
  return {
    ...one,
    flows: span(one.flows, other.flows),
    heads: span(one.heads, other.heads),
    ks: span(one.ks, other.ks),
  };
}

/** The controls of a set that waste only head have their targets side by side, and the first one's bounds hold for all. */
function joinedTargets(ways: readonly WayBounds[]): { way: WayBounds; target: Target }[] {
  const joined: { way: WayBounds; target: Target }[] = [];
  const mayJoin = ({ wastes, runsElsewhere }: Target): boolean => wastes === 'head' && !runsElsewhere;
  for (const way of ways) {
    const { target } = way.control;
    const earlier = joined.find(
      (each) => each.way.set === way.set && mayJoin(each.target) && mayJoin(target),
    );
    if (earlier) earlier.target = around(earlier.target, target);
    else joined.push({ way, target });
  }
  return joined;
}

/**
 * The pumps that may meet a service's duty, read from the grid as far as they are asked for. For each configuration of a
 * pump there is, or will be, a hit with at least its merit and no veto that it lacks.
 */
export class Hits {
  readonly places: number[] = [];
  readonly merits: number[] = [];
  readonly vetoes: number[] = [];
  private readonly cursors: Cursor[];
  /** The cursors by the highest merit of what they have left: those where a pump may pass, and the others. */
  private readonly mayPass = new Heap();
  private readonly vetoed = new Heap();
  private readonly fit = Object.assign(new FitBounds(), { leastB: 0, leastOfBep: 0, mostOfBep: Infinity });

  /** With `passingFrom`, configurations that cannot pass with that merit or more get no hit. */
  constructor(
    private readonly index: SketchIndex,
    ways: readonly WayBounds[],
    private readonly order: Order,
    private readonly pumpVetoes: PumpVetoes,
    private readonly passingFrom: number | undefined,
  ) {
    this.cursors = joinedTargets(ways).flatMap(({ way, target }) => cursorsOn(way, target, index.topFlow));
    this.cursors.forEach((_, number) => this.queue(number, IDEAL, 0));
  }

  /** No hit that is unread has a higher merit; or with `mustPass`, none that has no veto. −∞ where there is none. */
  unread(mustPass: boolean): number {
    return this.heapFor(mustPass).topKey;
  }

  /** Takes one step in the cell that may have that hit. */
  read(mustPass: boolean): void {
    const heap = this.heapFor(mustPass);
    const number = heap.top;
    const cursor = this.cursors[number]!;
    heap.pop();
    if (cursor.listing) this.readBlock(cursor);
    else cursor.listing = this.index.column(cursor.column).get(cursor.row)?.listing(this.order);
    const { listing, next } = cursor;
    if (listing && next < listing.entries.length)
      this.queue(number, listing.rests, (next / BLOCK) * REST_WORDS);
  }

  private heapFor(mustPass: boolean): Heap {
    return mustPass || this.mayPass.topKey >= this.vetoed.topKey ? this.mayPass : this.vetoed;
  }

  /** `rest` is where the best figures of the cursor's unread pumps begin. */
  private queue(number: number, rests: Float32Array, rest: number): void {
    const { fit, passingFrom } = this;
    const cursor = this.cursors[number]!;
    const { way } = cursor;
    if (!cursor.bound(fit, rests, rest, rests[rest + REST.efficiency]!, rests[rest + REST.npshr]!)) return;
    way.judge(fit, rests, rest, this.pumpVetoes.bestKind);
    const isVetoed = (way.vetoes & OF_SEVERAL) !== 0 || !this.pumpVetoes.mayAnyPass;
    if (passingFrom !== undefined && (isVetoed || way.merit < passingFrom)) return;
    (isVetoed ? this.vetoed : this.mayPass).push(number, way.merit);
  }

  private readBlock(cursor: Cursor): void {
    const { fit, pumpVetoes, passingFrom } = this;
    const { headers } = this.index.packed;
    const { way } = cursor;
    const { entries, npshrs } = cursor.listing!;
    const end = Math.min(cursor.next + BLOCK, entries.length);
    for (let i = cursor.next; i < end; i++) {
      if (npshrs[i] === ONLY_IF_VISCOUS && !way.isViscous) continue;
      const place = placeIn(entries[i]!);
      const header = place * HEADER_WORDS;
      const kind = pumpVetoes.kindAt(place);
      if (!way.hasDrive && !kind.suitsSupply) continue;
      if (!cursor.bound(fit, headers, header, efficiencyIn(entries[i]!), npshrIn(npshrs[i]!))) continue;
      way.judge(fit, headers, header, kind);
      const vetoes = way.vetoes | pumpVetoes.at(place);
      if (passingFrom === undefined || (vetoes === 0 && way.merit >= passingFrom))
        this.add(place, way.merit, vetoes);
    }
    cursor.next = end;
  }

  /** Unless the pump's last hit says as much. */
  private add(place: number, merit: number, vetoed: number): void {
    const { places, merits, vetoes } = this;
    const { lastHitAt } = this.index;
    const earlier = lastHitAt[place]!;
    const isKnown = earlier < places.length && places[earlier] === place;
    if (isKnown && merits[earlier]! >= merit && (vetoes[earlier]! & ~vetoed) === 0) return;
    lastHitAt[place] = places.push(place) - 1;
    merits.push(merit);
    vetoes.push(vetoed);
  }
}
