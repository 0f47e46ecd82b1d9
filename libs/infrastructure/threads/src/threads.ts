import { PassThrough } from 'node:stream';
import type { OnApplicationShutdown } from '@nestjs/common';
import type { Settings } from '@pumpselect/settings';
import { tuneHeap } from './heap';
import { type Lane, poolOptionsOf } from './lanes';
import type { TaskName } from './task-file';
import { type RunOptions, ThreadPool } from './thread-pool';
import type { ThreadTask } from './thread-task';

type Options<Host> = RunOptions<Host> & { lane: Lane };

/**
 * Runs long computations off the main thread, where they cannot starve HTTP or a job's lease. Every task has a
 * deadline and stops when its owner's signal is aborted.
 */
export class Threads implements OnApplicationShutdown {
  private readonly pools = new Map<Lane, ThreadPool>();

  constructor(private readonly settings: Pick<Settings, 'threads' | 'secondsPerFile'>) {
    tuneHeap();
  }

  run<Input, Host, Output>(
    task: TaskName<ThreadTask<Input, Host, Output>>,
    input: NoInfer<Input>,
    options: Options<NoInfer<Host>>,
  ): Promise<Output> {
    return this.poolOf(options.lane).run(task, input, options, this.settings.secondsPerFile);
  }

  /** The output of a `streamTask`. The task starts with the first read, and stops when the reader does. */
  async *stream<Input, Host>(
    task: TaskName<ThreadTask<Input, Host, void>>,
    input: NoInfer<Input>,
    { owner, host, ...options }: Options<NoInfer<Host>>,
  ): AsyncGenerator<Uint8Array> {
    const pieces = new PassThrough({ objectMode: true, highWaterMark: 1 });
    const writePiece = (piece: Uint8Array): Promise<void> =>
      new Promise((resolve) => pieces.write(piece, () => resolve()));
    const reading = new AbortController();
    const signal = AbortSignal.any([owner.signal, reading.signal]);
    this.run(task, input, {
      ...options,
      owner: { team: owner.team, signal },
      host: { ...host, writePiece } as Host,
    }).then(
      () => pieces.end(),
      (error: Error) => pieces.destroy(error),
    );
    try {
      yield* pieces as AsyncIterable<Uint8Array>;
    } finally {
      reading.abort();
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([...this.pools.values()].map((pool) => pool.close()));
  }

  private poolOf(lane: Lane): ThreadPool {
    if (!this.pools.has(lane)) this.pools.set(lane, new ThreadPool(poolOptionsOf(lane, this.settings)));
    return this.pools.get(lane)!;
  }
}
