import { Processor } from '@nestjs/bullmq';
import {
  areAllEnded,
  EngineService,
  EvaluationsRepository,
  type PendingEvaluation,
  type PlantProgress,
  ResultsService,
} from '@pumpselect/evaluations';
import {
  type Failure,
  type Job,
  JobKind,
  JobsService,
  LeasedProcessor,
  PROCESSOR_OPTIONS,
} from '@pumpselect/jobs';
import type { Chunk } from './batch-plants.repository';
import { BatchesRepository } from './batches.repository';

/** Evaluates some of a batch's plants. What one slice does not reach waits for the batch's next turn. */
@Processor(JobKind.Chunk, PROCESSOR_OPTIONS)
export class ChunkProcessor extends LeasedProcessor<Chunk> {
  constructor(
    private readonly jobs: JobsService,
    private readonly batches: BatchesRepository,
    private readonly evaluations: EvaluationsRepository,
    private readonly engine: EngineService,
    private readonly results: ResultsService,
  ) {
    super();
  }

  async run(job: Job<Chunk>): Promise<void> {
    const plants = (await this.batches.start(job.subjectId)) ? await this.plantsOf(job) : [];
    if (job.attempts > 1 && plants.length > 1) return this.split(job, plants);
    const progress = plants.length > 0 ? await this.engine.evaluateTogether(plants, job) : [];
    const store = (): Promise<void> => this.store(job, progress);
    return areAllEnded(progress, plants)
      ? this.jobs.finish(job, store)
      : this.jobs.continueLater(job, store, job.turn + 1);
  }

  async fail(job: Job<Chunk>, error: Failure): Promise<void> {
    const plants = await this.plantsOf(job);
    if (plants.length > 1) return this.split(job, plants);
    return this.jobs.finish(job, () =>
      this.store(
        job,
        plants.map(({ id }) => ({ id, error })),
      ),
    );
  }

  private plantsOf({ subjectId, payload }: Job<Chunk>): Promise<PendingEvaluation[]> {
    return this.evaluations.pendingInBatch(subjectId, payload.from, payload.to);
  }

  /** A chunk that has gone wrong is tried plant by plant, so that only the plant at fault fails. */
  private split(job: Job<Chunk>, plants: PendingEvaluation[]): Promise<void> {
    const parts = plants.map(({ position }) => ({
      payload: { from: position, to: position },
      turn: job.turn,
    }));
    return this.jobs.finish(job, () => this.jobs.add(job, parts));
  }

  private async store(job: Job<Chunk>, progress: PlantProgress[]): Promise<void> {
    const tally = await this.results.store(progress);
    // A plant that crashed is stored by itself, so the tally's failure is that one.
    const hasCrashed = progress.some((part) => 'error' in part && part.error.code === 'crashed');
    await this.batches.addTally(job.subjectId, tally, hasCrashed ? tally.failed : 0);
  }
}
