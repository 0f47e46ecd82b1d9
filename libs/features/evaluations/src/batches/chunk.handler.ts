import { Injectable } from '@nestjs/common';
import { Database, type Failure, type Job, type JobHandler, JobKind, Jobs } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { Engine } from '../engine/engine';
import { ACCEPTED_PLANT, type AcceptedPlant } from '../engine/engine-input';
import { type Outcome, Results } from '../results/results';
import type { Chunk } from './chunks';

/** While one chunk is worked out, another is read or stored. */
const CHUNKS_PER_THREAD = 2;

@Injectable()
export class ChunkHandler implements JobHandler<Chunk> {
  readonly kind = JobKind.Chunk;
  readonly concurrency: number;

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly engine: Engine,
    private readonly results: Results,
    settings: Settings,
  ) {
    this.concurrency = CHUNKS_PER_THREAD * settings.threads;
  }

  async run(job: Job<Chunk>): Promise<void> {
    const catalogVersion = await this.start(job.subjectId);
    if (catalogVersion === undefined) return this.finish(job, []);
    const plants = await this.plantsOf(job);
    if (job.attempts > 1 && plants.length > 1) return this.split(job, plants);
    return this.finish(job, await this.engine.evaluateChunk({ plants, catalogVersion }));
  }

  async fail(job: Job<Chunk>, error: Failure): Promise<void> {
    const plants = await this.plantsOf(job);
    return plants.length > 1
      ? this.split(job, plants)
      : this.finish(
          job,
          plants.map(({ id }) => ({ id, error })),
        );
  }

  /** The batch's catalog version; undefined if the batch has been cancelled or deleted. */
  private async start(batchId: string): Promise<number | undefined> {
    const [batch] = await this.database.query<{ version: number }>(
      `WITH started AS (UPDATE batch SET status = 'running', started_at = now() WHERE id = $1 AND status = 'queued')
       SELECT catalog_version AS version FROM batch WHERE id = $1 AND status IN ('queued', 'running')`,
      [batchId],
    );
    return batch?.version;
  }

  private plantsOf({ subjectId, payload }: Job<Chunk>): Promise<(AcceptedPlant & { position: number })[]> {
    return this.database.query(
      `SELECT ${ACCEPTED_PLANT}, position FROM evaluation
       WHERE batch_id = $1 AND position BETWEEN $2 AND $3 AND status = 'queued' ORDER BY position`,
      [subjectId, payload.from, payload.to],
    );
  }

  /** A chunk that has gone wrong is tried plant by plant, so that only the plant at fault fails. */
  private split(job: Job<Chunk>, plants: { position: number }[]): Promise<void> {
    const parts = plants.map(({ position }) => ({
      payload: { from: position, to: position },
      turn: job.turn,
    }));
    return this.jobs.finish(job, () => this.jobs.add(job, parts));
  }

  private finish(job: Job<Chunk>, outcomes: Outcome[]): Promise<void> {
    return this.jobs.finish(job, async () => {
      const { completed, failed, services, unmatched } = await this.results.store(outcomes);
      const ends = `status IN ('queued', 'running') AND completed + failed + $2 + $3 = total`;
      await this.database.query(
        `UPDATE batch SET completed = completed + $2, failed = failed + $3, services_done = services_done + $4,
           unmatched = unmatched + $5, status = CASE WHEN ${ends} THEN 'completed' ELSE status END,
           finished_at = CASE WHEN ${ends} THEN now() ELSE finished_at END
         WHERE id = $1`,
        [job.subjectId, completed, failed, services, unmatched],
      );
    });
  }
}
