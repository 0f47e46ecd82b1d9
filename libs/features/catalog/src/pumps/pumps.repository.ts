import { Injectable } from '@nestjs/common';
import { nameKey } from '@pumpselect/curves';
import { containing, Database } from '@pumpselect/database';
import { searchKey } from '@pumpselect/input';
import { listedAt, LISTINGS } from '../listing-sql';
import type { PumpOutline } from '../revisions/outline';
import type { ChangedPump, PumpFilter, PumpListing, PumpSummary } from './pump.dto';

const SUMMARY = 'r.pump_id AS id, r.id AS "revisionId", r.vendor, r.model, r.type, r.synthetic, r.outline';
const IN_DOUBT = 'l.doubts IS NOT NULL AS "inDoubt"';
const BY_NAME = 'lower(r.vendor), lower(r.model), r.pump_id';
const MATCHING = `FROM ${LISTINGS} WHERE l.to_version IS NULL AND r.search LIKE ALL($1)
                  AND ($2::text[] IS NULL OR r.vendor = ANY($2)) AND ($3::text IS NULL OR r.type = $3)`;

export type SummaryRow = Omit<PumpSummary, keyof PumpOutline> & { outline: PumpOutline };

export interface VendorCounts {
  name: string;
  pumps: number;
  synthetic: number;
  inDoubt: number;
}

@Injectable()
export class PumpsRepository {
  constructor(private readonly database: Database) {}

  vendorCounts(version: number): Promise<VendorCounts[]> {
    return this.database.query(
      `SELECT r.vendor AS name, count(*)::int AS pumps, count(*) FILTER (WHERE r.synthetic)::int AS synthetic,
              count(l.doubts)::int AS "inDoubt"
       FROM ${LISTINGS} WHERE ${listedAt('$1')} GROUP BY r.vendor ORDER BY lower(r.vendor), min(r.seq)`,
      [version],
    );
  }

  /** By name. */
  async page(filter: PumpFilter, skip: number, count: number): Promise<SummaryRow[]> {
    return this.database.query(
      `SELECT ${SUMMARY}, ${IN_DOUBT} ${MATCHING} ORDER BY ${BY_NAME} OFFSET $4 LIMIT $5`,
      [...(await this.parametersOf(filter)), skip, count],
    );
  }

  /** A pump's id is a hash, so the first ids are an even sample. */
  async sample(filter: PumpFilter, count: number): Promise<(SummaryRow & { total: number })[]> {
    return this.database.query(
      `SELECT ${SUMMARY}, count(*) OVER ()::int AS total ${MATCHING} ORDER BY l.pump_id LIMIT $4`,
      [...(await this.parametersOf(filter)), count],
    );
  }

  /** Newest first. */
  history(pumpId: string): Promise<(PumpListing & { doubts: string[] | null })[]> {
    return this.database.query(
      `SELECT r.id AS "revisionId", l.from_version AS "fromVersion", l.to_version AS "toVersion",
              ${IN_DOUBT}, l.doubts
       FROM ${LISTINGS} WHERE l.pump_id = $1 ORDER BY l.from_version DESC`,
      [pumpId],
    );
  }

  /** Its data is JSON. */
  revision(revisionId: string): Promise<SummaryRow & { data: string }> {
    return this.database.one(`SELECT ${SUMMARY}, r.data::text FROM pump_revision r WHERE r.id = $1`, [
      revisionId,
    ]);
  }

  changedSince(version: number, revisionIds: string[]): Promise<ChangedPump[]> {
    return this.database.query(
      `SELECT r.pump_id AS "pumpId", r.id AS "revisionId", r.vendor, r.model, (r.outline ->> 'stages')::int AS stages,
              CASE WHEN today.pump_id IS NULL THEN 'retired' ELSE 'changed' END AS change
       FROM pump_revision r
       LEFT JOIN catalog_listing today ON today.pump_id = r.pump_id AND today.to_version IS NULL
       LEFT JOIN catalog_listing l ON l.pump_id = r.pump_id AND ${listedAt('$2')}
       WHERE r.id = ANY($1) AND (today.revision_seq IS DISTINCT FROM r.seq OR today.doubts IS DISTINCT FROM l.doubts)
       ORDER BY ${BY_NAME}`,
      [revisionIds, version],
    );
  }

  async currentRevisionIds(pumpIds: string[]): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(
      `SELECT r.id FROM ${LISTINGS} WHERE l.to_version IS NULL AND l.pump_id = ANY($1)`,
      [pumpIds],
    );
    return rows.map(({ id }) => id);
  }

  /** The sequence numbers of today's revisions, by name. */
  async matching(filter: PumpFilter, withSynthetic = true): Promise<number[]> {
    const rows = await this.database.query<{ seq: number }>(
      `SELECT r.seq ${MATCHING} AND ($4 OR NOT r.synthetic) ORDER BY ${BY_NAME}`,
      [...(await this.parametersOf(filter)), withSynthetic],
    );
    return rows.map(({ seq }) => seq);
  }

  /** Each revision's data as JSON, in the order asked for. */
  async dataOf(seqs: number[]): Promise<string[]> {
    const rows = await this.database.query<{ data: string }>(
      `SELECT data::text FROM unnest($1::int[]) WITH ORDINALITY AS page (seq, place) JOIN pump_revision USING (seq)
       ORDER BY place`,
      [seqs],
    );
    return rows.map(({ data }) => data);
  }

  /** The ways in which today's pumps spell a vendor's name. */
  async spellingsOf(vendor: string): Promise<string[]> {
    const rows = await this.database.query<{ name: string }>(
      `SELECT DISTINCT r.vendor AS name FROM ${LISTINGS} WHERE l.to_version IS NULL`,
    );
    return rows.map(({ name }) => name).filter((name) => nameKey(name) === nameKey(vendor));
  }

  private async parametersOf({ q = '', vendor, type }: PumpFilter): Promise<unknown[]> {
    const words = q.split(/\s+/).map((word) => containing(searchKey(word)));
    return [words, vendor ? await this.spellingsOf(vendor) : null, type ?? null];
  }
}
