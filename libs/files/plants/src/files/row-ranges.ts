import { listedWithMore } from '../pump-list/place-lists';
import { excerpt } from '../wording';

/** Rows of one sheet, from `first` to `last`. */
export interface RowRange {
  sheet?: string;
  first: number;
  last: number;
  /** Empty rows between the two are not counted. */
  count: number;
}

export function rangesOf(rows: Iterable<number>, sheet?: string): RowRange[] {
  const ranges: RowRange[] = [];
  for (const row of [...rows].sort((a, b) => a - b)) {
    const latest = ranges.at(-1);
    if (latest?.last === row - 1) [latest.last, latest.count] = [row, latest.count + 1];
    else ranges.push({ sheet, first: row, last: row, count: 1 });
  }
  return ranges;
}

export function rowsIn(ranges: RowRange[]): number {
  return ranges.reduce((sum, { count }) => sum + count, 0);
}

/** `2–9, 11 and 14`. The rows past the first `most` ranges are counted, and a sheet is named at its first range. */
export function describeRanges(ranges: RowRange[], most = 200): string {
  const names = ranges.slice(0, most).map(({ sheet, first, last }, index) => {
    const ofSheet = sheet !== undefined && sheet !== ranges[index - 1]?.sheet;
    return `${ofSheet ? `${excerpt(sheet)}!` : ''}${first}${first < last ? `–${last}` : ''}`;
  });
  return listedWithMore(names, rowsIn(ranges.slice(most)));
}
