import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { InputError, type InputFile } from '@pumpselect/input';
import { JobKind, JobsService, type Status, SubmissionsService } from '@pumpselect/jobs';
import {
  ConflictError,
  NotFoundError,
  type Page,
  pageOf,
  type PageQuery,
  type Received,
  type Submission,
} from '@pumpselect/requests';
import { laneForYaml, taskFile, Threads } from '@pumpselect/threads';
import { type ImportOptions, parseImportOptions } from '@pumpselect/vendor-files';
import { type CatalogImport, type CatalogImportSummary, withDoubts } from './import.dto';
import type { ImportRow } from './import.entity';
import { type DetailRow, ImportsRepository, type SummaryRow } from './imports.repository';
import { MappingsService } from './mappings/mappings.service';
import type * as OptionTasks from './options.thread';
import { PREVIEW_DAYS, UploadsService } from './uploads/uploads.service';

const UNUSED_FILE_DAYS = 1;
/** Longer options hold a mapping or tracings, and may take seconds to read. */
const MOST_BYTES_ON_MAIN_THREAD = 300;
const PARSE_OPTIONS = taskFile<typeof OptionTasks>(__dirname, 'options.thread')('parse');

/** Accepts vendors' files, and tells what became of them. */
@Injectable()
export class ImportsService {
  constructor(
    private readonly imports: ImportsRepository,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly uploads: UploadsService,
    private readonly mappings: MappingsService,
    private readonly database: Database,
    private readonly threads: Threads,
  ) {}

  /** Returns the import's id. */
  async submit({ files, fields }: Received, dryRun: boolean, submission: Submission): Promise<string> {
    const earlier = await this.submissions.earlierId(submission);
    if (earlier) return earlier;
    if (files.length === 0)
      throw InputError.at('file', 'is missing; send each file as a multipart field "file"');
    const options = await this.optionsOf(fields, submission);
    return this.queue({ uploadId: await this.uploads.store(files), options, dryRun }, submission);
  }

  /** Previews an earlier import's files with other options, and returns the preview's id. */
  async previewAgain(id: string, { files, fields }: Received, submission: Submission): Promise<string> {
    const { uploadId } = await this.state(id);
    if (files.length > 0)
      throw InputError.at(
        '',
        "send only options, as the fields of a multipart form; the files are the import's own",
      );
    return this.queue(
      { uploadId, options: await this.optionsOf(fields, submission), dryRun: true },
      submission,
    );
  }

  /** One that has ended stays as it is. */
  async cancel(id: string): Promise<CatalogImport> {
    await this.database.transaction(async () => {
      await this.state(id);
      await this.jobs.cancel([id]);
      await this.imports.cancel(id);
    });
    return this.get(id);
  }

  /** Cheap enough to be asked again and again. */
  async state(id: string): Promise<{ status: Status; uploadId: string }> {
    return found(id, await this.imports.state(id));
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
    const { options, report, affected, error, progress } = row;
    return {
      ...summaryOf(row, await this.undone()),
      options,
      progress: progress ?? undefined,
      report: report ? withDoubts(report) : undefined,
      affected: affected ?? undefined,
      error: error ?? undefined,
    };
  }

  async file(id: string, index: number): Promise<InputFile> {
    return this.uploads.file((await this.state(id)).uploadId, index);
  }

  async list(query: PageQuery): Promise<Page<CatalogImportSummary>> {
    const undone = await this.undone();
    return pageOf(
      query,
      (last, count) => this.imports.page(last, count),
      ({ seq }) => seq,
      (row) => summaryOf(row, undone),
    );
  }

  /** Deletes old previews and refused imports, and the files that no import needs. */
  async deleteExpired(): Promise<void> {
    await this.submissions.freeKeysOf(await this.imports.deleteUnpublished(PREVIEW_DAYS));
    await this.uploads.deleteUnused(UNUSED_FILE_DAYS);
  }

  /** From each version that stands undone to the one that undid it. */
  private async undone(): Promise<Map<number | null, number>> {
    const undone = new Map<number | null, number>();
    for (const { version, undid } of await this.imports.undoings())
      if (!undone.has(version)) undone.set(undid, version);
    return undone;
  }

  private async optionsOf(sent: Received['fields'], owner: Submission): Promise<ImportOptions> {
    const fields = await this.mappings.resolve(sent);
    const length = Object.values(sent).reduce((sum, text) => sum + text.length, 0);
    if (length <= MOST_BYTES_ON_MAIN_THREAD) return parseImportOptions(fields);
    return this.threads.run(PARSE_OPTIONS, fields, { lane: laneForYaml(length), owner });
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
    return found(id, await this.imports.find(id));
  }
}

function found<Row>(id: string, row: Row | null | undefined): Row {
  if (!row) throw new NotFoundError(`There is no import ${id}.`);
  return row;
}

function summaryOf(
  { id, status, dryRun, files, actor, version, createdAt }: SummaryRow,
  undone: Map<number | null, number>,
): CatalogImportSummary {
  const undoneIn = undone.get(version);
  return { id, status, dryRun, files, actor, version, undoneIn, createdAt: createdAt.toISOString() };
}
