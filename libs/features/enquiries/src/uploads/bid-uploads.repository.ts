import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { SheetProgress } from '@pumpselect/vendor-files';
import { In, type Repository } from 'typeorm';
import { BidUploadRow } from './bid-upload.entity';

export type UploadRequest = Pick<
  BidUploadRow,
  'enquiryId' | 'filesId' | 'dryRun' | 'options' | 'revises' | 'pumpId'
> &
  Partial<Pick<BidUploadRow, 'previewId'>>;

export type UploadState = Pick<BidUploadRow, 'id' | 'status' | 'filesId' | 'revises'>;

export type UploadEnd = Pick<BidUploadRow, 'status'> &
  Partial<Pick<BidUploadRow, 'report' | 'error' | 'bidIds'>>;

const STATE = { id: true, status: true, filesId: true, revises: true };

@Injectable()
export class BidUploadsRepository {
  constructor(private readonly database: Database) {}

  async insert(row: UploadRequest & Pick<BidUploadRow, 'id' | 'actor'>): Promise<void> {
    await this.rows.insert({ ...row, status: 'queued', bidIds: [] });
  }

  find(enquiryId: string, id: string): Promise<BidUploadRow | null> {
    return this.rows.findOneBy({ enquiryId, id });
  }

  /** Without the options and the report, which may be large. */
  state(enquiryId: string, id: string): Promise<UploadState | null> {
    return this.rows.findOne({ select: STATE, where: { enquiryId, id } });
  }

  statesOf(enquiryId: string): Promise<UploadState[]> {
    return this.rows.find({ select: STATE, where: { enquiryId } });
  }

  /** The commit of a preview, unless it came to nothing. */
  commitOf(enquiryId: string, previewId: string): Promise<UploadState | null> {
    const status = In(['queued', 'running', 'completed']);
    return this.rows.findOne({ select: STATE, where: { enquiryId, previewId, status } });
  }

  readingAsJson(id: string): Promise<{ options: string; report: string | null }> {
    return this.database.one('SELECT options::text, report::text FROM bid_upload WHERE id = $1', [id]);
  }

  /** Null if it has ended, or is gone. */
  async start(id: string): Promise<BidUploadRow | null> {
    await this.moveOn(id, { status: 'running' });
    return this.rows.findOneBy({ id, status: 'running' });
  }

  setProgress(id: string, progress: SheetProgress): Promise<void> {
    return this.moveOn(id, { status: 'running', progress });
  }

  end(id: string, end: UploadEnd): Promise<void> {
    return this.moveOn(id, { ...end, progress: null });
  }

  async deleteOfEnquiry(enquiryId: string): Promise<void> {
    await this.rows.delete({ enquiryId });
  }

  /** Deletes those of this age that have ended and made no bid, and returns their ids. */
  async deleteWithoutBids(days: number): Promise<string[]> {
    const sql = `DELETE FROM bid_upload WHERE status NOT IN ('queued', 'running') AND json_array_length(bid_ids) = 0
                 AND created_at < now() - make_interval(days => $1) RETURNING id`;
    return (await this.database.query<{ id: string }>(sql, [days])).map(({ id }) => id);
  }

  /** One that has ended stays as it is. */
  private async moveOn(
    id: string,
    change: UploadEnd & Partial<Pick<BidUploadRow, 'progress'>>,
  ): Promise<void> {
    await this.rows.update({ id, status: In(['queued', 'running']) }, change);
  }

  private get rows(): Repository<BidUploadRow> {
    return this.database.repository(BidUploadRow);
  }
}
