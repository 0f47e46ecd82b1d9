import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { InputFile } from '@pumpselect/input';
import type { ParseOptions } from '@pumpselect/plants';
import type { ReceivedFile } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { ThreadPool } from '@pumpselect/threads';
import { SavedRules } from '../rule-sets/saved-rules';
import type { BatchHost, BatchInput } from './batch.thread';
import { checkedFile, type CheckedPlant } from './checked-plant';
import type { PlantInput } from './plant.thread';

/** A plant no longer than this is read in a few milliseconds, which is less than a thread costs. */
const MOST_INLINE_BYTES = 32_000;
const THREADS = { threads: 2, background: true };

/** Reads and validates what teams send, without holding up the server. */
@Injectable()
export class Intake implements OnModuleDestroy {
  private readonly plants = new ThreadPool<PlantInput, object, CheckedPlant>({
    ...THREADS,
    filename: join(__dirname, 'plant.thread.js'),
  });
  private readonly batches = new ThreadPool<BatchInput, BatchHost, void>({
    ...THREADS,
    filename: join(__dirname, 'batch.thread.js'),
  });

  constructor(
    private readonly savedRules: SavedRules,
    private readonly settings: Settings,
  ) {}

  async optionsOf(team: string): Promise<ParseOptions> {
    return { limits: this.settings.limits, ruleSets: await this.savedRules.byName(team) };
  }

  /** Throws an InputError with all that is wrong with the plant. */
  async plant(file: InputFile, team: string): Promise<CheckedPlant> {
    const options = await this.optionsOf(team);
    return file.bytes.length <= MOST_INLINE_BYTES
      ? checkedFile(file, options)
      : this.plants.run({ file, options }, {});
  }

  /** Hands over the plants in order, a page at a time. Throws an InputError if the file as a whole is refused. */
  async batch(file: ReceivedFile, team: string, take: BatchHost['take']): Promise<void> {
    let pieces: AsyncIterator<Uint8Array, undefined> | undefined;
    const close = async (): Promise<void> => void (await pieces?.return?.());
    try {
      await this.batches.run(
        { name: file.name, options: await this.optionsOf(team) },
        {
          async rewind() {
            await close();
            pieces = file.open()[Symbol.asyncIterator]();
          },
          next: async () => (await pieces?.next())?.value,
          take,
        },
      );
    } finally {
      await close();
    }
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.plants.close(), this.batches.close()]);
  }
}
