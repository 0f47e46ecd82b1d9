import { Injectable } from '@nestjs/common';
import { arrayLiteral, Database } from '@pumpselect/database';
import { searchKey, searchLines } from '@pumpselect/input';
import type { Status } from '@pumpselect/jobs';
import type { RuleSets } from '@pumpselect/plants';
import type { CheckedPlant, PendingPlant } from '@pumpselect/records';
import { narrowed, type Scope, whereTeam } from '@pumpselect/requests';
import { ENGINE_VERSION } from '@pumpselect/selection';
import { IsNull, Not } from 'typeorm';
import { EVALUATIONS, foundTags, STATUS, TAGS, UNMATCHED_TAGS, VISIBLE } from './evaluation-sql';
import type { EvaluationQuery, FoundPlant, FoundPlants, ListedEvaluation, TagList } from './evaluation.dto';
import { EvaluationRow } from './evaluation.entity';

const COLUMNS = `e.id, e.seq, ${STATUS} AS status, e.name, e.team, e.services, e.unmatched, e.position, e.origin,
  e.catalog_version AS "catalogVersion", e.batch_id AS "batchId", e.rerun_of AS "rerunOf", e.error,
  e.refused_part AS "refusedPart",
  e.rule_sets AS "ruleSets", e.engine_version AS "engineVersion", e.created_at AS "createdAt", e.finished_at AS "finishedAt"`;
const TAGGED = `${COLUMNS}, ${TAGS} AS tags, ${UNMATCHED_TAGS} AS "unmatchedTags"`;
const ACCEPTED =
  'e.id, e.name, e.spec::text, e.rule_sets AS "ruleSets", e.services, e.catalog_version AS "catalogVersion"';
/** `$1` is today's engine version. A plant that another version began starts again, so its results are of one engine. */
const PENDING = `${ACCEPTED}, e.position, CASE WHEN e.engine_version = $1
  THEN (SELECT count(*)::int FROM service_result WHERE evaluation_id = e.id) ELSE 0 END AS done`;

const MOST_PLANTS_FOUND = 3;

export type StoredEvaluation = Omit<EvaluationRow, 'spec' | 'tags' | 'search'>;
export type TaggedEvaluation = StoredEvaluation &
  Pick<ListedEvaluation, 'tags' | 'unmatchedTags'> & { foundTags?: TagList | null };
export type PendingEvaluation = PendingPlant &
  Pick<EvaluationRow, 'name' | 'services' | 'catalogVersion' | 'position'>;
type NewEvaluation = Pick<EvaluationRow, 'id' | 'team' | 'catalogVersion' | 'rerunOf'>;

/** Plants, alone or in a batch. A subject is a plant that was sent alone, or a batch. */
@Injectable()
export class EvaluationsRepository {
  constructor(private readonly database: Database) {}

  async insert({ id, team, catalogVersion, rerunOf }: NewEvaluation, plant: CheckedPlant): Promise<void> {
    await this.database.query(
      `INSERT INTO evaluation (id, team, name, status, spec, rule_sets, services, catalog_version, rerun_of, tags, search)
       VALUES ($1, $2, $3, 'queued', $4::text::json, $5::text::json, $6, $7, $8, $9::text::text[], $10)`,
      [
        ...[id, team, plant.name, plant.spec, plant.ruleSets, plant.services, catalogVersion, rerunOf],
        arrayLiteral(plant.tags),
        searchLines([plant.name, ...plant.tags]),
      ],
    );
  }

  async find(id: string, scope: Scope): Promise<StoredEvaluation | undefined> {
    const sql = `SELECT ${COLUMNS} FROM ${EVALUATIONS} WHERE ${VISIBLE} AND e.id = $2`;
    return (await this.database.query<StoredEvaluation>(sql, [whereTeam(scope).team ?? null, id]))[0];
  }

  /** As JSON. Null where the plant was refused. */
  async specOf(id: string): Promise<string | null | undefined> {
    const sql = 'SELECT spec::text FROM evaluation WHERE id = $1';
    return (await this.database.query<{ spec: string | null }>(sql, [id]))[0]?.spec;
  }

  /** As JSON, by id: those of these plants that may state a project. Postgres cannot look into JSON that holds a NUL. */
  async specsWithProject(ids: string[]): Promise<Map<string, string>> {
    const rows = await this.database.query<{ id: string; spec: string }>(
      `SELECT id, spec::text FROM evaluation WHERE id = ANY($1::uuid[]) AND spec::text LIKE '%"project"%'`,
      [ids],
    );
    return new Map(rows.map(({ id, spec }) => [id, spec]));
  }

  page(
    query: EvaluationQuery,
    scope: Scope,
    last: number | null,
    count: number,
  ): Promise<StoredEvaluation[]> {
    return this.pageWith(COLUMNS, query, scope, last, count);
  }

  pageWithTags(
    query: EvaluationQuery,
    scope: Scope,
    last: number | null,
    count: number,
  ): Promise<TaggedEvaluation[]> {
    const found = `CASE WHEN $4::text IS NOT NULL THEN ${foundTags('$4')} END AS "foundTags"`;
    return this.pageWith(`${TAGGED}, ${found}`, query, scope, last, count);
  }

  /** Those of these that are stored, and within the scope. */
  withTags(ids: string[], scope: Scope): Promise<TaggedEvaluation[]> {
    const sql = `SELECT ${TAGGED} FROM ${EVALUATIONS} WHERE ${VISIBLE} AND e.id = ANY($2)`;
    return this.database.query(sql, [whereTeam(scope).team ?? null, ids]);
  }

  /** By batch id: the first plants that hold the text in their name or a tag. */
  async foundInBatches(batchIds: string[], q = ''): Promise<Map<string, FoundPlants>> {
    const key = searchKey(q);
    const found = new Map<string, FoundPlants>();
    if (!key) return found;
    const rows = await this.database.query<FoundPlant & { batchId: string }>(
      `SELECT e.batch_id AS "batchId", e.id, e.name, ${foundTags('$2')} AS "foundTags"
       FROM unnest($1::uuid[]) AS b (id), LATERAL (
         SELECT batch_id, position, id, name, tags, search FROM evaluation
         WHERE batch_id = b.id AND strpos(search, $2) > 0 ORDER BY position LIMIT $3
       ) e ORDER BY e.position`,
      [batchIds, key, MOST_PLANTS_FOUND + 1],
    );
    for (const { batchId, ...plant } of rows) {
      const ofBatch = found.get(batchId) ?? { plants: [], hasMore: false };
      if (ofBatch.plants.length < MOST_PLANTS_FOUND) ofBatch.plants.push(plant);
      else ofBatch.hasMore = true;
      found.set(batchId, ofBatch);
    }
    return found;
  }

  /** Marks a plant that was sent alone as running. Undefined if it has ended, or is gone. */
  async start(id: string): Promise<PendingEvaluation | undefined> {
    const [plant] = await this.database.query<PendingEvaluation>(
      `UPDATE evaluation e SET status = 'running' WHERE id = $2 AND status IN ('queued', 'running') RETURNING ${PENDING}`,
      [ENGINE_VERSION, id],
    );
    return plant;
  }

  /** A batch's unfinished plants at these positions, both included. */
  pendingInBatch(batchId: string, from: number, to: number): Promise<PendingEvaluation[]> {
    return this.database.query(
      `SELECT ${PENDING} FROM evaluation e
       WHERE batch_id = $2 AND position BETWEEN $3 AND $4 AND status = 'queued' ORDER BY position`,
      [ENGINE_VERSION, batchId, from, to],
    );
  }

  /** By position. */
  async statusesInBatch(batchId: string): Promise<Status[]> {
    const { statuses } = await this.database.one<{ statuses: string | null }>(
      `SELECT string_agg(${STATUS}, ' ' ORDER BY e.position) AS statuses FROM ${EVALUATIONS} WHERE e.batch_id = $1`,
      [batchId],
    );
    return (statuses?.split(' ') ?? []) as Status[];
  }

  /** A subject's valid plants, each from its first service. */
  acceptedOf(subjectId: string): Promise<PendingEvaluation[]> {
    return this.database.query(
      `SELECT ${ACCEPTED}, e.position, 0 AS done FROM evaluation e
       WHERE (id = $1 OR batch_id = $1) AND spec IS NOT NULL ORDER BY position`,
      [subjectId],
    );
  }

  /** The plants that were refused, in whole or in part. */
  refusedIn(
    batchId: string,
  ): Promise<Pick<EvaluationRow, 'id' | 'name' | 'tags' | 'error' | 'refusedPart'>[]> {
    return this.database.repository(EvaluationRow).find({
      select: { id: true, name: true, tags: true, error: true, refusedPart: true },
      where: [
        { batchId, spec: IsNull() },
        { batchId, refusedPart: Not(IsNull()) },
      ],
      order: { position: 'ASC' },
    });
  }

  /** The rule sets that a plant or a batch names, as they were when it was accepted. */
  async ruleSetsOf(subjectId: string): Promise<RuleSets> {
    const rows = await this.database.query<{ ruleSets: string }>(
      'SELECT DISTINCT rule_sets::text AS "ruleSets" FROM evaluation WHERE id = $1 OR batch_id = $1',
      [subjectId],
    );
    return Object.fromEntries(rows.flatMap((row) => Object.entries(JSON.parse(row.ruleSets) as RuleSets)));
  }

  async delete(id: string): Promise<void> {
    await this.database.repository(EvaluationRow).delete({ id });
  }

  /** Deletes up to `count` plants that were sent alone and ended this long ago, and returns their ids. */
  deleteExpired(days: number, count: number): Promise<string[]> {
    return this.deleteSome(
      `batch_id IS NULL AND finished_at < now() - $1::int * interval '1 day'`,
      days,
      count,
    );
  }

  /** Deletes up to `count` of a batch's plants, and returns their ids. */
  deleteInBatch(batchId: string, count: number): Promise<string[]> {
    return this.deleteSome('batch_id = $1', batchId, count);
  }

  /** `$4` is the search's key, or null. */
  private pageWith<Row>(
    columns: string,
    query: EvaluationQuery,
    scope: Scope,
    last: number | null,
    count: number,
  ): Promise<Row[]> {
    const { batch, q = '', status, since, unmatched } = query;
    const rest = batch
      ? 'e.batch_id = $2 AND e.position > coalesce($3::bigint, -1) ORDER BY e.position'
      : '$2::uuid IS NULL AND e.batch_id IS NULL AND ($3::bigint IS NULL OR e.seq < $3) ORDER BY e.seq DESC';
    const { team } = whereTeam(narrowed(scope, query.team));
    return this.database.query(
      `SELECT ${columns} FROM ${EVALUATIONS}
       WHERE ${VISIBLE} AND ($4::text IS NULL OR strpos(e.search, $4) > 0) AND ($5::text IS NULL OR ${STATUS} = $5)
         AND ($6::timestamptz IS NULL OR e.created_at >= $6) AND ($7::boolean IS NULL OR (e.unmatched > 0) = $7)
         AND ${rest} LIMIT $8`,
      [team, batch, last, searchKey(q) || null, status, since && new Date(since), unmatched, count].map(
        (value) => value ?? null,
      ),
    );
  }

  private async deleteSome(condition: string, value: unknown, count: number): Promise<string[]> {
    const deleted = await this.database.query<{ id: string }>(
      `DELETE FROM evaluation WHERE id IN (SELECT id FROM evaluation WHERE ${condition} LIMIT $2 FOR UPDATE SKIP LOCKED)
       RETURNING id`,
      [value, count],
    );
    return deleted.map(({ id }) => id);
  }
}
