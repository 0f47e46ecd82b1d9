import { Injectable } from '@nestjs/common';
import type { PumpRevision } from '@pumpselect/curves';
import { Database } from '@pumpselect/database';
import { ENVELOPE_VERSION, type StoredRevision } from '@pumpselect/selection';
import type { ListingRow } from '../catalog.entity';
import { listedAt, LISTINGS } from '../listing-sql';
import type { StagedRevision } from './staged-revision';

const REVISION = 'r.pump_id AS "pumpId", r.id AS "revisionId", r.data';

@Injectable()
export class RevisionsRepository {
  constructor(private readonly database: Database) {}

  /** Stores those that are new, each with its envelope. In order of id, so that two imports cannot deadlock. */
  async stage(revisions: StagedRevision[]): Promise<void> {
    const fields = [
      'id',
      'pumpId',
      'vendor',
      'model',
      'type',
      'synthetic',
      'outline',
      'efficiencyBound',
    ] as const;
    await this.database.query(
      `WITH added AS (
         INSERT INTO pump_revision
           (id, pump_id, vendor, model, type, synthetic, outline, efficiency_bound, data, envelope_version)
         SELECT *, $10 FROM unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[], $6::boolean[],
                                   $7::json[], $8::float8[], string_to_array($9, E'\\n')::json[]) ORDER BY 1
         ON CONFLICT (id) DO NOTHING RETURNING seq, id
       )
       INSERT INTO pump_envelope (revision_seq, part, box)
       SELECT seq, part, box FROM added JOIN unnest($1::uuid[], $11::text[]) AS e (id, boxes) USING (id),
              unnest(string_to_array(boxes, ' ')::box[]) WITH ORDINALITY AS b (box, part)`,
      [
        ...fields.map((field) => revisions.map((revision) => revision[field])),
        revisions.map(({ data }) => data).join('\n'),
        ENVELOPE_VERSION,
        revisions.map(({ boxes }) => boxes.join(' ')),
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
    await this.database.query('VACUUM (ANALYZE, SKIP_LOCKED) pump_envelope, catalog_listing');
    await this.database.query('ANALYZE (SKIP_LOCKED) pump_revision (seq, id, pump_id, vendor, synthetic)');
  }

  /** Those whose envelopes an older engine made. A newer engine's are left alone. */
  withOldEnvelopes(count: number): Promise<(PumpRevision & { seq: number })[]> {
    return this.database.query(
      `SELECT r.seq, ${REVISION} FROM pump_revision r WHERE envelope_version < $1 LIMIT $2`,
      [ENVELOPE_VERSION, count],
    );
  }

  async replaceEnvelope(seq: number, { efficiencyBound, outline, boxes }: StagedRevision): Promise<void> {
    await this.database.query('DELETE FROM pump_envelope WHERE revision_seq = $1', [seq]);
    await this.database.query(
      `WITH updated AS (
         UPDATE pump_revision SET efficiency_bound = $2, outline = $3, envelope_version = $4 WHERE seq = $1
       )
       INSERT INTO pump_envelope (revision_seq, box, part) SELECT $1, * FROM unnest($5::text[]::box[]) WITH ORDINALITY`,
      [seq, efficiencyBound, outline, ENVELOPE_VERSION, boxes],
    );
  }
}
