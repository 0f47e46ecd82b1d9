import { Injectable } from '@nestjs/common';
import { nameKey } from '@pumpselect/curves';
import { NotFoundError, type Page, pageOf, type PageQuery } from '@pumpselect/requests';
import { Lane, laneForInput, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import { VersionsService } from '../versions/versions.service';
import type { CatalogSummary, ChangedPump, Coverage, PumpDetail, PumpFilter, PumpSummary } from './pump.dto';
import { PumpsRepository, type SummaryRow, type VendorCounts } from './pumps.repository';
import type * as PumpTasks from './pumps.thread';

const PUMPS = taskFile<typeof PumpTasks>(__dirname, 'pumps.thread');
const MOST_ON_COVERAGE = 10_000;

/** Browses and exports the catalog. */
@Injectable()
export class PumpsService {
  constructor(
    private readonly pumps: PumpsRepository,
    private readonly versions: VersionsService,
    private readonly threads: Threads,
  ) {}

  async summary(): Promise<CatalogSummary> {
    const version = await this.versions.current();
    const rows = await this.pumps.vendorCounts(version);
    return {
      version,
      pumps: rows.reduce((sum, { pumps }) => sum + pumps, 0),
      syntheticPumps: rows.reduce((sum, { synthetic }) => sum + synthetic, 0),
      pumpsInDoubt: rows.reduce((sum, { inDoubt }) => sum + inDoubt, 0),
      vendors: vendorsOf(rows),
    };
  }

  list(query: PumpFilter & PageQuery): Promise<Page<PumpSummary>> {
    return pageOf(
      query,
      async (last, count) => {
        const rows = await this.pumps.page(query, last ?? 0, count);
        return rows.map((row, index) => ({ row, place: (last ?? 0) + index + 1 }));
      },
      ({ place }) => place,
      ({ row }) => summaryOf(row),
    );
  }

  async coverage(filter: PumpFilter): Promise<Coverage> {
    const rows = await this.pumps.sample(filter, MOST_ON_COVERAGE);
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

  async get(pumpId: string, revisionId: string | undefined, owner: TaskOwner): Promise<PumpDetail> {
    const history = await this.pumps.history(pumpId);
    const listing = history.find((each) => !revisionId || each.revisionId === revisionId.toLowerCase());
    if (!listing)
      throw new NotFoundError(`There is no pump ${pumpId}${revisionId ? ' with that revision' : ''}.`);
    const { data: json, ...row } = await this.pumps.revision(listing.revisionId);
    const revision = { pumpId, revisionId: listing.revisionId, data: json };
    const lane = laneForInput(json.length);
    const { data, doubts, sampledCurves } = await this.threads.run(PUMPS('describePump'), revision, {
      lane,
      owner,
    });
    return {
      ...data,
      ...summaryOf(row),
      type: data.type,
      inDoubt: listing.inDoubt,
      doubts: listing.doubts ?? doubts,
      retired: history[0]?.toVersion !== null,
      sampledCurves,
      history: history.map(({ revisionId, fromVersion, toVersion, inDoubt }) => ({
        revisionId,
        fromVersion,
        toVersion,
        inDoubt,
      })),
    };
  }

  /** Which of these revisions have been replaced, retired or put in doubt since a version of the catalog. */
  changedSince(version: number, revisionIds: string[]): Promise<ChangedPump[]> {
    return this.pumps.changedSince(version, revisionIds);
  }

  /** The ids of the revisions that these pumps have today. */
  currentRevisionIds(pumpIds: string[]): Promise<string[]> {
    return this.pumps.currentRevisionIds(pumpIds);
  }

  /** The pumps of today's version, by name, however the catalog changes meanwhile. */
  async *export(filter: PumpFilter, format: 'csv' | 'xlsx', owner: TaskOwner): AsyncGenerator<Uint8Array> {
    const seqs = await this.pumps.matching(filter);
    const host: PumpTasks.ExportHost = { dataOf: (page) => this.pumps.dataOf(page) };
    yield* this.threads.stream(PUMPS('exportPumps'), { seqs, format }, { lane: Lane.Documents, owner, host });
  }

  /** A workbook that asks for what these pumps lack. Nobody can be asked about synthetic pumps, unless their vendor is named. */
  async gaps(filter: PumpFilter, owner: TaskOwner): Promise<AsyncIterable<Uint8Array>> {
    const { vendor } = filter;
    if (vendor && (await this.pumps.spellingsOf(vendor)).length === 0) {
      throw new NotFoundError(`The catalog holds no pump of "${vendor}".`);
    }
    const seqs = await this.pumps.matching(filter, Boolean(vendor));
    const host: PumpTasks.ExportHost = { dataOf: (page) => this.pumps.dataOf(page) };
    return this.threads.stream(PUMPS('askVendors'), { seqs }, { lane: Lane.Documents, owner, host });
  }
}

/** "Rigco" and "RIGCO" are one vendor, listed as most of its pumps spell it. */
function vendorsOf(rows: VendorCounts[]): CatalogSummary['vendors'] {
  const byKey = new Map<string, VendorCounts[]>();
  for (const row of rows) byKey.set(nameKey(row.name), [...(byKey.get(nameKey(row.name)) ?? []), row]);
  return [...byKey.values()].map((spellings) => ({
    name: spellings.reduce((most, each) => (each.pumps > most.pumps ? each : most)).name,
    pumps: spellings.reduce((sum, { pumps }) => sum + pumps, 0),
    synthetic: spellings.some(({ synthetic }) => synthetic > 0),
  }));
}

function summaryOf({ outline, ...row }: SummaryRow): PumpSummary {
  return { ...row, ...outline };
}
