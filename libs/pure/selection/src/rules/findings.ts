import type { Configuration } from '../operation/configuration';
import type { Condition } from '../operation/demand';
import type { OperatingPoint } from '../operation/operating-point';
import { RULES } from '.';
import { type Verdict, verdict } from './rule';

/** A rule's verdict in the condition where the pump comes off worst. */
export interface Finding {
  rule: string;
  verdict: Verdict;
  /** Undefined where it is the same in all. */
  condition: Condition | undefined;
}

const SEVERITY = { pass: 0, warn: 1, unknown: 2, fail: 4 };

function isWorse(one: Verdict, other: Verdict): boolean {
  const by = SEVERITY[one.outcome] + Number(one.rejects) - SEVERITY[other.outcome] - Number(other.rejects);
  if (by !== 0) return by > 0;
  // What no more NPSH can mend is worse than what it can.
  const [room, otherRoom] = [one.figures.room ?? -Infinity, other.figures.room ?? -Infinity];
  return room < otherRoom;
}

function operatingRange(conditions: readonly Condition[], points: readonly unknown[]): Finding {
  const condition = conditions[points.indexOf(undefined)];
  const found = condition
    ? verdict(
        'fail',
        (words) =>
          `Where ${words.flow(condition.flow)} at ${words.head(condition.head)} is asked, it falls short or runs ` +
          'off its curve.',
      )
    : verdict('pass', () => 'It stays on its curve in every case and at every corner.');
  return { rule: 'operating-range', verdict: found, condition };
}

/** Every rule, over these conditions of a configuration and its points in them. */
export function findingsIn(
  configuration: Configuration,
  conditions: readonly Condition[],
  points: readonly (OperatingPoint | undefined)[],
): Finding[] {
  const findings: Finding[] = [];
  for (const rule of RULES) {
    let worst: Finding | undefined;
    for (const point of points) {
      const found = point && rule.check(point, configuration);
      if (found && (!worst || isWorse(found, worst.verdict))) {
        worst = { rule: rule.name, verdict: found, condition: rule.isConstant ? undefined : point.condition };
      }
      if (rule.isConstant && point) break;
    }
    if (worst) findings.push(worst);
  }
  if (conditions.length > 1 || !points[0]) findings.push(operatingRange(conditions, points));
  return findings;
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

/** Whether no finding would reject it. It stops at the first that does. */
export function passesEveryRule(configuration: Configuration): boolean {
  const { points, demand } = configuration;
  for (const point of points) {
    if (!point) return false;
    for (const rule of RULES) if (rule.check(point, configuration)?.rejects) return false;
  }
  return demand.between.length === 0 || !findingsOf(configuration).some((found) => found.verdict.rejects);
}
