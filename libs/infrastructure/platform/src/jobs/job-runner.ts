import { Injectable } from '@nestjs/common';
import { InputError } from '@pumpselect/input';
import { Log, reasonOf } from '@pumpselect/logging';
import { Periodic } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import { withTimeout } from '@pumpselect/threads';
import type { Job, JobHandler } from './job';
import { JobMetrics, type Outcome } from './job-metrics';
import { Jobs } from './jobs';
import { type Consumer, Queues, type Ticket } from './queues';

const MAX_ATTEMPTS = 5;
/** Doubled with each attempt. */
const FIRST_BACK_OFF_SECONDS = 0.5;
const RECONCILE_EVERY_MS = 1000;

/** A worker's side of the queues: claims jobs, keeps their leases, retries them, and runs the reconciler. */
@Injectable()
export class JobRunner {
  private readonly inHand = new Map<Job<unknown>, Promise<void>>();
  private consumers: Consumer[] = [];
  private chores: Periodic[] = [];
  private stopping = false;

  constructor(
    private readonly jobs: Jobs,
    private readonly queues: Queues,
    private readonly metrics: JobMetrics,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  start(handlers: JobHandler<unknown>[]): void {
    const leaseMs = 1000 * this.settings.leaseSeconds;
    this.consumers = handlers.map((handler) =>
      this.queues.consume(handler.kind, handler.concurrency, leaseMs, (ticket) => this.take(handler, ticket)),
    );
    this.chores = [
      new Periodic('renewing leases', leaseMs / 4, this.log, () => this.jobs.renew([...this.inHand.keys()])),
      new Periodic('reconciling', RECONCILE_EVERY_MS, this.log, () => this.jobs.reconcile()),
      new Periodic('storing metrics', RECONCILE_EVERY_MS, this.log, () => this.metrics.flush()),
    ];
  }

  /** Finishes the jobs in hand. */
  async stop(): Promise<void> {
    this.stopping = true;
    const closed = Promise.allSettled(this.consumers.map((consumer) => consumer.close()));
    while (this.inHand.size > 0) await Promise.allSettled(this.inHand.values());
    await Promise.all(this.chores.map((chore) => chore.stop()));
    await withTimeout(3000, Promise.all([closed, this.metrics.flush()])).catch((error: unknown) =>
      this.log.warnSeldom('the worker did not close in order', error),
    );
  }

  /** Whatever goes wrong here, the job's row stays, and the reconciler queues it again. */
  private async take(handler: JobHandler<unknown>, ticket: Ticket): Promise<void> {
    try {
      const job = this.stopping ? undefined : await this.jobs.claim(ticket);
      if (!job) return;
      const attempt = this.attempt(handler, job).finally(() => this.inHand.delete(job));
      this.inHand.set(job, attempt);
      await attempt;
    } catch (error) {
      this.log.warnSeldom('a job is left to the reconciler', error);
    }
  }

  private async attempt(handler: JobHandler<unknown>, job: Job<unknown>): Promise<void> {
    const began = performance.now();
    const { kind, subjectId, requestId, attempts } = job;
    const fields = { kind, subjectId, requestId, attempts };
    const outcome = await this.run(handler, job, fields);
    const ms = performance.now() - began;
    this.metrics.record(kind, outcome, ms / 1000);
    this.log.info(`job ${outcome}`, { ...fields, ms: Math.round(ms) });
  }

  private async run(handler: JobHandler<unknown>, job: Job<unknown>, fields: object): Promise<Outcome> {
    let reason = job.lastError ?? 'its worker stopped while running it';
    try {
      if (job.attempts <= MAX_ATTEMPTS) {
        await handler.run(job);
        return 'completed';
      }
    } catch (error) {
      if (error instanceof InputError) {
        await handler.fail(job, { code: 'invalid', message: error.message, errors: error.problems });
        return 'failed';
      }
      this.log.error('job crashed', { ...fields, error });
      reason = reasonOf(error);
    }
    if (job.attempts < MAX_ATTEMPTS) {
      await this.jobs.postpone(job, FIRST_BACK_OFF_SECONDS * 2 ** (job.attempts - 1), reason);
      return 'retried';
    }
    await handler.fail(job, {
      code: 'crashed',
      message: `Gave up after ${MAX_ATTEMPTS} attempts: ${reason}`,
    });
    return 'failed';
  }
}
