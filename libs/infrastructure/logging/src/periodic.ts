import { setTimeout } from 'node:timers/promises';
import { type Log } from './log';

/** Runs a task now and then again after each pause. A run that fails is logged, and the next one goes ahead. */
export class Periodic {
  private readonly stopping = new AbortController();
  private readonly stopped: Promise<void>;

  constructor(name: string, pauseMs: number, log: Log, task: (stopping: AbortSignal) => Promise<unknown>) {
    const { signal } = this.stopping;
    this.stopped = (async () => {
      while (!signal.aborted) {
        await task(signal).catch((error: unknown) => log.warnSeldom(`${name} failed`, error));
        await setTimeout(pauseMs, undefined, { signal }).catch(() => undefined);
      }
    })();
  }

  /** Resolves when the run in hand has ended. */
  stop(): Promise<void> {
    this.stopping.abort();
    return this.stopped;
  }
}
