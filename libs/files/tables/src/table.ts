/** Text, trimmed, and `''` where empty. A number only where a workbook holds one: every CSV cell is text. */
export type Cell = string | number;

/** What a workbook says of a cell, beside its content. */
export interface CellDetail {
  /**
   * `uncalculated`: the formula has no result, and the cell is the formula's text. `unconfirmed`: the cell is the
   * stored result, but the workbook does not vouch that it is up to date.
   */
  formula?: 'uncalculated' | 'unconfirmed';
  /** The cell is a number that was made text to show its format, such as `12.5 ft` or `57%`. */
  formatted?: boolean;
  /** The currency that the cell's format shows, such as `€` or `USD`. The cell is the bare number. */
  currency?: string;
  /** Its font is struck out. Where only a part is, the cell says so itself: `[struck out: 80] 95`. */
  struck?: boolean;
}

export interface TableRow {
  /** As a spreadsheet shows it, counted from 1. */
  number: number;
  /** From column A to the last cell that is not empty. */
  cells: Cell[];
  /** Hidden in its sheet: by hand, by a filter, or by a height of zero. */
  hidden?: boolean;
  /** By column, for the few cells that have any. */
  details?: Map<number, CellDetail>;
}

/** A CSV file, or one sheet of a workbook. */
export interface Table {
  file: string;
  sheet?: string;
  /** The sheet is hidden in its workbook. */
  hidden?: boolean;
  /** The first and the last index of each run of hidden columns. */
  hiddenColumns?: [first: number, last: number][];
  /** Of a text file. A space stands for any run of spaces. */
  separator?: string;
  /**
   * The rows that are not empty. They are parsed as they are asked for, so a large file is never held as cells,
   * and they can be gone through again. A quote that is never closed throws an InputError here, and so do rows
   * that are far larger than the file.
   */
  rows: Iterable<TableRow>;
}

/** A place in a file, for a message: `pumps.xlsx, sheet "North", row 12`. */
export function describePlace(
  { file, sheet, page }: { file?: string; sheet?: string; page?: number },
  row?: number,
): string {
  return [file, sheet && `sheet "${sheet}"`, page && `page ${page}`, row && `row ${row}`]
    .filter(Boolean)
    .join(', ');
}

/** A, B … Z, AA for 0, 1 … 25, 26. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** 0, 1 … 25, 26 for A, B … Z, AA. */
export function columnIndex(letters: string): number {
  let number = 0;
  for (let i = 0; i < letters.length; i++) number = number * 26 + (letters.charCodeAt(i) & 31);
  return number - 1;
}

/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;
