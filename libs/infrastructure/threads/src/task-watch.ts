import { InputError } from '@pumpselect/input';
import type { Step } from './thread-task';

/** A task that is told to stop has this long to reach its next step. Then its thread is ended, with its caches. */
const GRACE_MS = 1000;

/** A step took longer than it may. One with a label had a time limit of its own, which its caller explains. */
export class TaskTimeoutError extends InputError {
  constructor(
    readonly seconds: number,
    readonly label?: Step['label'],
  ) {
    const message = `the work took more than the limit of ${seconds} s; send or ask for less at a time, or raise PUMPSELECT_MAX_SECONDS_PER_FILE`;
    super([{ path: '', message }]);
  }
}

type HostFunction = (...values: unknown[]) => Promise<unknown>;

/** The main thread's watch over one running task: its deadline, its abort signal and its calls to the host. */
export class TaskWatch {
  readonly stop = new Int32Array(new SharedArrayBuffer(4));
  /** Why the task failed, where the main thread knows: an error loses its class and its code between threads. */
  cause?: unknown;
  private readonly killing = new AbortController();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly signal: AbortSignal,
    private readonly seconds: number,
  ) {
    this.beginStep({});
    signal.addEventListener('abort', this.askToStop);
    if (signal.aborted) this.askToStop();
  }

  /** Aborted when the task's thread must be ended. */
  get kill(): AbortSignal {
    return this.killing.signal;
  }

  /** The functions that the task may call. */
  serving(host: object): Record<string, HostFunction> {
    const watched = Object.entries(host as Record<string, HostFunction>).map(
      ([name, call]): [string, HostFunction] => [
        name,
        (...values) =>
          call(...values).catch((error: unknown) => {
            this.cause ??= error;
            throw new Error(`The host failed at ${name}.`);
          }),
      ],
    );
    return Object.fromEntries(watched);
  }

  end(): void {
    Atomics.store(this.stop, 0, 1);
    clearTimeout(this.timer);
    this.signal.removeEventListener('abort', this.askToStop);
  }

  beginStep({ seconds = this.seconds, label }: Step): void {
    if (Atomics.load(this.stop, 0) !== 0) return;
    this.killAfter(1000 * seconds, () => new TaskTimeoutError(seconds, label));
  }

  private readonly askToStop = (): void => {
    Atomics.store(this.stop, 0, 1);
    this.cause ??= this.signal.reason;
    this.killAfter(GRACE_MS, () => this.signal.reason);
  };

  private killAfter(ms: number, causeOf: () => unknown): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.cause ??= causeOf();
      this.killing.abort();
    }, ms);
  }
}
