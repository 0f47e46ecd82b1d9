// A best-first search. A pump is bounded, then solved, then judged, and each step costs more than the one before;
// so each is taken only while the pump could still be listed.
import type { Pump } from '@pumpselect/curves';
import type { Options } from '../operation/options';
import type { PumpSource } from '../pump-source';
import { passesEveryRule } from '../rules/findings';
import { ceilingFor } from './ceiling';
import { efficiencyBound, regionsOf } from './envelope';
import { Candidate, ranksByEfficiency } from './ranking';
import { Standings } from './standings';

export function candidatesOf(options: Options, pump: Pump): Candidate[] {
  return options.configurationsOf(pump).map((configuration) => new Candidate(configuration));
}

/** Pumps that are solved, and wait for the rules. */
class Solved {
  /** The best last. */
  private readonly queue: { pump: Pump; candidates: Candidate[]; score: number }[] = [];

  constructor(
    private readonly options: Options,
    private readonly standings: Standings,
  ) {}

  add(pump: Pump): void {
    const candidates = candidatesOf(this.options, pump);
    if (candidates.length === 0) return;
    const score = candidates.reduce((best, next) => Math.max(best, next.bound), -Infinity);
    const { queue } = this;
    let place = 0;
    for (let above = queue.length; place < above;) {
      const middle = (place + above) >> 1;
      if (queue[middle]!.score <= score) place = middle + 1;
      else above = middle;
    }
    queue.splice(place, 0, { pump, candidates, score });
  }

  /** `floor` is the most that a pump not yet solved can score. */
  judgeDownTo(floor: number): void {
    const { queue, standings } = this;
    while (queue.length > 0 && queue.at(-1)!.score >= Math.max(floor, standings.cutOff)) {
      standings.judge(queue.pop()!.candidates);
    }
  }

  /** A pump that passes in a further currency upsets a ranking by money, however low it scores. */
  judgeFurtherCurrencies(): void {
    for (const { pump, candidates } of this.queue) {
      if (pump.data.price && !this.standings.currencies.has(pump.data.currency))
        this.standings.judge(candidates);
    }
  }
}

/** Under a ranking by efficiency, pumps are solved from the highest ceiling down, until none left can be listed. */
async function searchByCeiling(options: Options, source: PumpSource, standings: Standings): Promise<void> {
  const ceilingOf = ceilingFor(options);
  const solved = new Solved(options, standings);
  let waiting: { pump: Pump; ceiling: number }[] = [];
  const solveDownTo = (floor: number): void => {
    const due = waiting.filter(({ ceiling }) => ceiling >= floor).sort((a, b) => b.ceiling - a.ceiling);
    if (due.length > 0) waiting = waiting.filter(({ ceiling }) => ceiling < floor);
    for (const { pump, ceiling } of due) {
      solved.judgeDownTo(ceiling);
      if (ceiling < standings.cutOff) return;
      solved.add(pump);
    }
    solved.judgeDownTo(floor);
  };

  for await (const page of source.candidates(regionsOf(options))) {
    if (page.length === 0) continue;
    // Reading all the bounds first lets the processor fetch their outlines side by side.
    const unread = page.reduce((least, pump) => Math.min(least, efficiencyBound(pump)), Infinity);
    for (const pump of page) {
      const ceiling = ceilingOf(pump);
      if (ceiling !== undefined) waiting.push({ pump, ceiling });
    }
    solveDownTo(unread);
    if (unread < standings.cutOff) return;
  }
  solveDownTo(-Infinity);
}

/** Those pumps of a source that may reach the duty. */
async function* withinReach(options: Options, source: PumpSource): AsyncIterable<readonly Pump[]> {
  const ceilingOf = ceilingFor(options);
  for await (const page of source.candidates(regionsOf(options))) {
    yield source.isExhaustive ? page : page.filter((pump) => ceilingOf(pump) !== undefined);
  }
}

export async function search(options: Options, source: PumpSource, limit: number): Promise<Standings> {
  const standings = new Standings(limit);
  if (options.sets.length === 0) return standings;
  if (source.isExhaustive) {
    for await (const page of withinReach(options, source)) {
      for (const pump of page) standings.judge(candidatesOf(options, pump));
    }
  } else if (ranksByEfficiency(options.service)) {
    await searchByCeiling(options, source, standings);
  } else {
    const solved = new Solved(options, standings);
    for await (const page of withinReach(options, source)) for (const pump of page) solved.add(pump);
    solved.judgeDownTo(-Infinity);
    solved.judgeFurtherCurrencies();
  }
  return standings;
}

/** How many pumps pass, counting no further than the service's limit. */
export async function countPassing(options: Options, source: PumpSource): Promise<number> {
  let count = 0;
  for await (const page of withinReach(options, source)) {
    for (const pump of page) {
      const passes = options.configurationsOf(pump).some(passesEveryRule);
      if (passes && ++count === options.service.limit) return count;
    }
  }
  return count;
}
