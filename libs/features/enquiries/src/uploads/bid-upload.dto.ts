import type { UploadedFile } from '@pumpselect/imports';
import type { Failure, Status } from '@pumpselect/jobs';
import type { ReceivedFile } from '@pumpselect/requests';
import type { BidOptions, ImportReport, SheetProgress } from '@pumpselect/vendor-files';

/** A request's files, and its fields: text from a form, or any value from JSON. */
export interface SentBids {
  files: ReceivedFile[];
  fields: Record<string, unknown>;
}

/** One sending of bids: as files, typed in, or from the catalog. */
export interface BidUpload {
  id: string;
  /** A refused upload is `failed`. A preview of files is `completed` either way, and its report says whether it is accepted. */
  status: Status;
  dryRun: boolean;
  files: UploadedFile[];
  options: BidOptions;
  /** The bid of which it is the next revision. */
  revises?: string;
  /** The catalog's pump that it quotes. */
  pumpId?: string;
  /** While a PDF or a picture is being read. */
  progress?: SheetProgress;
  /** Once the files have been read. An upload with no file has none. */
  report?: ImportReport;
  error?: Failure;
  /** The bids that it made or revised. Empty for a preview. */
  bidIds: string[];
  actor: string;
  createdAt: string;
}
