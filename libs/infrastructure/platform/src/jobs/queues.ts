import { createPostgresBackend, type PostgresConnectionOptions, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import type { SharedConnection } from '@pumpselect/database';
import type { Log } from '@pumpselect/logging';
import { withTimeout } from '@pumpselect/threads';
import { JobKind } from './job.entity';

/** All that a queue holds of a job. The rest is in Postgres. */
export interface Ticket {
  id: string;
  /** The attempts made before this one. */
  attempts: number;
  subjectId: string;
  requestId: string;
}

export interface Consumer {
  /** Takes no further job. */
  close(): Promise<void>;
}

/** Accepting work waits no longer than this for the queue. */
const PATIENCE_MS = 1000;
/** BullMQ keeps the failure of its version check for good, and Redis may fail one as it starts. */
const ON_REDIS = { prefix: 'pumpselect', skipVersionCheck: true };

/** BullMQ: one queue for each kind of job, on Redis or on the embedded database. */
export class Queues {
  readonly all: ReadonlyMap<JobKind, Queue<Ticket>>;
  private readonly redis?: Redis;

  constructor(
    private readonly backend: string | SharedConnection,
    private readonly log: Log,
  ) {
    // Without the offline queue, a command fails at once while Redis is down, rather than piling up.
    if (typeof backend === 'string') this.redis = this.connect(backend, { enableOfflineQueue: false });
    this.all = new Map(Object.values(JobKind).map((kind) => [kind, this.createQueue(kind)]));
  }

  get reachable(): boolean {
    return !this.redis || this.redis.status === 'ready';
  }

  /** Tries briefly, and never fails: the reconciler adds what is missing. BullMQ ignores an id that it holds. */
  async add(kind: JobKind, tickets: Ticket[]): Promise<void> {
    const queue = this.all.get(kind);
    if (!queue || !this.reachable || tickets.length === 0) return;
    const jobs = tickets.map((data) => ({
      name: kind,
      data,
      opts: { jobId: `${data.id}-${data.attempts}`, removeOnComplete: true, removeOnFail: true },
    }));
    await withTimeout(PATIENCE_MS, queue.addBulk(jobs)).catch(this.warn);
  }

  consume(
    kind: JobKind,
    concurrency: number,
    leaseMs: number,
    run: (ticket: Ticket) => Promise<void>,
  ): Consumer {
    const options = { concurrency, lockDuration: leaseMs, stalledInterval: leaseMs };
    const process = ({ data }: { data: Ticket }): Promise<void> => run(data);
    if (typeof this.backend !== 'string') {
      const worker = new Worker(kind, process, { ...options, connection: this.pool }, createPostgresBackend);
      worker.on('error', this.warn);
      return worker;
    }
    const connection = this.connect(this.backend, { maxRetriesPerRequest: null });
    const worker = new Worker(kind, process, { ...options, connection, ...ON_REDIS, runRetryDelay: 1000 });
    worker.on('error', this.warn);
    return {
      async close() {
        // A graceful close would wait for Redis to come back.
        await worker.close(connection.status !== 'ready');
        connection.disconnect();
      },
    };
  }

  async close(): Promise<void> {
    const closing = Promise.all([...this.all.values()].map((queue) => queue.close()));
    await withTimeout(PATIENCE_MS, closing).catch(this.warn);
    this.redis?.disconnect();
  }

  /** BullMQ's type for a pool has members that it uses only on a pool of its own. */
  private get pool(): PostgresConnectionOptions {
    return this.backend as unknown as PostgresConnectionOptions;
  }

  private createQueue(kind: JobKind): Queue<Ticket> {
    const streams = { events: { maxLen: 100 } };
    const queue = this.redis
      ? new Queue<Ticket>(kind, { connection: this.redis, ...ON_REDIS, streams })
      : (new Queue(
          kind,
          { connection: this.pool, streams },
          createPostgresBackend,
        ) as unknown as Queue<Ticket>);
    return queue.on('error', this.warn);
  }

  private connect(
    url: string,
    options: { enableOfflineQueue?: boolean; maxRetriesPerRequest?: null },
  ): Redis {
    const retryStrategy = (tries: number): number => Math.min(100 * tries, 2000);
    return new Redis(url, { ...options, retryStrategy }).on('error', this.warn);
  }

  private readonly warn = (error: unknown): void => this.log.warnSeldom('the queue is not answering', error);
}
