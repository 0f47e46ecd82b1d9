// Undoes what programs do to a table as they write it.
import type { Cell, Table, TableRow } from '@pumpselect/tables';
import { labelOf } from '../vocabulary/label';
import { isCurveRole } from '../vocabulary/roles';
import { captionsOf } from './captions';

/** How pandas, MATLAB, R and databases write a value that is missing. */
const MISSING = new Set<Cell>(['nan', 'NaN', 'NAN', 'Nan', '-nan', 'NA', '<NA>', 'null', 'NULL', 'None']);
const LONGEST_MISSING = 4;
/** What follows the comma of `162,5 mm` or `162,5_1_head`. */
const DECIMALS = /^\d\d?(?:\s?(?:mm|in|")|_.*)?$/;

/** The table's rows, with `NaN` as `n/a`, and the names of traced curves in one cell each. */
export function* tidyRows({ rows, separator }: Table): Generator<TableRow> {
  let last: TableRow | undefined;
  for (const written of rows) {
    const row = written.cells.some(isMissing)
      ? { ...written, cells: written.cells.map((cell) => (isMissing(cell) ? 'n/a' : cell)) }
      : written;
    if (last) yield separator === ',' && row.cells[0] === 'X' ? withWholeNames(last, row) : last;
    last = row;
  }
  if (last) yield last;
}

function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length <= LONGEST_MISSING && MISSING.has(cell);
}

/** WebPlotDigitizer ends each name with an empty cell, and does not quote one that holds a comma. */
function withWholeNames(names: TableRow, { cells: axes }: TableRow): TableRow {
  if (!axes.every((cell, at) => cell === (at % 2 === 0 ? 'X' : 'Y')) || captionsOf(names)) return names;
  const groups: string[][] = [[]];
  for (const cell of names.cells) {
    if (cell === '') groups.push([]);
    else groups.at(-1)!.push(String(cell));
  }
  if (groups.length * 2 !== axes.length || groups.some((parts) => parts.length === 0)) return names;
  const whole = groups.map((parts) => parts.reduce(joined));
  // Over a single pair, two cells may be the headers `Flow` and `Head`.
  const { roles } = labelOf(whole[0]!);
  if (groups.length === 1 && (roles.length !== 1 || !isCurveRole(roles[0]))) return names;
  return { ...names, cells: whole.flatMap((name) => [name, '']).slice(0, -1) };
}

function joined(start: string, end: string): string {
  return /\d$/.test(start) && DECIMALS.test(end) ? `${start},${end}` : `${start}, ${end}`;
}
