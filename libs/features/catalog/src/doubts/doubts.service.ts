import { Injectable } from '@nestjs/common';
import { nameKey, nameOfPump } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/requests';
import { Lane, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import { SearchRepository } from '../search.repository';
import type { CatalogVersion } from '../versions/version.dto';
import { VersionsService } from '../versions/versions.service';
import type { ConfirmRequest, DoubtedPump, DoubtedPumps } from './doubt.dto';
import { DoubtsRepository } from './doubts.repository';
import type * as DoubtTasks from './doubts.thread';

const DOUBTS = taskFile<typeof DoubtTasks>(__dirname, 'doubts.thread');
const MOST_LISTED = 1000;
const PAGE = 200;

/** Lists the pumps whose curves physics doubts, and confirms them. */
@Injectable()
export class DoubtsService {
  constructor(
    private readonly doubts: DoubtsRepository,
    private readonly search: SearchRepository,
    private readonly versions: VersionsService,
    private readonly threads: Threads,
  ) {}

  /** No doubt is stored of a confirmed pump, so each one is checked again. */
  async list(owner: TaskOwner): Promise<DoubtedPumps> {
    const catalogVersion = await this.versions.current();
    const listed = await this.doubts.listed(catalogVersion);
    const pumps: DoubtedPump[] = [];
    for (let at = 0; at < listed.length; at += PAGE) {
      const page = listed.slice(at, at + PAGE);
      const found = await this.check(
        page.filter(({ doubts }) => !doubts).map(({ seq }) => seq),
        owner,
      );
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
      const inDoubt = await this.doubts.inDoubt(pumpId);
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

  private async check(seqs: number[], owner: TaskOwner): Promise<Map<number, string[]>> {
    const rows = await this.search.revisions(seqs);
    const data = rows.map((row) => row.data);
    const doubts = await this.threads.run(DOUBTS('checkPumps'), data, { lane: Lane.Files, owner });
    return new Map(rows.map(({ seq }, index) => [seq, doubts[index]!]));
  }
}
