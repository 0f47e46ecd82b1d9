import { Injectable } from '@nestjs/common';
import type { PumpRevision } from '@pumpselect/curves';
import { Database } from '@pumpselect/database';
import { type IndexEntry, SKETCH_VERSION } from '@pumpselect/selection';
import type { StagedSketch } from './staged-sketch';

/** A revision's number and its sketch's length, which come before each sketch of a page. */
const PREFIX_BYTES = 8;

/** Each version of the sketches has rows of its own, so two engines can run side by side during an upgrade. */
@Injectable()
export class SketchesRepository {
  constructor(private readonly database: Database) {}

  /** Those that these revisions have. Many come in one row, and share the text of their vendor and traits. */
  async entries(seqs: Int32Array, doubted: ReadonlySet<number>): Promise<IndexEntry[]> {
    const rows = await this.database.query<{ vendor: string; traits: string; sketches: string }>(
      `SELECT vendor, traits,
              encode(string_agg(int4send(revision_seq) || int4send(length(sketch)) || sketch, ''), 'base64') AS sketches
       FROM pump_sketch WHERE revision_seq = ANY($1::int[]) AND sketch_version = $2 GROUP BY vendor, traits`,
      [`{${seqs.join()}}`, SKETCH_VERSION],
    );
    const entries: IndexEntry[] = [];
    for (const { vendor, traits, sketches } of rows) {
      const bytes = Buffer.from(sketches, 'base64');
      for (let at = 0; at < bytes.length;) {
        const id = bytes.readInt32BE(at);
        const sketch = new Uint8Array(
          bytes.buffer,
          bytes.byteOffset + at + PREFIX_BYTES,
          bytes.readInt32BE(at + 4),
        );
        entries.push({ id, vendor, traits, isInDoubt: doubted.has(id), sketch });
        at += PREFIX_BYTES + sketch.length;
      }
    }
    return entries;
  }

  /** The numbers of the revisions that have no sketch of this version, in order. */
  async lacking(): Promise<number[]> {
    const rows = await this.database.query<{ seq: number }>(
      `SELECT seq FROM pump_revision
       WHERE NOT EXISTS (SELECT FROM pump_sketch WHERE revision_seq = seq AND sketch_version = $1) ORDER BY seq`,
      [SKETCH_VERSION],
    );
    return rows.map(({ seq }) => seq);
  }

  /** Those of these revisions that still have no sketch of this version. */
  unsketched(seqs: number[]): Promise<(PumpRevision & { seq: number })[]> {
    return this.database.query(
      `SELECT seq, pump_id AS "pumpId", id AS "revisionId", data FROM pump_revision
       WHERE seq = ANY($1) AND NOT EXISTS (SELECT FROM pump_sketch WHERE revision_seq = seq AND sketch_version = $2)`,
      [seqs, SKETCH_VERSION],
    );
  }

  /** In order of number, so that two processes cannot deadlock. */
  async insert(sketches: (StagedSketch & { seq: number })[]): Promise<void> {
    const fields = ['seq', 'vendor', 'traits', 'sketch'] as const;
    await this.database.query(
      `INSERT INTO pump_sketch (revision_seq, sketch_version, vendor, traits, sketch)
       SELECT seq, $5, vendor, traits, decode(sketch, 'base64')
       FROM unnest($1::int[], $2::text[], $3::text[], $4::text[]) AS s (seq, vendor, traits, sketch) ORDER BY seq
       ON CONFLICT DO NOTHING`,
      [...fields.map((field) => sketches.map((sketch) => sketch[field])), SKETCH_VERSION],
    );
  }

  /** A newer engine's are left alone. */
  async deleteOlder(seqs: number[]): Promise<void> {
    await this.database.query(
      'DELETE FROM pump_sketch WHERE revision_seq = ANY($1) AND sketch_version < $2',
      [seqs, SKETCH_VERSION],
    );
  }
}
