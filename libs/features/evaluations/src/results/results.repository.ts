import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { Failure, Status } from '@pumpselect/jobs';
import type { Packed, SlicePart, StoredResult } from '@pumpselect/records';
import { ENGINE_VERSION } from '@pumpselect/selection';
import type { AffectedShortlist } from './result.dto';
import { ServiceResultRow } from './service-result.entity';

/** What a slice of work made of one plant: results for some of its services, or its failure. */
export type PlantProgress = SlicePart<StoredResult> | { id: string; error: Failure };

/** What the plants that have just ended add to their batch. */
export interface Tally {
  completed: number;
  failed: number;
  services: number;
  unmatched: number;
}

interface Advanced {
  id: string;
  status: Status;
  services: number;
  unmatched: number | null;
}

export type PlacedResult = Packed & Pick<ServiceResultRow, 'evaluationId' | 'position'>;

@Injectable()
export class ResultsRepository {
  constructor(private readonly database: Database) {}

  /**
   * Ends the plants that have failed or reached their last service, and deletes the results that no longer count.
   * A plant that had ended already, or is gone, is left as it is, and not returned.
   */
  advance(progress: PlantProgress[]): Promise<Advanced[]> {
    const parts = progress.map((part) =>
      'error' in part ? { ...part, first: 0, found: [] } : { ...part, error: null },
    );
    const isComplete = 'p.error IS NULL AND p.done = e.services';
    return this.database.query(
      `WITH advanced AS (
         UPDATE evaluation e
         SET status = CASE WHEN p.error IS NOT NULL THEN 'failed' WHEN ${isComplete} THEN 'completed' ELSE e.status END,
             error = p.error, engine_version = $6,
             finished_at = CASE WHEN p.error IS NOT NULL OR ${isComplete} THEN now() END,
             unmatched = CASE WHEN ${isComplete} THEN p.unmatched + (
               SELECT count(*) FROM service_result s WHERE s.evaluation_id = e.id AND s.position < p.first AND s.revisions = '{}'
             ) END
         FROM unnest($1::uuid[], $2::json[], $3::int[], $4::int[], $5::int[]) AS p (id, error, first, done, unmatched)
         WHERE e.id = p.id AND e.id = ANY($1) AND e.status IN ('queued', 'running')
         RETURNING e.id, e.status, e.services, e.unmatched, p.first
       ), dropped AS (
         DELETE FROM service_result s USING advanced a
         WHERE s.evaluation_id = a.id AND s.evaluation_id = ANY($1) AND s.position >= a.first
       )
       SELECT id, status, services, unmatched FROM advanced`,
      [
        parts.map(({ id }) => id),
        parts.map(({ error }) => error && JSON.stringify(error)),
        parts.map(({ first }) => first),
        parts.map(({ first, found }) => first + found.length),
        parts.map(({ found }) => found.filter(({ revisions }) => revisions.length === 0).length),
        ENGINE_VERSION,
      ],
    );
  }

  /** The bodies travel as one binary parameter: as an array they would be written out in hexadecimal. */
  async insert(parts: SlicePart<StoredResult>[]): Promise<void> {
    const rows = parts.flatMap(({ id, first, found }) =>
      found.map((result, index) => ({ ...result, id, position: first + index })),
    );
    if (rows.length === 0) return;
    let end = 1;
    await this.database.query(
      `INSERT INTO service_result (evaluation_id, position, tag, revisions, format, body)
       SELECT id, position, tag, revisions::uuid[], format, substring($8::bytea FROM start FOR size)
       FROM unnest($1::uuid[], $2::int[], $3::text[], $4::text[], $5::int[], $6::int[], $7::int[])
            AS r (id, position, tag, revisions, format, start, size)`,
      [
        rows.map(({ id }) => id),
        rows.map(({ position }) => position),
        rows.map(({ tag }) => tag),
        rows.map(({ revisions }) => `{${revisions.join()}}`),
        rows.map(({ format }) => format),
        rows.map(({ body }) => (end += body.length) - body.length),
        rows.map(({ body }) => body.length),
        Buffer.concat(rows.map(({ body }) => body)),
      ],
    );
  }

  /** The next `count` results of these plants, by plant id and position. */
  page(evaluationIds: string[], after: PlacedResult | undefined, count: number): Promise<PlacedResult[]> {
    return this.database.query(
      `SELECT evaluation_id AS "evaluationId", position, format, body FROM service_result
       WHERE evaluation_id = ANY($1) AND ($2::uuid IS NULL OR (evaluation_id, position) > ($2, $3::int))
       ORDER BY evaluation_id, position LIMIT $4`,
      [evaluationIds, after?.evaluationId ?? null, after?.position ?? null, count],
    );
  }

  at(evaluationId: string, position: number): Promise<Packed | null> {
    return this.database.repository(ServiceResultRow).findOneBy({ evaluationId, position });
  }

  async tagsOf(evaluationId: string): Promise<string[]> {
    const rows = await this.database
      .repository(ServiceResultRow)
      .find({ select: { tag: true, position: true }, where: { evaluationId }, order: { position: 'ASC' } });
    return rows.map(({ tag }) => tag);
  }

  /** Every revision on a shortlist of the batch. */
  async revisionsInBatch(batchId: string): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(
      `SELECT DISTINCT unnest(s.revisions) AS id FROM evaluation e JOIN service_result s ON s.evaluation_id = e.id
       WHERE e.batch_id = $1 AND e.status = 'completed'`,
      [batchId],
    );
    return rows.map(({ id }) => id);
  }

  /** Newest first. */
  shortlistsHolding(
    revisionIds: string[],
    count: number,
  ): Promise<(AffectedShortlist & { total: number })[]> {
    return this.database.query(
      `WITH holding AS (
         SELECT DISTINCT s.evaluation_id, s.position, s.tag
         FROM unnest($1::uuid[]) AS r (id) JOIN service_result s ON s.revisions @> ARRAY[r.id]
       )
       SELECT e.id AS "evaluationId", e.team, e.name AS plant, h.tag, count(*) OVER ()::int AS total
       FROM holding h JOIN evaluation e ON e.id = h.evaluation_id AND e.status = 'completed'
       ORDER BY e.seq DESC, h.position LIMIT $2`,
      [revisionIds, count],
    );
  }
}
