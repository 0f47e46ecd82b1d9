import { Processor } from '@nestjs/bullmq';
import { RevisionsService } from '@pumpselect/catalog';
import type { PumpRevision } from '@pumpselect/curves';
import { UploadsService } from '@pumpselect/imports';
import { errorListOf, InputError } from '@pumpselect/input';
import {
  type Failure,
  type Job,
  JobKind,
  JobsService,
  LeasedProcessor,
  PROCESSOR_OPTIONS,
} from '@pumpselect/jobs';
import { Settings } from '@pumpselect/settings';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import { importError } from '@pumpselect/vendor-files';
import { BidsService } from '../bids/bids.service';
import type { EnquiryWithSpec } from '../enquiries.repository';
import { EnquiryStore } from '../enquiry-store.service';
import type { BidUploadRow } from './bid-upload.entity';
import { BidUploadsRepository, type UploadEnd } from './bid-uploads.repository';
import type * as FileTasks from './files.thread';
import type { ReadBids } from './new-quotes';
import { refusedFor } from './reports';
import type * as TypedTasks from './typed.thread';

const READ_FILES = taskFile<typeof FileTasks>(__dirname, 'files.thread')('readFiles');
const READ_TYPED = taskFile<typeof TypedTasks>(__dirname, 'typed.thread')('readTyped');

/** Reads an upload's quotes, and stores them as bids in the transaction that ends the job. */
@Processor(JobKind.Bid, PROCESSOR_OPTIONS)
export class BidUploadProcessor extends LeasedProcessor {
  constructor(
    private readonly jobs: JobsService,
    private readonly store: EnquiryStore,
    private readonly uploads: BidUploadsRepository,
    private readonly bids: BidsService,
    private readonly files: UploadsService,
    private readonly revisions: RevisionsService,
    private readonly threads: Threads,
    private readonly settings: Settings,
  ) {
    super();
  }

  async run(job: Job): Promise<void> {
    const row = await this.uploads.start(job.subjectId);
    if (!row) return this.jobs.finish(job, () => Promise.resolve());
    // What is typed in may amend a bid, so it starts again if the enquiry changes. It takes no time to read.
    await this.store.retrying(async () => {
      const enquiry = await this.store.getWithSpec(row.enquiryId, 'all-teams');
      const read = await this.read(job, row, enquiry);
      if (read === 'has-sheets') return this.jobs.handOver(job, JobKind.BidSheets);
      const store = async (): Promise<void> =>
        this.uploads.end(row.id, await this.outcomeOf(row, enquiry, read));
      return this.jobs.finish(job, () =>
        row.revises && !row.filesId
          ? this.store.changeAsRead(enquiry, store)
          : this.store.change(enquiry.id, store),
      );
    });
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.jobs.finish(job, () => this.uploads.end(job.subjectId, { status: 'failed', error }));
  }

  private async read(
    job: Job,
    row: BidUploadRow,
    enquiry: EnquiryWithSpec,
  ): Promise<ReadBids | 'has-sheets'> {
    const { id, filesId, options, revises, pumpId, actor } = row;
    const common = {
      enquiry,
      options,
      actor,
      revised: revises ? await this.bids.find(enquiry.id, revises) : undefined,
    };
    if (!filesId) {
      const input = { ...common, catalogPump: pumpId ? await this.catalogPump(pumpId) : undefined };
      return this.threads.run(READ_TYPED, input, { lane: Lane.Files, owner: job });
    }
    const readsSheets = job.kind === JobKind.BidSheets;
    const files = await this.files.files(filesId);
    const input = { ...common, uploadId: id, files, readsSheets, limits: this.settings.limits };
    const host: FileTasks.ReadingHost = {
      onProgress: (progress) => this.uploads.setProgress(id, progress),
    };
    return this.threads.run(READ_FILES, input, {
      lane: readsSheets ? Lane.Sheets : Lane.Files,
      owner: job,
      host,
    });
  }

  private async catalogPump(pumpId: string): Promise<PumpRevision> {
    const pump = await this.revisions.current(pumpId);
    if (pump) return pump;
    throw InputError.at(
      'pumpId',
      "today's catalog has no such pump; send the vendor's file, or type the bid in",
    );
  }

  /** Stores the bids, unless it is a preview or is refused. */
  private async outcomeOf(row: BidUploadRow, enquiry: EnquiryWithSpec, read: ReadBids): Promise<UploadEnd> {
    let { report } = read;
    try {
      if (report?.accepted !== false) {
        const quotes = await this.bids.place(enquiry.id, read.quotes, row.revises);
        if (row.dryRun) return { status: 'completed', report };
        await this.bids.add(enquiry, quotes, row.actor);
        return { status: 'completed', report, bidIds: quotes.map(({ id }) => id) };
      }
    } catch (error) {
      if (!report || !(error instanceof InputError)) throw error;
      report = refusedFor(error, report);
    }
    if (row.dryRun) return { status: 'completed', report };
    const message = 'The upload was refused, and no bid was stored.';
    return {
      status: 'failed',
      report,
      error: { code: 'invalid', message, ...errorListOf(importError(report), Infinity) },
    };
  }
}

/** An upload with PDFs or pictures is handed over to this queue, so that no table waits behind it. */
@Processor(JobKind.BidSheets, PROCESSOR_OPTIONS)
export class BidSheetsProcessor extends BidUploadProcessor {}
