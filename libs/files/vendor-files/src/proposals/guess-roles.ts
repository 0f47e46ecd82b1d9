// Which of a table's columns could be which curve, over one column of flows.
import type { ColumnRole } from '../vocabulary/column-role';
import type { CurveRole } from '../vocabulary/roles';
import { balanceOf, type Units, unitsThatBalance } from './power-balance';
import {
  bulgeOf,
  efficiencyUnit,
  isLikeEfficiency,
  isLikeHead,
  isLikeNpshr,
  isLikePower,
  type Point,
  startsAtItsPeak,
} from './shapes';

/** A column of numbers. */
export interface Candidate {
  index: number;
  /** One for each row; NaN for an empty cell. */
  values: number[];
  /** What it is read as already. */
  role?: ColumnRole;
  /** Whether its header allows a role. */
  mayBe: (role: ColumnRole) => boolean;
  /** The unit that its header or an option gives it in a role. */
  unitAs: (role: ColumnRole) => string | undefined;
}

export interface Guess {
  index: number;
  role: ColumnRole;
  unit?: string;
  reason: string;
}

export interface Guesses {
  guesses: Guess[];
  /** The roles that fit, known ones included, and more where the power balances. */
  score: number;
}

export const BY_SHAPE_ALONE = 'only its shape shows this';

const SHAPES: Record<CurveRole, [fits: (points: Point[]) => boolean, reason: string]> = {
  head: [isLikeHead, 'it falls as the flow rises'],
  efficiency: [isLikeEfficiency, 'it arches to a peak, as an efficiency does'],
  npshr: [isLikeNpshr, `it rises ever more steeply, as NPSHr does; ${BY_SHAPE_ALONE}`],
  power: [isLikePower, `it rises from well above zero, as power does; ${BY_SHAPE_ALONE}`],
};
const BALANCE_SCORE = 2;

/** `rows` are those of one curve, in order of flow. Undefined unless one of the columns is a head. */
export function guessRoles(flow: Candidate, others: Candidate[], rows: number[]): Guesses | undefined {
  const valuesOf = ({ values }: Candidate): number[] => rows.map((row) => values[row]!);
  const pointsOf = ({ values }: Candidate): Point[] =>
    rows.map((row): Point => [flow.values[row]!, values[row]!]).filter(([, value]) => Number.isFinite(value));
  // Tables often fill in a zero for what nobody measured at shut-off.
  const measured = (column: Candidate): Point[] =>
    pointsOf(column).filter(([at, value]) => at > 0 || value > 0);
  const found = new Map<ColumnRole, Candidate>([['flow', flow]]);
  for (const column of others) if (column.role && !found.has(column.role)) found.set(column.role, column);
  const reasons = new Map<ColumnRole, string>([
    ['flow', 'it runs steadily one way, and the head falls as it rises'],
  ]);
  const open = (role: ColumnRole): Candidate[] =>
    found.has(role)
      ? [found.get(role)!]
      : others.filter(
          (column) => !column.role && column.mayBe(role) && ![...found.values()].includes(column),
        );
  const byShape = (role: CurveRole): void => {
    const [fits, reason] = SHAPES[role];
    const points = role === 'efficiency' ? pointsOf : measured;
    const fitting = open(role).filter((one) => fits(points(one)));
    // An efficiency that starts near its peak falls too, but only after a rise.
    const column = (role === 'head' && fitting.find((one) => startsAtItsPeak(points(one)))) || fitting[0];
    // A wrong NPSHr is the worst of all guesses, so none is made between two columns.
    if (!column || (role === 'npshr' && fitting.length > 1)) return;
    found.set(role, column);
    reasons.set(role, reason);
  };

  byShape('head');
  const head = found.get('head');
  if (!head) return undefined;
  const [balanced] = open('efficiency').flatMap((efficiency) => {
    const unit = efficiencyUnit(pointsOf(efficiency));
    const fractions = valuesOf(efficiency).map((value) => (unit === '%' ? value / 100 : value));
    return open('power').flatMap((power) => {
      // The balance holds with the two swapped, too.
      if (!unit || !(bulgeOf(pointsOf(efficiency)) > bulgeOf(measured(power)))) return [];
      const balance = balanceOf(valuesOf(flow), valuesOf(head), valuesOf(power), fractions);
      return balance ? { efficiency, power, balance } : [];
    });
  });
  let fitting: Units[] = [];
  if (balanced) {
    const { efficiency, power, balance } = balanced;
    found.set('efficiency', efficiency).set('power', power);
    const reason = 'flow times head, over power, follows the efficiency at every point';
    reasons.set('efficiency', reason).set('power', reason);
    fitting = unitsThatBalance(balance, {
      flow: flow.unitAs('flow'),
      head: head.unitAs('head'),
      power: power.unitAs('power'),
    });
  } else byShape('efficiency');
  byShape('npshr');
  // Beside an efficiency, a power that does not balance is something else.
  if (!found.has('efficiency')) byShape('power');

  const headUnit = head.unitAs('head') ?? fitting[0]?.head;
  const guesses = [...found].flatMap(([role, column]): Guess | [] => {
    const { index } = column;
    const stated = column.unitAs(role);
    const inBalance = stated
      ? []
      : [...new Set(fitting.flatMap((units) => units[role as keyof Units] ?? []))];
    if (column.role && inBalance.length === 0) return [];
    const reason = column.role ? 'its header says so' : reasons.get(role)!;
    const [unit, ...rivals] = inBalance;
    if (unit) {
      const others = rivals.length > 0 ? `, but also with ${rivals.join(' or ')}` : '';
      return { index, role, unit, reason: `${reason}; ρgQH/P = η holds with ${unit}${others}` };
    }
    // Metres that are read as feet would make it a third of what it is.
    if (!stated && role === 'npshr' && headUnit === 'm')
      return { index, role, unit: headUnit, reason: `${reason}; its unit is taken to be the head's` };
    return {
      index,
      role,
      unit: stated ?? (role === 'efficiency' ? efficiencyUnit(pointsOf(column)) : undefined),
      reason,
    };
  });
  return { guesses, score: found.size + (balanced ? BALANCE_SCORE : 0) };
}
