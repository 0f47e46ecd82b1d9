import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { UploadedFile } from '../import.dto';
import { UploadPartRow, UploadRow } from './upload.entity';

/** SQL: nothing needs the upload `u`. */
const UNUSED = `NOT EXISTS (SELECT FROM catalog_import WHERE upload_id = u.id)
                AND NOT EXISTS (SELECT FROM bid_upload WHERE files_id = u.id)`;

@Injectable()
export class UploadsRepository {
  constructor(private readonly database: Database) {}

  async insert(id: string, files: UploadedFile[]): Promise<void> {
    await this.database.repository(UploadRow).insert({ id, files });
  }

  async insertPart(part: UploadPartRow): Promise<void> {
    await this.database.repository(UploadPartRow).insert(part);
  }

  async filesOf(id: string): Promise<UploadedFile[]> {
    return (await this.database.repository(UploadRow).findOneByOrFail({ id })).files;
  }

  async partOf(uploadId: string, file: number, part: number): Promise<Buffer> {
    return (await this.database.repository(UploadPartRow).findOneByOrFail({ uploadId, file, part })).bytes;
  }

  async deleteUnused(days: number): Promise<void> {
    await this.database.query(
      `DELETE FROM upload u WHERE created_at < now() - $1::int * interval '1 day' AND ${UNUSED}`,
      [days],
    );
  }

  async deleteIfUnused(ids: string[]): Promise<void> {
    await this.database.query(`DELETE FROM upload u WHERE id = ANY($1) AND ${UNUSED}`, [ids]);
  }
}
