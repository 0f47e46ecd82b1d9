import { Injectable } from '@nestjs/common';
import type { PumpRevision } from '@pumpselect/curves';
import { Database, Lock } from '@pumpselect/platform';
import { ENVELOPE_VERSION } from '@pumpselect/selection';
import { listedAt, type ListingRow, LISTINGS } from '../catalog.entity';
import { type StagedRevision, stagedOf, STAGING_PAGE } from './staged-revision';

const REVISION = 'r.pump_id AS "pumpId", r.id AS "revisionId", r.data';

/** Stores and reads pumps' revisions. */
@Injectable()
export class Revisions {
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

  byIds(revisionIds: string[]): Promise<PumpRevision[]> {
    return this.database.query(`SELECT ${REVISION} FROM pump_revision r WHERE r.id = ANY($1)`, [revisionIds]);
  }

  /** The revisions that these pumps had at a version, with the doubts that they were listed with. */
  async listed(pumpIds: string[], version: number): Promise<PumpRevision[]> {
    const rows = await this.database.query<Omit<PumpRevision, 'doubts'> & Pick<ListingRow, 'doubts'>>(
      `SELECT ${REVISION}, l.doubts FROM ${LISTINGS} WHERE l.pump_id = ANY($1) AND ${listedAt('$2')}`,
      [pumpIds, version],
    );
    return rows.map(({ doubts, ...revision }) => (doubts ? { ...revision, doubts } : revision));
  }

  /** Rebuilds the envelopes that another engine made, and returns how many. */
  async reindex(): Promise<number> {
    let rebuilt = 0;
    for (let count; (count = await this.database.exclusively(Lock.Catalog, () => this.reindexPage())) > 0;) {
      rebuilt += count;
    }
    if (rebuilt > 0) await this.analyse();
    return rebuilt;
  }

  /** Lets the search read from the index alone, without waiting for autovacuum. Not within a transaction. */
  async analyse(): Promise<void> {
    await this.database.query('VACUUM (ANALYZE, SKIP_LOCKED) pump_envelope, catalog_listing');
    await this.database.query('ANALYZE (SKIP_LOCKED) pump_revision (seq, id, pump_id, vendor, synthetic)');
  }

  private async reindexPage(): Promise<number> {
    const rows = await this.database.query<PumpRevision & { seq: number }>(
      `SELECT r.seq, ${REVISION} FROM pump_revision r WHERE envelope_version <> $1 LIMIT $2`,
      [ENVELOPE_VERSION, STAGING_PAGE],
    );
    for (const row of rows) {
      const { efficiencyBound, outline, boxes } = stagedOf(row);
      await this.database.query('DELETE FROM pump_envelope WHERE revision_seq = $1', [row.seq]);
      await this.database.query(
        `WITH updated AS (
           UPDATE pump_revision SET efficiency_bound = $2, outline = $3, envelope_version = $4 WHERE seq = $1
         )
         INSERT INTO pump_envelope (revision_seq, box, part) SELECT $1, * FROM unnest($5::text[]::box[]) WITH ORDINALITY`,
        [row.seq, efficiencyBound, outline, ENVELOPE_VERSION, boxes],
      );
    }
    return rows.length;
  }
}
