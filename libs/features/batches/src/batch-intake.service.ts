import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { VersionsService } from '@pumpselect/catalog';
import { IntakeService } from '@pumpselect/evaluations';
import type { InputFile, Problem } from '@pumpselect/input';
import { SubmissionsService } from '@pumpselect/jobs';
import type { ListColumns, ListOptions } from '@pumpselect/plants';
import type { CheckedPlant } from '@pumpselect/records';
import type { ReceivedFile, Submission } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { Lane, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type { BatchCheck } from './batch.dto';
import type * as IntakeTasks from './batch-intake.thread';
import { BatchPlantsRepository } from './batch-plants.repository';
import { BatchesRepository, type IntakeCounts } from './batches.repository';
import { BatchesService } from './batches.service';

const INTAKE = taskFile<typeof IntakeTasks>(__dirname, 'batch-intake.thread');
const MOST_REFUSALS_LISTED = 1000;

function add(counts: IntakeCounts, plants: CheckedPlant[]): void {
  counts.total += plants.length;
  for (const { error, services, fileWarnings = [] } of plants) {
    counts.warnings.push(...fileWarnings);
    counts.failed += error ? 1 : 0;
    counts.services += services;
  }
}

/** Takes a batch in: its plants are stored unseen, a page at a time, and then accepted all at once. */
@Injectable()
export class BatchIntakeService {
  constructor(
    private readonly repository: BatchesRepository,
    private readonly plants: BatchPlantsRepository,
    private readonly batches: BatchesService,
    private readonly submissions: SubmissionsService,
    private readonly intake: IntakeService,
    private readonly versions: VersionsService,
    private readonly threads: Threads,
    private readonly settings: Settings,
  ) {}

  columns(file: InputFile, options: ListOptions, owner: TaskOwner): Promise<ListColumns> {
    const input = { file, options, limits: this.settings.limits };
    return this.threads.run(INTAKE('readColumns'), input, { lane: Lane.Files, owner });
  }

  async check(file: ReceivedFile, owner: TaskOwner, options: ListOptions = {}): Promise<BatchCheck> {
    const counts: IntakeCounts = { total: 0, failed: 0, services: 0, warnings: [] };
    const refused: BatchCheck['refused'] = [];
    const faults = await this.read(file, options, owner, (plants) => {
      for (const [place, { name, origin, error }] of plants.entries()) {
        if (error && refused.length < MOST_REFUSALS_LISTED)
          refused.push({ index: counts.total + place, name, origin, error });
      }
      return Promise.resolve(add(counts, plants));
    });
    const { total, failed, services, warnings } = counts;
    return {
      dryRun: true,
      counts: { total, valid: total - failed, failed },
      services,
      refused,
      faults,
      warnings,
    };
  }

  /** Returns the batch's id. */
  async submit(
    file: ReceivedFile,
    name: string,
    submission: Submission,
    options: ListOptions = {},
  ): Promise<string> {
    const earlier = await this.submissions.earlierId(submission);
    if (earlier) return earlier;
    const batch = { id: randomUUID(), team: submission.team, catalogVersion: await this.versions.current() };
    await this.repository.insertReceiving(batch, name);
    try {
      const counts: IntakeCounts = { total: 0, failed: 0, services: 0, warnings: [] };
      const faults = await this.read(file, options, submission, async (plants) => {
        await this.plants.insert(batch, counts.total, plants);
        add(counts, plants);
      });
      const open = async (): Promise<void> => {
        if (!(await this.repository.open(batch.id, counts, faults)))
          throw new Error(`Batch ${batch.id} was discarded while it was being received.`);
        await this.batches.queueChunks(batch.id, submission);
      };
      return await this.submissions.accept(submission, batch.id, open);
    } finally {
      // If this fails too, the batch is discarded once it is old.
      await this.repository.discard({ id: batch.id, status: 'receiving' }).catch(() => undefined);
    }
  }

  /** Hands over the plants in order, a page at a time, and returns their faults. Throws an InputError if the file as a whole is refused. */
  private async read(
    file: ReceivedFile,
    options: ListOptions,
    owner: TaskOwner,
    take: IntakeTasks.BatchHost['take'],
  ): Promise<Problem[]> {
    let pieces: AsyncIterator<Uint8Array, undefined> | undefined;
    const close = async (): Promise<void> => void (await pieces?.return?.());
    const host: IntakeTasks.BatchHost = {
      ...this.intake.ruleSetSourceOf(owner.team),
      async rewind() {
        await close();
        pieces = file.open()[Symbol.asyncIterator]();
      },
      next: async () => (await pieces?.next())?.value,
      take,
    };
    const input = { name: file.name, options, limits: this.settings.limits };
    return this.threads.run(INTAKE('readBatch'), input, { lane: Lane.Files, owner, host }).finally(close);
  }
}
