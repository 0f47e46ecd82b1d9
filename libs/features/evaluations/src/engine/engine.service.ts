import { Injectable } from '@nestjs/common';
import { SearchRepository } from '@pumpselect/catalog';
import { InputError } from '@pumpselect/input';
import type { SliceInput } from '@pumpselect/records';
import type { CatalogReader } from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import {
  Lane,
  taskFile,
  type TaskName,
  type TaskOwner,
  TaskTimeoutError,
  Threads,
  type ThreadTask,
} from '@pumpselect/threads';
import type { PendingEvaluation } from '../evaluations.repository';
import type { PlantProgress } from '../results/results.repository';
import type * as EngineTasks from './engine.thread';

const EVALUATE = taskFile<typeof EngineTasks>(__dirname, 'engine.thread')('evaluateSlice');

/** Long beside the cost of storing a slice, and short beside another team's wait for its turn. */
const SLICE_MS = 2000;
/** What the foreground threads take. More would keep other people's single evaluations waiting. */
const FOREGROUND = { services: 50, specCharacters: 200_000, sliceMs: 500, maxEffortPerService: 100 };

/** The search for one service took longer than it may. */
export class ServiceTimeoutError extends InputError {
  constructor(
    readonly id: string,
    tag: string,
    seconds: number,
  ) {
    const message =
      `the search took more than the limit of ${seconds} s; allow fewer controls, arrangements, cases or ranges, ` +
      'or raise PUMPSELECT_MAX_SECONDS_PER_SERVICE';
    super([{ path: `service "${tag}"`, message }]);
  }
}

/** Whether each of these plants has now failed, or has a result for its last service. */
export function areAllEnded(progress: PlantProgress[], plants: PendingEvaluation[]): boolean {
  const byId = new Map(progress.map((part) => [part.id, part]));
  return plants.every(({ id, services }) => {
    const part = byId.get(id);
    return part && ('error' in part || part.first + part.found.length === services);
  });
}

/** Runs searches of the catalog in threads, a slice of services at a time. */
@Injectable()
export class EngineService {
  constructor(
    private readonly threads: Threads,
    private readonly search: SearchRepository,
    private readonly settings: Settings,
  ) {}

  /** A light plant starts on threads of its own, to which all other searches give way. */
  async evaluateAlone(plant: PendingEvaluation, owner: TaskOwner): Promise<PlantProgress[]> {
    const { services, specCharacters, ...limits } = FOREGROUND;
    const input = this.sliceOf([plant]);
    const isSmall = plant.done === 0 && plant.services <= services && plant.spec.length <= specCharacters;
    const light = isSmall
      ? await this.run(EVALUATE, { ...input, ...limits }, { lane: Lane.Evaluation, owner })
      : [];
    return light.length > 0 ? light : this.run(EVALUATE, input, { lane: Lane.Engine, owner, urgent: true });
  }

  /** A plant that takes too long fails alone, and the others are left for the next slice. */
  async evaluateTogether(plants: PendingEvaluation[], owner: TaskOwner): Promise<PlantProgress[]> {
    try {
      return await this.run(EVALUATE, this.sliceOf(plants), { lane: Lane.Engine, owner });
    } catch (error) {
      if (!(error instanceof ServiceTimeoutError)) throw error;
      return [{ id: error.id, error: { code: 'invalid', message: error.message, errors: error.problems } }];
    }
  }

  /** The plants are of one subject, and so of one catalog version. */
  sliceOf(plants: PendingEvaluation[]): SliceInput {
    const { cachedPumps, secondsPerService } = this.settings;
    return {
      plants,
      catalogVersion: plants[0]!.catalogVersion,
      cachedPumps,
      secondsPerService,
      sliceMs: SLICE_MS,
    };
  }

  /** Runs a task that reads the catalog. A step that is labelled with its service may end in a ServiceTimeoutError. */
  async run<Input, Output>(
    task: TaskName<ThreadTask<Input, CatalogReader, Output>>,
    input: NoInfer<Input>,
    options: { lane: Lane; owner: TaskOwner; urgent?: boolean },
  ): Promise<Output> {
    try {
      return await this.threads.run(task, input, { ...options, host: this.search.forThread() });
    } catch (error) {
      if (!(error instanceof TaskTimeoutError) || !error.label) throw error;
      throw new ServiceTimeoutError(error.label.id!, error.label.tag!, error.seconds);
    }
  }
}
