import type { Configuration } from '../operation/configuration';
import type { Condition } from '../operation/demand';
import { type OperatingPoint, statesOf } from '../operation/operating-point';
import { RULES } from '.';
import { asBuiltAt } from './as-built';
import { rangeFault } from './operating-range';
import { isWorse, type Verdict, verdict } from './rule';

/** A rule's verdict in the condition where the pump comes off worst. */
export interface Finding {
  rule: string;
  verdict: Verdict;
  /** Undefined where it is the same in all. */
  condition: Condition | undefined;
  /** The state that it was found in. */
  state?: OperatingPoint;
}

export function operatingRange(
  conditions: readonly Condition[],
  points: readonly (OperatingPoint | undefined)[],
): Finding[] {
  const rule = 'operating-range';
  for (const [i, condition] of conditions.entries()) {
    const fault = rangeFault(condition, points[i]);
    if (fault) return [{ rule, verdict: fault, condition }];
  }
  const kept = verdict('pass', () => 'It stays on its curve in every case and at every corner.');
  return conditions.length > 1 ? [{ rule, verdict: kept, condition: undefined }] : [];
}

/** Every rule, over these conditions of a configuration and its points in them. */
export function findingsIn(
  configuration: Configuration,
  conditions: readonly Condition[],
  points: readonly (OperatingPoint | undefined)[],
): Finding[] {
  const findings: Finding[] = [];
  const states = statesOf(points);
  for (const rule of RULES) {
    let worst: Finding | undefined;
    for (const state of states) {
      const found = rule.check(state, configuration);
      if (found && (!worst || isWorse(found, worst.verdict))) {
        const where = rule.isConstant ? undefined : state;
        worst = { rule: rule.name, verdict: found, condition: where?.condition, state: where };
      }
      if (rule.isConstant) break;
    }
    if (worst) findings.push(worst);
  }
  return findings.concat(operatingRange(conditions, points));
}

/** Every rule, in every condition. A pump that passes at all the corners is tried between them too. */
export function findingsOf(configuration: Configuration): Finding[] {
  const { demand, points } = configuration;
  const findings = findingsIn(configuration, demand.conditions, points);
  if (points.length === 1 || findings.some((found) => found.verdict.rejects) || demand.between.length === 0) {
    return findings;
  }
  const inner = configuration.pointsBetween;
  return findingsIn(configuration, [...demand.conditions, ...demand.between], [...points, ...inner]);
}

function passesAt(
  configuration: Configuration,
  states: readonly OperatingPoint[],
  first?: OperatingPoint,
): boolean {
  for (const state of states) {
    for (const rule of RULES) {
      if ((state === first || !rule.isConstant) && rule.check(state, configuration)?.rejects) return false;
    }
  }
  return true;
}

/** Whether no finding would reject it. It stops at the first that does. */
export function passesEveryRule(configuration: Configuration): boolean {
  const { points, states, demand } = configuration;
  if (demand.conditions.some((condition, i) => rangeFault(condition, points[i]))) return false;
  if (!passesAt(configuration, states, states[0])) return false;
  if (points.length === 1 || demand.between.length === 0) return true;
  const inner = configuration.pointsBetween;
  return (
    !demand.between.some((condition, i) => rangeFault(condition, inner[i])) &&
    passesAt(configuration, statesOf(inner))
  );
}

/** What rejects one way to run, found as it is asked for. It needs none of the configuration's other points. */
export function* rejectionsAt(
  point: OperatingPoint,
  configuration: Configuration,
  isPreferred: (state: OperatingPoint) => boolean,
): Generator<Verdict> {
  const fault = rangeFault(point.condition, point);
  if (fault) yield fault;
  for (const rule of RULES) {
    if (rule.isConstant) continue;
    for (const state of point.states) {
      const found = rule.check(state, configuration, isPreferred(state));
      if (found?.rejects) yield found;
    }
  }
  const built = asBuiltAt(point, configuration);
  if (built?.rejects) yield built;
}
