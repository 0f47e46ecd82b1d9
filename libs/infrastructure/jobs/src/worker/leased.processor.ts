import { WorkerHost } from '@nestjs/bullmq';
import { Inject, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '@pumpselect/settings';
import { withTimeout } from '@pumpselect/threads';
import type { Job as QueuedJob } from 'bullmq';
import type { Failure, Job, JobHandler, Ticket } from '../job';
import { type JobKind, shareOf } from '../job-kind';
import { QueuesService } from '../queues/queues.service';
import { JobRunner } from './job-runner';

/**
 * A job that runs longer than this goes on under its lease, but gives its place in BullMQ back. Otherwise one team's
 * slow jobs could fill a worker, and another team's would never be claimed.
 */
const HOLDS_PLACE_MS = 5000;
const PAUSE_TIMEOUT_MS = 1000;

/** For `@Processor`. BullMQ's lock only has to outlast `HOLDS_PLACE_MS`; the lease in Postgres guards the work. */
export const PROCESSOR_OPTIONS = {
  autorun: false,
  skipVersionCheck: true,
  lockDuration: 10_000,
  stalledInterval: 5000,
  runRetryDelay: 1000,
  // Seconds that a blocking read lasts: well within the socket's timeout.
  drainDelay: 2,
};

/** A processor whose jobs are rows in Postgres: BullMQ brings a ticket, and the row is claimed under a lease. */
export abstract class LeasedProcessor<Payload = null>
  extends WorkerHost
  implements JobHandler<Payload>, OnApplicationBootstrap, OnModuleDestroy
{
  @Inject(JobRunner) private readonly runner!: JobRunner;
  @Inject(QueuesService) private readonly queues!: QueuesService;
  @Inject(Settings) private readonly workerSettings!: Settings;

  abstract run(job: Job<Payload>): Promise<void>;
  abstract fail(job: Job<Payload>, failure: Failure): Promise<void>;

  async process({ data }: QueuedJob<Ticket>): Promise<void> {
    await withTimeout(HOLDS_PLACE_MS, this.runner.take(data, this)).catch(() => undefined);
  }

  /** A decorator's options cannot depend on the settings, so the worker is started here. */
  onApplicationBootstrap(): void {
    const kind = this.worker.name as JobKind;
    this.runner.servedKinds.add(kind);
    this.worker.concurrency = shareOf(kind, this.workerSettings).perWorker;
    this.worker.on('error', this.queues.warn).run().catch(this.queues.warn);
  }

  /** Closes by force, because the graceful close that Nest does later would wait for a Redis that is down. */
  async onModuleDestroy(): Promise<void> {
    const paused = this.worker.pause().catch(this.queues.warn);
    await this.runner.stop();
    await withTimeout(PAUSE_TIMEOUT_MS, paused).catch(this.queues.warn);
    await this.worker.close(true);
  }
}
