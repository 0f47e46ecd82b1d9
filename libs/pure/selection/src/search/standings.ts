import type { Service } from '../service/service';
import { bestOf, byRank, type Candidate, ranksByMoney } from './ranking';

/** A pump that meets the duty and is rejected, in the configuration that is shown. */
export interface Miss {
  candidate: Candidate;
  fails: number;
  /** The rules bar its vendor or its type, so no buyer wants it. */
  isBarred: boolean;
}

/** Puts an item into a list that is in order, and keeps no more than `limit`. */
export function insert<Item>(
  list: Item[],
  item: Item,
  order: (a: Item, b: Item) => number,
  limit: number,
): void {
  let place = 0;
  for (let after = list.length; place < after;) {
    const middle = (place + after) >> 1;
    if (order(item, list[middle]!) < 0) after = middle;
    else place = middle + 1;
  }
  if (place < limit) list.splice(place, 0, item);
  if (list.length > limit) list.pop();
}

export const byNearness = (a: Miss, b: Miss): number => a.fails - b.fails || byRank(a.candidate, b.candidate);

/** The best pumps so far, and those that were rejected on the way. */
export class Standings {
  /** Best first. */
  readonly shortlist: Candidate[] = [];
  /** Of the pumps that passed. */
  readonly currencies = new Set<string | undefined>();
  readonly rejected: Miss[] = [];

  constructor(private readonly limit: number) {}

  /** The merit that a pump must reach to matter. */
  get cutOff(): number {
    return this.shortlist[this.limit - 1]?.merit ?? -Infinity;
  }

  /** Whether a pump ranks high enough for the shortlist. */
  wouldBeListed(candidate: Candidate): boolean {
    const last = this.shortlist[this.limit - 1];
    return !last || byRank(candidate, last) < 0;
  }

  /** Prices in several currencies, with no rates, cannot be ranked. */
  hasMixedPrices(service: Service): boolean {
    return ranksByMoney(service) && service.economics.currency === null && this.currencies.size > 1;
  }

  /** Puts the configurations of one pump to the rules. Gives the miss, if it is one. */
  judge(candidates: readonly Candidate[]): Miss | undefined {
    const best = bestOf(candidates);
    if (!best) return undefined;
    if (best.passes) {
      const { price, currency } = best.configuration.pump.data;
      if (price) this.currencies.add(currency);
      insert(this.shortlist, best, byRank, this.limit);
      return undefined;
    }
    const { rejections } = best;
    const isBarred = rejections.some(({ rule }) => rule === 'vendor' || rule === 'pump-type');
    const miss = { candidate: best, fails: rejections.length, isBarred };
    this.rejected.push(miss);
    return miss;
  }

  /**
   * By how many rules they fail, then by rank. Beside a full shortlist, only those that would have been on it. Barred
   * pumps count only where there is no other to show.
   */
  nearMisses(): Candidate[] {
    const wanted = this.rejected.filter(({ isBarred }) => !isBarred);
    return (wanted.length > 0 || this.shortlist.length > 0 ? wanted : this.rejected)
      .filter(({ candidate }) => this.wouldBeListed(candidate))
      .sort(byNearness)
      .map(({ candidate }) => candidate);
  }
}
