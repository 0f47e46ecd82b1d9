import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ServiceUnavailableException } from '@nestjs/common';
import type { ReceivedFile } from '@pumpselect/requests';

const MOST_IN_MEMORY = 256 * 1024;
const SLICE_BYTES = 256 * 1024;

/** Holds a request's files, one after another: in memory while they are small, and then on disk. */
export class Spool {
  readonly hash = createHash('sha256');
  private held: Buffer[] = [];
  private file?: FileHandle;
  private size = 0;

  async add(name: string, pieces: AsyncIterable<Buffer>): Promise<ReceivedFile> {
    const start = this.size;
    for await (const piece of pieces) await this.append(piece);
    const end = this.size;
    this.hash.update(JSON.stringify([name, end]));
    return {
      name,
      bytes: end - start,
      open: (sliceBytes = SLICE_BYTES) => this.read(start, end, sliceBytes),
    };
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private async append(piece: Buffer): Promise<void> {
    this.hash.update(piece);
    this.held.push(piece);
    this.size += piece.length;
    if (this.size <= MOST_IN_MEMORY) return;
    await this.moveToDisk().catch((cause: NodeJS.ErrnoException) => {
      throw new ServiceUnavailableException(
        `The server cannot hold this upload in its temporary directory (${cause.code}). ` +
          'Its operator must make room there, or set TMPDIR to another directory.',
        { cause },
      );
    });
  }

  private async moveToDisk(): Promise<void> {
    if (!this.file) {
      // Unlinked at once, so that nothing is left behind however the process ends.
      const path = join(tmpdir(), `pumpselect-${randomUUID()}`);
      this.file = await open(path, 'wx+', 0o600);
      await unlink(path);
    }
    await this.file.appendFile(Buffer.concat(this.held.splice(0)));
  }

  private async *read(start: number, end: number, sliceBytes: number): AsyncGenerator<Uint8Array> {
    for (let at = start; at < end;) {
      const slice = Buffer.alloc(Math.min(sliceBytes, end - at));
      const count = this.file
        ? (await this.file.read(slice, 0, slice.length, at)).bytesRead
        : Buffer.concat(this.held).copy(slice, 0, at);
      if (count === 0) throw new Error('An upload is shorter on disk than it was received.');
      at += count;
      yield slice.subarray(0, count);
    }
  }
}
