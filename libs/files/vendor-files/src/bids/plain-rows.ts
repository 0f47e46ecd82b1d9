// Rearranges the forms of a quotation into lines that stand above their curves, each with one value.
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { captionsOf } from '../reading/captions';
import { namesFlow } from '../reading/heading-rows';
import { isPlainlyUnit } from '../vocabulary/units';
import { type OnRemark, withoutRemarkColumn, withoutRemarks } from './line-remarks';
import { isOfThePoint, termLabelOf } from './term-labels';
import { isAmount, isLabel, withCells } from './term-lines';
import { LOOSE } from './terms';

const ASKED =
  /^(?:as )?(?:required|requirement|specified|requested|enquiry|inquiry|purchaser|buyer|client|gefordert|soll)$/i;
const OFFERED = /^(?:as )?(?:offered|offer|guaranteed|quoted|proposed|vendor|bidder|supplier|angeboten)$/i;

/** With `onRemark`, the remarks beside the lines are taken out, and given to it. */
export function plainRows(rows: TableRow[], onRemark?: OnRemark): TableRow[] {
  if (!onRemark) return withLinesAbove(withoutAskedColumn(rows));
  const lines = withLinesAbove(withoutAskedColumn(withoutRemarkColumn(rows, onRemark)));
  return withoutRemarks(lines.map(withUnitLast), onRemark);
}

/** `Speed | rpm | 2900`, as data sheets have it. A term is read in either order. */
function withUnitLast(row: TableRow): TableRow {
  const [label = '', unit = '', value = '', ...others] = row.cells;
  if (termLabelOf(label) || !isPlainlyUnit(String(unit)) || !isAmount(value) || others.some(isAmount))
    return row;
  if (!captionsOf({ ...row, cells: [label, value, unit] })) return row;
  const moved = (column: number): number => (column === 1 || column === 2 ? 3 - column : column);
  const details = row.details && new Map([...row.details].map(([column, one]) => [moved(column), one]));
  return { ...row, cells: [label, value, unit, ...others], details };
}

/** Under `Required | Offered`, only what is offered is the vendor's. */
function withoutAskedColumn(rows: TableRow[]): TableRow[] {
  let asked = -1;
  return rows.flatMap((row) => {
    const { cells } = row;
    const headed = cells.findIndex((cell) => typeof cell === 'string' && ASKED.test(cell));
    if (headed > 0 && cells.some((cell) => OFFERED.test(String(cell)))) {
      asked = headed;
      return [];
    }
    if (asked < 0) return row;
    const labelAt = cells.findIndex((cell) => cell !== '');
    if (isAmount(cells[labelAt]) || isLabel(cells[labelAt + 1])) asked = -1;
    const label = termLabelOf(cells[labelAt]);
    // A line with one value, such as the vendor's name, may stand in any column.
    const isOwnLine =
      !(label && isOfThePoint(label.name)) &&
      ['vendor', 'model'].some((role) => role in (captionsOf(row)?.facts ?? {})) &&
      cells.length <= asked + 1;
    if (asked < 0 || isOwnLine) return row;
    const rated = (cell: Cell): Cell =>
      label?.rank === LOOSE && isOfThePoint(label.name) ? `Offered ${cell}` : cell;
    return withCells(
      row,
      cells.map((cell, at) => (at === asked ? '' : at === labelAt ? rated(cell) : cell)),
    );
  });
}

/** The first and the last column of a header of curves that has an empty column beside it. */
function curveColumns({ cells }: TableRow, below: TableRow | undefined): [number, number] | undefined {
  const flow = cells.findIndex((cell, at) => namesFlow(cell) && isAmount(below?.cells[at]));
  if (flow < 0 || !isAmount(below?.cells[flow + 1])) return undefined;
  const isEmpty = (at: number): boolean => isBlank(cells[at]) && isBlank(below?.cells[at]);
  let [first, last] = [flow, flow];
  while (first > 0 && !isEmpty(first - 1)) first--;
  while (!isEmpty(last + 1)) last++;
  return [first, last];
}

/** Lines that stand beside a table of curves go above it. */
function withLinesAbove(rows: TableRow[]): TableRow[] {
  const arranged: TableRow[] = [];
  for (let start = 0; start < rows.length;) {
    const columns = curveColumns(rows[start]!, rows[start + 1]);
    if (!columns) {
      arranged.push(rows[start++]!);
      continue;
    }
    const [first, last] = columns;
    let end = start + 1;
    while (rows[end]?.cells.slice(first, last + 1).some(isAmount) && !isLabel(rows[end]!.cells[first])) end++;
    const only = (row: TableRow, isInside: boolean): TableRow =>
      withCells(
        row,
        row.cells.map((cell, at) => ((at >= first && at <= last) === isInside ? cell : '')),
      );
    const table = rows.slice(start, end);
    const beside = table.map((row) => only(row, false)).filter(({ cells }) => cells.length > 0);
    const startsWithLabel = ({ cells }: TableRow): boolean =>
      isLabel(String(cells.find((cell) => cell !== '')).split(':')[0]);
    // A second table of curves has labels in its header alone.
    const areLines = beside.some((row) => row.number > table[0]!.number && startsWithLabel(row));
    for (const row of areLines ? [...beside, ...table.map((one) => only(one, true))] : table)
      arranged.push(row);
    start = end;
  }
  return arranged;
}
