import { type AcceptedPlant, serviceOf } from '@pumpselect/records';
import { bestPumps, CachedCatalog, type CatalogReader } from '@pumpselect/selection';
import { type Task, threadTask } from '@pumpselect/threads';
import { OutOfTimeError, pacedSource } from './paced-source';
import type { Preview } from './preview.dto';
import { tooHeavy } from './too-heavy';

const PUMPS_SHOWN = 3;
/** A search that has not ended itself this long after its time loses its thread. */
const GRACE_SECONDS = 1;

interface PreviewInput {
  plant: AcceptedPlant;
  tag: string | undefined;
  catalogVersion: number;
  cachedPumps?: number;
  /** For the search alone: starting a thread and loading the index say nothing about the service. */
  seconds: number;
}

export const preview = threadTask(
  async (input: PreviewInput, task: Task<CatalogReader>): Promise<Preview> => {
    const { catalogVersion, seconds } = input;
    const service = serviceOf(input.plant, input.tag);
    const { tag, rankBy } = service;
    const source = await CachedCatalog.ofThisThread(input.cachedPumps).source(task.host, catalogVersion);
    const step = (): void => task.step({ seconds: seconds + GRACE_SECONDS, label: { tag, rankBy } });
    step();
    try {
      return {
        tag,
        catalogVersion,
        ...(await bestPumps(service, pacedSource(source, seconds, step), PUMPS_SHOWN)),
      };
    } catch (error) {
      if (error instanceof OutOfTimeError) return tooHeavy({ tag, catalogVersion, rankBy });
      throw error;
    }
  },
);
