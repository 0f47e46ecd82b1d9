// The acceptance grades of a pump's test. Based on ISO 9906 and ANSI/HI 14.6.
import { covers, type Performance, type Pump, sideOf, type TestGrade } from '@pumpselect/curves';
import type { Service } from '../service/service';

/** Fractions of each value. Flow and head may be that much higher and, unless the grade is unilateral, lower. */
interface Tolerance {
  flow: number;
  head: number;
  /** Higher. */
  power: number;
  /** Lower. */
  efficiency: number;
  isUnilateral?: true;
}

export const TOLERANCES: Record<TestGrade, Tolerance> = {
  '1U': { flow: 0.1, head: 0.06, power: 0.1, efficiency: 0, isUnilateral: true },
  '1E': { flow: 0.05, head: 0.03, power: 0.04, efficiency: 0 },
  '1B': { flow: 0.05, head: 0.03, power: 0.04, efficiency: 0.03 },
  '2B': { flow: 0.08, head: 0.05, power: 0.08, efficiency: 0.05 },
  '2U': { flow: 0.16, head: 0.1, power: 0.16, efficiency: 0.05, isUnilateral: true },
  '3B': { flow: 0.09, head: 0.07, power: 0.09, efficiency: 0.07 },
};

/** The grade of a pump that states none. */
export const LOOSEST_GRADE: TestGrade = '3B';

export function gradeOf({ rules }: Service, { data }: Pump): TestGrade {
  return rules.testGrade ?? data.testGrade ?? LOOSEST_GRADE;
}

/** The parts of the flow and of the head that a pump may lack. */
export function allowedShortfall(grade: TestGrade): { flow: number; head: number } {
  const { flow, head, isUnilateral } = TOLERANCES[grade];
  return isUnilateral ? { flow: 0, head: 0 } : { flow, head };
}

/** Whether a grade has a wider band than another, or allows less flow or less efficiency. */
export function isLooser(grade: TestGrade, than: TestGrade): boolean {
  const slack = (of: TestGrade): number[] => {
    const short = allowedShortfall(of).flow;
    return [short + TOLERANCES[of].flow, short, TOLERANCES[of].efficiency];
  };
  const asked = slack(than);
  return slack(grade).some((allowed, i) => allowed > asked[i]!);
}

/** Whether a curve touches an arm of the tolerance cross that is drawn at a point. */
export function touchesCross(curve: Performance, flow: number, head: number, grade: TestGrade): boolean {
  const [less, more] = [allowedShortfall(grade), TOLERANCES[grade]];
  const side = sideOf(curve, flow, head);
  const [byFlow, byHead] = side < 0 ? [-less.flow, -less.head] : [more.flow, more.head];
  if (side === 0 || (covers(curve, flow) && sideOf(curve, flow, head * (1 + byHead)) !== side)) return true;
  // A curve that ends short of the arm, or above it, does not cross it.
  const onCurve = (each: number): number => Math.min(Math.max(each, curve.minFlow), curve.maxFlow);
  const [near, far] = [onCurve(flow), onCurve(flow * (1 + byFlow))];
  return near !== far && sideOf(curve, near, head) !== sideOf(curve, far, head);
}
