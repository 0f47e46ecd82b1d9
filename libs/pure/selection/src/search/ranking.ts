import { type Pump, ROUNDING } from '@pumpselect/curves';
import { type Configuration, leastMargin } from '../operation/configuration';
import type { Options, Way } from '../operation/options';
import { lifeCycleCostOf, priceOf } from '../operation/costs';
import { type Finding, findingsOf, passesEveryRule } from '../rules/findings';
import { waysToRun } from '../running/ways';
import type { RankBy, Service } from '../service/service';

const negated = (value: number | undefined): number | undefined => value && -value;

/** A margin in the easier cases alone would flatter a pump. */
function hasNpshrWhereSized({ points, demand, set }: Configuration): boolean {
  return points[demand.conditions.indexOf(set.sizing.condition)]?.npshr !== undefined;
}

/** Higher is better. */
const SCORES: Record<RankBy, (configuration: Configuration) => number | undefined> = {
  efficiency: ({ netEfficiency }) => netEfficiency,
  'pump-efficiency': (configuration) => configuration.meanOf(({ efficiency }) => efficiency),
  'life-cycle-cost': (configuration) => negated(lifeCycleCostOf(configuration)),
  price: (configuration) => negated(priceOf(configuration)),
  'npsh-margin': (configuration) =>
    hasNpshrWhereSized(configuration) ? configuration.worstNpshMargin : undefined,
};

export function ranksByMoney({ rankBy }: Service): boolean {
  return rankBy === 'price' || rankBy === 'life-cycle-cost';
}

/** Rounding must not break a tie, or the order would hang on the units of the input. What is not known comes last. */
function comparable(value: number | undefined): number {
  return value === undefined ? -Infinity : Math.round(value * 1e7) / 1e7;
}

function descending(a: number, b: number): number {
  return a === b ? 0 : a > b ? -1 : 1;
}

function byText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** The net efficiency if each case ran in the way that takes least energy, whatever the rules say of that. */
function bestNetEfficiency(configuration: Configuration): number | undefined {
  const { conditions, duty } = configuration.demand;
  const timed = conditions.filter(({ hours }) => hours > 0);
  let [needed, spent] = [0, 0];
  for (const condition of timed.length > 0 ? timed : [duty]) {
    const ways = waysToRun(configuration, condition).filter(({ spentKw }) => spentKw !== undefined);
    if (ways.length === 0) return undefined;
    const weight = condition.hours || 1;
    needed += weight * ways[0]!.neededKw;
    spent += weight * Math.min(...ways.map(({ spentKw }) => spentKw!));
  }
  // The sums are in another order than the score's, so a rounding must not put this below it.
  return (configuration.driveEfficiency * needed * (1 + ROUNDING)) / spent;
}

/** Pumps with no score come after all others, in order of efficiency. So does this figure. */
export function unknownMerit(efficiency: number): number {
  return -1e100 * (2 - Math.max(efficiency, -1));
}

/** A configuration with its score. The rules are applied when they are first asked about. */
export class Candidate {
  /** At least its score, and quicker to find: it leaves out the conditions between the corners, and the rules. */
  readonly bound: number;
  private scored: number | undefined = undefined;
  private found: Finding[] | undefined = undefined;

  constructor(readonly configuration: Configuration) {
    const { service, set, demand } = configuration;
    if (service.rankBy === 'npsh-margin' && hasNpshrWhereSized(configuration))
      this.bound = comparable(leastMargin(configuration.states));
    else if (service.rankBy === 'efficiency' && set.isStaged && demand.conditions.length > 1) {
      this.bound = comparable(bestNetEfficiency(configuration));
    } else this.bound = this.score;
  }

  get score(): number {
    return (this.scored ??= comparable(SCORES[this.configuration.service.rankBy](this.configuration)));
  }

  /** One figure that never ranks two pumps otherwise than `byRank` does, though it may tie them. */
  get merit(): number {
    return this.score > -Infinity ? this.score : unknownMerit(this.efficiency);
  }

  /** At least its merit. */
  get meritBound(): number {
    return this.bound > -Infinity ? this.bound : unknownMerit(this.efficiency);
  }

  get findings(): Finding[] {
    return (this.found ??= findingsOf(this.configuration));
  }

  /** The findings that keep it off the shortlist. */
  get rejections(): Finding[] {
    return this.findings.filter(({ verdict }) => verdict.rejects);
  }

  get passes(): boolean {
    return !this.findings.some(({ verdict }) => verdict.rejects);
  }

  get efficiency(): number {
    return comparable(this.configuration.netEfficiency);
  }

  get margin(): number {
    return comparable(this.configuration.worstNpshMargin);
  }
}

export function candidatesOf(options: Options, pump: Pump, ways?: readonly Way[]): Candidate[] {
  return options.configurationsOf(pump, ways).map((configuration) => new Candidate(configuration));
}

/** Among the configurations of one pump. */
function byMerit(a: Candidate, b: Candidate): number {
  return (
    descending(a.score, b.score) || descending(a.efficiency, b.efficiency) || descending(a.margin, b.margin)
  );
}

/** Among pumps. Ties go to the larger NPSH margin, then to vendor, model and speed. */
export function byRank(a: Candidate, b: Candidate): number {
  const [one, other] = [a.configuration.pump.data, b.configuration.pump.data];
  return (
    descending(a.score, b.score) ||
    (a.score === -Infinity ? descending(a.efficiency, b.efficiency) : 0) ||
    descending(a.margin, b.margin) ||
    byText(one.vendor, other.vendor) ||
    byText(one.model, other.model) ||
    one.speedRpm - other.speedRpm ||
    one.stages - other.stages
  );
}

/** How far from passing. To fail on the NPSH margin alone is nearest, since the plant can mend that. */
function distance({ rejections }: Candidate): number {
  const [{ rule, verdict }] = rejections as [Finding];
  return rejections.length === 1 && rule === 'npsh-margin' && verdict.outcome === 'fail'
    ? 0
    : rejections.length;
}

export function bestPassing(candidates: readonly Candidate[]): Candidate | undefined {
  return candidates.toSorted(byMerit).find(({ configuration }) => passesEveryRule(configuration));
}

/** The best configuration that passes or, failing that, the best of those that fail fewest rules. */
export function bestOf(candidates: readonly Candidate[]): Candidate | undefined {
  const [first, ...rest] = candidates.toSorted(byMerit);
  if (!first || first.passes) return first;
  const passing = rest.find(({ configuration }) => passesEveryRule(configuration));
  return (
    passing ??
    rest.reduce((best, next) => (distance(best) > 0 && distance(next) < distance(best) ? next : best), first)
  );
}
