import { Injectable } from '@nestjs/common';
import { ConflictError, Database, Jobs, Submissions } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { Batches } from './batches/batches';
import { StoredEvaluations } from './evaluations/stored-evaluations';

/** Plants deleted in one transaction. */
const PAGE = 200;

type Ids = { id: string }[];

/** Deletes work on request, and by age. */
@Injectable()
export class Deletion {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly submissions: Submissions,
    private readonly evaluations: StoredEvaluations,
    private readonly batches: Batches,
    private readonly settings: Settings,
  ) {}

  async deleteEvaluation(id: string, team: string | null): Promise<void> {
    const { batchId } = await this.evaluations.find(id, team);
    if (batchId) throw new ConflictError(`This plant is a part of batch ${batchId}; delete the batch.`);
    await this.database.transaction(async () => {
      await this.jobs.cancel(id);
      await this.forgetting('DELETE FROM evaluation WHERE id = $1', [id]);
    });
  }

  /** The batch is gone at once for everyone; `tidy` deletes its plants. */
  async deleteBatch(id: string, team: string | null): Promise<void> {
    await this.batches.get(id, team);
    await this.database.transaction(async () => {
      await this.jobs.cancel(id);
      await this.forgetting(`UPDATE batch SET status = 'discarded' WHERE id = $1`, [id]);
    });
  }

  /** Deletes what is past the retention, what a stopped server left half received, and discarded batches. */
  async tidy(stopping: AbortSignal): Promise<void> {
    const days = this.settings.retentionDays ?? null;
    const expired = `finished_at < now() - $1::int * interval '1 day'`;
    await this.forgetting(
      `UPDATE batch SET status = 'discarded'
       WHERE (status <> 'discarded' AND ${expired}) OR (status = 'receiving' AND created_at < now() - interval '1 day')`,
      [days],
    );
    if (days !== null) await this.deletePlants(`batch_id IS NULL AND ${expired}`, days, stopping);
    for (const { id } of await this.database.query<Ids[0]>(
      `SELECT id FROM batch WHERE status = 'discarded'`,
    )) {
      await this.deletePlants('batch_id = $1', id, stopping);
      await this.database.query(
        'DELETE FROM batch WHERE id = $1 AND NOT EXISTS (SELECT FROM evaluation WHERE batch_id = $1)',
        [id],
      );
    }
  }

  private async deletePlants(condition: string, value: unknown, stopping: AbortSignal): Promise<void> {
    const sql = `DELETE FROM evaluation WHERE id IN (
      SELECT id FROM evaluation WHERE ${condition} LIMIT ${PAGE} FOR UPDATE SKIP LOCKED)`;
    while (!stopping.aborted && (await this.forgetting(sql, [value])) === PAGE);
  }

  /** Runs a statement, deletes what hangs on the rows that it touches, and counts those rows. */
  private forgetting(sql: string, parameters: unknown[]): Promise<number> {
    return this.database.transaction(async () => {
      const touched: Ids = await this.database.query(`${sql} RETURNING id`, parameters);
      if (touched.length === 0) return 0;
      const ids = touched.map(({ id }) => id);
      const hanging: Ids = await this.database.query(
        'DELETE FROM standardisation WHERE subject_id = ANY($1) RETURNING id',
        [ids],
      );
      await this.submissions.forget([...ids, ...hanging.map(({ id }) => id)]);
      return touched.length;
    });
  }
}
