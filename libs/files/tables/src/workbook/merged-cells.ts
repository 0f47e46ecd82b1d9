import type { Cell, CellDetail, TableRow } from '../table';

/** Cells merged down a column: by their first row and their column, the last row. */
export type MergedRanges = Map<number, Map<number, number>>;

/** A cell merged down several rows of data holds for each. One in a header, a row with no number, stays single. */
export function* withMergedCells(rows: Iterable<TableRow>, ranges: MergedRanges): Generator<TableRow> {
  const open = new Map<number, { cell: Cell; detail?: CellDetail; lastRow: number }>();
  for (const row of rows) {
    const { number, cells } = row;
    for (const [column, { cell, detail, lastRow }] of open) {
      if (number > lastRow) open.delete(column);
      else {
        while (cells.length < column) cells.push('');
        cells[column] = cell;
        if (detail) (row.details ??= new Map()).set(column, detail);
      }
    }
    const starting = ranges.get(number);
    if (starting && cells.some((cell) => /^[-+]?\d/.test(String(cell)))) {
      for (const [column, cell] of cells.entries()) {
        const lastRow = starting.get(column);
        if (lastRow && cell !== '') open.set(column, { cell, detail: row.details?.get(column), lastRow });
      }
    }
    yield row;
  }
}
