import { Processor } from '@nestjs/bullmq';
import { RevisionsService } from '@pumpselect/catalog';
import { EngineService, EvaluationsRepository, type PendingEvaluation } from '@pumpselect/evaluations';
import {
  type Failure,
  type Job,
  JobKind,
  JobsService,
  LeasedProcessor,
  PROCESSOR_OPTIONS,
} from '@pumpselect/jobs';
import { Settings } from '@pumpselect/settings';
import type { PlantWithErrors } from '@pumpselect/standardisation';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import type * as Tasks from './standardisation.thread';
import { StandardisationsRepository } from './standardisations.repository';

const TASKS = taskFile<typeof Tasks>(__dirname, 'standardisation.thread');
/** Plants handed to a thread at once. It searches as many of them as its slice has time for. */
const PLANTS_PER_SLICE = 200;

/** Searches the services in slices, taking turns with other teams' work, and then solves. */
@Processor(JobKind.Standardisation, PROCESSOR_OPTIONS)
export class StandardisationProcessor extends LeasedProcessor {
  constructor(
    private readonly jobs: JobsService,
    private readonly standardisations: StandardisationsRepository,
    private readonly evaluations: EvaluationsRepository,
    private readonly engine: EngineService,
    private readonly revisions: RevisionsService,
    private readonly threads: Threads,
    private readonly settings: Settings,
  ) {
    super();
  }

  async run(job: Job): Promise<void> {
    const row = await this.standardisations.start(job.subjectId);
    if (!row) return this.jobs.finish(job, () => Promise.resolve());
    const { subjectId, request } = row;
    const plants = await this.search(await this.evaluations.acceptedOf(subjectId), job);
    const secondsToSolve = request.timeLimitS + this.settings.secondsPerFile;
    const input = { plants, refused: await this.refusedIn(subjectId), request, secondsToSolve };
    const host: Tasks.SolveHost = { revisions: (ids) => this.revisions.byIds(ids) };
    const result = await this.threads.run(TASKS('solve'), input, { lane: Lane.Solver, owner: job, host });
    return this.jobs.finish(job, () => this.standardisations.complete(row.id, result));
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.jobs.finish(job, () => this.standardisations.fail(job.subjectId, error));
  }

  private async search(plants: PendingEvaluation[], job: Job): Promise<Tasks.SearchedPlant[]> {
    const searches = new Map<string, Tasks.SearchedPlant['searches']>(plants.map(({ id }) => [id, []]));
    for (;;) {
      const pending = plants
        .map((plant) => ({ ...plant, done: searches.get(plant.id)!.length }))
        .filter(({ done, services }) => done < services);
      if (pending.length === 0)
        return plants.map((plant) => ({ ...plant, searches: searches.get(plant.id)! }));
      const slice = this.engine.sliceOf(pending.slice(0, PLANTS_PER_SLICE));
      const parts = await this.engine.run(TASKS('searchServices'), slice, { lane: Lane.Engine, owner: job });
      for (const { id, found } of parts) searches.get(id)!.push(...found);
    }
  }

  private async refusedIn(subjectId: string): Promise<PlantWithErrors[]> {
    const rows = await this.evaluations.refusedIn(subjectId);
    return rows.map(({ id, name, tags, error, refusedPart }) => ({
      evaluationId: id,
      name,
      tags: refusedPart?.tags ?? tags,
      reason: (refusedPart ?? error!).message,
      isInPart: refusedPart !== null,
    }));
  }
}
