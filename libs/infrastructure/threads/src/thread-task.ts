import { constants, getPriority, setPriority } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import { InputError, LimitError, MOST_LISTED_PROBLEMS, type Problem } from '@pumpselect/input';
import { wrap } from 'comlink';

/** A stream's small pieces are joined up to this size before they cross to the main thread. */
const PIECE_BYTES = 256 * 1024;

/** What a task is given besides its input. */
export interface Task<Host = object> {
  /** Functions that run on the main thread, all asynchronous. A task does no I/O of its own. */
  host: Host;
  /** Begins a step, which has a deadline of its own. Throws if the task has been told to stop. */
  step(step?: Step): void;
}

export interface Step {
  /** Default: the time limit that the task began with. */
  seconds?: number;
  /** Handed back in the TaskTimeoutError. */
  label?: Record<string, string>;
}

/** What every task may call, besides its own host's functions. */
export interface PoolHost {
  writePiece(piece: Uint8Array): Promise<void>;
}

export interface TaskStart<Input> {
  input: Input;
  port: MessagePort;
  /** Takes each Step as a plain message. A call to the host would cost a reply, for every service of a batch. */
  steps: MessagePort;
  background: boolean;
  /** Shared memory, which a busy thread can read without turning its event loop. Not zero once it is to stop. */
  stop: Int32Array;
}

/** An error loses its class between threads, so bad input travels as data. */
export type TaskEnd<Output> =
  | { output: Output }
  | { problems: Problem[]; count: number }
  | { limitError: ConstructorParameters<typeof LimitError> };

export interface ThreadTask<Input, Host, Output> {
  (start: TaskStart<Input>): Promise<TaskEnd<Output>>;
  readonly host?: Host;
}

/** Makes a function into a task for `Threads.run`. */
export function threadTask<Input, Output, Host = object>(
  work: (input: Input, task: Task<Host>) => Output | Promise<Output>,
): ThreadTask<Input, Host, Output> {
  return async ({ input, port, steps, background, stop }) => {
    if (background) lowerPriority();
    const host = wrap(port) as unknown as Host & PoolHost;
    const step = (next: Step = {}): void => {
      if (Atomics.load(stop, 0) !== 0) throw new Error('The task was stopped.');
      steps.postMessage(next);
    };
    try {
      return { output: await work(input, { host, step }) };
    } catch (error) {
      if (error instanceof LimitError) return { limitError: [error.path, error.limit, error.limits] };
      // A file can have 100,000 problems, and receiving them all would stall the main thread.
      if (error instanceof InputError)
        return { problems: error.problems.slice(0, MOST_LISTED_PROBLEMS), count: error.count };
      throw error;
    } finally {
      port.close();
      steps.close();
    }
  };
}

/** Makes a function into a task for `Threads.stream`. It writes no faster than its reader reads. */
export function streamTask<Input, Host = object>(
  work: (input: Input, task: Task<Host>) => AsyncIterable<Uint8Array | string>,
): ThreadTask<Input, Host, void> {
  return threadTask(async (input: Input, task: Task<Host>) => {
    const held: Uint8Array[] = [];
    let bytes = 0;
    const flush = async (): Promise<void> => {
      task.step();
      await (task.host as PoolHost).writePiece(Buffer.concat(held.splice(0)));
      bytes = 0;
    };
    for await (const piece of work(input, task)) {
      held.push(typeof piece === 'string' ? Buffer.from(piece) : piece);
      if ((bytes += piece.length) >= PIECE_BYTES) await flush();
    }
    if (bytes > 0) await flush();
  });
}

/** Only on Linux is a priority the calling thread's own, rather than the whole process's. */
function lowerPriority(): void {
  const low = constants.priority.PRIORITY_BELOW_NORMAL;
  if (process.platform === 'linux' && getPriority() < low) setPriority(low);
}
