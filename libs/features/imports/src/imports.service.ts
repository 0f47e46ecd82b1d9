import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InputError, type InputFile } from '@pumpselect/input';
import { JobKind, JobsService, SubmissionsService } from '@pumpselect/jobs';
import {
  ConflictError,
  NotFoundError,
  type Page,
  pageOf,
  type PageQuery,
  type Received,
  type Submission,
} from '@pumpselect/requests';
import { parseImportOptions } from '@pumpselect/vendor-files';
import { type CatalogImport, type CatalogImportSummary, withDoubts } from './import.dto';
import type { ImportRow } from './import.entity';
import { type DetailRow, ImportsRepository, type SummaryRow } from './imports.repository';
import { MappingsService } from './mappings/mappings.service';
import { UploadsService } from './uploads/uploads.service';

const PREVIEW_DAYS = 7;
const UNUSED_FILE_DAYS = 1;

/** Accepts vendors' files, and tells what became of them. */
@Injectable()
export class ImportsService {
  constructor(
    private readonly imports: ImportsRepository,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly uploads: UploadsService,
    private readonly mappings: MappingsService,
  ) {}

  /** Returns the import's id. */
  async submit({ files, fields }: Received, dryRun: boolean, submission: Submission): Promise<string> {
    const earlier = await this.submissions.earlierId(submission);
    if (earlier) return earlier;
    if (files.length === 0)
      throw InputError.at('file', 'is missing; send each file as a multipart field "file"');
    const options = parseImportOptions(await this.mappings.resolve(fields));
    return this.queue({ uploadId: await this.uploads.store(files), options, dryRun }, submission);
  }

  /** Imports a preview's files, with its options, into the catalog as it is now. */
  async commit(previewId: string, submission: Submission): Promise<string> {
    const { uploadId, options, dryRun } = await this.row(previewId);
    if (!dryRun)
      throw new ConflictError('This import is no preview. Only one made with dryRun=true is committed.');
    return this.queue({ uploadId, options, dryRun: false }, submission);
  }

  async get(id: string): Promise<CatalogImport> {
    const row = await this.row(id);
    const { options, report, affected, error } = row;
    return {
      ...summaryOf(row),
      options,
      report: report ? withDoubts(report) : undefined,
      affected: affected ?? undefined,
      error: error ?? undefined,
    };
  }

  async file(id: string, index: number): Promise<InputFile> {
    return this.uploads.file((await this.row(id)).uploadId, index);
  }

  list(query: PageQuery): Promise<Page<CatalogImportSummary>> {
    return pageOf(
      query,
      (last, count) => this.imports.page(last, count),
      ({ seq }) => seq,
      summaryOf,
    );
  }

  /** Deletes old previews and refused imports, and the files that no import needs. */
  async deleteExpired(): Promise<void> {
    await this.submissions.freeKeysOf(await this.imports.deleteUnpublished(PREVIEW_DAYS));
    await this.uploads.deleteUnused(UNUSED_FILE_DAYS);
  }

  private queue(
    row: Pick<ImportRow, 'uploadId' | 'options' | 'dryRun'>,
    submission: Submission,
  ): Promise<string> {
    const id = randomUUID();
    return this.submissions.accept(submission, id, async () => {
      await this.imports.insert({ ...row, id, actor: submission.name });
      await this.jobs.add({ ...submission, kind: JobKind.Import, subjectId: id });
    });
  }

  private async row(id: string): Promise<DetailRow> {
    const row = await this.imports.find(id);
    if (!row) throw new NotFoundError(`There is no import ${id}.`);
    return row;
  }
}

function summaryOf({
  id,
  status,
  dryRun,
  files,
  actor,
  version,
  createdAt,
}: SummaryRow): CatalogImportSummary {
  return { id, status, dryRun, files, actor, version, createdAt: createdAt.toISOString() };
}
