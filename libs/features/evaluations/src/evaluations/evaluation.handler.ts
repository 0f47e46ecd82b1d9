import { Injectable } from '@nestjs/common';
import { Database, type Failure, type Job, type JobHandler, JobKind, Jobs } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { Engine } from '../engine/engine';
import { ACCEPTED_PLANT, type AcceptedPlant } from '../engine/engine-input';
import { Results } from '../results/results';

/** Most of a small plant's time is spent waiting for Postgres. */
const JOBS_PER_THREAD = 4;

@Injectable()
export class EvaluationHandler implements JobHandler {
  readonly kind = JobKind.Evaluation;
  readonly concurrency: number;

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly engine: Engine,
    private readonly results: Results,
    settings: Settings,
  ) {
    this.concurrency = JOBS_PER_THREAD * settings.threads;
  }

  async run(job: Job): Promise<void> {
    const [plant] = await this.database.query<AcceptedPlant & { catalogVersion: number }>(
      `UPDATE evaluation SET status = 'running' WHERE id = $1 AND status IN ('queued', 'running')
       RETURNING ${ACCEPTED_PLANT}, catalog_version AS "catalogVersion"`,
      [job.subjectId],
    );
    const outcomes = plant
      ? await this.engine.evaluateAlone({ plants: [plant], catalogVersion: plant.catalogVersion })
      : [];
    await this.jobs.finish(job, () => this.results.store(outcomes));
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.jobs.finish(job, () => this.results.store([{ id: job.subjectId, error }]));
  }
}
