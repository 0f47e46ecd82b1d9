import { Injectable } from '@nestjs/common';
import { ConflictError, containing, Database, NotFoundError, type Page, pageOf } from '@pumpselect/platform';
import type { PlantResult } from '@pumpselect/selection';
import type { AcceptedPlant } from '../engine/engine-input';
import { Results } from '../results/results';
import type { EvaluationQuery, EvaluationSummary } from './evaluation-resource';
import { type EvaluationRow, EVALUATIONS, STATUS } from './evaluation.entity';

const COLUMNS = `e.id, e.seq, ${STATUS} AS status, e.name, e.team, e.services, e.unmatched, e.position, e.origin,
  e.catalog_version AS "catalogVersion", e.batch_id AS "batchId", e.rerun_of AS "rerunOf", e.error,
  e.rule_sets AS "ruleSets",  e.engine_version AS "engineVersion", e.created_at AS "createdAt", e.finished_at AS "finishedAt"`;

/** SQL: the team in `$1` may see `e`. Null is an admin, who sees all. */
const VISIBLE = `($1::text IS NULL OR e.team = $1) AND (b.id IS NULL OR b.status NOT IN ('receiving', 'discarded'))`;

export type StoredEvaluation = Omit<EvaluationRow, 'spec' | 'refusedTags'>;

export function summaryOf(row: StoredEvaluation): EvaluationSummary {
  const { id, status, name, team, services, unmatched, catalogVersion, batchId, origin, rerunOf } = row;
  return {
    ...{ id, status, name, team, services, unmatched, catalogVersion, batchId, origin, rerunOf },
    ruleSets: Object.keys(row.ruleSets),
    index: row.position,
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
    error: row.error ?? undefined,
  };
}

/** Finds evaluations on behalf of a team: another team's is not found. */
@Injectable()
export class StoredEvaluations {
  constructor(
    private readonly database: Database,
    private readonly results: Results,
  ) {}

  find(id: string, team: string | null): Promise<StoredEvaluation> {
    return this.one(COLUMNS, id, team);
  }

  async withPlant(id: string, team: string | null): Promise<StoredEvaluation & AcceptedPlant> {
    const { spec, ...row } = await this.one<EvaluationRow>(`${COLUMNS}, e.spec`, id, team);
    if (!spec) throw new ConflictError('This plant was refused, and is not kept. Mend it and send it again.');
    return { ...row, spec };
  }

  /** With `tag`, of that service alone. */
  async resultOf(row: StoredEvaluation, tag?: string): Promise<PlantResult> {
    const result = row.status === 'completed' && (await this.results.load([row], tag)).get(row.id);
    if (!result) throw new ConflictError(`The evaluation is ${row.status}, so it has no result.`);
    return result;
  }

  list(query: EvaluationQuery, team: string | null): Promise<Page<EvaluationSummary>> {
    return pageOf(
      query,
      (last, count) => this.page(query, team, last, count),
      ({ position, seq }) => position ?? seq,
      summaryOf,
    );
  }

  page(
    query: EvaluationQuery,
    team: string | null,
    last: number | null,
    count: number,
  ): Promise<StoredEvaluation[]> {
    const { batch, q, status, since, unmatched } = query;
    const rest = batch
      ? 'e.batch_id = $2 AND e.position > coalesce($3::bigint, -1) ORDER BY e.position'
      : '$2::uuid IS NULL AND e.batch_id IS NULL AND ($3::bigint IS NULL OR e.seq < $3) ORDER BY e.seq DESC';
    return this.database.query(
      `SELECT ${COLUMNS} FROM ${EVALUATIONS}
       WHERE ${VISIBLE} AND ($4::text IS NULL OR e.name ILIKE $4) AND ($5::text IS NULL OR ${STATUS} = $5)
         AND ($6::timestamptz IS NULL OR e.created_at >= $6) AND ($7::boolean IS NULL OR (e.unmatched > 0) = $7)
         AND ${rest} LIMIT $8`,
      [
        team ?? (query.team || null),
        batch,
        last,
        q ? containing(q) : null,
        status,
        since && new Date(since),
        unmatched,
        count,
      ].map((value) => value ?? null),
    );
  }

  private async one<Row>(columns: string, id: string, team: string | null): Promise<Row> {
    const sql = `SELECT ${columns} FROM ${EVALUATIONS} WHERE ${VISIBLE} AND e.id = $2`;
    const [row] = await this.database.query<Row>(sql, [team, id]);
    if (!row) throw new NotFoundError(`There is no evaluation ${id}.`);
    return row;
  }
}
