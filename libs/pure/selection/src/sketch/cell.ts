// The pumps that reach one cell of the grid, each with its best efficiency and its least NPSHr there.
import { HEADER, HEADER_WORDS } from './format';

/** An entry is a pump's efficiency, in thousandths rounded up, above so many bits of its place. */
const PLACE_BITS = 22;
export const MOST_THOUSANDTHS = 2 ** (32 - PLACE_BITS) - 1;
export const MOST_PUMPS = 2 ** PLACE_BITS;

export const placeIn = (entry: number): number => entry & (MOST_PUMPS - 1);
export const thousandthsIn = (entry: number): number => entry >>> PLACE_BITS;
export const efficiencyIn = (entry: number): number => thousandthsIn(entry) / 1000;
export const entryOf = (place: number, efficiency: number): number =>
  Math.min(Math.ceil(1000 * efficiency), MOST_THOUSANDTHS) * MOST_PUMPS + place;

/** NPSHr is listed in one byte, as its root in whole steps, rounded down. The last value stands for 40 m or more. */
const STEPS_PER_ROOT = 40;
/** In place of NPSHr, for a pump that no thin liquid takes to the cell. */
export const ONLY_IF_VISCOUS = 0xff;

export const npshrIn = (steps: number): number => (steps * steps) / (STEPS_PER_ROOT * STEPS_PER_ROOT);
export const npshrSteps = (metres: number): number =>
  Math.min(Math.floor(Math.sqrt(Math.max(metres, 0)) * STEPS_PER_ROOT), ONLY_IF_VISCOUS - 1);

/** A listing is read so many entries at a time. */
export const BLOCK = 32;

/** What a listing has first: the highest efficiency, the least NPSHr or the lowest price. */
export type Order = 'efficiency' | OtherOrder;
type OtherOrder = 'npshr' | 'price';

export interface Entries {
  entries: Uint32Array;
  npshrs: Uint8Array;
}

export interface Listing extends Entries {
  /**
   * For each block, the best figures of all pumps from there to the end: a sketch's header, and the words of `REST`. So
   * a search can stop at any block, and the order decides only how soon.
   */
  rests: Float32Array;
}

export const REST = { efficiency: HEADER_WORDS, npshr: HEADER_WORDS + 1 } as const;
export const REST_WORDS = HEADER_WORDS + 2;

/** Whole numbers below 2³¹ that rise in each order. */
const KEYS: Record<OtherOrder, (entry: number, npshr: number, headers: Float32Array) => number> = {
  npshr: (entry, npshr, headers) =>
    npshr === ONLY_IF_VISCOUS
      ? npshrSteps(headers[placeIn(entry) * HEADER_WORDS + HEADER.leastNpshr]!)
      : npshr,
  price(entry, _npshr, headers) {
    const price = headers[placeIn(entry) * HEADER_WORDS + HEADER.price]!;
    return price > 0 ? Math.round(1000 * Math.log1p(price)) : 2 ** 30;
  },
};

function sorted({ entries, npshrs }: Entries, order: OtherOrder, headers: Float32Array): Entries {
  const { length } = entries;
  const keyOf = KEYS[order];
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = keyOf(entries[i]!, npshrs[i]!, headers) * MOST_PUMPS + i;
  keys.sort();
  const inOrder = { entries: new Uint32Array(length), npshrs: new Uint8Array(length) };
  for (let i = 0; i < length; i++) {
    const from = keys[i]! % MOST_PUMPS;
    inOrder.entries[i] = entries[from]!;
    inOrder.npshrs[i] = npshrs[from]!;
  }
  return inOrder;
}

function restsOf({ entries, npshrs }: Entries, headers: Float32Array): Float32Array {
  const rests = new Float32Array(Math.ceil(entries.length / BLOCK) * REST_WORDS);
  const best = new Float32Array(REST_WORDS);
  best[HEADER.leastNpshr] = best[HEADER.lowestB] = best[REST.npshr] = Infinity;
  const raise = (word: number, value: number): number => (best[word] = Math.max(best[word]!, value));
  const lower = (word: number, value: number): number => (best[word] = Math.min(best[word]!, value));
  for (let i = entries.length - 1; i >= 0; i--) {
    const header = placeIn(entries[i]!) * HEADER_WORDS;
    const price = headers[header + HEADER.price]!;
    if (price > 0 && (price < best[HEADER.price]! || best[HEADER.price] === 0)) best[HEADER.price] = price;
    raise(HEADER.peakEfficiency, headers[header + HEADER.peakEfficiency]!);
    lower(HEADER.leastNpshr, headers[header + HEADER.leastNpshr]!);
    lower(HEADER.lowestB, headers[header + HEADER.lowestB]!);
    raise(HEADER.highestB, headers[header + HEADER.highestB]!);
    raise(HEADER.mostOfBep, headers[header + HEADER.mostOfBep]!);
    raise(REST.efficiency, efficiencyIn(entries[i]!));
    lower(REST.npshr, npshrIn(npshrs[i]!));
    if (i % BLOCK === 0) rests.set(best, (i / BLOCK) * REST_WORDS);
  }
  return rests;
}

/** Its pumps are given by falling efficiency. Each listing is made when it is first asked for. */
export class Cell {
  private readonly listings = new Map<Order, Listing>();

  constructor(
    private readonly pumps: Entries,
    private readonly headers: Float32Array,
  ) {}

  listing(order: Order): Listing {
    let listing = this.listings.get(order);
    if (listing) return listing;
    const pumps = order === 'efficiency' ? this.pumps : sorted(this.pumps, order, this.headers);
    const { entries, npshrs } = pumps;
    this.listings.set(order, (listing = { entries, npshrs, rests: restsOf(pumps, this.headers) }));
    return listing;
  }
}
