import type { Problem } from '@pumpselect/input';

/** A file that arrives piece by piece. */
export interface InputStream {
  name: string;
  stream: AsyncIterable<Uint8Array>;
}

/** One plant of a file: its `document`, for `parsePlant`, or the `problems` that kept it from being read. */
export interface PlantEntry {
  /** Where it is in the file, such as `pumps.csv, rows 4–6`. */
  origin: string;
  name?: string;
  document?: unknown;
  problems?: Problem[];
  /** Turns the field paths of this plant's problems into the rows and columns of its file. */
  locate?: (problems: Problem[]) => Problem[];
}
