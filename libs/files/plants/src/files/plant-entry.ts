import type { Problem } from '@pumpselect/input';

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

/** One plant of a file: its `document`, for `parsePlant`, or the `problems` that kept it from being read. */
export interface PlantEntry {
  /** Where it is in the file, such as `pumps.csv, rows 4–6`. */
  origin: string;
  name?: string;
  document?: unknown;
  problems?: Problem[];
  /** About the whole file, and so on its first entry only. Their number and length are bounded. */
  warnings?: FileWarning[];
  /** Turns the field paths of this plant's problems into the rows and columns of its file. */
  locate?: (problems: Problem[]) => Problem[];
}
