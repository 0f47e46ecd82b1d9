import type { InputFile } from '@pumpselect/input';
import type { DecimalMark, Table, TableRow } from '@pumpselect/tables';
import type { PageTracing } from '@pumpselect/tracing';
import type { AboutFile } from '../reading/source';
import type { Statement } from './terms';

/** A piece of a bid's file that is about one offer, or that holds for several. */
export interface Part {
  /** As it is written: it may name several services. */
  tag?: string;
  /** The tag is one service's, whatever commas it has. */
  isOneTag?: boolean;
  model?: string;
  vendor?: string;
  statements: Statement[];
  hasCurves: boolean;
  /** The decimal mark that its file shows. */
  mark?: DecimalMark;
  /** Its rows of a table, without their terms. */
  sheet?: { table: Table; about: AboutFile; rows: TableRow[]; isNamedByTag: boolean };
  /** A PDF, a picture or a network, or some pages of one, with what their text says of the pump. */
  document?: { file: InputFile; pages?: number[]; pump?: PageTracing['pump'] };
}
