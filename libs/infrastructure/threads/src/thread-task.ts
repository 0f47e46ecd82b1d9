import { constants, getPriority, setPriority } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import { InputError, LimitError, type Problem } from '@pumpselect/input';
import { wrap } from 'comlink';

export interface TaskStart<Input> {
  input: Input;
  port: MessagePort;
  background: boolean;
}

/** An error loses its class between threads, so bad input travels as data. */
export type TaskEnd<Output> =
  { output: Output } | { problems: Problem[] } | { past: ConstructorParameters<typeof LimitError> };

/** Makes a function into a task for a ThreadPool. All methods of `Host` must be asynchronous. */
export function threadTask<Input, Host, Output>(
  work: (input: Input, host: Host) => Promise<Output>,
): (start: TaskStart<Input>) => Promise<TaskEnd<Output>> {
  return async ({ input, port, background }) => {
    if (background) giveWay();
    const remote = wrap<Record<string, (...values: unknown[]) => unknown>>(port);
    try {
      return { output: await work(input, remote as Host) };
    } catch (error) {
      if (error instanceof LimitError) return { past: [error.path, error.limit, error.limits] };
      if (error instanceof InputError) return { problems: error.problems };
      throw error;
    } finally {
      port.close();
    }
  };
}

/** Only on Linux is a priority the calling thread's own, rather than the whole process's. */
function giveWay(): void {
  const low = constants.priority.PRIORITY_BELOW_NORMAL;
  if (process.platform === 'linux' && getPriority() < low) setPriority(low);
}
