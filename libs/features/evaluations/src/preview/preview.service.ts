import { Injectable } from '@nestjs/common';
import { SearchRepository, VersionsService } from '@pumpselect/catalog';
import type { InputFile } from '@pumpselect/input';
import type { AcceptedPlant } from '@pumpselect/records';
import { Settings } from '@pumpselect/settings';
import { Lane, taskFile, type TaskOwner, TaskTimeoutError, Threads } from '@pumpselect/threads';
import { type EditedPlant, IntakeService } from '../intake/intake.service';
import type { Preview } from './preview.dto';
import type * as PreviewTasks from './preview.thread';
import { tooHeavy } from './too-heavy';

const PREVIEW = taskFile<typeof PreviewTasks>(__dirname, 'preview.thread')('preview');

/** Nobody who is typing waits longer. */
const MOST_SECONDS = 3;

/** The best few pumps for a plant that is not stored. Its lane is its own, so no evaluation waits for it. */
@Injectable()
export class PreviewService {
  constructor(
    private readonly intake: IntakeService,
    private readonly versions: VersionsService,
    private readonly search: SearchRepository,
    private readonly threads: Threads,
    private readonly settings: Settings,
  ) {}

  /** The plant is read as one that is submitted is. A plant of one service needs no tag. */
  async preview(
    file: InputFile,
    tag: string | undefined,
    owner: TaskOwner,
    edited?: EditedPlant,
  ): Promise<Preview> {
    const { spec, ruleSets } = await this.intake.read(file, owner, edited);
    const plant = { id: '', spec: spec!, ruleSets: JSON.parse(ruleSets) as AcceptedPlant['ruleSets'] };
    const catalogVersion = await this.versions.current();
    const { cachedPumps, secondsPerService } = this.settings;
    const input = {
      plant,
      tag,
      catalogVersion,
      cachedPumps,
      seconds: Math.min(MOST_SECONDS, secondsPerService),
    };
    try {
      return await this.threads.run(PREVIEW, input, {
        lane: Lane.Preview,
        owner,
        host: this.search.forThread(),
      });
    } catch (error) {
      if (!(error instanceof TaskTimeoutError) || !error.label) throw error;
      return tooHeavy({
        tag: error.label.tag!,
        catalogVersion,
        rankBy: error.label.rankBy as Preview['rankBy'],
      });
    }
  }
}
