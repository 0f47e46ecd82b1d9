import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import {
  DeletionService,
  EvaluationsRepository,
  FreshnessService,
  type HistoryQuery,
  ResultsService,
} from '@pumpselect/evaluations';
import { isFinished, JobKind, JobsService, SubmissionsService } from '@pumpselect/jobs';
import {
  type Caller,
  ConflictError,
  NotFoundError,
  type Page,
  pageOf,
  type Scope,
  type Submission,
} from '@pumpselect/requests';
import { type Batch, type BatchDetail, batchOf, type ListedBatch } from './batch.dto';
import { BatchPlantsRepository } from './batch-plants.repository';
import { BatchesRepository } from './batches.repository';

/** About a second of ordinary work: long beside a job's own cost. A chunk that takes longer is done in slices. */
const SERVICES_PER_CHUNK = 100;

/** Follows and steers batches. One outside the scope is not found. */
@Injectable()
export class BatchesService {
  constructor(
    private readonly database: Database,
    private readonly batches: BatchesRepository,
    private readonly plants: BatchPlantsRepository,
    private readonly evaluations: EvaluationsRepository,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly results: ResultsService,
    private readonly freshness: FreshnessService,
    private readonly deletion: DeletionService,
  ) {}

  async get(id: string, scope: Scope): Promise<Batch> {
    const row = await this.batches.find(id, scope);
    if (!row) throw new NotFoundError(`There is no batch ${id}.`);
    return batchOf(row);
  }

  /** With what has changed since, which takes a reading of all its plants. */
  async detail(id: string, scope: Scope): Promise<BatchDetail> {
    const batch = await this.get(id, scope);
    const engineVersion = isFinished(batch.status) && (await this.plants.firstEngineVersion(id));
    if (!engineVersion) return batch;
    const ruleSets = await this.evaluations.ruleSetsOf(id);
    const revisionIds = (): Promise<string[]> => this.results.revisionsInBatch(id);
    const outdated = await this.freshness.outdated({ ...batch, engineVersion, ruleSets, revisionIds });
    return { ...batch, engineVersion, outdated };
  }

  async list(query: HistoryQuery, scope: Scope): Promise<Page<ListedBatch>> {
    const page = await pageOf(
      query,
      (last, count) => this.batches.page(query, scope, last, count),
      ({ seq }) => seq,
      batchOf,
    );
    const found = await this.evaluations.foundInBatches(
      page.items.map(({ id }) => id),
      query.q,
    );
    return { ...page, items: page.items.map((batch) => ({ ...batch, found: found.get(batch.id) })) };
  }

  /** Keeps what is done. A batch that has ended is left as it is. */
  async cancel(id: string, scope: Scope): Promise<Batch> {
    await this.get(id, scope);
    await this.database.transaction(async () => {
      await this.jobs.cancel([id]);
      await this.batches.cancel(id);
    });
    return this.get(id, scope);
  }

  /** Queues again the plants that crashed or were cancelled. One that was refused would only be refused again. */
  async retry(id: string, submission: Submission): Promise<void> {
    const { team } = await this.get(id, submission.scope);
    const requeue = async (): Promise<void> => {
      const ended = await this.batches.lockEnded(id);
      if (!ended) throw new ConflictError('The batch has not ended; retry it when it has.');
      const crashed = await this.plants.requeueFailed(id);
      if (ended.pending + crashed.plants === 0) {
        throw new ConflictError(
          'No plant crashed or was cancelled. Mend those that were refused, and send them again.',
        );
      }
      await this.batches.reopen(id, crashed);
      await this.queueChunks(id, { ...submission, team });
    };
    await this.submissions.accept(submission, id, requeue);
  }

  /** Adds jobs for a batch's queued plants, within the caller's transaction. */
  async queueChunks(id: string, { team, requestId }: Pick<Caller, 'team' | 'requestId'>): Promise<void> {
    const chunks = await this.plants.chunksOf(id, SERVICES_PER_CHUNK);
    const first = await this.jobs.currentTurn(JobKind.Chunk, team);
    const parts = chunks.map((payload, index) => ({ payload, turn: first + index }));
    await this.jobs.add({ kind: JobKind.Chunk, team, requestId, subjectId: id }, parts);
  }

  /** The batch is gone at once for everyone. `deleteExpired` deletes its plants. */
  async delete(id: string, scope: Scope): Promise<void> {
    await this.get(id, scope);
    await this.database.transaction(async () => {
      await this.jobs.cancel([id]);
      await this.batches.discard({ id });
      await this.deletion.deleteDependentsOf([id]);
    });
  }

  /** Deletes batches that ended `days` ago, those that were left half received, and those deleted on request. */
  async deleteExpired(days: number | undefined, signal: AbortSignal): Promise<void> {
    await this.database.transaction(async () =>
      this.deletion.deleteDependentsOf(await this.batches.discardExpired(days)),
    );
    for (const id of await this.batches.discardedIds()) {
      await this.deletion.deletePlantsOf(id, signal);
      await this.batches.deleteIfEmpty(id);
    }
  }
}
