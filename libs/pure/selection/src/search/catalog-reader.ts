import type { PackedIndex } from '../sketch/packed-index';

export interface StoredRevision {
  seq: number;
  pumpId: string;
  revisionId: string;
  /** JSON: the thread that needs it parses it. */
  data: string;
}

/** What the engine asks of a stored catalog. A revision goes by its sequence number. No answer ever changes. */
export interface CatalogReader {
  /** The sketches of a version's revisions. */
  index(version: number): Promise<PackedIndex>;
  revisions(seqs: number[]): Promise<StoredRevision[]>;
  /** The revisions that a version lists as in doubt. */
  doubted(version: number): Promise<{ seq: number; doubts: string[] }[]>;
  /** The revisions of a version whose vendor is spelt in one of these ways. */
  models(version: number, vendors: string[]): Promise<{ seq: number; vendor: string; model: string }[]>;
}
