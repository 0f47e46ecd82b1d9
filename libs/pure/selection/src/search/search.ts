import type { BoundName } from '../bounds/service-bounds';
import type { Options } from '../operation/options';
import type { PumpSource } from '../pump-source';
import { passesEveryRule } from '../rules/findings';
import type { Service } from '../service/service';
import { type Prospects, prospectsOf, type Query } from './prospects';
import { byRank, type Candidate, ranksByMoney } from './ranking';
import { byNearness, insert, type Miss, Standings } from './standings';

/** The pumps that fail one rule, then two, then any number. */
const LEVELS: [bound: BoundName, fails: number][] = [
  ['failingOne', 1],
  ['failingTwo', 2],
  ['any', Infinity],
];

export function lacksOnlyNpsh({ rejections }: Candidate): boolean {
  return (
    rejections.some(({ rule }) => rule === 'npsh-margin') &&
    rejections.every(({ verdict }) => verdict.figures.spareNpsh !== undefined)
  );
}

/** Whether a ranking by money may meet prices that it cannot compare. */
export function mayMixPrices(service: Service, source: PumpSource): boolean {
  const hasSeveral = 'pumps' in source || source.index.currencies.size > 1;
  return hasSeveral && ranksByMoney(service) && service.economics.currency === null;
}

/**
 * One service's search. Each step reads pumps until none that is left could change its answer, and may have judged
 * others on the way: no answer depends on those.
 */
export class Search {
  readonly standings: Standings;
  readonly prospects: Prospects;

  constructor(
    private readonly options: Options,
    private readonly source: PumpSource,
    private readonly limit: number,
  ) {
    this.standings = new Standings(limit);
    this.prospects = prospectsOf(options, source);
  }

  /** The first step. */
  async shortlist(): Promise<Standings> {
    const { standings } = this;
    const { service } = this.options;
    await this.judge({ by: 'passing', floor: () => standings.cutOff });
    if (!mayMixPrices(service, this.source)) return standings;
    // A pump that passes in a further currency upsets a ranking by money, however low it scores. Each query finds one.
    const { currencies } = standings;
    for (let known = 0; currencies.size > known;) {
      known = currencies.size;
      await this.judge({
        by: 'passing',
        floor: () => (currencies.size > known ? Infinity : -Infinity),
        ofKind: ({ currency }) => !currencies.has(currency),
      });
    }
    return standings;
  }

  /** The first `limit` of the standings' near misses. */
  async nearMisses(): Promise<Candidate[]> {
    const { standings } = this;
    await this.findMisses(true);
    if (standings.shortlist.length === 0 && standings.rejected.every(({ isBarred }) => isBarred))
      await this.findMisses(false);
    return standings.nearMisses().slice(0, this.limit);
  }

  /** The most efficient near miss that lacks only NPSH, if it is more efficient than every pump that is listed. */
  async mostEfficientButForNpsh(): Promise<Candidate | undefined> {
    const { standings } = this;
    if (standings.shortlist.length === 0) return undefined;
    const listed = Math.max(...standings.shortlist.map(({ efficiency }) => efficiency));
    let floor = listed;
    const note = ({ candidate }: Miss): void => {
      if (standings.wouldBeListed(candidate) && lacksOnlyNpsh(candidate))
        floor = Math.max(floor, candidate.efficiency);
    };
    standings.rejected.forEach(note);
    await this.judge(
      { by: 'efficiencyButForNpsh', floor: () => floor, leastMerit: standings.cutOff, skipsBarred: true },
      note,
    );
    return floor > listed
      ? standings.nearMisses().find((miss) => miss.efficiency === floor && lacksOnlyNpsh(miss))
      : undefined;
  }

  /** The best `count` of the pumps that are rejected, by rank. Barred ones come last, so that they hide no other cause. */
  async bestRejected(count: number): Promise<Candidate[]> {
    const wanted = await this.bestMisses(count, false);
    return wanted.length < count
      ? [...wanted, ...(await this.bestMisses(count - wanted.length, true))]
      : wanted;
  }

  private async bestMisses(count: number, areBarred: boolean): Promise<Candidate[]> {
    const best: Candidate[] = [];
    const note = ({ candidate, isBarred }: Miss): void => {
      if (isBarred === areBarred) insert(best, candidate, byRank, count);
    };
    this.standings.rejected.forEach(note);
    const floor = (): number => best[count - 1]?.merit ?? -Infinity;
    await this.judge({ by: 'any', floor, skipsBarred: !areBarred }, note);
    return best;
  }

  /**
   * Once `limit` misses fail at most so many rules, a further pump matters only if it may outrank the last of them and
   * fail no more; all that fail fewer were read at the level before.
   */
  private async findMisses(skipsBarred: boolean): Promise<void> {
    const { standings, limit } = this;
    const nearest: Miss[] = [];
    const note = (miss: Miss): void => {
      if (standings.wouldBeListed(miss.candidate) && !(skipsBarred && miss.isBarred))
        insert(nearest, miss, byNearness, limit);
    };
    standings.rejected.forEach(note);
    for (const [level, [by, fails]] of LEVELS.entries()) {
      const floor = (): number => {
        const last = nearest[limit - 1];
        return last?.fails === level + 1 ? last.candidate.merit : standings.cutOff;
      };
      await this.judge({ by, floor, skipsBarred }, note);
      if (nearest.length === limit && nearest.at(-1)!.fails <= fails) return;
    }
  }

  private judge(query: Query, onMiss?: (miss: Miss) => void): Promise<void> {
    return this.prospects.visit(query, (candidates) => {
      const miss = this.standings.judge(candidates);
      if (miss) onMiss?.(miss);
    });
  }
}

/** How many pumps pass after a change, counting no further than the service's limit. */
export async function countPassing(options: Options, before: Prospects): Promise<number> {
  const { limit } = options.service;
  let count = 0;
  const query: Query = { by: 'passing', floor: () => (count < limit ? -Infinity : Infinity) };
  await before.passingAfter(options, -Infinity).visit(query, (candidates) => {
    if (count < limit && candidates.some(({ configuration }) => passesEveryRule(configuration))) count++;
  });
  return count;
}
