import { MOST_THOUSANDTHS, placeIn, thousandthsIn } from './cell';
import { partsOfColumn, wordsOfColumn } from './column-store';

const KEYS_PER_ROW = MOST_THOUSANDTHS + 1;
/** An entry, its NPSHr and its row. */
const WORDS = 3;

/** Gathers the entries of one column, pump by pump. It is used again for the next, and so leaves no garbage. */
export class ColumnEntries {
  private words = new Uint32Array(1024 * WORDS);
  private end = 0;
  /** By row, where its last entry is. */
  private lastOf: (number | undefined)[] = [];

  /** A pump has one entry in a row, with the best figures of its impellers. */
  add(row: number, entry: number, npshr: number): void {
    const last = this.lastOf[row];
    if (this.end === this.words.length) this.grow();
    const { words, end } = this;
    if (last !== undefined && placeIn(words[last]!) === placeIn(entry)) {
      words[last] = Math.max(words[last]!, entry);
      words[last + 1] = Math.min(words[last + 1]!, npshr);
      return;
    }
    words[end] = entry;
    words[end + 1] = npshr;
    words[end + 2] = row;
    this.lastOf[row] = end;
    this.end += WORDS;
  }

  /** Of the column, as it is stored. */
  get length(): number {
    return wordsOfColumn(this.lastOf.length, this.end / WORDS);
  }

  /** Each row's entries by falling efficiency, with a counting sort. */
  writeTo(column: Uint32Array): void {
    const { words, end } = this;
    const rows = (column[0] = this.lastOf.length);
    const { starts, entries, npshrs } = partsOfColumn(column, rows, end / WORDS);
    const keyAt = (at: number): number =>
      words[at + 2]! * KEYS_PER_ROW + MOST_THOUSANDTHS - thousandthsIn(words[at]!);
    const next = new Int32Array(rows * KEYS_PER_ROW + 1);
    for (let at = 0; at < end; at += WORDS) next[keyAt(at) + 1]!++;
    for (let key = 1; key < next.length; key++) next[key]! += next[key - 1]!;
    for (let row = 0; row <= rows; row++) starts[row] = next[row * KEYS_PER_ROW]!;
    for (let at = 0; at < end; at += WORDS) {
      const place = next[keyAt(at)]!++;
      entries[place] = words[at]!;
      npshrs[place] = words[at + 1]!;
    }
  }

  clear(): void {
    this.end = 0;
    this.lastOf = [];
  }

  private grow(): void {
    const words = new Uint32Array(2 * this.words.length);
    words.set(this.words);
    this.words = words;
  }
}
