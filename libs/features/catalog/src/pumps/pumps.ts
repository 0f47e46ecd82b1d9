import { Injectable } from '@nestjs/common';
import { compilePump, publishedCurves, type PumpData } from '@pumpselect/curves';
import { containing, Database, NotFoundError, type Page, pageOf, type PageQuery } from '@pumpselect/platform';
import { doubtsOf } from '@pumpselect/vendor-files';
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
const IN_DOUBT = 'l.doubts IS NOT NULL AS "inDoubt"';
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
    const rows = await this.database.query<{
      name: string;
      pumps: number;
      synthetic: number;
      inDoubt: number;
    }>(
      `SELECT r.vendor AS name, count(*)::int AS pumps, count(*) FILTER (WHERE r.synthetic)::int AS synthetic,
              count(l.doubts)::int AS "inDoubt"
       FROM ${LISTINGS} WHERE ${listedAt('$1')} GROUP BY r.vendor ORDER BY lower(r.vendor)`,
      [version],
    );
    return {
      version,
      pumps: rows.reduce((sum, { pumps }) => sum + pumps, 0),
      syntheticPumps: rows.reduce((sum, { synthetic }) => sum + synthetic, 0),
      pumpsInDoubt: rows.reduce((sum, { inDoubt }) => sum + inDoubt, 0),
      vendors: rows.map(({ name, pumps, synthetic }) => ({ name, pumps, synthetic: synthetic > 0 })),
    };
  }

  list(query: PumpFilter & PageQuery): Promise<Page<PumpSummary>> {
    return pageOf(
      query,
      async (last, count) => {
        const rows = await this.database.query<SummaryRow>(
          `SELECT ${SUMMARY}, ${IN_DOUBT} ${MATCHING} ORDER BY ${BY_NAME} OFFSET $4 LIMIT $5`,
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
      const { stages, firstFlowM3h, lastFlowM3h, minHeadM, maxHeadM, bepFlowM3h, bepHeadM } = outline;
      return {
        pumpId: id,
        vendor,
        model,
        stages,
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
    const history = await this.database.query<PumpListing & { doubts: string[] | null }>(
      `SELECT r.id AS "revisionId", l.from_version AS "fromVersion", l.to_version AS "toVersion",
              ${IN_DOUBT}, l.doubts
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
      inDoubt: listing.inDoubt,
      doubts: listing.doubts ?? doubtsOf(data),
      retired: history[0]?.toVersion !== null,
      sampledCurves: publishedCurves(compilePump({ pumpId, revisionId: listing.revisionId, data })),
      history: history.map(({ revisionId, fromVersion, toVersion, inDoubt }) => ({
        revisionId,
        fromVersion,
        toVersion,
        inDoubt,
      })),
    };
  }

  /** Those of these revisions that today's catalog does not list as a version did. */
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
