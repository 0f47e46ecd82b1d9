import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { MappingsService, PREVIEW_DAYS, type ReadFiles, UploadsService } from '@pumpselect/imports';
import { InputError, type InputFile } from '@pumpselect/input';
import { JobKind, JobsService, SubmissionsService } from '@pumpselect/jobs';
import { ConflictError, NotFoundError, type Scope, type Submission } from '@pumpselect/requests';
import { laneForYaml, taskFile, Threads } from '@pumpselect/threads';
import type { BidOptions } from '@pumpselect/vendor-files';
import { isUUID } from 'class-validator';
import { BidsService } from '../bids/bids.service';
import { MOST_FILES_PER_UPLOAD } from '../bounds';
import { EnquiryStore } from '../enquiry-store.service';
import type { BidUpload, SentBids } from './bid-upload.dto';
import { BidUploadsRepository, type UploadRequest, type UploadState } from './bid-uploads.repository';
import type * as OptionTasks from './options.thread';

const PARSE_OPTIONS = taskFile<typeof OptionTasks>(__dirname, 'options.thread')('parse');

/** One upload of an enquiry. */
export interface UploadPlace {
  enquiryId: string;
  uploadId: string;
}

/** Accepts bids, and tells what became of them. */
@Injectable()
export class BidUploadsService {
  constructor(
    private readonly database: Database,
    private readonly store: EnquiryStore,
    private readonly uploads: BidUploadsRepository,
    private readonly bids: BidsService,
    private readonly files: UploadsService,
    private readonly mappings: MappingsService,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly threads: Threads,
  ) {}

  /** Returns the upload's id. */
  async submit(
    enquiryId: string,
    { files, fields }: SentBids,
    dryRun: boolean,
    submission: Submission,
  ): Promise<string> {
    await this.store.get(enquiryId, submission.scope);
    const earlier = await this.submissions.earlierId(submission);
    if (earlier) return earlier;
    if (files.length > MOST_FILES_PER_UPLOAD)
      throw InputError.at(
        'file',
        `${files.length} were sent; send at most ${MOST_FILES_PER_UPLOAD} at a time`,
      );
    if (files.length === 0 && Object.keys(fields).length === 0)
      throw InputError.at(
        'file',
        'is missing; send the bid as a multipart field "file", or type its figures in as fields',
      );
    const request = await this.requestOf(enquiryId, fields, files.length, submission);
    const filesId = files.length > 0 ? await this.files.store(files) : null;
    return this.queue({ ...request, filesId, dryRun }, submission);
  }

  /** Previews an upload's files with other options. It revises the same bid, unless the fields say otherwise. */
  async previewAgain(
    place: UploadPlace,
    { files, fields }: SentBids,
    submission: Submission,
  ): Promise<string> {
    const { filesId, revises } = await this.state(place, submission.scope);
    if (files.length > 0)
      throw InputError.at('file', "send only terms and options; the files are the upload's own");
    const count = filesId ? (await this.files.list(filesId)).length : 0;
    const request = await this.requestOf(place.enquiryId, { revises, ...fields }, count, submission);
    return this.queue({ ...request, filesId, dryRun: true }, submission);
  }

  /** Makes the bids that a preview showed. Committed again, it gives the first commit. */
  async commit(place: UploadPlace, submission: Submission): Promise<string> {
    const { enquiryId, uploadId: previewId } = place;
    await this.store.get(enquiryId, submission.scope);
    const { filesId, options, revises, pumpId, dryRun } = found(
      place,
      await this.uploads.find(enquiryId, previewId),
    );
    if (!dryRun)
      throw new ConflictError('This upload is no preview. Only one made with dryRun=true is committed.');
    await this.checkConfirmation(enquiryId, options, submission);
    return this.store.change(enquiryId, async () => {
      const earlier = await this.uploads.commitOf(enquiryId, previewId);
      const request = { enquiryId, filesId, options, revises, pumpId, previewId, dryRun: false };
      return earlier?.id ?? this.queue(request, submission);
    });
  }

  /** One that has ended stays as it is. */
  async cancel(place: UploadPlace, scope: Scope): Promise<BidUpload> {
    const { id } = await this.state(place, scope);
    await this.database.transaction(async () => {
      await this.jobs.cancel([id]);
      await this.uploads.end(id, { status: 'cancelled' });
    });
    return this.get(place, scope);
  }

  /** Cheap enough to be asked again and again. */
  async state(place: UploadPlace, scope: Scope): Promise<UploadState> {
    await this.store.get(place.enquiryId, scope);
    return found(place, await this.uploads.state(place.enquiryId, place.uploadId));
  }

  async get(place: UploadPlace, scope: Scope): Promise<BidUpload> {
    await this.store.get(place.enquiryId, scope);
    const row = found(place, await this.uploads.find(place.enquiryId, place.uploadId));
    const { id, status, dryRun, options, bidIds, actor } = row;
    return {
      ...{ id, status, dryRun, files: row.filesId ? await this.files.list(row.filesId) : [], options },
      revises: row.revises ?? undefined,
      pumpId: row.pumpId ?? undefined,
      progress: row.progress ?? undefined,
      report: row.report ?? undefined,
      error: row.error ?? undefined,
      ...{ bidIds, actor, createdAt: row.createdAt.toISOString() },
    };
  }

  async file(place: UploadPlace, index: number, scope: Scope): Promise<InputFile> {
    return this.files.file((await this.filesOf(place, scope)).uploadId, index);
  }

  /** For the review of a page. */
  async filesOf(place: UploadPlace, scope: Scope): Promise<ReadFiles> {
    const { id, filesId } = await this.state(place, scope);
    if (!filesId) throw new NotFoundError('This upload has no file: its bid was typed in.');
    return { uploadId: filesId, reading: () => this.uploads.readingAsJson(id) };
  }

  /** Call it within a transaction. */
  async stopAll(enquiryId: string): Promise<void> {
    await this.jobs.cancel((await this.uploads.statesOf(enquiryId)).map(({ id }) => id));
  }

  /** With their files. Call it within a change of the enquiry. */
  async deleteAll(enquiryId: string): Promise<void> {
    const uploads = await this.uploads.statesOf(enquiryId);
    await this.uploads.deleteOfEnquiry(enquiryId);
    await this.files.deleteIfUnused(uploads.flatMap(({ filesId }) => filesId ?? []));
    await this.submissions.freeKeysOf(uploads.map(({ id }) => id));
  }

  /** Deletes old previews, and refused and cancelled uploads. Their files go with the catalog's unused ones. */
  async deleteExpired(): Promise<void> {
    await this.submissions.freeKeysOf(await this.uploads.deleteWithoutBids(PREVIEW_DAYS));
  }

  private async requestOf(
    enquiryId: string,
    sent: SentBids['fields'],
    files: number,
    submission: Submission,
  ): Promise<Omit<UploadRequest, 'filesId' | 'dryRun'>> {
    const { revises: sentRevises, pumpId: sentPumpId, ...rest } = sent;
    const [revises, pumpId] = [
      idIn('revises', sentRevises, 'a bid'),
      idIn('pumpId', sentPumpId, "a catalog's pump"),
    ];
    if (pumpId && files > 0) throw InputError.at('pumpId', 'give either a file or a pump of the catalog');
    if (revises && files > 1) throw InputError.at('revises', 'a revision is one file; send the others apart');
    if (revises && !(await this.bids.find(enquiryId, revises)))
      throw InputError.at(
        'revises',
        "is no bid of this enquiry; give the id of one in the enquiry's services",
      );
    const lane = laneForYaml(lengthOf(rest));
    const options = await this.threads.run(PARSE_OPTIONS, await this.mappings.resolve(rest), {
      lane,
      owner: submission,
    });
    await this.checkConfirmation(enquiryId, options, submission);
    return { enquiryId, options, revises, pumpId };
  }

  private async checkConfirmation(
    enquiryId: string,
    options: BidOptions,
    submission: Submission,
  ): Promise<void> {
    if (options.confirm) await this.store.getOfOwnTeam(enquiryId, submission, "confirm a bid's curves");
  }

  private queue(request: UploadRequest, submission: Submission): Promise<string> {
    const id = randomUUID();
    return this.submissions.accept(submission, id, () =>
      this.store.change(request.enquiryId, async () => {
        await this.uploads.insert({ ...request, id, actor: submission.name });
        await this.jobs.add({ ...submission, kind: JobKind.Bid, subjectId: id });
      }),
    );
  }
}

function lengthOf(fields: SentBids['fields']): number {
  const lengths = Object.values(fields).map(
    (each) => (typeof each === 'string' ? each : JSON.stringify(each)).length,
  );
  return lengths.reduce((sum, length) => sum + length, 0);
}

function idIn(field: string, value: unknown, subject: string): string | null {
  if (value === undefined || value === null || value === '') return null;
  if (typeof value === 'string' && isUUID(value, 'loose')) return value.toLowerCase();
  throw InputError.at(field, `must be the id of ${subject}`);
}

function found<Row>({ uploadId }: UploadPlace, row: Row | null): Row {
  if (!row) throw new NotFoundError(`The enquiry has no upload ${uploadId}.`);
  return row;
}
