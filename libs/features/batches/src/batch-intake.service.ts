import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { VersionsService } from '@pumpselect/catalog';
import { IntakeService } from '@pumpselect/evaluations';
import type { InputFile } from '@pumpselect/input';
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

const noCounts = (): IntakeCounts => ({ total: 0, failed: 0, incomplete: 0, services: 0, warnings: [] });

function add(counts: IntakeCounts, plants: CheckedPlant[]): void {
  counts.total += plants.length;
  for (const { error, refusedPart, services, fileWarnings = [] } of plants) {
    counts.warnings.push(...fileWarnings);
    counts.failed += error ? 1 : 0;
    counts.incomplete += refusedPart ? 1 : 0;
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

  async check(
    file: ReceivedFile,
    owner: TaskOwner,
    options: IntakeTasks.BatchOptions = {},
  ): Promise<BatchCheck> {
    const counts = noCounts();
    const refused: BatchCheck['refused'] = [];
    const refusedInPart: BatchCheck['refusedInPart'] = [];
    const { faults, rowAccount } = await this.read(file, options, owner, (plants) => {
      for (const [place, { name, origin, error, refusedPart }] of plants.entries()) {
        const [list, refusal] = error ? [refused, error] : [refusedInPart, refusedPart];
        if (refusal && list.length < MOST_REFUSALS_LISTED)
          list.push({ index: counts.total + place, name, origin, error: refusal });
      }
      return Promise.resolve(add(counts, plants));
    });
    const { total, failed, incomplete, services, warnings } = counts;
    return {
      dryRun: true,
      counts: { total, valid: total - failed, failed },
      incomplete,
      rows: rowAccount,
      services,
      refused,
      refusedInPart,
      faults,
      warnings,
    };
  }

  /** Returns the batch's id. */
  async submit(
    file: ReceivedFile,
    name: string,
    submission: Submission,
    options: IntakeTasks.BatchOptions = {},
  ): Promise<string> {
    const earlier = await this.submissions.earlierId(submission);
    if (earlier) return earlier;
    const batch = { id: randomUUID(), team: submission.team, catalogVersion: await this.versions.current() };
    await this.repository.insertReceiving(batch, name);
    try {
      const counts = noCounts();
      const reading = await this.read(file, options, submission, async (plants) => {
        await this.plants.insert(batch, counts.total, plants);
        await this.plants.addRefusedParts(batch.id, counts.total, plants);
        add(counts, plants);
      });
      const open = async (): Promise<void> => {
        if (!(await this.repository.open(batch.id, counts, reading)))
          throw new Error(`Batch ${batch.id} was discarded while it was being received.`);
        await this.batches.queueChunks(batch.id, submission);
      };
      return await this.submissions.accept(submission, batch.id, open);
    } finally {
      // If this fails too, the batch is discarded once it is old.
      await this.repository.discard({ id: batch.id, status: 'receiving' }).catch(() => undefined);
    }
  }

  /** Hands over the plants in order, a page at a time, and returns what was found in the file. Throws an InputError if the file as a whole is refused. */
  private async read(
    file: ReceivedFile,
    options: IntakeTasks.BatchOptions,
    owner: TaskOwner,
    take: IntakeTasks.BatchHost['take'],
  ): Promise<IntakeTasks.BatchReading> {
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
