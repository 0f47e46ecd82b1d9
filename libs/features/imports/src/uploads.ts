import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliCompress, brotliDecompress, constants } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import type { InputFile } from '@pumpselect/input';
import { Database, NotFoundError, type ReceivedFile } from '@pumpselect/platform';
import { UploadPartRow, UploadRow } from './import.entity';

/** Small enough for a short transaction. */
const PART_BYTES = 4 << 20;
const FAST = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

/** Keeps vendors' files as they were sent. */
@Injectable()
export class Uploads {
  constructor(private readonly database: Database) {}

  /** Returns the upload's id. */
  async store(files: ReceivedFile[]): Promise<string> {
    const id = randomUUID();
    await this.database
      .repository(UploadRow)
      .insert({ id, files: files.map(({ name, bytes }) => ({ name, bytes })) });
    for (const [index, file] of files.entries()) {
      let part = 0;
      for await (const slice of file.open(PART_BYTES)) {
        const bytes = await promisify(brotliCompress)(slice, FAST);
        await this.database
          .repository(UploadPartRow)
          .insert({ uploadId: id, file: index, part: part++, bytes });
      }
    }
    return id;
  }

  async files(id: string): Promise<InputFile[]> {
    const { files } = await this.database.repository(UploadRow).findOneByOrFail({ id });
    const read = [];
    for (const index of files.keys()) read.push(await this.file(id, index));
    return read;
  }

  async file(uploadId: string, index: number): Promise<InputFile> {
    const file = (await this.database.repository(UploadRow).findOneByOrFail({ id: uploadId })).files[index];
    if (!file) throw new NotFoundError(`The import has no file ${index}; the first is 0.`);
    const bytes = new Uint8Array(file.bytes);
    for (let at = 0, part = 0; at < bytes.length; part++) {
      const row = await this.database
        .repository(UploadPartRow)
        .findOneByOrFail({ uploadId, file: index, part });
      const slice = await promisify(brotliDecompress)(row.bytes);
      bytes.set(slice, at);
      at += slice.length;
    }
    return { name: file.name, bytes };
  }
}
