import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { arrayLiteral, Database, storable } from '@pumpselect/database';
import { searchLines } from '@pumpselect/input';
import type { CheckedPlant } from '@pumpselect/records';
import type { NewBatch } from './batches.repository';

/** The plants of a batch at these positions, both included. */
export interface Chunk {
  from: number;
  to: number;
}

/** Those that were left out for their errors too, so that a search finds them. */
const tagsOf = ({ tags, refusedPart }: CheckedPlant): string[] => [...tags, ...(refusedPart?.tags ?? [])];

/** Bulk statements on the evaluations that make up a batch. */
@Injectable()
export class BatchPlantsRepository {
  constructor(private readonly database: Database) {}

  async insert(batch: NewBatch, first: number, plants: CheckedPlant[]): Promise<void> {
    await this.database.query(
      `INSERT INTO evaluation (batch_id, team, catalog_version, position, status, finished_at,
                               id, name, origin, services, spec, rule_sets, error, tags, search)
       SELECT $1, $2, $3, $4 + place - 1, CASE WHEN error IS NULL THEN 'queued' ELSE 'failed' END,
              CASE WHEN error IS NOT NULL THEN now() END, id, name, origin, services, spec::json, rule_sets::json, error::json,
              tags::text[], search
       FROM unnest($5::uuid[], $6::text[], $7::text[], $8::int[], $9::text[], $10::text[], $11::text[], $12::text[],
                   $13::text[])
            WITH ORDINALITY AS p (id, name, origin, services, spec, rule_sets, error, tags, search, place)`,
      [
        ...[batch.id, batch.team, batch.catalogVersion, first],
        plants.map(() => randomUUID()),
        plants.map(({ name }) => name),
        plants.map(({ origin }) => origin && storable(origin)),
        plants.map(({ services }) => services),
        plants.map(({ spec }) => spec),
        plants.map(({ ruleSets }) => ruleSets),
        plants.map(({ error }) => error && JSON.stringify(error)),
        plants.map((plant) => arrayLiteral(tagsOf(plant))),
        plants.map((plant) => searchLines([plant.name, ...tagsOf(plant)])),
      ],
    );
  }

  /** Of plants that were just inserted from position `first` on, stores why some lack services. */
  async addRefusedParts(batchId: string, first: number, plants: CheckedPlant[]): Promise<void> {
    const parts = plants.flatMap(({ refusedPart }, place) =>
      refusedPart ? { position: first + place, part: JSON.stringify(refusedPart) } : [],
    );
    if (parts.length === 0) return;
    await this.database.query(
      `UPDATE evaluation e SET refused_part = p.part::json FROM unnest($2::int[], $3::text[]) AS p (position, part)
       WHERE e.batch_id = $1 AND e.position = p.position AND e.position = ANY($2)`,
      [batchId, parts.map(({ position }) => position), parts.map(({ part }) => part)],
    );
  }

  /** By id, for those of these plants that have not been run. */
  async tagsOfQueued(ids: string[]): Promise<Map<string, string[]>> {
    const rows = await this.database.query<{ id: string; tags: string[] }>(
      `SELECT id, tags FROM evaluation WHERE id = ANY($1::uuid[]) AND status = 'queued'`,
      [ids],
    );
    return new Map(rows.map(({ id, tags }) => [id, tags]));
  }

  /** Groups the queued plants into chunks of about this many services. */
  chunksOf(batchId: string, services: number): Promise<Chunk[]> {
    return this.database.query(
      `SELECT min(position) AS "from", max(position) AS "to" FROM (
         SELECT position, (sum(services) OVER (ORDER BY position) - services) / $2 AS chunk
         FROM evaluation WHERE batch_id = $1 AND status = 'queued'
       ) plants GROUP BY chunk ORDER BY chunk`,
      [batchId, services],
    );
  }

  /** Queues the plants that failed after they were accepted, and counts them. */
  requeueFailed(batchId: string): Promise<{ plants: number; services: number }> {
    return this.database.one(
      `WITH again AS (
         UPDATE evaluation SET status = 'queued', error = NULL, engine_version = NULL, finished_at = NULL
         WHERE batch_id = $1 AND status = 'failed' AND spec IS NOT NULL RETURNING services
       ) SELECT count(*)::int AS plants, coalesce(sum(services), 0)::int AS services FROM again`,
      [batchId],
    );
  }

  /** The engine of the batch's oldest result. */
  async firstEngineVersion(batchId: string): Promise<string | undefined> {
    const [first] = await this.database.query<{ version: string }>(
      `SELECT engine_version AS version FROM evaluation WHERE batch_id = $1 AND status = 'completed'
       ORDER BY finished_at LIMIT 1`,
      [batchId],
    );
    return first?.version;
  }
}
