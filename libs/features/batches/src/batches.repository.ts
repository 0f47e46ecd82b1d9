import { Injectable } from '@nestjs/common';
import { Database, storable } from '@pumpselect/database';
import type { HistoryQuery, Tally } from '@pumpselect/evaluations';
import { searchKey } from '@pumpselect/input';
import type { FileWarning, OutcomeRange } from '@pumpselect/plants';
import { narrowed, type Scope, whereTeam } from '@pumpselect/requests';
import { type FindOptionsWhere, In, LessThan, MoreThanOrEqual, Not, Raw, type Repository } from 'typeorm';
import { BatchRow } from './batch.entity';

export type NewBatch = Pick<BatchRow, 'id' | 'team' | 'catalogVersion'>;
export type IntakeCounts = Pick<BatchRow, 'total' | 'failed' | 'incomplete' | 'services'> & {
  warnings: FileWarning[];
};
export type FileFindings = Pick<BatchRow, 'faults' | 'rowAccount' | 'rowRanges'>;

/** `LIMIT` makes it stop at a batch's first match; with `EXISTS`, Postgres may search all the plants of all teams. */
const HAS_PLANT =
  '(SELECT true FROM evaluation e WHERE e.batch_id = "BatchRow".id AND strpos(e.search, :key) > 0 LIMIT 1)';

function visibleIn(scope: Scope): FindOptionsWhere<BatchRow> {
  return { status: Not(In(['receiving', 'discarded'])), ...whereTeam(scope) };
}

@Injectable()
export class BatchesRepository {
  constructor(private readonly database: Database) {}

  find(id: string, scope: Scope): Promise<BatchRow | null> {
    return this.rows.findOneBy({ ...visibleIn(scope), id });
  }

  /** Newest first. `q` is looked for in a batch's name, and in its plants' names and tags. */
  page(
    { q, status, since, team }: HistoryQuery,
    scope: Scope,
    last: number | null,
    take: number,
  ): Promise<BatchRow[]> {
    const key = searchKey(q ?? '');
    const where = {
      ...visibleIn(narrowed(scope, team)),
      ...(key && { search: Raw((search) => `(strpos(${search}, :key) > 0 OR ${HAS_PLANT})`, { key }) }),
      ...(status && { status: In([status]) }),
      ...(since && { createdAt: MoreThanOrEqual(new Date(since)) }),
      ...(last !== null && { seq: LessThan(String(last)) }),
    };
    return this.rows.find({ where, order: { seq: 'DESC' }, take });
  }

  async rowRangesOf(id: string): Promise<OutcomeRange[]> {
    const row = await this.rows.findOne({ select: { id: true, rowRanges: true }, where: { id } });
    return row?.rowRanges ?? [];
  }

  async insertReceiving(batch: NewBatch, name: string): Promise<void> {
    await this.rows.insert({ ...batch, name: storable(name), search: searchKey(name), status: 'receiving' });
  }

  /** Makes a batch that was being received visible. False if it has been discarded meanwhile. */
  async open(id: string, counts: IntakeCounts, findings: FileFindings): Promise<boolean> {
    const ended = counts.failed === counts.total;
    const { affected } = await this.rows.update(
      { id, status: 'receiving' },
      {
        ...counts,
        ...findings,
        status: ended ? 'completed' : 'queued',
        finishedAt: ended ? new Date() : null,
      },
    );
    return Boolean(affected);
  }

  /** False if the batch has ended or been deleted. */
  async start(id: string): Promise<boolean> {
    const going = await this.database.query(
      `WITH started AS (UPDATE batch SET status = 'running', started_at = now() WHERE id = $1 AND status = 'queued')
       SELECT 1 FROM batch WHERE id = $1 AND status IN ('queued', 'running')`,
      [id],
    );
    return going.length > 0;
  }

  /** Counts plants that have ended, and ends the batch with its last. */
  async addTally(
    id: string,
    { completed, failed, services, unmatched }: Tally,
    crashed: number,
  ): Promise<void> {
    const ends = `status IN ('queued', 'running') AND completed + failed + $2 + $3 = total`;
    await this.database.query(
      `UPDATE batch SET completed = completed + $2, failed = failed + $3, services_done = services_done + $4,
         unmatched = unmatched + $5, crashed = crashed + $6,
         status = CASE WHEN ${ends} THEN 'completed' ELSE status END,
         finished_at = CASE WHEN ${ends} THEN now() ELSE finished_at END
       WHERE id = $1`,
      [id, completed, failed, services, unmatched, crashed],
    );
  }

  async cancel(id: string): Promise<void> {
    await this.rows.update(
      { id, status: In(['queued', 'running']) },
      { status: 'cancelled', finishedAt: () => 'now()' },
    );
  }

  /** Locks a batch that has ended, and counts the plants that it did not reach. Undefined if it has not ended. */
  async lockEnded(id: string): Promise<{ pending: number } | undefined> {
    const [ended] = await this.database.query<{ pending: number }>(
      `SELECT total - completed - failed AS pending FROM batch
       WHERE id = $1 AND status IN ('completed', 'cancelled') FOR NO KEY UPDATE`,
      [id],
    );
    return ended;
  }

  /** Queues a batch again, and takes the plants that had crashed off its counts. */
  async reopen(id: string, crashed: { plants: number; services: number }): Promise<void> {
    await this.database.query(
      `UPDATE batch SET status = 'queued', finished_at = NULL, failed = failed - $2, crashed = 0,
         services_done = services_done - $3, services_at_start = services_done - $3 WHERE id = $1`,
      [id, crashed.plants, crashed.services],
    );
  }

  async discard(where: { id: string; status?: 'receiving' }): Promise<void> {
    await this.rows.update(where, { status: 'discarded' });
  }

  /** Discards batches that ended `days` ago, and those that a stopped server left half received. Returns their ids. */
  async discardExpired(days: number | undefined): Promise<string[]> {
    const discarded = await this.database.query<{ id: string }>(
      `UPDATE batch SET status = 'discarded'
       WHERE (status <> 'discarded' AND finished_at < now() - $1::int * interval '1 day')
          OR (status = 'receiving' AND created_at < now() - interval '1 day')
       RETURNING id`,
      [days ?? null],
    );
    return discarded.map(({ id }) => id);
  }

  async discardedIds(): Promise<string[]> {
    return (await this.rows.find({ select: { id: true }, where: { status: 'discarded' } })).map(
      ({ id }) => id,
    );
  }

  async deleteIfEmpty(id: string): Promise<void> {
    await this.database.query(
      'DELETE FROM batch WHERE id = $1 AND NOT EXISTS (SELECT FROM evaluation WHERE batch_id = $1)',
      [id],
    );
  }

  private get rows(): Repository<BatchRow> {
    return this.database.repository(BatchRow);
  }
}
