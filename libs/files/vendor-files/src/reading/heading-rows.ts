import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { isColumn, type Plan } from '../layouts/layout';
import { isFigure, roughly, splitUnit } from '../vocabulary/figures';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import { looksLikeModel, namesASummary } from '../vocabulary/names';
import { coefficientName, formulaTerms, listedCoefficients } from '../vocabulary/polynomials';
import { isCurveRole, unitFor } from '../vocabulary/roles';
import { isOnlyUnrelated } from '../vocabulary/unrelated';
import { captionsOf, isColumnName } from './captions';

const MOST_HEADER_ROWS = 4;

/** Where a row stands. */
export interface Position {
  /** The rows of heading that come directly before it. */
  above: TableRow[];
  /** The last row that was read as data or as heading. */
  before?: TableRow;
  /** The next few rows. */
  ahead: () => TableRow[];
  /** Of the last block of data. */
  plan?: Plan;
  /** An empty row comes before it. */
  afterGap?: boolean;
}

/** Whether a row is a title, a caption, a header or a remark, rather than data. */
export function isHeading(row: TableRow, { above, ahead, plan, afterGap }: Position): boolean {
  const { cells } = row;
  const [next] = ahead();
  const header = above.at(-1);
  if (header && fillsHeader(cells, header)) return false;
  if (plan && !header && continuesBlock(cells, plan)) return false;
  if (captionsOf(row) || namesColumns(cells)) return true;
  if (header && continuesHeader(cells, above)) return true;
  const figures = cells.filter(isFigure).length;
  const filled = cells.filter((cell) => !isBlank(cell)).length;
  if (filled === 0) return header !== undefined || !plan;
  if (figures === 0) return filled < 2 || !listsAPump(cells, header, plan);
  if (!plan && !header && next && leavesCornerEmpty(cells, next.cells)) return true;
  // Curves may be named by bare numbers, over their pairs of columns.
  const apart = !cells.some((cell, index) => isFigure(cell) && isFigure(cells[index + 1]));
  if (apart && (!plan || header || afterGap) && next && namesColumns(next.cells)) return true;
  return (
    figures === 1 &&
    (filled > 1 || (next !== undefined && !isFigure(next.cells[0]))) &&
    !plan &&
    !above.slice(-MOST_HEADER_ROWS).some((upper) => namesColumns(upper.cells))
  );
}

/** A row of totals. A vendor that is called Total has more rows than one. */
export function isSummary(
  { cells }: TableRow,
  before: TableRow | undefined,
  next: () => TableRow | undefined,
): boolean {
  const at = cells.findIndex((cell) => cell !== '');
  const name = cells[at];
  return (
    name !== before?.cells[at] &&
    typeof name === 'string' &&
    namesASummary(name) &&
    name !== next()?.cells[at]
  );
}

/** `Dimensions (mm)`. */
export function isUnrelatedTitle(row: TableRow): boolean {
  return isLoneText(row) && isOnlyUnrelated(row.cells.join(''));
}

/** Words alone, which neither state a fact nor name a curve. */
export function isLoneText(row: TableRow): boolean {
  if (row.cells.length > 1 && !isBlank(row.cells[0]) && !isBlank(row.cells[1])) return false;
  const [text, ...others] = row.cells.filter((cell) => !isBlank(cell));
  return (
    typeof text === 'string' &&
    others.length === 0 &&
    !isFigure(text) &&
    !!labelOf(text).rest &&
    !captionsOf(row)
  );
}

export function looksLikeData(row: TableRow): boolean {
  return row.cells.some(isFigure) && !namesColumns(row.cells) && !captionsOf(row);
}

/** The quick test that most rows pass. */
export function holdsAPoint({ cells }: TableRow, { series: [first] }: Plan): boolean {
  if (first?.polynomial)
    return first.polynomial.columns.reduce((sum, { index }) => sum + termsIn(cells[index]), 0) > 1;
  if (!first || !isColumn(first.flow)) return false;
  return isPlainNumber(cells[first.flow.index]) && isPlainNumber(cells[first.value.index]);
}

/** It has a flow where the block has its flows, though words such as `Power` or `X` stand beside it. */
function continuesBlock(cells: Cell[], { series }: Plan): boolean {
  if (cells.some((cell) => namesFlow(cell) && labelOf(String(cell)).text.length > 1)) return false;
  const flows = series.filter(({ flow }) => isColumn(flow) && isFigure(cells[flow.index]));
  return (
    flows.some(({ value }) => isFigure(cells[value.index])) ||
    (flows.length > 0 && namesColumns(cells) && series.every(({ flow }) => flow === series[0]!.flow))
  );
}

/** The number of a polynomial's terms that a cell holds. */
function termsIn(cell: Cell | undefined): number {
  const listed = isFigure(cell) ? [cell] : listedCoefficients(cell ?? '');
  return formulaTerms(cell)?.length ?? (listed.every(isFigure) ? listed.length : 0);
}

function isPlainNumber(cell: Cell | undefined): boolean {
  return typeof cell === 'number' || (cell !== undefined && /^\d+(?:[.,]\d+)?$/.test(cell));
}

/** The last rows of a heading that name the columns below them. */
export function headerRowsOf(heading: TableRow[], firstData: TableRow): TableRow[] {
  const left = firstData.cells.findIndex((cell) => cell !== '');
  const rows: TableRow[] = [];
  for (const row of heading.toReversed()) {
    const filled = row.cells.filter((cell) => cell !== '').length;
    const overColumns = filled > 1 || row.cells.length - 1 > left;
    const named = rows.some(({ cells }) => namesColumns(cells));
    const isTitle =
      (describesAPump(row.cells) || labelsFigures(row.cells)) &&
      rows[0] !== undefined &&
      namesEachRoleOnce(rows[0].cells);
    if (overColumns && !isTitle && !captionsOf(row) && (!named || rows[0]!.number === row.number + 1))
      rows.unshift(row);
    else if (named) break;
    if (rows.length === MOST_HEADER_ROWS) break;
  }
  return rows;
}

/** Whether the rows between two blocks head new columns, rather than name the next pump or remark on the last. */
export function headsNewColumns(rows: TableRow[]): boolean {
  return rows.some(
    ({ cells }) =>
      namesColumns(cells) || (cells.filter((cell) => cell !== '').length > 1 && !describesAPump(cells)),
  );
}

/** `NX 32 | 2900 rpm`. */
function describesAPump(cells: Cell[]): boolean {
  const labels = cells.filter((cell) => !isBlank(cell)).map((cell) => labelOf(String(cell)));
  const states = ({ facts, rest }: Label): boolean => Object.keys(facts).length > 0 || looksLikeModel(rest);
  return labels.some(states) && labels.every(({ role, units }) => !role && units.length === 0);
}

/** In `Discharge pressure | 150 | 230`, the figures are no diameters. */
function labelsFigures(cells: Cell[]): boolean {
  const [first = '', ...others] = cells.filter((cell) => !isBlank(cell));
  return !isFigure(first) && labelOf(String(first)).role !== 'impeller' && others.some(isFigure);
}

/** Such a header has no groups of columns for a row above it to name. */
export function namesEachRoleOnce(cells: Cell[]): boolean {
  const roles = cells.filter(isColumnName).map((cell) => labelOf(String(cell)).role);
  return roles.includes('flow') && roles.some(isCurveRole) && new Set(roles).size === roles.length;
}

export function namesColumns(cells: Cell[]): boolean {
  const names = cells.filter((cell) => !isBlank(cell));
  if (names.length < 2 && cells.length < 2) return false;
  if (names.some(namesFlow) || names.filter(isColumnName).length > 1) return true;
  return isColumnName(names[0] ?? '') && ['model', 'type'].includes(labelOf(String(names[0])).role!);
}

export function namesFlow(cell: Cell): boolean {
  if (typeof cell === 'number' || isFigure(cell)) return false;
  const label = labelOf(cell);
  if (label.rest) return label.role === 'flow' && unitIn('flow', label) !== undefined;
  return label.roles.includes('flow') || (!label.role && unitIn('flow', label) !== undefined);
}

/** It has figures under both a flow and a value, or a polynomial. */
export function fillsHeader(cells: Cell[], header: TableRow): boolean {
  const startsPolynomial = (name: Cell, index: number): boolean => {
    if (formulaTerms(cells[index])) return !formulaTerms(name) && header.cells.length > 1;
    const { form, position } = coefficientName(String(name)) ?? {};
    return position === 0 && form !== 'letter' && termsIn(cells[index]) > 0;
  };
  if (header.cells.some(startsPolynomial)) return true;
  const roles = header.cells.map((cell, index) =>
    isFigure(cells[index]) ? labelOf(String(cell)).role : undefined,
  );
  const firstName = header.cells.findIndex((cell) => cell !== '');
  return (
    !isBlank(cells[firstName]) &&
    roles.includes('flow') &&
    roles.some((role) => role === 'value' || isCurveRole(role))
  );
}

/** Flows or diameters under a header that spans them, with nothing under the header's first name. */
function continuesHeader(cells: Cell[], above: TableRow[]): boolean {
  const header = above.slice(-MOST_HEADER_ROWS).findLast((row) => namesColumns(row.cells));
  if (!header) return false;
  const under = cells[header.cells.findIndex((cell) => cell !== '')];
  const unnamed = cells.filter(
    (cell, index) =>
      isFigure(cell) && above.slice(above.lastIndexOf(header)).every((row) => isBlank(row.cells[index])),
  );
  const inFlowUnits = cells.filter((cell) => unitFor('flow', splitUnit(cell).unit)).length > 1;
  return isBlank(under) && (unnamed.length > 0 || inFlowUnits);
}

/** Rising flows across the top, with nothing above the names down the side. */
function leavesCornerEmpty([corner, ...others]: Cell[], [name]: Cell[]): boolean {
  const flows = others.filter((cell) => cell !== '').map(roughly);
  return (
    corner === '' &&
    !isBlank(name) &&
    !isFigure(name) &&
    flows.length > 2 &&
    flows.every((flow, at) => flow > (flows[at - 1] ?? -1))
  );
}

function listsAPump(cells: Cell[], header: TableRow | undefined, plan: Plan | undefined): boolean {
  const model = header
    ? header.cells.findIndex((cell) => isColumnName(cell) && labelOf(String(cell)).role === 'model')
    : plan?.columns.find(({ role }) => role === 'model')?.index;
  return !isBlank(cells[model ?? -1]) && (header ? namesColumns(header.cells) : true);
}
