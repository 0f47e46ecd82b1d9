import type { AffectedShortlists } from '@pumpselect/evaluations';
import type { Failure, Status } from '@pumpselect/platform';
import type { ImportOptions, ImportReport } from '@pumpselect/vendor-files';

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
  createdAt: string;
}

export interface CatalogImport extends CatalogImportSummary {
  options: ImportOptions;
  /** Once the files have been read. */
  report?: ImportReport;
  /** The stored shortlists that hold a pump which this import changes. */
  affected?: AffectedShortlists;
  error?: Failure;
}
