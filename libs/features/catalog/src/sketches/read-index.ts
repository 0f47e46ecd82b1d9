import { compilePump } from '@pumpselect/curves';
import { type IndexEntry, type PackedIndex, packIndex } from '@pumpselect/selection';
import { STAGING_PAGE } from '../revisions/staged-revision';
import type { SketchesRepository } from './sketches.repository';
import { stagedSketchOf } from './staged-sketch';

/** Postgres works on one page while this thread reads another. */
const PAGES_AT_ONCE = 2;

export interface Listed {
  seqs: Int32Array;
  doubted: ReadonlySet<number>;
}

/** The index of these revisions, in memory that threads can share. It holds them all, or it is not made. */
export async function readIndex(
  sketches: SketchesRepository,
  { seqs, doubted }: Listed,
  pageSize: number,
): Promise<PackedIndex> {
  const pages: IndexEntry[][] = [];
  let next = 0;
  const readPages = async (): Promise<void> => {
    for (let page; (page = next++) * pageSize < seqs.length;) {
      pages[page] = await readPage(sketches, {
        seqs: seqs.subarray(page * pageSize, (page + 1) * pageSize),
        doubted,
      });
    }
  };
  await Promise.all(Array.from({ length: PAGES_AT_ONCE }, readPages));
  return packIndex(pages.flat(), (bytes) => new SharedArrayBuffer(bytes));
}

/** A sketch is missing where an engine of another version has imported the pump since this process started. */
async function readPage(sketches: SketchesRepository, { seqs, doubted }: Listed): Promise<IndexEntry[]> {
  let entries = await sketches.entries(seqs, doubted);
  if (entries.length < seqs.length) {
    for (let at = 0; at < seqs.length; at += STAGING_PAGE) {
      const rows = await sketches.unsketched([...seqs.subarray(at, at + STAGING_PAGE)]);
      await sketches.insert(rows.map((row) => ({ seq: row.seq, ...stagedSketchOf(compilePump(row)) })));
    }
    entries = await sketches.entries(seqs, doubted);
  }
  if (entries.length < seqs.length) {
    throw new Error(
      `The catalog lists ${seqs.length - entries.length} pumps whose sketches could not be stored.`,
    );
  }
  return entries.sort((a, b) => a.id - b.id);
}
