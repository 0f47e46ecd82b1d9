import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliCompress, brotliDecompress, constants } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import type { InputFile } from '@pumpselect/input';
import { NotFoundError, type ReceivedFile } from '@pumpselect/requests';
import type { UploadedFile } from '../import.dto';
import { UploadsRepository } from './uploads.repository';

/** How long a preview, or an upload that was refused or cancelled, is kept. */
export const PREVIEW_DAYS = 7;
/** Small enough for a short transaction. */
const PART_BYTES = 4 << 20;
const FAST = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

/** Keeps vendors' files as they were sent. */
@Injectable()
export class UploadsService {
  constructor(private readonly uploads: UploadsRepository) {}

  /** Returns the upload's id. */
  async store(files: ReceivedFile[]): Promise<string> {
    const id = randomUUID();
    await this.uploads.insert(
      id,
      files.map(({ name, bytes }) => ({ name, bytes })),
    );
    for (const [index, file] of files.entries()) {
      let part = 0;
      for await (const slice of file.open(PART_BYTES)) {
        const bytes = await promisify(brotliCompress)(slice, FAST);
        await this.uploads.insertPart({ uploadId: id, file: index, part: part++, bytes });
      }
    }
    return id;
  }

  list(id: string): Promise<UploadedFile[]> {
    return this.uploads.filesOf(id);
  }

  async files(id: string, isWanted: (name: string) => boolean = () => true): Promise<InputFile[]> {
    const files = await this.uploads.filesOf(id);
    const read = [];
    for (const [index, { name }] of files.entries())
      if (isWanted(name)) read.push(await this.file(id, index));
    return read;
  }

  async file(uploadId: string, index: number): Promise<InputFile> {
    const file = (await this.uploads.filesOf(uploadId))[index];
    if (!file) throw new NotFoundError(`The upload has no file ${index}; the first is 0.`);
    const bytes = new Uint8Array(file.bytes);
    for (let at = 0, part = 0; at < bytes.length; part++) {
      const slice = await promisify(brotliDecompress)(await this.uploads.partOf(uploadId, index, part));
      bytes.set(slice, at);
      at += slice.length;
    }
    return { name: file.name, bytes };
  }

  /** Deletes files of this age that no import or bid needs. */
  deleteUnused(days: number): Promise<void> {
    return this.uploads.deleteUnused(days);
  }

  deleteIfUnused(ids: string[]): Promise<void> {
    return this.uploads.deleteIfUnused(ids);
  }
}
