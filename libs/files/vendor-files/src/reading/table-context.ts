import type { CellReader } from './cell-reader';
import type { Reading, Source } from './source';
import type { Surroundings } from './surroundings';
import type { TableNotes } from './table-notes';

/** What the blocks of one table share. */
export interface TableContext extends Reading {
  source: Source;
  cells: CellReader;
  surroundings: Surroundings;
  notes: TableNotes;
}
