import type { Pump } from '@pumpselect/curves';
import type { Options } from '../operation/options';
import type { PumpSource } from '../pump-source';
import { ceilingFor } from './ceiling';
import { efficiencyBound, regionsOf } from './envelope';
import { bestOf, byRank, Candidate } from './ranking';

export function candidatesOf(options: Options, pump: Pump): Candidate[] {
  return options.configurationsOf(pump).map((configuration) => new Candidate(configuration));
}

/** The best pumps so far, and those that were rejected on the way. */
export class Standings {
  /** Best first. */
  readonly shortlist: Candidate[] = [];
  /** Of the pumps that passed. */
  readonly currencies = new Set<string | undefined>();
  private readonly rejected: Candidate[] = [];

  constructor(
    private readonly options: Options,
    private readonly limit: number,
  ) {}

  /** The score that a pump must reach to matter. */
  get cutOff(): number {
    return this.shortlist[this.limit - 1]?.score ?? -Infinity;
  }

  consider(pump: Pump, cutOff: number): void {
    const candidates = candidatesOf(this.options, pump);
    const best = candidates.some(({ score }) => score >= cutOff) ? bestOf(candidates) : undefined;
    if (!best) return;
    if (!best.passes) return void this.rejected.push(best);
    if (pump.data.price) this.currencies.add(pump.data.currency);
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

/** Under a ranking by efficiency, pumps are solved from the highest ceiling down, until none left can be listed. */
async function searchByCeiling(options: Options, source: PumpSource, standings: Standings): Promise<void> {
  const ceilingOf = ceilingFor(options);
  const hasDrive = options.controls.some((control) => control.hasDrive);
  let waiting: { pump: Pump; ceiling: number }[] = [];
  const solveDownTo = (floor: number): void => {
    const due = waiting.filter(({ ceiling }) => ceiling >= floor).sort((a, b) => b.ceiling - a.ceiling);
    for (const { pump, ceiling } of due) {
      if (ceiling < standings.cutOff) break;
      standings.consider(pump, standings.cutOff);
    }
    const { cutOff } = standings;
    waiting = waiting.filter(({ ceiling }) => ceiling < floor && ceiling >= cutOff);
  };

  for await (const page of source.candidates(regionsOf(options))) {
    if (page.length === 0) continue;
    for (const pump of page) {
      if (hasDrive || options.suitsSupply(pump)) waiting.push({ pump, ceiling: ceilingOf(pump) });
    }
    const unread = efficiencyBound(page.at(-1)!);
    solveDownTo(unread);
    if (unread < standings.cutOff) return;
  }
  solveDownTo(-Infinity);
}

export async function search(options: Options, source: PumpSource, limit: number): Promise<Standings> {
  const standings = new Standings(options, limit);
  const { rankBy } = options.service;
  if (options.sets.length === 0) return standings;
  if (!source.isExhaustive && limit < Infinity && (rankBy === 'efficiency' || rankBy === 'pump-efficiency')) {
    await searchByCeiling(options, source, standings);
    return standings;
  }
  for await (const page of source.candidates(regionsOf(options))) {
    for (const pump of page) standings.consider(pump, -Infinity);
  }
  return standings;
}

/** How many pumps pass, counting no further than the service's limit. */
export async function countPassing(options: Options, source: PumpSource): Promise<number> {
  let count = 0;
  if (options.sets.length === 0) return count;
  for await (const page of source.candidates(regionsOf(options))) {
    for (const pump of page) {
      const passes = candidatesOf(options, pump).some((candidate) => candidate.passes);
      if (passes && ++count === options.service.limit) return count;
    }
  }
  return count;
}
