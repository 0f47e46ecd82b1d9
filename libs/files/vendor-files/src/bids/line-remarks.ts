// Takes out the remarks beside a quotation's lines, as in `Speed | 2950 rpm | two-pole motor`.
import { readMaterial } from '@pumpselect/curves';
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { captionsOf } from '../reading/captions';
import { splitUnit } from '../vocabulary/figures';
import { looksLikeModel } from '../vocabulary/names';
import { isTermUnit, termLabelOf } from './term-labels';
import { isAmount, isLabel, withCells } from './term-lines';

export type OnRemark = (remark: Cell, row: number) => void;

const HEADER =
  /^(?:remarks?|comments?|notes?|bemerkung(?:en)?|anmerkung(?:en)?|osservazioni|observaciones|remarques?|observações)$/i;

const filledIn = ({ cells }: TableRow): Cell[] => cells.filter((cell) => !isBlank(cell));

/** A label and a value, and no header or point of a table. */
function isLine(row: TableRow | undefined): boolean {
  const [label, value] = row ? filledIn(row) : [];
  return typeof label === 'string' && !isAmount(label) && !isLabel(value);
}

function without(row: TableRow, column: number, onRemark: OnRemark): TableRow {
  if (isBlank(row.cells[column])) return row;
  onRemark(row.cells[column]!, row.number);
  return withCells(row, row.cells.with(column, ''));
}

/** Under `Item | Value | Remarks`, down to the next table. */
export function withoutRemarkColumn(rows: TableRow[], onRemark: OnRemark): TableRow[] {
  let column = -1;
  return rows.flatMap((row, at) => {
    const headed = row.cells.findIndex((cell) => HEADER.test(String(cell)));
    const next = rows[at + 1];
    if (headed > 1 && isLine(next) && isLabel(filledIn(next!)[0])) {
      column = headed;
      const header = withCells(row, row.cells.with(headed, ''));
      // The header may stand beside the first line.
      if (captionsOf(header) ?? termLabelOf(filledIn(header)[0])?.rank) return header;
      // `Required | Offered` and a row of tags still say what their columns are.
      return filledIn(header).filter((cell) => !/^units?$/i.test(String(cell))).length > 2 ? header : [];
    }
    if (column < 0) return row;
    if (
      !isLine(row) &&
      !isAmount(
        filledIn(row)
          .slice(1)
          .find((cell) => !isTermUnit(String(cell))),
      )
    )
      column = -1;
    if (isAmount(filledIn(row)[0])) column = -1;
    return column < 0 ? row : without(row, column, onRemark);
  });
}

/** Words that are no unit, no label, and no second figure, model or material. */
function isRemark(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || !/\p{L}{2}/u.test(cell) || /[:=]/.test(cell)) return false;
  const isValue =
    splitUnit(cell).unit ?? (!/\p{Ll}{3}.* \p{Ll}{3}|^\p{Ll}/u.test(cell) && looksLikeModel(cell));
  return (
    !isValue && !isTermUnit(cell) && !isLabel(cell) && !readMaterial(cell) && !/^\p{Sc}|\p{Sc}$/u.test(cell)
  );
}

function hasTagsAcross(row: TableRow): boolean {
  const [label, ...others] = filledIn(row);
  return termLabelOf(label)?.name === 'tag' && others.filter((cell) => /\d/.test(String(cell))).length > 1;
}

/** With no header: words after a line that is complete without them. */
export function withoutRemarks(rows: TableRow[], onRemark: OnRemark): TableRow[] {
  if (rows.some(hasTagsAcross)) return rows;
  return rows.map((row) => {
    const filled = filledIn(row);
    const [label, value, unit] = filled;
    const fits = filled.length === 3 || (filled.length === 4 && isTermUnit(String(unit)));
    if (!fits || !isLine(row) || !isRemark(filled.at(-1))) return row;
    const isComplete = termLabelOf(label)?.rank
      ? /\d/.test(String(value)) && !isAmount(filled.at(-1))
      : !captionsOf(row) && !!captionsOf({ ...row, cells: filled.slice(0, -1) });
    return isComplete ? without(row, row.cells.lastIndexOf(filled.at(-1)!), onRemark) : row;
  });
}
