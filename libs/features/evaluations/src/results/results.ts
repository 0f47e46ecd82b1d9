import { Injectable } from '@nestjs/common';
import { Database, type Failure } from '@pumpselect/platform';
import { ENGINE_VERSION, type PlantResult } from '@pumpselect/selection';
import type { EvaluationRow } from '../evaluations/evaluation.entity';
import type { ServiceResultRow } from './service-result.entity';
import { decodeResult, RESULT_FORMAT, type StoredResult } from './stored-result';

/** What became of one plant. */
export type Outcome = { id: string } & ({ services: StoredResult[] } | { error: Failure });

/** What a set of outcomes adds to its batch. */
export interface Tally {
  completed: number;
  failed: number;
  services: number;
  unmatched: number;
}

type Evaluated = Pick<EvaluationRow, 'id' | 'name' | 'catalogVersion' | 'engineVersion'>;

@Injectable()
export class Results {
  constructor(private readonly database: Database) {}

  /** Call it within a transaction. A plant that has an outcome already, or is gone, is left as it is. */
  async store(outcomes: Outcome[]): Promise<Tally> {
    const taken = await this.database.query<Pick<EvaluationRow, 'id' | 'services' | 'unmatched'>>(
      `UPDATE evaluation e
       SET status = CASE WHEN o.error IS NULL THEN 'completed' ELSE 'failed' END,
           error = o.error, unmatched = o.unmatched, engine_version = $4, finished_at = now()
       FROM unnest($1::uuid[], $2::json[], $3::int[]) AS o (id, error, unmatched)
       WHERE e.id = o.id AND e.id = ANY($1) AND e.status IN ('queued', 'running')
       RETURNING e.id, e.services, e.unmatched`,
      [
        outcomes.map(({ id }) => id),
        outcomes.map((outcome) => ('error' in outcome ? JSON.stringify(outcome.error) : null)),
        outcomes.map((outcome) =>
          'error' in outcome
            ? null
            : outcome.services.filter(({ revisions }) => revisions.length === 0).length,
        ),
        ENGINE_VERSION,
      ],
    );
    const ids = new Set(taken.map(({ id }) => id));
    await this.insert(outcomes.filter(({ id }) => ids.has(id)));
    const failed = taken.filter(({ unmatched }) => unmatched === null).length;
    return {
      completed: taken.length - failed,
      failed,
      services: taken.reduce((sum, { services }) => sum + services, 0),
      unmatched: taken.reduce((sum, { unmatched }) => sum + (unmatched ?? 0), 0),
    };
  }

  /** By evaluation id, for those that are completed; with `tag`, that service alone. */
  async load(evaluations: Evaluated[], tag?: string): Promise<Map<string, PlantResult>> {
    const rows = await this.database.query<Pick<ServiceResultRow, 'evaluationId' | 'format' | 'body'>>(
      `SELECT evaluation_id AS "evaluationId", format, body FROM service_result
       WHERE evaluation_id = ANY($1) AND ($2::text IS NULL OR tag = $2) ORDER BY evaluation_id, position`,
      [evaluations.map(({ id }) => id), tag ?? null],
    );
    const results = new Map<string, PlantResult>();
    for (const { id, name, catalogVersion, engineVersion } of evaluations) {
      if (engineVersion) results.set(id, { plant: name, catalogVersion, engineVersion, services: [] });
    }
    for (const { evaluationId, format, body } of rows) {
      results.get(evaluationId)?.services.push(await decodeResult(format, body));
    }
    return results;
  }

  /** The bodies travel as one binary parameter: as an array they would be written out in hexadecimal. */
  private async insert(outcomes: Outcome[]): Promise<void> {
    const rows = outcomes.flatMap((outcome) =>
      'services' in outcome
        ? outcome.services.map((service, position) => ({ ...service, id: outcome.id, position }))
        : [],
    );
    if (rows.length === 0) return;
    let end = 1;
    await this.database.query(
      `INSERT INTO service_result (evaluation_id, position, tag, revisions, format, body)
       SELECT id, position, tag, revisions::uuid[], $7, substring($8::bytea FROM start FOR size)
       FROM unnest($1::uuid[], $2::int[], $3::text[], $4::text[], $5::int[], $6::int[])
            AS r (id, position, tag, revisions, start, size)`,
      [
        rows.map(({ id }) => id),
        rows.map(({ position }) => position),
        rows.map(({ tag }) => tag),
        rows.map(({ revisions }) => `{${revisions.join()}}`),
        rows.map(({ body }) => (end += body.length) - body.length),
        rows.map(({ body }) => body.length),
        RESULT_FORMAT,
        Buffer.concat(rows.map(({ body }) => body)),
      ],
    );
  }
}
