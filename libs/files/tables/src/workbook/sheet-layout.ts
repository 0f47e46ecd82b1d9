import { streamEntry, type ZipEntry } from '../archive/zip';
import { columnIndex, MAX_COLUMNS } from '../table';
import type { MergedRanges } from './merged-cells';
import { isTrue, overgrown } from './xml';

const MOST_MERGED_RANGES = 2_000_000;
const LONGEST_TAG = 400;
const TAG = /<(?:\w{1,20}:)?(mergeCell|col|sheetCalcPr)\s([^<>]{1,360})>/g;
const ANY_TAG = /mergeCell|col\s|sheetCalcPr/;
const RANGE = /^([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/;

/** What a sheet says outside its rows. */
export interface SheetLayout {
  merged: MergedRanges;
  hiddenColumns: [first: number, last: number][];
  /** The sheet asks for its formulas to be calculated when it is opened. */
  awaitsCalculation: boolean;
}

function attributesOf(text: string): Record<string, string> {
  const pairs = text.matchAll(/(?:^|\s)(\w+)\s*=\s*["']([^"']*)["']/g);
  return Object.fromEntries(Array.from(pairs, ([, name, value]) => [name!, value!]));
}

function addMerged(merged: MergedRanges, ref = ''): void {
  const [, letters, from, to] = RANGE.exec(ref) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (!letters || last <= first) return;
  merged.set(first, (merged.get(first) ?? new Map<number, number>()).set(columnIndex(letters), last));
}

/** Most of it stands after the rows, so it takes a pass of its own, which also checks the part for damage. */
export async function readSheetLayout(entry: ZipEntry): Promise<SheetLayout> {
  const merged: MergedRanges = new Map();
  const hiddenColumns = new Map<number, number>();
  let awaitsCalculation = false;
  let ranges = 0;
  let text = '';
  for await (const chunk of streamEntry(entry)) {
    text =
      text.slice(-LONGEST_TAG) + Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1');
    if (!ANY_TAG.test(text)) continue;
    for (const [, name, inside] of text.matchAll(TAG)) {
      const { ref, fullCalcOnLoad, hidden, width, min, max = min } = attributesOf(inside!);
      if (name === 'mergeCell' && ++ranges > MOST_MERGED_RANGES) throw overgrown(entry.file, 'merged cells');
      if (name === 'mergeCell') addMerged(merged, ref);
      else if (name === 'sheetCalcPr') awaitsCalculation ||= isTrue(fullCalcOnLoad);
      else if ((isTrue(hidden) || Number(width) === 0) && Number(min) <= MAX_COLUMNS) {
        hiddenColumns.set(Math.floor(Number(min)) - 1, Number(max) - 1);
      }
    }
  }
  return { merged, hiddenColumns: [...hiddenColumns], awaitsCalculation };
}
