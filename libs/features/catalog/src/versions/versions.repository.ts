import { Injectable } from '@nestjs/common';
import { Database, storable } from '@pumpselect/database';
import { integerPosition } from '@pumpselect/requests';
import { LessThan } from 'typeorm';
import { VersionRow } from '../catalog.entity';
import { listedAt, LISTINGS } from '../listing-sql';
import type { RetireRequest } from './version.dto';

/** A pump's new revision, which has been staged; or null, to retire it. */
export interface CatalogChange {
  pumpId: string;
  revisionId: string | null;
  /** Why it is listed as in doubt. */
  doubts?: string[] | null;
}

/** Null where the pump was not listed. */
type Listed = Omit<CatalogChange, 'pumpId'> | null;

export interface TouchedPump {
  pumpId: string;
  name: string;
  before: Listed;
  after: Listed;
  now: Listed;
}

/** How a version left a pump. */
export interface PumpState {
  pumpId: string;
  version: number;
  listed: Listed;
}

/** The catalog's versions, and the listings that make them up. */
@Injectable()
export class VersionsRepository {
  constructor(private readonly database: Database) {}

  async current(): Promise<number> {
    const sql = 'SELECT coalesce(max(version), 0) AS version FROM catalog_version';
    return (await this.database.one<{ version: number }>(sql)).version;
  }

  /** Newest first. */
  page(last: number | null, take: number): Promise<VersionRow[]> {
    const where = last === null ? {} : { version: LessThan(integerPosition(last)) };
    return this.database.repository(VersionRow).find({ where, order: { version: 'DESC' }, take });
  }

  hasLoadedDemo(): Promise<boolean> {
    return this.database.repository(VersionRow).existsBy({ action: 'demo' });
  }

  async insert(row: Omit<VersionRow, 'createdAt'>): Promise<VersionRow> {
    const rows = this.database.repository(VersionRow);
    await rows.insert(row);
    return rows.findOneByOrFail({ version: row.version });
  }

  /** Ends these pumps' listings at a version, and returns how many had one. */
  async closeListings(version: number, pumpIds: string[]): Promise<number> {
    const closed = await this.database.query(
      'UPDATE catalog_listing SET to_version = $1 WHERE to_version IS NULL AND pump_id = ANY($2) RETURNING 1',
      [version, pumpIds],
    );
    return closed.length;
  }

  async insertListings(version: number, listed: CatalogChange[]): Promise<void> {
    await this.database.query(
      `INSERT INTO catalog_listing (pump_id, from_version, revision_seq, doubts)
       SELECT r.pump_id, $1, r.seq, listed.doubts::jsonb
       FROM unnest($2::uuid[], $3::text[]) AS listed (id, doubts) LEFT JOIN pump_revision r USING (id)`,
      [
        version,
        listed.map(({ revisionId }) => revisionId),
        listed.map(({ doubts }) => (doubts?.length ? JSON.stringify(doubts.map(storable)) : null)),
      ],
    );
  }

  listedToday({
    pumpId,
    synthetic,
  }: RetireRequest): Promise<{ pumpId: string; vendor: string; model: string }[]> {
    return this.database.query(
      `SELECT l.pump_id AS "pumpId", r.vendor, r.model FROM ${LISTINGS}
       WHERE l.to_version IS NULL AND ($1::uuid IS NULL OR l.pump_id = $1) AND (r.synthetic OR NOT $2)`,
      [pumpId ?? null, synthetic ?? false],
    );
  }

  async touchedSince(version: number, pumpIds: string[]): Promise<boolean> {
    const touched = await this.database.query(
      'SELECT 1 FROM catalog_listing WHERE pump_id = ANY($2) AND (from_version > $1 OR to_version > $1) LIMIT 1',
      [version, pumpIds],
    );
    return touched.length > 0;
  }

  /** Each change to these pumps after a version, oldest first. */
  statesAfter(version: number, pumpIds: string[]): Promise<PumpState[]> {
    return this.database.query(
      `SELECT DISTINCT ON (state.version, l.pump_id) l.pump_id AS "pumpId", state.version, state.listed
       FROM ${LISTINGS}, LATERAL (
         VALUES (l.from_version, json_build_object('revisionId', r.id, 'doubts', l.doubts)), (l.to_version, NULL)
       ) AS state (version, listed)
       WHERE l.pump_id = ANY($2) AND state.version > $1 ORDER BY state.version, l.pump_id, state.listed IS NULL`,
      [version, pumpIds],
    );
  }

  /** The pumps that a version added, changed or retired. */
  touchedBy(version: number): Promise<TouchedPump[]> {
    const listedWhere = (condition: string): string =>
      `(json_agg(json_build_object('revisionId', r.id, 'doubts', l.doubts)) FILTER (WHERE ${condition})) -> 0`;
    return this.database.query(
      `SELECT l.pump_id AS "pumpId", min(r.vendor || ' ' || r.model) AS name,
              ${listedWhere(listedAt('$1 - 1'))} AS before, ${listedWhere(listedAt('$1'))} AS after,
              ${listedWhere('l.to_version IS NULL')} AS now
       FROM ${LISTINGS}
       WHERE l.pump_id IN (SELECT pump_id FROM catalog_listing WHERE $1 IN (from_version, to_version))
       GROUP BY l.pump_id`,
      [version],
    );
  }
}
