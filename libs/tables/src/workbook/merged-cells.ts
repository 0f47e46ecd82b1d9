import { streamEntry, type ZipEntry } from '../archive/zip';
import { type Cell, columnIndex, type TableRow } from '../table';

const MERGED = /<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const LONGEST_TAG = 100;

/** Cells merged down a column, by their first row. */
export type MergedRanges = Map<number, Map<number, number>>;

/** They stand after the rows, so they take a pass of their own, which also checks the part for damage. */
export async function mergedRanges(entry: ZipEntry): Promise<MergedRanges> {
  const ranges: MergedRanges = new Map();
  let text = '';
  for await (const chunk of streamEntry(entry)) {
    text =
      text.slice(-LONGEST_TAG) + Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1');
    if (!text.includes('mergeCell')) continue;
    for (const [, letters, from, to] of text.matchAll(MERGED)) {
      const [first, last] = [Number(from), Number(to)];
      if (last <= first) continue;
      ranges.set(first, (ranges.get(first) ?? new Map<number, number>()).set(columnIndex(letters!), last));
    }
  }
  return ranges;
}

/** A cell merged down several rows of data holds for each. One in a header, a row with no number, stays single. */
export function* withMergedCells(rows: Iterable<TableRow>, ranges: MergedRanges): Generator<TableRow> {
  const open = new Map<number, { cell: Cell; lastRow: number }>();
  for (const row of rows) {
    const { number, cells } = row;
    for (const [column, { cell, lastRow }] of open) {
      if (number > lastRow) open.delete(column);
      else {
        while (cells.length < column) cells.push('');
        cells[column] = cell;
      }
    }
    const starting = ranges.get(number);
    if (starting && cells.some((cell) => /^[-+]?\d/.test(String(cell)))) {
      for (const [column, lastRow] of starting) {
        const cell = cells[column] ?? '';
        if (cell !== '') open.set(column, { cell, lastRow });
      }
    }
    yield row;
  }
}
