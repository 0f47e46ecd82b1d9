import type { BidTerms } from '@pumpselect/bids';
import type { CurveData, PumpAttributes, PumpIdentity, Quantity } from '@pumpselect/curves';
import type { SheetPage } from '@pumpselect/tracing';
import type { Mapping } from '../options/mapping';
import type { ColumnRole } from '../vocabulary/column-role';

/** Something wrong, doubtful or worth knowing in an import. */
export interface Finding {
  /** An `error` refuses the import or, with `skipFaulty`, the pump that it names. */
  severity: 'error' | 'warning' | 'note';
  /** Such as `efficiency-above-100`. */
  code: string;
  /** What is wrong and how to mend it. The place and the pump are in the fields below. */
  message: string;
  file?: string;
  sheet?: string;
  row?: number;
  /** Of a PDF or a picture, counted from 1. */
  page?: number;
  pumpId?: string;
  /** The pump's name, for people. */
  pump?: string;
  /** With `impellerMm`, the curve. */
  quantity?: Quantity;
  impellerMm?: number | null;
  /** With `value`, the point on that curve. */
  flowM3h?: number;
  /** In the unit of `quantity`. */
  value?: number;
}

/** An option that must be given before a file can be read. */
export interface Question {
  /** The name of the import option that answers it, such as `flowUnit`. */
  option: string;
  /** The file that needs it, as `files` in the options names it. */
  file: string;
  message: string;
  /** The possible answers, where they can be listed. */
  choices?: string[];
}

/** How one column was read. */
export interface ColumnReading {
  /** Its letters. */
  column: string;
  header: string;
  /** Absent where the column was left out. */
  role?: ColumnRole;
  unit?: string;
  /** Whether the file or an option gave the unit, or the values allow only one. */
  unitFrom?: 'file' | 'option' | 'values';
}

/** A row as it stands in a file, from column A. */
export interface SampleRow {
  row: number;
  cells: string[];
}

/** How a cell such as `1.450,5` or `n/a` was read. */
export interface CellReading {
  row: number;
  column: string;
  /** The number, with a decimal point; or `empty`, `unclear` or `not a number`. */
  as: string;
}

/** A column whose role or unit is proposed from its numbers. */
export interface ProposedColumn {
  column: string;
  role: ColumnRole;
  /** Absent where neither the table nor its numbers show it. */
  unit?: string;
  reason: string;
}

/** A reading of a table's unknown columns, for a person to accept. */
export interface Proposal {
  /** Ready to be given as the option `mapping`. */
  mapping: Mapping;
  columns: ProposedColumn[];
}

/** How one file, or one sheet of it, was read. */
export interface TableReading {
  file: string;
  sheet?: string;
  /** Such as `long`, `columns` or `mapping`; `unknown` if none fits, `skipped` if it holds no curve. */
  layout: string;
  decimalMark?: '.' | ',';
  columns: ColumnReading[];
  /** The points of curves that were read from it. */
  points: number;
  /** Its first rows: enough to build a mapping on. */
  firstRows?: SampleRow[];
  /** Those of their cells of curves that are not read as they are written. */
  cellsRead?: CellReading[];
  /** What its unknown columns seem to hold. It has not been applied. */
  proposal?: Proposal;
}

/** What became of one page of a PDF, or of a picture. */
export interface PageReading extends SheetPage {
  file: string;
  /** `needs-help`: it has a chart, but is left out until a person mends its tracing. `reason` says why. */
  status: 'read' | 'needs-help' | 'no-curves';
  /** The pumps that have curves from it. */
  pumpIds: string[];
}

/** A pump as it would be after the import. */
export interface ImportedPump extends PumpIdentity {
  pumpId: string;
  status: 'new' | 'changed' | 'unchanged' | 'faulty';
  impellersMm: number[];
  quantities: Quantity[];
  attributes: PumpAttributes;
  /** Of a bid: its terms as they will be judged, read from the file or typed in. */
  terms?: BidTerms;
  /** It is stored, but stays off shortlists until its curves are confirmed or corrected. */
  inDoubt: boolean;
  /** The reasons to doubt its curves. They are given for a confirmed pump too. */
  doubts: string[];
  /** Of a changed pump: what differs from the catalog, in words. */
  changes?: string[];
  /** Given for the first 50 pumps only. */
  curves?: CurveData[];
  /** Those that have an error and so are not among `curves`, as they were read. */
  refusedCurves?: CurveData[];
}

/** The totals of an import. They count everything, also where a list of the report is cut short. */
export interface ImportCounts {
  files: number;
  tables: number;
  pumps: number;
  new: number;
  changed: number;
  unchanged: number;
  faulty: number;
  /** Among the new, changed and unchanged pumps. */
  inDoubt: number;
  curves: number;
  points: number;
  errors: number;
  warnings: number;
  notes: number;
}

/** What an import read, how it read it, and what it found. */
export interface ImportReport {
  /** False if the import is refused: nothing is stored then. */
  accepted: boolean;
  counts: ImportCounts;
  /** At most 200. */
  tables: TableReading[];
  /** Every chosen page of the PDFs and pictures. Absent where there are none. */
  pages?: PageReading[];
  /** Errors first; at most 100 of each code. */
  findings: Finding[];
  /** One for each option and file; the findings have one error for all the files that ask the same. At most 200. */
  questions: Question[];
  /** Faulty, in doubt, changed, new, then unchanged; at most 500. */
  pumps: ImportedPump[];
}
