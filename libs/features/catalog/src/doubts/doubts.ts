import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { nameKey, nameOfPump } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { Database, NotFoundError } from '@pumpselect/platform';
import { ThreadPool } from '@pumpselect/threads';
import { listedAt, LISTINGS } from '../catalog.entity';
import type { CatalogVersion } from '../versions/catalog-version';
import { Versions } from '../versions/versions';
import type { ConfirmRequest, DoubtedPump, DoubtedPumps } from './doubt-resource';

const MOST_LISTED = 1000;
const PAGE = 200;
const IDENTITY = `r.pump_id AS "pumpId", r.vendor, r.model, (r.outline ->> 'speedRpm')::float8 AS "speedRpm",
  (r.outline ->> 'stages')::int AS stages`;

type Identified = Omit<DoubtedPump, 'inDoubt' | 'doubts'>;

/** Lists the pumps whose curves physics doubts, and confirms them. */
@Injectable()
export class Doubts implements OnModuleDestroy {
  private readonly threads = new ThreadPool<string[], object, string[][]>({
    filename: join(__dirname, 'doubts.thread.js'),
    threads: 1,
    background: true,
  });

  constructor(
    private readonly database: Database,
    private readonly versions: Versions,
  ) {}

  /** No doubt is stored of a confirmed pump, so each one is checked again. */
  async list(): Promise<DoubtedPumps> {
    const catalogVersion = await this.versions.current();
    const listed = await this.database.query<Identified & { seq: number; doubts: string[] | null }>(
      `SELECT ${IDENTITY}, r.seq, l.doubts FROM ${LISTINGS} WHERE ${listedAt('$1')}
       ORDER BY l.doubts IS NULL, lower(r.vendor), lower(r.model), r.pump_id`,
      [catalogVersion],
    );
    const pumps: DoubtedPump[] = [];
    for (let at = 0; at < listed.length; at += PAGE) {
      const page = listed.slice(at, at + PAGE);
      const found = await this.check(page.filter(({ doubts }) => !doubts).map(({ seq }) => seq));
      for (const { seq, doubts: stored, ...pump } of page) {
        const doubts = stored ?? found.get(seq)!;
        if (doubts.length > 0) pumps.push({ ...pump, inDoubt: stored !== null, doubts });
      }
    }
    return { catalogVersion, total: pumps.length, pumps: pumps.slice(0, MOST_LISTED) };
  }

  /** Lists the same revisions without their doubts, as a new version. */
  confirm({ pumpId, vendor, model }: ConfirmRequest, actor: string): Promise<CatalogVersion> {
    if (!pumpId === !vendor || (model && !vendor)) {
      throw InputError.at('', 'give either pumpId, or vendor with or without model');
    }
    const isNamed = (name: string, asked: string | undefined): boolean =>
      !asked || nameKey(name) === nameKey(asked);
    return this.versions.exclusively(async () => {
      const inDoubt = await this.database.query<Identified & { revisionId: string }>(
        `SELECT ${IDENTITY}, r.id AS "revisionId" FROM ${LISTINGS}
         WHERE l.to_version IS NULL AND l.doubts IS NOT NULL AND ($1::uuid IS NULL OR l.pump_id = $1)`,
        [pumpId ?? null],
      );
      const pumps = inDoubt.filter((pump) => isNamed(pump.vendor, vendor) && isNamed(pump.model, model));
      const [first] = pumps;
      if (!first) {
        const what = pumpId ? `pump ${pumpId}` : `pump of "${[vendor, model].filter(Boolean).join(' ')}"`;
        throw new NotFoundError(`No ${what} is in doubt.`);
      }
      const what = pumps.length === 1 ? nameOfPump(first) : `${pumps.length} pumps of ${first.vendor}`;
      return this.versions.publish(pumps, {
        action: 'confirm',
        description: `Confirmed the curves of ${what}`,
        actor,
      });
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.threads.close();
  }

  private async check(seqs: number[]): Promise<Map<number, string[]>> {
    const rows = await this.database.query<{ seq: number; data: string }>(
      'SELECT seq, data::text FROM pump_revision WHERE seq = ANY($1)',
      [seqs],
    );
    const doubts = await this.threads.run(
      rows.map(({ data }) => data),
      {},
    );
    return new Map(rows.map(({ seq }, index) => [seq, doubts[index]!]));
  }
}
