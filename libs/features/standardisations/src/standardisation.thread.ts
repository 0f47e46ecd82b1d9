import { compilePump, type Pump, type PumpData } from '@pumpselect/curves';
import {
  type AcceptedPlant,
  pack,
  type Packed,
  searchSlice,
  servicesOf,
  type SliceInput,
  unpack,
} from '@pumpselect/records';
import type { CatalogReader, StoredRevision } from '@pumpselect/selection';
import {
  type PlantWithErrors,
  searchService,
  type ServiceSearch,
  type StandardisationRequest,
  standardiseSearched,
} from '@pumpselect/standardisation';
import { type Task, threadTask } from '@pumpselect/threads';

export interface SearchedPlant extends AcceptedPlant {
  name: string;
  /** A ServiceSearch for each of its services. */
  searches: Packed[];
}

interface SolveInput {
  plants: SearchedPlant[];
  refused: PlantWithErrors[];
  request: StandardisationRequest;
  /** The solver's own limit does not cover setting it up. */
  secondsToSolve: number;
}

export interface SolveHost {
  revisions(revisionIds: string[]): Promise<Omit<StoredRevision, 'seq'>[]>;
}

export const searchServices = threadTask((input: SliceInput, task: Task<CatalogReader>) =>
  searchSlice(input, task, async (service, source) => pack((await searchService(service, source)).search)),
);

/** Gives a StandardisationResult, as JSON. */
export const solve = threadTask(
  async ({ plants, refused, request, secondsToSolve }: SolveInput, task: Task<SolveHost>) => {
    const searched = plants.flatMap((plant) =>
      Array.from(servicesOf(plant, 0), (service, place) => ({
        ...unpack<ServiceSearch>(plant.searches[place]!),
        ...{ service, plant: plant.name, evaluationId: plant.id },
      })),
    );
    const pumpsOf = async (revisionIds: string[]): Promise<Pump[]> => {
      task.step();
      const revisions = await task.host.revisions(revisionIds);
      return revisions.map(({ data, ...ids }) => compilePump({ ...ids, data: JSON.parse(data) as PumpData }));
    };
    task.step({ seconds: secondsToSolve });
    return JSON.stringify(await standardiseSearched({ searched, refused, request, pumpsOf }));
  },
);
