import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { type Column, isColumn, isUnrelatedColumn, type Plan } from '../layouts/layout';
import type { ColumnRole } from '../vocabulary/column-role';
import { isFigure } from '../vocabulary/figures';
import { labelOf } from '../vocabulary/label';
import { looksLikeModel } from '../vocabulary/names';
import { formulaTerms } from '../vocabulary/polynomials';
import { DIMENSION_OF, isCurveRole } from '../vocabulary/roles';
import {
  isOnlyUnrelated,
  isOtherUnit,
  isPlainTitle,
  isUnrelated,
  namesAnotherPart,
  namesAText,
} from '../vocabulary/unrelated';
import { captionsOf, givesNoSize, isColumnName, isLetterCode } from './captions';
import { namesColumns, namesEachRoleOnce, namesFlow, type Position } from './heading-rows';

/** `Weight | 225 | kg`: a label that names no fact of a pump, and what follows it. */
interface LabelledLine {
  /** The label's column. */
  index: number;
  label: string;
  values: Cell[];
  /** Its words or its units show that it is about something else. Otherwise it is only not known. */
  isPlain: boolean;
}

const STARTS_AS_A_VALUE = /^[-+Øø⌀€£$]? ?\d/;
const WITH_COLON = /^([^:=]{1,60})[:=]\s*(.*)$/s;
const CODE = /^[^\s([]*\d{3}\S*$/;

/** Whether a row is a line under a label that gives no fact, rather than data, a header, a caption or a title. */
export function isUnrelatedLine(row: TableRow, position: Position): boolean {
  const { above, before, plan, ahead } = position;
  // Most rows start as the one before them does.
  if (plan && above.length === 0 && row.cells[0] !== '' && row.cells[0] === before?.cells[0]) return false;
  const line = labelledLine(row);
  if (!line) return false;
  if (headsColumns(row, line, ahead()[0])) return false;
  const header = above.findLast(
    (upper) => (namesColumns(upper.cells) || upper.cells.filter(isFigure).length > 1) && !captionsOf(upper),
  );
  if (header) return line.isPlain && labelOf(String(header.cells[line.index] ?? '')).role === 'flow';
  if (plan) return !isDataOf(plan, row, line, position);
  return line.isPlain || figuresIn(line) < 2 || !startsATable(ahead());
}

/** Whether it is unrelated by its words alone, and could not be a row of data that starts with a name. */
export function isPlainlyUnrelated(row: TableRow): boolean {
  const line = labelledLine(row);
  if (!line?.isPlain) return false;
  return figuresIn(line) < 2 || (isOnlyUnrelated(line.label) && line.values.length < 5);
}

/** The first rows of a block, less the unrelated lines that follow it. */
export function withoutUnrelatedLines([first, ...rows]: TableRow[]): TableRow[] {
  const isUnrelatedRow = (row: TableRow): boolean => {
    const line = labelledLine(row);
    const over = line && first!.cells[line.index];
    return !!line && over !== line.label && (isBlank(over) || isFigure(over) || isPlainlyUnrelated(row));
  };
  return [first!, ...rows.slice(0, rows.findLastIndex((row) => !isUnrelatedRow(row)) + 1)];
}

/** Whether all its headers are such as `Weight (kg)`. */
export function isUnrelatedTable(columns: Column[]): boolean {
  const named = columns.filter(({ labels }) => labels.length > 0);
  return named.length > 0 && named.every((column) => isUnrelatedColumn(column) && !column.role);
}

function labelledLine(row: TableRow): LabelledLine | undefined {
  const index = row.cells.findIndex((cell) => !isBlank(cell));
  const first = row.cells[index];
  if (typeof first !== 'string' || STARTS_AS_A_VALUE.test(first)) return undefined;
  // `D = 160 mm` is understood as a whole.
  const [, label = first, inline] =
    ((labelOf(first).rest ?? statesADuty(first)) && WITH_COLON.exec(first)) || [];
  const values = [inline ?? '', ...row.cells.slice(index + 1)].filter((cell) => !isBlank(cell));
  const { role, roles, rest, facts } = labelOf(label.trim());
  const isUnknown = !!rest && Object.keys(facts).length === 0 && !looksLikeModel(rest) && !isPlainTitle(rest);
  // In a list of materials, the impeller's is not the casing's.
  const isNoSize =
    values.length === 1 &&
    ((roles.includes('impeller') && roles.includes('material')) || givesNoSize(role, values[0]!));
  const isPlain =
    isNoSize || isUnrelated(label) || (isUnknown && values.some((cell) => isOtherUnit(String(cell))));
  // `Head | 48 | m` and `Discharge pressure (psi) | 230` are of a duty, and no curve.
  const isDuty =
    roles.length > 0 &&
    (!rest || role === 'flow' || isCurveRole(role)) &&
    values.length <= 2 &&
    isFigure(values[0]);
  const isOfNozzle = roles.includes('head') && (roles.includes('suction') || roles.includes('discharge'));
  const isLabelled =
    isPlain ||
    (isOfNozzle && isFigure(values[0])) ||
    (isUnknown && values.length > 0) ||
    (isDuty && !isFigure(values[1]));
  return isLabelled && !captionsOf(row) ? { index, label, values, isPlain } : undefined;
}

/** `Head (ft): 170`, unlike `Head: Ø170`. */
function statesADuty(text: string): boolean {
  const [, label = '', value] = WITH_COLON.exec(text) ?? [];
  return isFigure(value) && labelOf(label).roles.some((role) => role === 'flow' || isCurveRole(role));
}

function figuresIn({ values }: LabelledLine): number {
  return values.filter(isFigure).length;
}

/** A header may start with any name, and one that is not understood must still be reported as a header. */
function headsColumns({ cells }: TableRow, line: LabelledLine, next: TableRow | undefined): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  // After a figure, `m3/h` is its unit.
  const names = filled.filter((cell, at) => !isFigure(filled[at - 1]) && !isLetterCode(cell));
  if (names.filter(isColumnName).length > 1) return true;
  if (filled.length > 2 && names.slice(1).some(namesFlow)) return true;
  if (!next || captionsOf(next)) return false;
  if (next.cells.length > 1 && next.cells.some(formulaTerms)) return !filled.some(isFigure);
  if (namesColumns(next.cells) && !labelledLine(next)) return namesGroupsOf(next, cells, line);
  if (filled.length < 2) return false;
  const overFigure = isFigure(next.cells[line.index]);
  if (overFigure && namesFlow(line.label)) return true;
  const hasValue = line.values.some(
    (cell) => STARTS_AS_A_VALUE.test(String(cell)) || CODE.test(String(cell)),
  );
  if (hasValue || (overFigure && filled.length === 2 && namesAText(line.label))) return false;
  return overFigure || (next.cells.filter(isFigure).length > 1 && !labelledLine(next)?.isPlain);
}

/** Whether it is the upper row of a header, which names groups of the columns below. */
function namesGroupsOf(lower: TableRow, cells: Cell[], line: LabelledLine): boolean {
  const { index, label, values, isPlain } = line;
  if (values.some(isFigure)) return false;
  const texts = values.map(String);
  const spans = isBlank(cells[index + 1]) && cells[index] === label;
  const hasDigits = /\d/.test(cells.join());
  // `Motor | | Pump`, and `Pump | Pump | Motor`.
  if (!hasDigits && spans && namesAnotherPart(label) && index + values.length > 0) return true;
  if (!hasDigits && (!isPlain || values.length > 1) && texts.some(isOnlyUnrelated)) return true;
  // `Remarks | Head Ø200`.
  const labels = texts.filter((text) => !isLetterCode(text)).map(labelOf);
  if (labels.some(({ role, facts }) => isCurveRole(role) && facts.impeller)) return true;
  if (namesEachRoleOnce(lower.cells)) return false;
  // `Size | NX 32 | NX 40`, and `Alpha | | Beta`.
  const names = texts.filter(
    (text) => !isUnrelated(text) && (/[Øø⌀]/.test(text) || looksLikeModel(labelOf(text).rest)),
  );
  return names.length > 1 || (!isPlain && (spans || (!hasDigits && index + values.length > 1)));
}

/** Rows of a name and figures are data, unless a header follows them. */
function startsATable(rows: TableRow[]): boolean {
  const [next] = rows;
  if (!next || next.cells.filter(isFigure).length < 2 || isPlainlyUnrelated(next)) return false;
  const end = rows.find((row) => !labelledLine(row) || row.cells.filter(isColumnName).length > 1);
  return !end || !(namesColumns(end.cells) || captionsOf(end));
}

/** A faulty row of data must be refused, not left out, so only a row that stands apart from the data is unrelated. */
function isDataOf(plan: Plan, { cells }: TableRow, line: LabelledLine, position: Position): boolean {
  const { before, above, afterGap, ahead } = position;
  const { index } = line;
  const [next] = ahead();
  if (cells[index] === before?.cells[index] && above.length === 0) return true;
  const role = plan.columns.find((column) => column.index === index)?.role;
  const isPlain = line.isPlain && !couldBeName(line, role);
  const amongFigures = isFigure(before?.cells[index]) || (role !== undefined && role in DIMENSION_OF);
  const [first] = plan.series;
  if (!first) return !isPlain || !(role ?? amongFigures);
  const points = pointsIn(cells, plan);
  if (points > 0 && cells[index] === next?.cells[index] && (!isPlain || figuresIn(line) > 1)) return true;
  const isApart = above.length > 0 || !!afterGap;
  const goesOn = !!next && above.length === 0 && pointsIn(next.cells, plan) > 0 && !isPlainlyUnrelated(next);
  // In a selection table, the label stands where a model does, and its figures under flows.
  if (!isColumn(first.flow) && points === 1) return !isPlain && !isApart;
  if (!isColumn(first.flow) && points > 1)
    return goesOn || points === plan.series.length || /\d/.test(line.label) || !isOnlyUnrelated(line.label);
  if (points > 0) return !isPlain || goesOn || !(role ?? amongFigures);
  if (isPlain) return goesOn && !role && figuresIn(line) > 0;
  return goesOn || (line.values.length > 2 && !amongFigures);
}

/** A vendor may be called `Seal Master`, and a model `Ring 5`. */
function couldBeName({ label, values }: LabelledLine, role: ColumnRole | undefined): boolean {
  if (values.length === 0 || isOnlyUnrelated(label)) return false;
  return role === 'vendor' ? !isFigure(values[0]) && values.length > 1 : role === 'model' && /\d/.test(label);
}

function pointsIn(cells: Cell[], { series }: Plan): number {
  return series.filter(
    ({ flow, value }) => isFigure(cells[value.index]) && (!isColumn(flow) || isFigure(cells[flow.index])),
  ).length;
}
