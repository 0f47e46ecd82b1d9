import type { AffectedShortlists } from '@pumpselect/evaluations';
import type { Failure, Status } from '@pumpselect/jobs';
import type { ImportOptions, ImportReport, Mapping, SheetProgress } from '@pumpselect/vendor-files';

export interface UploadedFile {
  name: string;
  bytes: number;
}

export interface CatalogImportSummary {
  id: string;
  /** A refused import is `failed`. A preview is `completed` either way, and its report says whether it is accepted. */
  status: Status;
  dryRun: boolean;
  files: UploadedFile[];
  actor: string;
  /** The catalog version that it made. Null if it changed nothing. */
  version: number | null;
  /** The catalog version that undid it, unless that was undone in turn. */
  undoneIn?: number;
  createdAt: string;
}

export interface CatalogImport extends CatalogImportSummary {
  options: ImportOptions;
  /** While a PDF or a picture is being read. */
  progress?: SheetProgress;
  /** Once the files have been read. */
  report?: ImportReport;
  /** The stored shortlists that hold a pump which this import changes. */
  affected?: AffectedShortlists;
  error?: Failure;
}

export interface SavedMapping {
  name: string;
  mapping: Mapping;
}

/** A report that 1.0.0 stored says nothing of doubt, and its pumps count as confirmed. */
export function withDoubts(report: ImportReport): ImportReport {
  if (report.counts.inDoubt !== undefined) return report;
  const pumps = report.pumps.map((pump) => ({ ...pump, inDoubt: false, doubts: [] }));
  return { ...report, counts: { ...report.counts, inDoubt: 0 }, pumps };
}
