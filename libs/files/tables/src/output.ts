/** A string is always written as text, and a number as a number. Null, undefined and NaN leave the cell empty. */
export type OutputCell = string | number | boolean | null | undefined;

export type OutputRows = Iterable<readonly OutputCell[]> | AsyncIterable<readonly OutputCell[]>;

export interface OutputColumn {
  header: string;
  /** In characters. Default: enough for the header. */
  width?: number;
  /** A spreadsheet number format, such as `0.0` or `#,##0`. */
  format?: string;
  /** Wraps long text within the column's width. Numbers then stand at the left too, clear of the next column. */
  wrap?: boolean;
}

export interface OutputSheet {
  /** Shortened and cleaned to what a spreadsheet allows. */
  name: string;
  columns: readonly OutputColumn[];
  /** Not asked for until the sheets before this one are written. */
  rows: OutputRows;
  /** The places among `rows`, from 0, of those that head a further table and look like the header. */
  headerRows?: readonly number[];
}
