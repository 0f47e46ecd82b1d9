import { Injectable } from '@nestjs/common';
import { nameKey, type PumpIdentity, type PumpRevision } from '@pumpselect/curves';
import { Database, Lock } from '@pumpselect/database';
import { NotFoundError } from '@pumpselect/requests';
import type { StoredRevision } from '@pumpselect/selection';
import { Lane, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import { SketchesRepository } from '../sketches/sketches.repository';
import { RevisionsRepository } from './revisions.repository';
import { stagedOf, STAGING_PAGE } from './staged-revision';
import type * as Staging from './staging.thread';

const STAGING = taskFile<typeof Staging>(__dirname, 'staging.thread');
const LATEST_VERSION = 2 ** 31 - 1;

type Model = Pick<PumpIdentity, 'vendor' | 'model'>;

/** Stores and reads pumps' revisions. One that is stored stays unseen until a version lists it. */
@Injectable()
export class RevisionsService {
  constructor(
    private readonly database: Database,
    private readonly revisions: RevisionsRepository,
    private readonly sketches: SketchesRepository,
    private readonly threads: Threads,
  ) {}

  /** Reads vendors' files against one version of the catalog, and stores the new revisions. */
  stageFiles(
    input: Staging.StagingInput,
    version: number,
    owner: TaskOwner,
    onProgress: Staging.StagingHost['onProgress'],
  ): Promise<Staging.StagedImport | 'has-sheets'> {
    const host: Staging.StagingHost = {
      existing: (pumpIds) => this.revisions.listed(pumpIds, version),
      stage: (revisions) => this.revisions.stage(revisions),
      onProgress,
    };
    const lane = input.readsSheets ? Lane.Sheets : Lane.Files;
    return this.threads.run(STAGING('stageFiles'), input, { lane, owner, host });
  }

  /** For a few pumps: their sketches are worked out on the calling thread. */
  stage(revisions: PumpRevision[]): Promise<void> {
    return this.revisions.stage(revisions.map(stagedOf));
  }

  /** Each one's data is JSON. */
  byIds(revisionIds: string[]): Promise<Omit<StoredRevision, 'seq'>[]> {
    return this.revisions.byIds(revisionIds);
  }

  /** A pump as it was at a version; one that came later, as it is today. */
  async find(pumpId: string, version: number): Promise<PumpRevision | undefined> {
    const [then] = await this.revisions.listed([pumpId], version);
    return then ?? (await this.revisions.listed([pumpId], LATEST_VERSION))[0];
  }

  async get(pumpId: string, version: number): Promise<PumpRevision> {
    const revision = await this.find(pumpId, version);
    if (!revision) throw new NotFoundError(`There is no pump ${pumpId}.`);
    return revision;
  }

  /** Undefined for a pump that is retired, or never was. */
  async current(pumpId: string): Promise<PumpRevision | undefined> {
    return (await this.revisions.listed([pumpId], LATEST_VERSION))[0];
  }

  /** For each of these, today's pumps of that vendor and model, however they are spelt, at any speed. */
  async ofModels(models: Model[]): Promise<PumpRevision[][]> {
    if (models.length === 0) return [];
    const keyOf = ({ vendor, model }: Model): string => JSON.stringify([nameKey(vendor), nameKey(model)]);
    const keys = new Set(models.map(keyOf));
    const named = await this.revisions.namedWithDigits(models.map(({ model }) => model.replace(/\D/g, '')));
    const pumpIds = named.filter((pump) => keys.has(keyOf(pump))).map(({ pumpId }) => pumpId);
    const found = await this.revisions.listed(pumpIds, LATEST_VERSION);
    found.sort((a, b) => a.pumpId.localeCompare(b.pumpId));
    const foundKeys = found.map(({ data }) => keyOf(data));
    return models.map(keyOf).map((key) => found.filter((_, at) => foundKeys[at] === key));
  }

  /** Sketches and outlines the revisions that have no sketch of this engine's version, and returns how many. */
  async reindex(): Promise<number> {
    const seqs = await this.database.withLongTimeout(() => this.sketches.lacking());
    let rebuilt = 0;
    for (let at = 0; at < seqs.length; at += STAGING_PAGE) {
      rebuilt += await this.reindexPage(seqs.slice(at, at + STAGING_PAGE));
    }
    if (rebuilt > 0) await this.analyse();
    return rebuilt;
  }

  /** Gives the planner its statistics, without waiting for autovacuum. Not within a transaction. */
  analyse(): Promise<void> {
    return this.database.withLongTimeout(() => this.revisions.analyse());
  }

  /** Processes that start together take turns, and each skips what another has done. */
  private reindexPage(seqs: number[]): Promise<number> {
    return this.database.exclusively(Lock.Catalog, async () => {
      const rows = (await this.sketches.unsketched(seqs)).map((row) => ({ seq: row.seq, ...stagedOf(row) }));
      await this.sketches.insert(rows);
      await this.sketches.deleteOlder(seqs);
      await this.revisions.replaceOutlines(rows);
      return rows.length;
    });
  }
}
