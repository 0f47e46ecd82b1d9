// The check `duty`: how an offered pump stands to what is asked, given the tolerance of its test grade.
import { covers, exceeds, reaches, type TestGrade } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import type { OperatingPoint } from '../operation/operating-point';
import { allowedShortfall, gradeOf, touchesCross } from '../operation/tolerances';
import type { Finding } from '../rules/findings';
import { isWorse, type Verdict, verdict } from '../rules/rule';
import type { Words } from '../words';
import { isOversized } from './configurations';

export const DUTY = 'duty';

function againstTolerance(isWithin: boolean, grade: TestGrade): string {
  return `That is ${isWithin ? 'within' : 'beyond'} the tolerance of grade ${grade}.`;
}

function whereItStands(point: OperatingPoint, words: Words): string {
  const { performance, share, condition, parallel, offCurve, setFlow } = point;
  if (!covers(performance, share.flow)) {
    const [from, to] = [performance.minFlow, performance.maxFlow].map((flow) => words.flow(flow * parallel));
    return `Its curve runs from ${from} to ${to}, and ${words.flow(condition.flow)} is asked.`;
  }
  const [given, needed] = words.against(
    performance.head(share.flow) * share.series,
    condition.head,
    true,
    'head',
  );
  const [settled] = words.against(setFlow, condition.flow, true, 'flow');
  const isFree = !offCurve && point.delivered !== share.flow;
  return `At ${words.flow(condition.flow)} it gives ${given} against ${needed}${isFree ? `, and settles at ${settled}` : ''}.`;
}

function missed(point: OperatingPoint, grade: TestGrade, remark = ''): Verdict {
  const { performance, share, condition, setFlow } = point;
  const isWithin = touchesCross(performance, share.flow, share.head, grade);
  return verdict(
    isWithin ? 'warn' : 'fail',
    (words) => `${whereItStands(point, words)} ${againstTolerance(isWithin, grade)}${remark}`,
    {
      actual: setFlow,
      limit: condition.flow,
      unit: 'm3/h',
      room: -Math.abs(Math.log(setFlow / condition.flow || 1e-9)),
    },
  );
}

/** A set is short only with all its pumps running: with fewer, it has merely found no way to run. */
export function isShort(point: OperatingPoint | undefined, { set }: Configuration): point is OperatingPoint {
  return point?.parallel === set.parallel && point.fallsShort;
}

export function dutyFinding(
  configuration: Configuration,
  points: readonly (OperatingPoint | undefined)[],
): Finding {
  const { sizing, service, pump } = configuration;
  const grade = gradeOf(service, pump);
  const found = points
    .filter((point) => isShort(point, configuration))
    .map((point) => ({ verdict: missed(point, grade), condition: point.condition }));
  if (isOversized(configuration)) {
    const remark = ' It is more than the service allows to spare.';
    found.push({ verdict: missed(sizing, grade, remark), condition: sizing.condition });
  }
  const [worst] = found.sort((a, b) => (isWorse(a.verdict, b.verdict) ? -1 : 1));
  if (worst) return { rule: DUTY, ...worst };
  const { flow, head } = sizing.condition;
  const met = verdict('pass', (words) => `It meets ${words.flow(flow)} at ${words.head(head)}.`);
  return { rule: DUTY, verdict: met, condition: undefined };
}

/**
 * Of a pump with no curve. Any falling line through a point touches the cross if the point lies between the ends of
 * the two arms, so the shortfalls of flow and head together may use up the tolerance once.
 */
export function dutyAtPoint({ duty: point, service, pump }: Configuration): Finding {
  const { share, condition, setFlow, setHead } = point;
  const grade = gradeOf(service, pump);
  const allowed = allowedShortfall(grade);
  const [flowRatio, headRatio] = [point.flow / share.flow, point.head / share.head];
  const used = (ratio: number, tolerance: number): number =>
    reaches(ratio, 1) ? 0 : (1 - ratio) / tolerance;
  const shortfall = used(flowRatio, allowed.flow) + used(headRatio, allowed.head);
  const { maxExcessFlowPct, maxExcessHeadPct } = service.rules;
  const isOver =
    exceeds(flowRatio, 1 + maxExcessFlowPct / 100) || exceeds(headRatio, 1 + maxExcessHeadPct / 100);
  const isWithin = reaches(1, shortfall);
  const message = (words: Words): string => {
    const flows = words.against(setFlow, condition.flow, !reaches(flowRatio, 1), 'flow');
    const heads = words.against(setHead, condition.head, !reaches(headRatio, 1), 'head');
    return (
      `It guarantees ${flows[0]} at ${heads[0]}, against ${flows[1]} at ${heads[1]}.` +
      (isOver
        ? ' That is more than the service allows to spare.'
        : shortfall > 0
          ? ` ${againstTolerance(isWithin, grade)}`
          : '')
    );
  };
  const room = -Math.abs(Math.log(flowRatio)) - Math.abs(Math.log(headRatio));
  const outcome = isOver || !isWithin ? 'fail' : shortfall > 0 ? 'warn' : 'pass';
  const figures = { actual: setFlow, limit: condition.flow, unit: 'm3/h', room };
  return { rule: DUTY, verdict: verdict(outcome, message, figures), condition: undefined };
}
