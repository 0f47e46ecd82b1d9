import { Processor } from '@nestjs/bullmq';
import {
  type Failure,
  type Job,
  JobKind,
  JobsService,
  LeasedProcessor,
  PROCESSOR_OPTIONS,
} from '@pumpselect/jobs';
import { areAllEnded, EngineService } from './engine/engine.service';
import { EvaluationsRepository } from './evaluations.repository';
import { ResultsService } from './results/results.service';

/** Evaluates a plant that was sent alone, a slice of its services at a time. */
@Processor(JobKind.Evaluation, PROCESSOR_OPTIONS)
export class EvaluationProcessor extends LeasedProcessor {
  constructor(
    private readonly jobs: JobsService,
    private readonly evaluations: EvaluationsRepository,
    private readonly engine: EngineService,
    private readonly results: ResultsService,
  ) {
    super();
  }

  async run(job: Job): Promise<void> {
    const plant = await this.evaluations.start(job.subjectId);
    if (!plant) return this.jobs.finish(job, () => Promise.resolve());
    const progress = await this.engine.evaluateAlone(plant, job);
    const store = (): Promise<unknown> => this.results.store(progress);
    return areAllEnded(progress, [plant])
      ? this.jobs.finish(job, store)
      : this.jobs.continueLater(job, store);
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.jobs.finish(job, () => this.results.store([{ id: job.subjectId, error }]));
  }
}
