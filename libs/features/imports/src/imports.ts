import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InputError, type InputFile } from '@pumpselect/input';
import {
  ConflictError,
  Database,
  JobKind,
  Jobs,
  NotFoundError,
  type Page,
  pageOf,
  type PageQuery,
  type Received,
  type Submission,
  Submissions,
} from '@pumpselect/platform';
import { parseImportOptions } from '@pumpselect/vendor-files';
import { ImportRow } from './import.entity';
import {
  type CatalogImport,
  type CatalogImportSummary,
  type UploadedFile,
  withDoubts,
} from './import-resource';
import { Mappings } from './mappings';
import { Uploads } from './uploads';

const SUMMARY = `i.id, i.status, i.dry_run AS "dryRun", u.files, i.actor, i.version, i.created_at AS "createdAt"`;
const IMPORTS = 'catalog_import i JOIN upload u ON u.id = i.upload_id';

type SummaryRow = Pick<ImportRow, 'id' | 'status' | 'dryRun' | 'actor' | 'version' | 'createdAt'> & {
  files: UploadedFile[];
};
type DetailRow = SummaryRow & Pick<ImportRow, 'uploadId' | 'options' | 'report' | 'affected' | 'error'>;

/** Accepts vendors' files, and tells what became of them. */
@Injectable()
export class Imports {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly submissions: Submissions,
    private readonly uploads: Uploads,
    private readonly mappings: Mappings,
  ) {}

  /** Returns the import's id. */
  async submit({ files, fields }: Received, dryRun: boolean, submission: Submission): Promise<string> {
    const earlier = await this.submissions.earlier(submission);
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
      (last, count) =>
        this.database.query<SummaryRow & { seq: number }>(
          `SELECT i.seq, ${SUMMARY} FROM ${IMPORTS} WHERE $1::bigint IS NULL OR i.seq < $1 ORDER BY i.seq DESC LIMIT $2`,
          [last, count],
        ),
      ({ seq }) => seq,
      summaryOf,
    );
  }

  /** Deletes previews and refused imports after a week, and files that no import needs after a day. */
  async tidy(): Promise<void> {
    const deleted = await this.database.query<{ id: string }>(
      `DELETE FROM catalog_import WHERE created_at < now() - interval '7 days'
       AND (status = 'failed' OR (dry_run AND status = 'completed')) RETURNING id`,
    );
    if (deleted.length > 0) await this.submissions.forget(deleted.map(({ id }) => id));
    await this.database.query(
      `DELETE FROM upload u WHERE created_at < now() - interval '1 day'
       AND NOT EXISTS (SELECT FROM catalog_import WHERE upload_id = u.id)`,
    );
  }

  private queue(
    row: Pick<ImportRow, 'uploadId' | 'options' | 'dryRun'>,
    submission: Submission,
  ): Promise<string> {
    const id = randomUUID();
    return this.submissions.accept(submission, id, async () => {
      await this.database
        .repository(ImportRow)
        .insert({ ...row, id, status: 'queued', actor: submission.actor });
      await this.jobs.add({ ...submission, kind: JobKind.Import, subjectId: id });
    });
  }

  private async row(id: string): Promise<DetailRow> {
    const [row] = await this.database.query<DetailRow>(
      `SELECT ${SUMMARY}, i.upload_id AS "uploadId", i.options, i.report, i.affected, i.error
       FROM ${IMPORTS} WHERE i.id = $1`,
      [id],
    );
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
