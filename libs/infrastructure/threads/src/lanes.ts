import type { InputFile } from '@pumpselect/input';
import type { Settings } from '@pumpselect/settings';
import type { PoolOptions } from './thread-pool';

/** Each lane has threads of its own, so that long work of one kind does not hold up short work of another. */
export enum Lane {
  /** Reading a small body, which a request waits for. */
  Request = 'request',
  /** The first, light services of a single evaluation. */
  Evaluation = 'evaluation',
  /** All other searches of the catalog: batches, heavy services and standardisations. */
  Engine = 'engine',
  /** A few pumps against stored services: one of the catalog, or an enquiry's bids. */
  Inspection = 'inspection',
  /** The best few pumps for a plant that is being typed. */
  Preview = 'preview',
  Solver = 'solver',
  /** Reading what was uploaded. */
  Files = 'files',
  /** Reading PDFs and pictures, which may take minutes. */
  Sheets = 'sheets',
  /** One page of a PDF or a picture, which a person waits for. */
  Pages = 'pages',
  /** Writing what is downloaded. A task lasts as long as its reader takes. */
  Documents = 'documents',
}

/** Input no longer than this is read in a few milliseconds. */
const SMALL_INPUT_BYTES = 32_000;
/** YAML can take this many times as long to read as JSON. */
const YAML_FACTOR = 10;

export function laneForInput(bytes: number): Lane {
  return bytes <= SMALL_INPUT_BYTES ? Lane.Request : Lane.Files;
}

export function laneForYaml(bytes: number): Lane {
  return laneForInput(bytes * YAML_FACTOR);
}

/** For a file that is JSON or YAML. */
export function laneForDocument({ name, bytes }: InputFile): Lane {
  const start = Buffer.from(bytes.subarray(0, 100)).toString().trimStart();
  const isJson = start.startsWith('{') && !/\.ya?ml$/i.test(name);
  return isJson ? laneForInput(bytes.length) : laneForYaml(bytes.length);
}

/** A thread that searches keeps a cache of pumps, so those lanes have few spares and the usual young generation. */
export function poolOptionsOf(lane: Lane, { threads }: Pick<Settings, 'threads'>): PoolOptions {
  const foreground = { background: false, spareAfterMs: 100 };
  const background = { background: true, spareAfterMs: 500 };
  const options: Record<Lane, PoolOptions> = {
    request: { ...foreground, places: 1, spares: 2, spareAfterMs: 20 },
    evaluation: { ...foreground, places: Math.ceil(threads / 4), spares: 2 },
    engine: { ...background, places: threads, spares: 2, spareAfterMs: 3000 },
    inspection: { ...background, places: 2, spares: 2 },
    // A person pauses for minutes between edits, and a new thread must fetch its pumps again.
    preview: {
      ...background,
      places: Math.ceil(threads / 4),
      spares: 2,
      allocatesMuch: true,
      idleMs: 10 * 60_000,
    },
    solver: { ...background, places: 1, spares: 2 },
    files: { ...background, places: 2, spares: 4, allocatesMuch: true },
    // Its thread keeps the pages that it has read, while a person reviews them.
    sheets: { ...background, places: 1, spares: 2, allocatesMuch: true, idleMs: 30 * 60_000 },
    pages: { ...background, places: 2, spares: 1 },
    documents: { ...background, places: 4, spares: 4 },
  };
  return options[lane];
}
