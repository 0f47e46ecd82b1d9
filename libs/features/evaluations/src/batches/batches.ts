import { Injectable } from '@nestjs/common';
import {
  ConflictError,
  containing,
  Database,
  isFinished,
  Jobs,
  NotFoundError,
  type Page,
  pageOf,
  type Status,
  type Submission,
  Submissions,
} from '@pumpselect/platform';
import type { BatchEntry } from '@pumpselect/reports';
import { type FindOptionsWhere, ILike, In, LessThan, MoreThanOrEqual, Not, type Repository } from 'typeorm';
import type { HistoryQuery } from '../evaluations/evaluation-resource';
import { EVALUATIONS, STATUS } from '../evaluations/evaluation.entity';
import { type StoredEvaluation, StoredEvaluations } from '../evaluations/stored-evaluations';
import { Freshness } from '../results/freshness';
import { Results } from '../results/results';
import { type Batch, type BatchDetail, batchOf } from './batch-resource';
import { BatchRow } from './batch.entity';
import { Chunks } from './chunks';

const PAGE_PLANTS = 100;
const PAGE_SERVICES = 100;

function visibleTo(team: string | null): FindOptionsWhere<BatchRow> {
  return { status: Not(In(['receiving', 'discarded'])), ...(team !== null && { team }) };
}

/** Follows and steers batches on behalf of a team: another team's is not found. */
@Injectable()
export class Batches {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly submissions: Submissions,
    private readonly chunks: Chunks,
    private readonly evaluations: StoredEvaluations,
    private readonly results: Results,
    private readonly freshness: Freshness,
  ) {}

  async get(id: string, team: string | null): Promise<Batch> {
    const row = await this.rows.findOneBy({ ...visibleTo(team), id });
    if (!row) throw new NotFoundError(`There is no batch ${id}.`);
    return batchOf(row);
  }

  /** With what has changed since, which takes a reading of all its plants. */
  async detail(id: string, team: string | null): Promise<BatchDetail> {
    const batch = await this.get(id, team);
    if (!isFinished(batch.status) || batch.counts.completed === 0) return batch;
    const { engineVersion } = await this.database.one<{ engineVersion: string }>(
      `SELECT engine_version AS "engineVersion" FROM evaluation WHERE batch_id = $1 AND status = 'completed'
       ORDER BY finished_at LIMIT 1`,
      [id],
    );
    const pumps = (): Promise<{ revisionId: string }[]> =>
      this.database.query(
        `SELECT DISTINCT unnest(s.revisions) AS "revisionId"
         FROM evaluation e JOIN service_result s ON s.evaluation_id = e.id WHERE e.batch_id = $1`,
        [id],
      );
    const ruleSets = await this.freshness.ruleSetsOf(id);
    return {
      ...batch,
      engineVersion,
      outdated: await this.freshness.outdated({ ...batch, engineVersion, ruleSets, pumps }),
    };
  }

  list(query: HistoryQuery, team: string | null): Promise<Page<Batch>> {
    const { q, status, since } = query;
    const where = {
      ...visibleTo(team ?? (query.team || null)),
      ...(q && { name: ILike(containing(q)) }),
      ...(status && { status: In([status]) }),
      ...(since && { createdAt: MoreThanOrEqual(new Date(since)) }),
    };
    return pageOf(
      query,
      (last, take) =>
        this.rows.find({
          where: { ...where, ...(last !== null && { seq: LessThan(String(last)) }) },
          order: { seq: 'DESC' },
          take,
        }),
      ({ seq }) => seq,
      batchOf,
    );
  }

  /** Keeps what is done. A batch that has ended is left as it is. */
  async cancel(id: string, team: string | null): Promise<Batch> {
    await this.get(id, team);
    await this.database.transaction(async () => {
      await this.jobs.cancel(id);
      await this.rows.update(
        { id, status: In(['queued', 'running']) },
        { status: 'cancelled', finishedAt: () => 'now()' },
      );
    });
    return this.get(id, team);
  }

  /** Queues again the plants that crashed or were cancelled. One that was refused would only be refused again. */
  async retry(id: string, team: string | null, submission: Submission): Promise<void> {
    const batch = await this.get(id, team);
    await this.submissions.accept(submission, id, async () => {
      const [ended] = await this.database.query<{ pending: number }>(
        `SELECT total - completed - failed AS pending FROM batch
         WHERE id = $1 AND status IN ('completed', 'cancelled') FOR NO KEY UPDATE`,
        [id],
      );
      if (!ended) throw new ConflictError('The batch has not ended; retry it when it has.');
      const crashed = await this.database.one<{ plants: number; services: number }>(
        `WITH again AS (
           UPDATE evaluation SET status = 'queued', error = NULL, engine_version = NULL, finished_at = NULL
           WHERE batch_id = $1 AND status = 'failed' AND spec IS NOT NULL RETURNING services
         ) SELECT count(*)::int AS plants, coalesce(sum(services), 0)::int AS services FROM again`,
        [id],
      );
      if (ended.pending + crashed.plants === 0) {
        throw new ConflictError(
          'No plant crashed or was cancelled. Mend those that were refused, and send them again.',
        );
      }
      await this.database.query(
        `UPDATE batch SET status = 'queued', finished_at = NULL, failed = failed - $2,
           services_done = services_done - $3, services_at_start = services_done - $3 WHERE id = $1`,
        [id, crashed.plants, crashed.services],
      );
      await this.chunks.queue(id, { ...submission, team: batch.team });
    });
  }

  /** Opens the batch's plants as they stand now, however often it is called and whatever ends meanwhile. */
  async snapshot(batch: Batch): Promise<() => AsyncIterable<BatchEntry>> {
    const { statuses } = await this.database.one<{ statuses: Status[] }>(
      `SELECT array_agg(${STATUS} ORDER BY e.position) AS statuses FROM ${EVALUATIONS} WHERE e.batch_id = $1`,
      [batch.id],
    );
    const entries = (): AsyncIterable<BatchEntry> => this.entries(batch);
    return async function* () {
      for await (const entry of entries()) {
        const status = statuses[entry.index]!;
        const error =
          status === 'failed' ? { message: 'It failed, and has been run again since.' } : undefined;
        yield status === entry.status ? entry : { ...entry, status, result: undefined, error };
      }
    };
  }

  /** Every plant in input order, read a few at a time. */
  async *entries({ id, counts }: Batch): AsyncGenerator<BatchEntry> {
    for (let last = -1; last < counts.total - 1;) {
      const page = fewServices(await this.evaluations.page({ batch: id }, null, last, PAGE_PLANTS));
      if (page.length === 0) throw new NotFoundError(`Batch ${id} was deleted while it was being read.`);
      const results = await this.results.load(page.filter(({ status }) => status === 'completed'));
      for (const { position, status, name, origin, error, ...row } of page) {
        last = position!;
        yield {
          index: last,
          id: row.id,
          status,
          name,
          origin,
          result: results.get(row.id),
          error: error ?? undefined,
        };
      }
    }
  }

  private get rows(): Repository<BatchRow> {
    return this.database.repository(BatchRow);
  }
}

/** The start of a page, up to the plant that fills it with services. */
function fewServices(page: StoredEvaluation[]): StoredEvaluation[] {
  let services = 0;
  const full = page.findIndex((row) => (services += row.services) >= PAGE_SERVICES);
  return full < 0 ? page : page.slice(0, full + 1);
}
