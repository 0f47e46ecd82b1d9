import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { onBehalfOf } from '@pumpselect/database';
import { errorListOf, InputError } from '@pumpselect/input';
import { Log, Periodic, reasonOf } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import { withTimeout } from '@pumpselect/threads';
import type { Job, JobHandler, Ticket } from '../job';
import { JobKind } from '../job-kind';
import { JobsRepository } from '../jobs.repository';
import { JobsService } from '../jobs.service';
import { type AttemptEnd, JobMetricsService } from '../metrics/job-metrics.service';

const MAX_ATTEMPTS = 5;
/** Doubled with each attempt. */
const FIRST_BACK_OFF_SECONDS = 0.5;
const RECONCILE_EVERY_MS = 1000;
const WATCH_EVERY_MS = 500;
/** A worker that is told to stop waits no longer than this for Postgres. Its leases then lapse. */
const STOP_TIMEOUT_MS = 10_000;

/** A worker's side of the jobs: claims them, keeps their leases, retries or stops them, and runs the reconciler. */
@Injectable()
export class JobRunner implements OnApplicationBootstrap, OnModuleDestroy {
  readonly servedKinds = new Set<JobKind>();
  private readonly inHand = new Map<Job<unknown>, AbortController>();
  private readonly taken = new Set<Promise<void>>();
  private chores: Periodic[] = [];
  private stopped?: Promise<void>;

  constructor(
    private readonly jobs: JobsService,
    private readonly repository: JobsRepository,
    private readonly metrics: JobMetricsService,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
    const { leaseSeconds } = this.settings;
    this.chores = [
      new Periodic('renewing leases', (1000 * leaseSeconds) / 4, this.log, () => this.renewLeases()),
      new Periodic('looking for cancelled jobs', WATCH_EVERY_MS, this.log, () => this.abortCancelled()),
      new Periodic('reconciling', RECONCILE_EVERY_MS, this.log, () => this.jobs.reconcile()),
      new Periodic('storing metrics', RECONCILE_EVERY_MS, this.log, () => this.metrics.flush()),
    ];
  }

  /** Jobs of a kind with no processor would wait for ever, in silence. */
  checkEveryKindIsServed(): void {
    const kind = Object.values(JobKind).find((each) => !this.servedKinds.has(each));
    if (kind) throw new Error(`No processor takes "${kind}" jobs. Add one to its module's processors.`);
  }

  onModuleDestroy(): Promise<void> {
    return this.stop();
  }

  /** Stops the jobs in hand, and gives them back without counting their attempts. */
  stop(): Promise<void> {
    return (this.stopped ??= withTimeout(STOP_TIMEOUT_MS, this.windDown()).catch((error: unknown) =>
      this.log.warnSeldom('the worker did not stop in order', error),
    ));
  }

  /** Never fails: whatever goes wrong, the job's row stays, and the reconciler queues it again. */
  take(ticket: Ticket, handler: JobHandler<unknown>): Promise<void> {
    if (this.stopped) return Promise.resolve();
    const taking = this.claimAndRun(ticket, handler)
      .catch((error: unknown) => this.log.warnSeldom('a job is left to the reconciler', error))
      .finally(() => this.taken.delete(taking));
    this.taken.add(taking);
    return taking;
  }

  private async windDown(): Promise<void> {
    for (const controller of this.inHand.values()) controller.abort();
    await Promise.all(this.taken);
    await Promise.all(this.chores.map((chore) => chore.stop()));
    await this.metrics.flush();
  }

  private async claimAndRun(ticket: Ticket, handler: JobHandler<unknown>): Promise<void> {
    const claimed = await this.repository.claim(ticket, this.settings.leaseSeconds);
    if (!claimed) return;
    if (this.stopped) return this.repository.release(claimed);
    const controller = new AbortController();
    const job = { ...claimed, signal: controller.signal };
    const began = performance.now();
    this.inHand.set(job, controller);
    const end = await onBehalfOf(`jobs of ${job.team}`, () => this.attempt(job, handler)).finally(() =>
      this.inHand.delete(job),
    );
    const ms = performance.now() - began;
    if (end !== 'stopped') this.metrics.record(job.kind, end, ms / 1000);
    this.log.info(`job ${end}`, { ...logFieldsOf(job), ms: Math.round(ms) });
  }

  private async attempt(job: Job<unknown>, handler: JobHandler<unknown>): Promise<AttemptEnd | 'stopped'> {
    let reason = job.lastError ?? 'its worker stopped while running it';
    try {
      if (job.attempts <= MAX_ATTEMPTS) {
        await handler.run(job);
        return 'completed';
      }
    } catch (error) {
      if (job.signal.aborted) {
        await this.repository.release(job);
        return 'stopped';
      }
      if (error instanceof InputError) {
        await handler.fail(job, { code: 'invalid', message: error.message, ...errorListOf(error) });
        return 'failed';
      }
      this.log.error('job crashed', { ...logFieldsOf(job), error });
      reason = reasonOf(error);
    }
    if (job.attempts < MAX_ATTEMPTS) {
      await this.repository.postpone(job, FIRST_BACK_OFF_SECONDS * 2 ** (job.attempts - 1), reason);
      return 'retried';
    }
    await handler.fail(job, {
      code: 'crashed',
      message: `Gave up after ${MAX_ATTEMPTS} attempts: ${reason}`,
    });
    return 'failed';
  }

  private async renewLeases(): Promise<void> {
    const ids = [...this.inHand.keys()].map(({ id }) => id);
    if (ids.length > 0) await this.repository.renewLeases(ids, this.settings.leaseSeconds);
  }

  /** A job whose row is gone has been cancelled or deleted, or finished by another worker. */
  private async abortCancelled(): Promise<void> {
    const held = [...this.inHand];
    if (held.length === 0) return;
    const existing = await this.repository.existing(held.map(([{ id }]) => id));
    for (const [{ id }, controller] of held) if (!existing.has(id)) controller.abort();
  }
}

function logFieldsOf({ kind, subjectId, requestId, attempts }: Job<unknown>): Record<string, unknown> {
  return { kind, subjectId, requestId, attempts };
}
