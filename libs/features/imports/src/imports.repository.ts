import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { SheetProgress } from '@pumpselect/vendor-files';
import { In } from 'typeorm';
import type { UploadedFile } from './import.dto';
import { ImportRow } from './import.entity';

const SUMMARY = `i.id, i.status, i.dry_run AS "dryRun", u.files, i.actor, i.version, i.created_at AS "createdAt"`;
const IMPORTS = 'catalog_import i JOIN upload u ON u.id = i.upload_id';

export type SummaryRow = Pick<ImportRow, 'id' | 'status' | 'dryRun' | 'actor' | 'version' | 'createdAt'> & {
  files: UploadedFile[];
};
export type DetailRow = SummaryRow &
  Pick<ImportRow, 'uploadId' | 'options' | 'report' | 'affected' | 'error' | 'progress'>;

export type ImportEnd = Pick<ImportRow, 'status'> &
  Partial<Pick<ImportRow, 'report' | 'affected' | 'error' | 'version'>>;

export interface Undoing {
  version: number;
  undid: number;
}

@Injectable()
export class ImportsRepository {
  constructor(private readonly database: Database) {}

  async insert(row: Pick<ImportRow, 'id' | 'uploadId' | 'options' | 'dryRun' | 'actor'>): Promise<void> {
    await this.database.repository(ImportRow).insert({ ...row, status: 'queued' });
  }

  async find(id: string): Promise<DetailRow | undefined> {
    const [row] = await this.database.query<DetailRow>(
      `SELECT ${SUMMARY}, i.upload_id AS "uploadId", i.options, i.report, i.affected, i.error, i.progress
       FROM ${IMPORTS} WHERE i.id = $1`,
      [id],
    );
    return row;
  }

  /** Without the options and the report, which may be large. */
  state(id: string): Promise<Pick<ImportRow, 'status' | 'uploadId'> | null> {
    return this.database
      .repository(ImportRow)
      .findOne({ select: { status: true, uploadId: true }, where: { id } });
  }

  readingAsJson(id: string): Promise<{ options: string; report: string | null }> {
    return this.database.one('SELECT options::text, report::text FROM catalog_import WHERE id = $1', [id]);
  }

  /** Newest first. */
  page(last: number | null, count: number): Promise<(SummaryRow & { seq: number })[]> {
    return this.database.query(
      `SELECT i.seq, ${SUMMARY} FROM ${IMPORTS} WHERE $1::bigint IS NULL OR i.seq < $1 ORDER BY i.seq DESC LIMIT $2`,
      [last, count],
    );
  }

  /** The catalog's versions that undid another, newest first. */
  undoings(): Promise<Undoing[]> {
    return this.database.query(
      `SELECT version, substring(description FROM '^Undid version ([0-9]+)')::int AS undid
       FROM catalog_version WHERE action = 'undo' ORDER BY version DESC`,
    );
  }

  async start(id: string): Promise<ImportRow> {
    const rows = this.database.repository(ImportRow);
    await rows.update({ id, status: 'queued' }, { status: 'running' });
    return rows.findOneByOrFail({ id });
  }

  async setProgress(id: string, progress: SheetProgress): Promise<void> {
    await this.database.repository(ImportRow).update({ id, status: 'running' }, { progress });
  }

  async cancel(id: string): Promise<void> {
    await this.database
      .repository(ImportRow)
      .update({ id, status: In(['queued', 'running']) }, { status: 'cancelled', progress: null });
  }

  async end(id: string, end: ImportEnd): Promise<void> {
    await this.database.repository(ImportRow).update({ id }, { ...end, progress: null });
  }

  /** Deletes previews, and refused and cancelled imports, of this age, and returns their ids. */
  async deleteUnpublished(days: number): Promise<string[]> {
    const deleted = await this.database.query<{ id: string }>(
      `DELETE FROM catalog_import WHERE created_at < now() - $1::int * interval '1 day'
       AND (status IN ('failed', 'cancelled') OR (dry_run AND status = 'completed')) RETURNING id`,
      [days],
    );
    return deleted.map(({ id }) => id);
  }
}
