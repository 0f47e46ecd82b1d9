import type { RowRange } from '../files/row-ranges';

/** Past this many, a range goes on over empty rows, so that the list is never much longer than that of the services. */
const MOST_EXACT_RANGES = 1000;

/** The rows below a sheet's header that are neither empty nor a service. Rows are told to it in order. */
export class SkippedRows {
  readonly ranges: RowRange[] = [];
  private followsService = false;

  add(row: number): void {
    const latest = this.ranges.at(-1);
    const mayJump = this.ranges.length >= MOST_EXACT_RANGES && !this.followsService;
    if (latest && (latest.last === row - 1 || mayJump)) [latest.last, latest.count] = [row, latest.count + 1];
    else this.ranges.push({ first: row, last: row, count: 1 });
    this.followsService = false;
  }

  passService(): void {
    this.followsService = true;
  }
}
