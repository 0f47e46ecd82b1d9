import type { Service } from '../service/service';
import { bestOf, byRank, type Candidate, ranksByMoney } from './ranking';

/** The best pumps so far, and those that were rejected on the way. */
export class Standings {
  /** Best first. */
  readonly shortlist: Candidate[] = [];
  /** Of the pumps that passed. */
  readonly currencies = new Set<string | undefined>();
  private readonly rejected: Candidate[] = [];

  constructor(private readonly limit: number) {}

  /** The score that a pump must reach to matter. */
  get cutOff(): number {
    return this.shortlist.length === this.limit ? this.shortlist[this.limit - 1]!.score : -Infinity;
  }

  /** Prices in several currencies, with no rates, cannot be ranked. */
  hasMixedPrices(service: Service): boolean {
    return ranksByMoney(service) && service.economics.currency === null && this.currencies.size > 1;
  }

  /** Puts the configurations of one pump to the rules. */
  judge(candidates: readonly Candidate[]): void {
    const best = bestOf(candidates);
    if (!best) return;
    if (!best.passes) return void this.rejected.push(best);
    const { price, currency } = best.configuration.pump.data;
    if (price) this.currencies.add(currency);
    let place = this.shortlist.length;
    while (place > 0 && byRank(best, this.shortlist[place - 1]!) < 0) place--;
    this.shortlist.splice(place, 0, best);
    if (this.shortlist.length > this.limit) this.shortlist.pop();
  }

  /** By how many rules they fail, then by rank. Beside a full shortlist, only those that would have been on it. */
  nearMisses(): Candidate[] {
    const last = this.shortlist[this.limit - 1];
    return this.rejected
      .filter((miss) => !last || byRank(miss, last) < 0)
      .map((miss) => ({ miss, fails: miss.rejections.length }))
      .sort((a, b) => a.fails - b.fails || byRank(a.miss, b.miss))
      .map(({ miss }) => miss);
  }
}
