import type { Problem } from '@pumpselect/input';
import type { RowRange } from './row-ranges';

/** A file that arrives piece by piece. */
export interface InputStream {
  name: string;
  stream: AsyncIterable<Uint8Array>;
}

/** Something in a file that was left out, or read although it is hidden. It never changes a plant. */
export interface FileWarning {
  /** Such as `unread-columns`, `left-out-rows`, `left-out-sheet` or `hidden-rows`. */
  code: string;
  /** A whole sentence, with the place in the file and the mend. */
  message: string;
}

/** In place of a cell that cannot be read, or may have slipped into another column. */
export const UNKNOWN_VALUE = Symbol('unknown value');

/** The row of a pump list that a service came from. */
export interface EntryRow {
  sheet?: string;
  number: number;
  /** Such as `pumps.csv, row 4`. */
  place: string;
  /** Some of the entry's `problems` are this row's. */
  hasProblem: boolean;
  /** What it says of its whole plant, by the field's path, such as `site.altitude`. */
  plantFields: Map<string, { label: string; value: unknown }>;
}

/** One plant of a file: its `document`, for `parsePlant`, or the `problems` that kept it from being read. */
export interface PlantEntry {
  /** Where it is in the file, such as `pumps.csv, rows 4–6`. */
  origin: string;
  name?: string;
  document?: unknown;
  problems?: Problem[];
  /** About the whole file, and so on its first entry only. Their number and length are bounded. */
  warnings?: FileWarning[];
  /** Of a pump list: one for each service. */
  rows?: EntryRow[];
  /** Of a pump list, on its first entry only: its sheets, each with the rows that are not services. */
  sheets?: { sheet?: string; skipped: RowRange[] }[];
  /** Turns the field paths of this plant's problems into the rows and columns of its file. */
  locate?: (problems: Problem[]) => Problem[];
}
