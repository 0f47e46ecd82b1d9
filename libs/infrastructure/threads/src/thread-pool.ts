import { MessageChannel } from 'node:worker_threads';
import { InputError, LimitError } from '@pumpselect/input';
import { expose } from 'comlink';
import { Piscina } from 'piscina';
import type { TaskName } from './task-file';
import { TaskWatch } from './task-watch';
import type { Step, TaskEnd, TaskStart, ThreadTask } from './thread-task';
import { type TurnLimits, Turns } from './turns';

const IDLE_MS = 60_000;
/** Four times Node's default: short-lived objects then die young, and are not copied. */
const LARGE_YOUNG_GENERATION_MB = 192;

export interface PoolOptions extends TurnLimits {
  /** Its threads have a low priority, and end after a minute without work. */
  background: boolean;
  allocatesMuch?: boolean;
  /** In place of that minute. */
  idleMs?: number;
}

/** The request or the job that a task is for. */
export interface TaskOwner {
  team: string;
  signal: AbortSignal;
}

export interface RunOptions<Host = object> {
  owner: TaskOwner;
  host?: Host;
  /** It goes before its own team's other tasks. */
  urgent?: boolean;
}

/** Threads that teams take turns on. Running out of memory in one fails its task, and not the process. */
export class ThreadPool {
  private readonly turns: Turns;
  private readonly piscina: Piscina<TaskStart<unknown>, TaskEnd<unknown>>;

  constructor(private readonly options: PoolOptions) {
    const { places, spares, background, allocatesMuch, idleMs = IDLE_MS } = options;
    this.turns = new Turns(options);
    this.piscina = new Piscina<TaskStart<unknown>, TaskEnd<unknown>>({
      minThreads: background ? 0 : places,
      maxThreads: places + spares,
      resourceLimits: allocatesMuch ? { maxYoungGenerationSizeMb: LARGE_YOUNG_GENERATION_MB } : {},
      idleTimeout: idleMs,
      // A task waits for its host, so its thread must keep its event loop turning.
      atomics: 'disabled',
      recordTiming: false,
    }).on('error', () => undefined); // An idle thread that dies is replaced; a busy one fails its task.
  }

  /** Rejects with the signal's reason if it is aborted, and with a TaskTimeoutError if a step takes too long. */
  run<Input, Host, Output>(
    task: TaskName<ThreadTask<Input, Host, Output>>,
    input: Input,
    { owner: { team, signal }, host, urgent }: RunOptions<Host>,
    seconds: number,
  ): Promise<Output> {
    return this.turns.run({ team, signal, urgent }, async () => {
      const watch = new TaskWatch(signal, seconds);
      const { port1, port2 } = new MessageChannel();
      const steps = new MessageChannel();
      steps.port1.on('message', (step: Step) => watch.beginStep(step));
      expose(watch.serving(host ?? {}), port1);
      try {
        const start = {
          input,
          port: port2,
          steps: steps.port2,
          background: this.options.background,
          stop: watch.stop,
        };
        const { filename, name } = task;
        const options = { filename, name, transferList: [port2, steps.port2], signal: watch.kill };
        return outputOf((await this.piscina.run(start, options)) as TaskEnd<Output>);
      } catch (error) {
        throw watch.cause ?? error;
      } finally {
        watch.end();
        port1.close();
        steps.port1.close();
      }
    });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}

function outputOf<Output>(end: TaskEnd<Output>): Output {
  if ('limitError' in end) throw new LimitError(...end.limitError);
  if ('problems' in end) throw new InputError(end.problems, end.count);
  return end.output;
}
