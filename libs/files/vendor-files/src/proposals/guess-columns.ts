// Proposes what a table's unknown columns hold. Nothing here changes how the table is read.
import {
  type Cell,
  type DecimalMark,
  isBlank,
  readNumber,
  splitHeader,
  type TableRow,
} from '@pumpselect/tables';
import { type Column, headerOf, isUnrelatedColumn } from '../layouts/layout';
import type { ColumnRole } from '../vocabulary/column-role';
import { unitIn } from '../vocabulary/label';
import { DIMENSION_OF, isPumpRole, unitFor } from '../vocabulary/roles';
import { isPlainlyUnit } from '../vocabulary/units';
import { type Candidate, type Guess, guessRoles, type Guesses } from './guess-roles';

/** A wider table is no single pump's, and trying each column against each would take long. */
const MOST_COLUMNS = 24;
const FEWEST_POINTS = 3;
/** A column that tells curves apart holds diameters in mm up to this, and speeds above it. */
const [SMALLEST_MM, LARGEST_MM] = [50, 700];
/** What a reading loses whose flows are the numbers of the rows, run backwards, or miss rows. */
const [COUNTER_PENALTY, BACKWARDS_PENALTY, GAP_PENALTY] = [1.5, 1.25, 1.25];
/** Flows mostly stand first, which settles a near tie. */
const POSITION_PENALTY = 0.15;

export interface Sample {
  /** With the roles in which they are read. */
  columns: Column[];
  rows: TableRow[];
  mark?: DecimalMark;
  /** The unit that an option gives a role. */
  optionUnit: (role: ColumnRole) => string | undefined;
}

/** A guess for each column whose role or unit is not known, where the numbers show it; in order of columns. */
export function guessColumns(sample: Sample): Guess[] {
  const numeric = sample.columns
    .slice(0, MOST_COLUMNS)
    .flatMap((column) => candidateOf(column, sample) ?? []);
  const named = numeric.filter(({ role }) => role === 'flow');
  const flows =
    named.length > 0 ? named.slice(0, 1) : numeric.filter((column) => !column.role && column.mayBe('flow'));
  // What stands after a second column of flows is not over the first.
  const curves = numeric.filter(
    (column) => column.index < (named[1]?.index ?? Infinity) && !isCounter(column),
  );
  const readings = flows.flatMap((flow, position): Guesses | [] => {
    const { runs, isBackwards } = runsOf(flow.values);
    const longest = runs.reduce((most, run) => (run.length > most.length ? run : most), []);
    if (runs.length === 0 || runs.flat().length < FEWEST_POINTS * runs.length) return [];
    const others = withoutOtherTables(
      curves.filter((column) => column !== flow),
      flow,
    );
    const found = guessRoles(flow, others, longest);
    if (!found) return [];
    // Flows start near zero; a head that is taken for them does not.
    const span = 1 - flow.values[longest[0]!]! / flow.values[longest.at(-1)!]!;
    const penalty =
      (isCounter(flow) ? COUNTER_PENALTY : 0) +
      (isBackwards && flow !== numeric[0] ? BACKWARDS_PENALTY : 0) +
      (flow.values.some(Number.isNaN) ? GAP_PENALTY : 0);
    return {
      guesses: [...found.guesses, ...namesOfCurves(sample, runs)],
      score: found.score + span / 2 - penalty - position * POSITION_PENALTY,
    };
  });
  const [best] = readings.toSorted((a, b) => b.score - a.score);
  return best?.guesses.toSorted((a, b) => a.index - b.index) ?? [];
}

function numberIn(cell: Cell | undefined, mark: DecimalMark | undefined): number {
  const reading = readNumber(cell, mark ?? '.');
  return reading.kind === 'number' ? reading.value : NaN;
}

function candidateOf(column: Column, { rows, mark, optionUnit }: Sample): Candidate | undefined {
  const { index, role, doubtful, labels } = column;
  const values = rows.map(({ cells }) => numberIn(cells[index], mark));
  const filled = rows.filter(({ cells }) => !isBlank(cells[index])).length;
  const numbers = values.filter(Number.isFinite).length;
  if (isPumpRole(role) || numbers < FEWEST_POINTS || numbers < 0.9 * filled) return undefined;
  const { unit } = splitHeader(headerOf(column), isPlainlyUnit);
  // In brackets, `°C` or `A` rules a role out, and `corrected` does not.
  const isUnit = unit !== undefined && (isPlainlyUnit(unit) || /^\S{1,2}$/.test(unit));
  const unitAs = (as: ColumnRole): string | undefined => unitFor(as, unitIn(as, ...labels) ?? unit)?.name;
  return {
    index,
    role: role === 'value' ? undefined : role,
    values,
    mayBe: (as) => (doubtful ?? as) === as && !isUnrelatedColumn(column) && (!isUnit || !!unitAs(as)),
    unitAs: (as) => unitAs(as) ?? optionUnit(as),
  };
}

function isCounter({ values, role }: Candidate): boolean {
  return !role && values[0]! <= 1 && values.every((value, at) => value === values[0]! + at);
}

/** The rows of each curve, in order of flow: a curve ends where its flows turn back. */
function runsOf(flows: number[]): { runs: number[][]; isBackwards: boolean } {
  const rows = [...flows.keys()].filter((row) => flows[row]! >= 0);
  const falls = rows.filter((row, at) => flows[row]! < flows[rows[at - 1]!]!).length;
  const isBackwards = falls * 2 > rows.length;
  const runs: number[][] = [];
  for (const row of isBackwards ? rows.toReversed() : rows) {
    const run = runs.at(-1);
    if (run && flows[row]! > flows[run.at(-1)!]!) run.push(row);
    else runs.push([row]);
  }
  return { runs, isBackwards };
}

/** Neighbours that fill the same rows as each other, but not those of the flow, have flows of their own. */
function withoutOtherTables(columns: Candidate[], flow: Candidate): Candidate[] {
  const filled = ({ values }: Candidate): string => values.map(Number.isFinite).join();
  const isOtherFlow = (column: Candidate, at: number): boolean => {
    const next = columns[at + 1];
    const isApart = Number.isFinite(column.values.at(-1)) !== Number.isFinite(flow.values.at(-1));
    return (
      !column.role &&
      isApart &&
      !!next &&
      filled(next) === filled(column) &&
      runsOf(column.values).runs.length === 1
    );
  };
  const end = columns.findIndex(isOtherFlow);
  return end < 0 ? columns : columns.slice(0, end);
}

/** The columns that are the same along each curve, and differ from one curve to another. */
function namesOfCurves({ columns, rows, mark }: Sample, runs: number[][]): Guess[] {
  const guesses = new Map<ColumnRole, Guess>();
  for (const column of columns.slice(0, MOST_COLUMNS)) {
    const { index } = column;
    const names = runs.map((run) => [
      ...new Set(run.map((row) => rows[row]!.cells[index]).filter((cell) => !isBlank(cell))),
    ]);
    const distinct = [...new Set(names.flat())];
    if (
      column.role ||
      isUnrelatedColumn(column) ||
      names.some(({ length }) => length > 1) ||
      distinct.length < 2
    )
      continue;
    const role = roleOfNames(distinct.map((cell) => numberIn(cell, mark)));
    if (!role || guesses.has(role) || columns.some((other) => other.role === role)) continue;
    const unit = DIMENSION_OF[role] && (role === 'speed' ? 'rpm' : 'mm');
    guesses.set(role, { index, role, unit, reason: 'it changes only where a new curve starts' });
  }
  return [...guesses.values()];
}

function roleOfNames(numbers: number[]): ColumnRole | undefined {
  if (numbers.every(Number.isNaN)) return 'model';
  if (numbers.every((number) => number > LARGEST_MM)) return 'speed';
  return numbers.every((number) => number >= SMALLEST_MM && number <= LARGEST_MM) ? 'impeller' : undefined;
}
