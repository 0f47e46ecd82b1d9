import { statfsSync } from 'node:fs';
import type { Log } from '@pumpselect/logging';

const MB = 2 ** 20;
/** Postgres stops when it cannot make the next 16 MB file of its write-ahead log. Even a read may add to that log. */
const TO_READ = 24 * MB;
/** Leaves room for the largest ordinary statement, and for reading afterwards. */
const TO_WRITE = 64 * MB;

export type Room = 'to write' | 'to read' | 'none';

/** The free space on the data directory's disk. */
export class DiskSpace {
  private wasShort = false;

  constructor(
    private readonly path: string,
    private readonly log: Log,
  ) {}

  get shortage(): string {
    return (
      `The disk of ${this.path} is nearly full, and the database needs ${TO_WRITE / MB} MB of it to be free. ` +
      'Free some space, or move the directory and set PUMPSELECT_DATA_DIR.'
    );
  }

  room(): Room {
    const free = this.freeBytes();
    return free >= TO_WRITE ? 'to write' : free >= TO_READ ? 'to read' : 'none';
  }

  /** As `room`, and logs when a shortage begins or ends. */
  watch(): Room {
    const room = this.room();
    const isShort = room !== 'to write';
    if (isShort && !this.wasShort)
      this.log.error('the embedded database refuses writes', { reason: this.shortage });
    if (!isShort && this.wasShort) this.log.info('the embedded database takes writes again');
    this.wasShort = isShort;
    return room;
  }

  /** Some network and virtual file systems do not tell. */
  private freeBytes(): number {
    try {
      const { blocks, bavail, bsize } = statfsSync(this.path);
      return blocks > 0 ? bavail * bsize : Infinity;
    } catch {
      return Infinity;
    }
  }
}
