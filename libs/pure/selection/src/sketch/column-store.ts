// The columns of a grid, in memory that threads can share: whichever first needs a column builds it for all. Nothing is
// locked, since a column is named in the directory only once it is whole, and never changes.
import type { Entries } from './cell';

/** Room for about a hundred columns. The system gives a page of it only when that is first written. */
const BYTES_PER_PUMP = 2400;
const MOST_BYTES = 2 ** 31 - 4;

/** The first word counts those in use after the directory. The others say where each column begins, or are 0. */
const DIRECTORY_WORDS = 1024;

export function storeBytesFor(pumps: number): number {
  return Math.min(4 * DIRECTORY_WORDS + BYTES_PER_PUMP * pumps, MOST_BYTES);
}

/** A column's words: its number of rows, where each row's entries begin and the last ends, the entries, and their NPSHr. */
export function wordsOfColumn(rows: number, entries: number): number {
  return 2 + rows + entries + Math.ceil(entries / 4);
}

export function partsOfColumn(
  words: Uint32Array,
  rows: number,
  entries: number,
): Entries & { starts: Uint32Array } {
  const first = 2 + rows;
  return {
    starts: words.subarray(1, first),
    entries: words.subarray(first, first + entries),
    npshrs: new Uint8Array(words.buffer, words.byteOffset + 4 * (first + entries), entries),
  };
}

export function rowsOfColumn(words: Uint32Array): Entries[] {
  const rows = words[0]!;
  const { starts, entries, npshrs } = partsOfColumn(words, rows, words[1 + rows]!);
  return Array.from({ length: rows }, (_, row) => ({
    entries: entries.subarray(starts[row], starts[row + 1]),
    npshrs: npshrs.subarray(starts[row], starts[row + 1]),
  }));
}

export class ColumnStore {
  constructor(private readonly words: Uint32Array) {}

  /** From the column's first word on. Undefined if no thread has stored it. */
  find(column: number): Uint32Array | undefined {
    const slot = slotOf(column);
    const start = slot && Atomics.load(this.words, slot);
    return start ? this.words.subarray(start) : undefined;
  }

  /** `write` fills `length` words. Where the store has no room, they are the calling thread's own. */
  add(column: number, length: number, write: (words: Uint32Array) => void): Uint32Array {
    const slot = slotOf(column);
    const start = slot && this.reserve(length);
    const words = start ? this.words.subarray(start, start + length) : new Uint32Array(length);
    write(words);
    if (start) Atomics.store(this.words, slot, start);
    return words;
  }

  private reserve(length: number): number | undefined {
    for (;;) {
      const used = Atomics.load(this.words, 0);
      if (DIRECTORY_WORDS + used + length > this.words.length) return undefined;
      if (Atomics.compareExchange(this.words, 0, used, used + length) === used) return DIRECTORY_WORDS + used;
    }
  }
}

function slotOf(column: number): number | undefined {
  const slot = column + DIRECTORY_WORDS / 2;
  return slot > 0 && slot < DIRECTORY_WORDS ? slot : undefined;
}
