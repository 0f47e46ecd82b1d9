import { Injectable } from '@nestjs/common';
import { compilePump, publishedCurves, type PumpData } from '@pumpselect/curves';
import { containing, Database, NotFoundError, type Page, pageOf, type PageQuery } from '@pumpselect/platform';
import { listedAt, LISTINGS } from '../catalog.entity';
import type { PumpOutline } from '../staging/outline';
import { Versions } from '../versions/versions';
import type {
  CatalogSummary,
  ChangedPump,
  Coverage,
  PumpDetail,
  PumpListing,
  PumpFilter,
  PumpSummary,
} from './pump-resource';

const MOST_ON_COVERAGE = 10_000;
const EXPORT_PAGE = 200;
const SUMMARY = 'r.pump_id AS id, r.id AS "revisionId", r.vendor, r.model, r.type, r.synthetic, r.outline';
const BY_NAME = 'lower(r.vendor), lower(r.model), r.pump_id';
const MATCHING = `FROM ${LISTINGS} WHERE l.to_version IS NULL AND r.vendor || ' ' || r.model ILIKE ALL($1)
                  AND ($2::text IS NULL OR r.vendor = $2) AND ($3::text IS NULL OR r.type = $3)`;

type SummaryRow = Omit<PumpSummary, keyof PumpOutline> & { outline: PumpOutline };

/** Browses and exports the catalog. */
@Injectable()
export class Pumps {
  constructor(
    private readonly database: Database,
    private readonly versions: Versions,
  ) {}

  async summary(): Promise<CatalogSummary> {
    const version = await this.versions.current();
    const rows = await this.database.query<{ name: string; pumps: number; synthetic: number }>(
      `SELECT r.vendor AS name, count(*)::int AS pumps, count(*) FILTER (WHERE r.synthetic)::int AS synthetic
       FROM ${LISTINGS} WHERE ${listedAt('$1')} GROUP BY r.vendor ORDER BY lower(r.vendor)`,
      [version],
    );
    return {
      version,
      pumps: rows.reduce((sum, { pumps }) => sum + pumps, 0),
      syntheticPumps: rows.reduce((sum, { synthetic }) => sum + synthetic, 0),
      vendors: rows.map(({ name, pumps, synthetic }) => ({ name, pumps, synthetic: synthetic > 0 })),
    };
  }

  list(query: PumpFilter & PageQuery): Promise<Page<PumpSummary>> {
    return pageOf(
      query,
      async (last, count) => {
        const rows = await this.database.query<SummaryRow>(
          `SELECT ${SUMMARY} ${MATCHING} ORDER BY ${BY_NAME} OFFSET $4 LIMIT $5`,
          [...filterOf(query), last ?? 0, count],
        );
        return rows.map((row, index) => ({ row, place: (last ?? 0) + index + 1 }));
      },
      ({ place }) => place,
      ({ row }) => summaryOf(row),
    );
  }

  /** A pump's id is a hash, so the first ids are an even sample. */
  async coverage(query: PumpFilter): Promise<Coverage> {
    const rows = await this.database.query<SummaryRow & { total: number }>(
      `SELECT ${SUMMARY}, count(*) OVER ()::int AS total ${MATCHING} ORDER BY l.pump_id LIMIT $4`,
      [...filterOf(query), MOST_ON_COVERAGE],
    );
    const pumps = rows.map(({ id, vendor, model, outline }) => {
      const { firstFlowM3h, lastFlowM3h, minHeadM, maxHeadM, bepFlowM3h, bepHeadM } = outline;
      return {
        pumpId: id,
        vendor,
        model,
        firstFlowM3h,
        lastFlowM3h,
        minHeadM,
        maxHeadM,
        bepFlowM3h,
        bepHeadM,
      };
    });
    return { pumps, total: rows[0]?.total ?? 0 };
  }

  async get(pumpId: string, revisionId?: string): Promise<PumpDetail> {
    const history = await this.database.query<PumpListing>(
      `SELECT r.id AS "revisionId", l.from_version AS "fromVersion", l.to_version AS "toVersion"
       FROM ${LISTINGS} WHERE l.pump_id = $1 ORDER BY l.from_version DESC`,
      [pumpId],
    );
    const listing = history.find((each) => !revisionId || each.revisionId === revisionId.toLowerCase());
    if (!listing)
      throw new NotFoundError(`There is no pump ${pumpId}${revisionId ? ' with that revision' : ''}.`);
    const { data, ...row } = await this.database.one<SummaryRow & { data: PumpData }>(
      `SELECT ${SUMMARY}, r.data FROM pump_revision r WHERE r.id = $1`,
      [listing.revisionId],
    );
    return {
      ...data,
      ...summaryOf(row),
      type: data.type,
      retired: history[0]?.toVersion !== null,
      sampledCurves: publishedCurves(compilePump({ pumpId, revisionId: listing.revisionId, data })),
      history,
    };
  }

  /** Those of these revisions that are not in today's catalog. */
  changedSince(revisionIds: string[]): Promise<ChangedPump[]> {
    return this.database.query(
      `SELECT r.pump_id AS "pumpId", r.id AS "revisionId", r.vendor, r.model,
              CASE WHEN l.pump_id IS NULL THEN 'retired' ELSE 'changed' END AS change
       FROM pump_revision r LEFT JOIN catalog_listing l ON l.pump_id = r.pump_id AND l.to_version IS NULL
       WHERE r.id = ANY($1) AND l.revision_seq IS DISTINCT FROM r.seq ORDER BY ${BY_NAME}`,
      [revisionIds],
    );
  }

  /** The ids of the revisions that these pumps have today. */
  async currentRevisionIds(pumpIds: string[]): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(
      `SELECT r.id FROM ${LISTINGS} WHERE l.to_version IS NULL AND l.pump_id = ANY($1)`,
      [pumpIds],
    );
    return rows.map(({ id }) => id);
  }

  /** The pumps of today's version, by name, however the catalog changes meanwhile. */
  async *all(query: PumpFilter): AsyncIterable<PumpData> {
    const listed = await this.database.query<{ seq: number }>(
      `SELECT r.seq ${MATCHING} ORDER BY ${BY_NAME}`,
      filterOf(query),
    );
    for (let at = 0; at < listed.length; at += EXPORT_PAGE) {
      const rows = await this.database.query<{ data: PumpData }>(
        `SELECT data FROM unnest($1::int[]) WITH ORDINALITY AS page (seq, place) JOIN pump_revision USING (seq)
         ORDER BY place`,
        [listed.slice(at, at + EXPORT_PAGE).map(({ seq }) => seq)],
      );
      for (const { data } of rows) yield data;
    }
  }
}

function filterOf({ q = '', vendor, type }: PumpFilter): unknown[] {
  return [q.split(/\s+/).map(containing), vendor || null, type ?? null];
}

function summaryOf({ outline, ...row }: SummaryRow): PumpSummary {
  return { ...row, ...outline };
}
