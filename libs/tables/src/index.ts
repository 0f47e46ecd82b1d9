import type { InputFile, Limits } from '@pumpselect/input';
import type { OutputCell, OutputRows, OutputSheet } from './output';
import type { Cell, Table } from './table';

export * from './output';
export * from './table';

export type DecimalMark = '.' | ',';
export type NumberReading =
  | { kind: 'number'; value: number }
  | { kind: 'blank' }
  | { kind: 'text' }
  /** `1,450`: 1.45 or 1450. The message gives both readings. */
  | { kind: 'ambiguous'; message: string };

/** UTF-8, UTF-16 or Windows-1252, without the byte-order mark. */
export declare function decodeText(bytes: Uint8Array): string;
/** By content, not by name. Throws an InputError for a PDF, a picture, an old .xls or other binary file. */
export declare function formatOf(file: InputFile): 'text' | 'json' | 'workbook' | 'zip';
/** The files of a zip, or the file itself if it is none. Throws a LimitError before unpacking too much. */
export declare function unpack(file: InputFile, limits: Limits): InputFile[];
/** One table for a CSV or TSV file, one for each sheet of a workbook. Throws InputError or LimitError. */
export declare function readTables(file: InputFile, limits: Limits): Promise<Table[]>;
/** The decimal mark that a file's numbers show; undefined where they show neither, or both. */
export declare function decimalMarkOf(tables: Table[]): DecimalMark | undefined;
export declare function readNumber(cell: Cell | undefined, mark: DecimalMark | undefined): NumberReading;
/** Empty, a dash or `n/a`. */
export declare function isBlank(cell: Cell | undefined): boolean;
/** `Flow (m³/h)`, `Flow [m³/h]`, `Flow, m³/h`; with `isUnit` also `Flow m³/h`, `flow_m3h` and `Flow in m³/h`. */
export declare function splitHeader(
  header: string,
  isUnit?: (text: string) => boolean,
): { name: string; unit?: string };
/** Lower case, without accents, words parted by single spaces: `Förder-Höhe` gives `forder hohe`. */
export declare function plainWords(text: string): string;
/** One row of CSV, with its line end. */
export declare function csvLine(cells: readonly OutputCell[]): string;
/** The first row is the header. `bom` makes Excel read the file as UTF-8. */
export declare function writeCsv(rows: OutputRows, options?: { bom?: boolean }): AsyncIterable<Uint8Array>;
export declare function writeWorkbook(sheets: Iterable<OutputSheet>): AsyncIterable<Uint8Array>;
