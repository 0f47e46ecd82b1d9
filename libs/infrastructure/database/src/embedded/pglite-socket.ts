import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { Worker } from 'node:worker_threads';
import { builtFile } from '@pumpselect/settings';

/** AuthenticationOk, then ReadyForQuery: PGlite has a session already, and takes no start-up message. */
const WELCOME = Buffer.from('R\0\0\0\x08\0\0\0\0Z\0\0\0\x05I', 'latin1');
/** Query and Sync: the messages that end a request. */
const ENDS_REQUEST = new Set(['Q', 'S']);
const TERMINATE = 'X';

/** What pg takes for a socket, leading to PGlite in its thread. So both ways to run use pg's own type conversions. */
export class PgliteSocket extends Duplex {
  /** Resolves when the database's files are closed. */
  readonly exited: Promise<unknown>;
  private readonly thread: Worker;
  private welcomed = false;
  private request: Buffer[] = [];

  constructor(directory: string) {
    super();
    this.thread = new Worker(builtFile(__dirname, 'pglite.thread'), { workerData: directory });
    this.thread.on('message', (answer: Uint8Array | string) =>
      typeof answer === 'string' ? this.destroy(new Error(answer)) : this.push(answer),
    );
    this.thread.on('error', (error) => this.destroy(error));
    this.thread.on('exit', () => this.destroy());
    this.exited = once(this.thread, 'exit').catch(() => undefined);
  }

  setNoDelay(): void {}

  connect(): void {
    process.nextTick(() => this.emit('connect'));
  }

  override _read(): void {}

  /** pg writes one message at a time. */
  override _write(message: Buffer, _encoding: string, done: () => void): void {
    const type = message.toString('latin1', 0, 1);
    if (!this.welcomed) {
      this.welcomed = true;
      this.push(WELCOME);
    } else if (type === TERMINATE) {
      this.thread.postMessage(null);
    } else if (this.request.push(message) && ENDS_REQUEST.has(type)) {
      const request = new Uint8Array(Buffer.concat(this.request));
      this.request = [];
      this.thread.postMessage(request, [request.buffer]);
    }
    done();
  }
}
