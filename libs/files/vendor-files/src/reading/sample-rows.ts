// A table's first rows, for a person to check and to build a mapping on.
import {
  type Cell,
  columnLetters,
  type DecimalMark,
  isBlank,
  readNumber,
  type TableRow,
} from '@pumpselect/tables';
import type { ColumnReading, TableReading } from '../report/import-report';
import { shortened } from '../report/wording';
import { splitUnit } from '../vocabulary/figures';
import { isCurveRole } from '../vocabulary/roles';

export const SHOWN_ROWS = 15;
const [SHOWN_DATA_ROWS, SHOWN_CELLS] = [6, 120];

/** Under a long heading, the first rows of data are shown too. `data` are the rows of the first block. */
export function sampleOf(
  rows: TableRow[],
  data: TableRow[],
  { columns, decimalMark, layout }: TableReading,
): Pick<TableReading, 'firstRows' | 'cellsRead'> {
  const start = rows.indexOf(data[0]!);
  const shown = rows.filter(
    (_, at) => at < SHOWN_ROWS || (start >= 0 && at >= start - 2 && at < start + SHOWN_DATA_ROWS),
  );
  const numeric = new Set(
    layout === 'polynomial' ? [] : columns.filter(holdsPoints).map(({ column }) => column),
  );
  const cellsRead = shown
    .filter((row) => data.includes(row))
    .flatMap(({ number: row, cells }) =>
      cells.slice(0, SHOWN_CELLS).flatMap((cell, index) => {
        const column = columnLetters(index);
        const as = numeric.has(column) ? readOtherwise(cell, decimalMark) : undefined;
        return as === undefined ? [] : { row, column, as };
      }),
    );
  return {
    firstRows: shown.map(({ number, cells }) => ({
      row: number,
      cells: cells.slice(0, SHOWN_CELLS).map(shortened),
    })),
    ...(cellsRead.length > 0 && { cellsRead }),
  };
}

function holdsPoints({ role }: ColumnReading): boolean {
  return role === 'flow' || role === 'value' || isCurveRole(role);
}

function readOtherwise(cell: Cell, mark: DecimalMark | undefined): string | undefined {
  if (typeof cell === 'number' || cell === '') return undefined;
  if (isBlank(cell)) return 'empty';
  const { number } = splitUnit(cell);
  const reading = readNumber(number, mark);
  if (reading.kind !== 'number') return reading.kind === 'ambiguous' ? 'unclear' : 'not a number';
  return reading.value === Number(number) ? undefined : String(reading.value);
}
