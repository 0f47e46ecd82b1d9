import { MessageChannel } from 'node:worker_threads';
import { InputError, LimitError } from '@pumpselect/input';
import { expose } from 'comlink';
import { Piscina } from 'piscina';
import { type TaskEnd, type TaskStart } from './thread-task';

const IDLE_MS = 60_000;
/** Four times Node's default: a search's candidates then die young, and are not copied. */
const YOUNG_GENERATION_MB = 192;

export interface ThreadOptions {
  /** A module whose default export is a `threadTask`. */
  filename: string;
  threads: number;
  /** Its threads give way to the others, and end after a minute without work. */
  background?: boolean;
  workerData?: unknown;
}

/**
 * Runs long computations off the main thread, where they cannot starve HTTP or a job's lease, and where running
 * out of memory fails one task and not the process. A task does no I/O of its own: it calls back to its `host`.
 */
export class ThreadPool<Input, Host, Output> {
  private pool?: Piscina<TaskStart<Input>, TaskEnd<Output>>;

  constructor(private readonly options: ThreadOptions) {}

  /** Aborting `signal` ends the task's thread, and another takes its place. */
  async run(input: Input, host: Host, signal?: AbortSignal): Promise<Output> {
    const { port1, port2 } = new MessageChannel();
    // An error loses its class and its code between threads, so the host's own is kept.
    let hostError: unknown;
    const methods = Object.entries(host as Record<string, (...values: unknown[]) => Promise<unknown>>).map(
      ([name, method]) => [
        name,
        (...values: unknown[]) =>
          method(...values).catch((error: unknown) => {
            throw (hostError = error);
          }),
      ],
    );
    expose(Object.fromEntries(methods), port1);
    try {
      const start = { input, port: port2, background: this.options.background ?? false };
      const end = await this.started().run(start, { transferList: [port2], signal });
      if ('past' in end) throw new LimitError(...end.past);
      if ('problems' in end) throw new InputError(end.problems);
      return end.output;
    } catch (error) {
      throw hostError ?? error;
    } finally {
      port1.close();
    }
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private started(): Piscina<TaskStart<Input>, TaskEnd<Output>> {
    const { filename, threads, background, workerData } = this.options;
    this.pool ??= new Piscina<TaskStart<Input>, TaskEnd<Output>>({
      filename,
      workerData,
      minThreads: background ? 0 : threads,
      maxThreads: threads,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      idleTimeout: IDLE_MS,
      // A task waits for its host, so its thread must keep its event loop turning.
      atomics: 'disabled',
      recordTiming: false,
    }).on('error', () => undefined); // An idle thread that dies is replaced; a busy one fails its task.
    return this.pool;
  }
}
