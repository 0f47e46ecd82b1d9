import { Injectable } from '@nestjs/common';
import type { PumpRevision } from '@pumpselect/curves';
import { Database } from '@pumpselect/database';
import { searchKey } from '@pumpselect/input';
import { SKETCH_VERSION, type StoredRevision } from '@pumpselect/selection';
import type { ListingRow } from '../catalog.entity';
import { listedAt, LISTINGS } from '../listing-sql';
import type { StagedRevision } from './staged-revision';

const REVISION = 'r.pump_id AS "pumpId", r.id AS "revisionId", r.data';

@Injectable()
export class RevisionsRepository {
  constructor(private readonly database: Database) {}

  /** Stores those that are new, each with its sketch. In order of id, so that two imports cannot deadlock. */
  async stage(revisions: StagedRevision[]): Promise<void> {
    const fields = [
      'id',
      'pumpId',
      'vendor',
      'model',
      'type',
      'synthetic',
      'outline',
      'traits',
      'sketch',
    ] as const;
    await this.database.query(
      `WITH added AS (
         INSERT INTO pump_revision (id, pump_id, vendor, model, type, synthetic, outline, data, search)
         SELECT * FROM unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[], $6::boolean[],
                              $7::json[], string_to_array($10, E'\\n')::json[], $12::text[]) ORDER BY 1
         ON CONFLICT (id) DO NOTHING RETURNING seq, id, vendor
       )
       INSERT INTO pump_sketch (revision_seq, sketch_version, vendor, traits, sketch)
       SELECT seq, $11, vendor, traits, decode(sketch, 'base64')
       FROM added JOIN unnest($1::uuid[], $8::text[], $9::text[]) AS s (id, traits, sketch) USING (id)
       ORDER BY seq ON CONFLICT DO NOTHING`,
      [
        ...fields.map((field) => revisions.map((revision) => revision[field])),
        revisions.map(({ data }) => data).join('\n'),
        SKETCH_VERSION,
        revisions.map(({ vendor, model }) => searchKey(vendor + model)),
      ],
    );
  }

  /** Each one's data is JSON. */
  byIds(revisionIds: string[]): Promise<Omit<StoredRevision, 'seq'>[]> {
    return this.database.query(`SELECT ${REVISION}::text FROM pump_revision r WHERE r.id = ANY($1)`, [
      revisionIds,
    ]);
  }

  /** The revisions that these pumps had at a version, with the doubts that they were listed with. */
  async listed(pumpIds: string[], version: number): Promise<PumpRevision[]> {
    const rows = await this.database.query<Omit<PumpRevision, 'doubts'> & Pick<ListingRow, 'doubts'>>(
      `SELECT ${REVISION}, l.doubts FROM ${LISTINGS} WHERE l.pump_id = ANY($1) AND ${listedAt('$2')}`,
      [pumpIds, version],
    );
    return rows.map(({ doubts, ...revision }) => (doubts ? { ...revision, doubts } : revision));
  }

  /** Today's revisions whose model has one of these runs of digits, which every spelling of a name shares. */
  namedWithDigits(digits: string[]): Promise<{ pumpId: string; vendor: string; model: string }[]> {
    return this.database.query(
      `SELECT r.pump_id AS "pumpId", r.vendor, r.model FROM ${LISTINGS}
       WHERE l.to_version IS NULL AND regexp_replace(r.model, '[^0123456789]', '', 'g') = ANY($1)`,
      [digits],
    );
  }

  async analyse(): Promise<void> {
    await this.database.query('VACUUM (ANALYZE, SKIP_LOCKED) pump_sketch, catalog_listing');
    await this.database.query('ANALYZE (SKIP_LOCKED) pump_revision (seq, id, pump_id, vendor, synthetic)');
  }

  /** Each outline is JSON. Only those that differ are written. */
  async replaceOutlines(revisions: { seq: number; outline: string }[]): Promise<void> {
    await this.database.query(
      `UPDATE pump_revision r SET outline = made.outline::json FROM unnest($1::int[], $2::text[]) AS made (seq, outline)
       WHERE r.seq = ANY($1) AND r.seq = made.seq AND r.outline::text <> made.outline`,
      [revisions.map(({ seq }) => seq), revisions.map(({ outline }) => outline)],
    );
  }
}
