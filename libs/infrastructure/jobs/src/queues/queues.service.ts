import type { Log } from '@pumpselect/logging';
import { withTimeout } from '@pumpselect/threads';
import type { Queue } from 'bullmq';
import type { Ticket } from '../job';
import type { QueueConnection } from './queue-connection';

/** Accepting work waits no longer than this for the queue. */
const TIMEOUT_MS = 1000;

/** BullMQ's queues, one for each kind of job. */
export class QueuesService {
  constructor(
    readonly all: readonly Queue<Ticket>[],
    private readonly connection: QueueConnection,
    private readonly log: Log,
  ) {
    for (const queue of all) queue.on('error', this.warn);
  }

  /** Tries briefly, and never fails: the reconciler adds what is missing. BullMQ ignores an id that it holds. */
  async add(kind: string, tickets: Ticket[]): Promise<void> {
    const queue = this.all.find(({ name }) => name === kind);
    if (!queue || !this.connection.isConnected || tickets.length === 0) return;
    const jobs = tickets.map((data) => ({
      name: kind,
      data,
      opts: { jobId: `${data.id}-${data.attempts}`, removeOnComplete: true, removeOnFail: true },
    }));
    await withTimeout(TIMEOUT_MS, queue.addBulk(jobs)).catch(this.warn);
  }

  checkReady(): Promise<void> {
    return this.connection.checkReady();
  }

  readonly warn = (error: unknown): void => this.log.warnSeldom('the queue is not answering', error);
}
