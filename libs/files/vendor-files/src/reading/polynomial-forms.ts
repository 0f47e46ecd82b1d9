// A small table that holds one pump's polynomials in another form than a row for each.
import type { Table, TableRow } from '@pumpselect/tables';
import { transposed } from '../layouts/mapped';
import { isFigure } from '../vocabulary/figures';
import { coefficientName, formulaTerms, rangeIn } from '../vocabulary/polynomials';

export const MOST_FORM_ROWS = 60;
const RANGE_LINE = /^(?:(?:flow|q)[ _])?range ?[:=]? ?(.+)$/i;

/** Its rows with one for each polynomial, if it is such a table. `rows` are its first. */
export function asPolynomialRows(rows: TableRow[], table: Table): TableRow[] | undefined {
  if (
    rows.length >= MOST_FORM_ROWS ||
    rows.some(({ number, cells }) => Math.max(number, cells.length) > MOST_FORM_ROWS)
  )
    return undefined;
  return listsCoefficientsDown(rows)
    ? transposed({ ...table, rows })
    : withHeaderOverFormulas(rows.map((row) => withWholeFormula(row, table)));
}

/** `a0 | 40` above `a1 | 0.05`. */
function listsCoefficientsDown(rows: TableRow[]): boolean {
  const powers = rows.flatMap(({ cells: [name = '', value] }) => {
    const { form, position } = coefficientName(String(name)) ?? {};
    return (form === 'indexed' || form === 'power') && isFigure(value) ? position : [];
  });
  const hasPoints = rows.some(({ cells }) => isFigure(cells[0]) && isFigure(cells[1]));
  return !hasPoints && [0, 1, 2].every((power) => powers.includes(power));
}

/** In a file of such lines, the spaces are taken for separators. */
function withWholeFormula(row: TableRow, { separator }: Table): TableRow {
  const line = row.cells.join(' ');
  return separator === ' ' && formulaTerms(line) ? { ...row, cells: [line] } : row;
}

/** Lines such as `H = 40 - 0.003 Q^2`, with no table beside them, and perhaps one line `Range: 0-80`. */
function withHeaderOverFormulas(rows: TableRow[]): TableRow[] | undefined {
  const formulas = rows.filter(({ cells }) => cells.length === 1 && formulaTerms(cells[0]));
  if (formulas.length === 0 || rows.some(({ cells }) => cells.filter(isFigure).length > 1)) return undefined;
  const rangeOf = ({ cells }: TableRow): string => RANGE_LINE.exec(cells.join(' '))?.[1] ?? '';
  const [line, another] = rows.filter((row) => rangeIn(rangeOf(row)));
  const range = another ? undefined : line;
  const { number } = formulas[0]!;
  return [
    ...rows.filter((row) => row.number < number && row !== range),
    { number, cells: ['Formula', 'Range'] },
    ...rows
      .filter((row) => row.number >= number && row !== range)
      .map((row) =>
        range && formulas.includes(row) ? { ...row, cells: [row.cells[0]!, rangeOf(range)] } : row,
      ),
  ];
}
