import type { Limits } from '@pumpselect/input';
import type { Table } from '@pumpselect/tables';
import type { FileOptions } from '../options/import-options';
import type { Drafts } from '../pumps/drafts';
import type { Findings } from '../report/findings';
import type { Facts } from '../vocabulary/roles';

/** What the files of one import are read into. */
export interface Reading {
  limits: Limits;
  findings: Findings;
  drafts: Drafts;
  /** Called before each page of a PDF or a picture. It may throw, to stop the import. */
  onProgress?: (progress: SheetProgress) => void | Promise<void>;
}

/** In pages. */
export interface SheetProgress {
  file: string;
  done: number;
  total: number;
}

/** A table, with what is known of it from outside. */
export interface Source {
  table: Table;
  place: { file: string; sheet?: string };
  options: FileOptions;
  /** The file's name without its ending, then its folder's. */
  names: string[];
  /** Other files are read with it, so its name may be what tells it from them. */
  oneOfSeveral: boolean;
  oneOfSeveralSheets: boolean;
  /** Its rows are records, in which an empty cell never means "as above". */
  records: boolean;
  /** Its sheet is named after a service, such as `P-101`, which is neither a model nor a curve. */
  isNamedByTag?: boolean;
  /** It gives a bid's terms, and so is about the pump whatever its name. */
  hasTerms?: boolean;
  /** From an earlier sheet that holds only such lines as `Vendor: …`. */
  cover: Facts;
}

/** What holds for all the tables of a file. */
export type AboutFile = Pick<Source, 'names' | 'oneOfSeveral' | 'oneOfSeveralSheets' | 'records'>;
