import { Injectable } from '@nestjs/common';
import {
  EvaluationsRepository,
  resultJson,
  ResultsService,
  type StoredEvaluation,
} from '@pumpselect/evaluations';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { withErrorCount } from '@pumpselect/input';
import type { Status } from '@pumpselect/jobs';
import { jsonWith, NotFoundError } from '@pumpselect/requests';
import { Lane, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type { Batch } from './batch.dto';
import { BatchPlantsRepository } from './batch-plants.repository';
import type * as ResultTasks from './batch-results.thread';
import { BatchesRepository } from './batches.repository';

const RESULTS = taskFile<typeof ResultTasks>(__dirname, 'batch-results.thread');
const PAGE_PLANTS = 100;
const PAGE_SERVICES = 100;

/** Writes a batch's results in input order, a few plants at a time. */
@Injectable()
export class BatchResultsService {
  constructor(
    private readonly batches: BatchesRepository,
    private readonly plants: BatchPlantsRepository,
    private readonly evaluations: EvaluationsRepository,
    private readonly results: ResultsService,
    private readonly threads: Threads,
  ) {}

  /** Each plant as it stood at the start, whatever ends meanwhile. */
  async *write(
    batch: Batch,
    { format, units }: { format: 'ndjson' | 'csv' | 'xlsx'; units?: UnitSystem },
    owner: TaskOwner,
  ): AsyncGenerator<Uint8Array | string> {
    const statuses = await this.evaluations.statusesInBatch(batch.id);
    const host: ResultTasks.EntriesHost = {
      entriesFrom: async (index) => {
        const entries = await this.entriesFrom(index, batch, statuses);
        return format === 'xlsx' ? this.withSpecs(entries) : entries;
      },
    };
    const options = { lane: Lane.Documents, owner, host };
    if (format === 'ndjson') return yield* linesOf(host);
    const rowRanges = format === 'xlsx' ? await this.batches.rowRangesOf(batch.id) : [];
    const { warnings, faults } = batch;
    yield* this.threads.stream(
      RESULTS('writeSheets'),
      { format, units, warnings, faults, rowRanges },
      options,
    );
  }

  private async withSpecs(entries: ResultTasks.PackedEntry[]): Promise<ResultTasks.PackedEntry[]> {
    const specs = await this.evaluations.specsWithProject(entries.map(({ id }) => id));
    return entries.map((entry) => ({ ...entry, spec: specs.get(entry.id) }));
  }

  private async entriesFrom(
    index: number,
    { id, counts }: Batch,
    statuses: Status[],
  ): Promise<ResultTasks.PackedEntry[]> {
    if (index >= counts.total) return [];
    const page = cutToServiceLimit(
      await this.evaluations.page({ batch: id }, 'all-teams', index - 1, PAGE_PLANTS),
    );
    if (page.length === 0) throw new NotFoundError(`Batch ${id} was deleted while it was being read.`);
    const results = await this.results.loadAll(
      page.filter(({ position }) => statuses[position!] === 'completed'),
    );
    const cancelled = page.filter(({ position }) => statuses[position!] === 'cancelled').map((row) => row.id);
    const tags = cancelled.length > 0 ? await this.plants.tagsOfQueued(cancelled) : undefined;
    return page.map(({ position, name, origin, ...row }) => {
      const status = statuses[position!]!;
      const failure =
        row.status === 'failed'
          ? withErrorCount(row.error!)
          : { message: 'It failed, and has been run again since.' };
      const error = status === 'failed' ? failure : undefined;
      const refusedPart = row.refusedPart ?? undefined;
      return {
        index: position!,
        id: row.id,
        status,
        name,
        origin,
        error,
        refusedPart,
        tags: tags?.get(row.id),
        result: results.get(row.id),
      };
    });
  }
}

/** A line of JSON for each plant. The results are only decompressed, so this needs no thread. */
async function* linesOf(host: ResultTasks.EntriesHost): AsyncGenerator<Uint8Array | string, void> {
  for (let index = 0, page; (page = await host.entriesFrom(index)).length > 0; index += page.length) {
    for (const { result, ...entry } of page) {
      if (result) yield* jsonWith(entry, 'result', resultJson(result, result.services));
      else yield JSON.stringify(entry);
      yield '\n';
    }
  }
}

/** The start of a page, up to the plant that fills it with services. */
function cutToServiceLimit(page: StoredEvaluation[]): StoredEvaluation[] {
  let services = 0;
  const full = page.findIndex((row) => (services += row.services) >= PAGE_SERVICES);
  return full < 0 ? page : page.slice(0, full + 1);
}
