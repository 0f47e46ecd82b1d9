import { Injectable } from '@nestjs/common';
import { Database, type Failure, type Job, type JobHandler, JobKind, Jobs } from '@pumpselect/platform';
import type { PlantWithErrors } from '@pumpselect/standardisation';
import { Engine } from '../engine/engine';
import { ACCEPTED_PLANT, type AcceptedPlant } from '../engine/engine-input';
import { StandardisationRow } from './standardisation.entity';

@Injectable()
export class StandardisationHandler implements JobHandler {
  readonly kind = JobKind.Standardisation;
  readonly concurrency = 1;

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly engine: Engine,
  ) {}

  async run(job: Job): Promise<void> {
    const rows = this.database.repository(StandardisationRow);
    await rows.update({ id: job.subjectId, status: 'queued' }, { status: 'running' });
    const row = await rows.findOneBy({ id: job.subjectId });
    if (!row) return this.jobs.cancel(job.subjectId);
    const plants = await this.database.query<AcceptedPlant>(
      `SELECT ${ACCEPTED_PLANT} FROM evaluation WHERE (id = $1 OR batch_id = $1) AND spec IS NOT NULL ORDER BY position`,
      [row.subjectId],
    );
    const refused = await this.database.query<PlantWithErrors>(
      `SELECT id AS "evaluationId", name, coalesce(refused_tags, '[]') AS tags, error ->> 'message' AS reason
       FROM evaluation WHERE batch_id = $1 AND spec IS NULL ORDER BY position`,
      [row.subjectId],
    );
    const result = await this.engine.standardise({
      plants,
      refused,
      catalogVersion: row.catalogVersion,
      request: row.request,
    });
    return this.finish(job, { status: 'completed', result });
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.finish(job, { status: 'failed', error });
  }

  private finish(
    job: Job,
    outcome: Partial<Pick<StandardisationRow, 'status' | 'result' | 'error'>>,
  ): Promise<void> {
    return this.jobs.finish(job, () =>
      this.database.repository(StandardisationRow).update({ id: job.subjectId }, outcome),
    );
  }
}
