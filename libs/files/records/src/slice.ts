import { CachedCatalog, type CatalogReader, type PumpSource, type Service } from '@pumpselect/selection';
import { type AcceptedPlant, servicesOf } from './accepted-plant';

export interface PendingPlant extends AcceptedPlant {
  /** How many of its services have been searched already. */
  done: number;
}

/** A slice of a job: its plants' next services, for as long as `sliceMs` lasts, and at least one. */
export interface SliceInput {
  plants: PendingPlant[];
  catalogVersion: number;
  cachedPumps?: number;
  secondsPerService: number;
  sliceMs: number;
  /** The slice ends before a service of more effort than this, even the first. */
  maxEffortPerService?: number;
}

/** What a slice found for one plant's services, from the one at `first` on. */
export interface SlicePart<Found> {
  id: string;
  first: number;
  found: Found[];
}

interface SliceTask {
  host: CatalogReader;
  step(step?: { seconds: number; label: { id: string; tag: string } }): void;
}

/** How often a pump may have to be solved for a service. With the defaults, three times. */
export function effortOf({ controls, arrangement, cases, ranges }: Service): number {
  const corners = 2 ** Object.values(ranges).filter(Boolean).length;
  const { maxParallel, maxSeries, staging = true } = arrangement;
  const conditions = (1 + cases.length) * corners;
  // A staged set is tried with each number of pumps running.
  const stages = staging && conditions > 1 ? (maxParallel + 1) / 2 : 1;
  return controls.length * maxParallel * maxSeries * conditions * stages;
}

/** Calls `search` for each service of a slice, in order, each under a deadline of its own. */
export async function searchSlice<Found>(
  input: SliceInput,
  task: SliceTask,
  search: (service: Service, source: PumpSource) => Promise<Found>,
): Promise<SlicePart<Found>[]> {
  const end = performance.now() + input.sliceMs;
  const { plants, catalogVersion, secondsPerService, maxEffortPerService = Infinity } = input;
  const parts: SlicePart<Found>[] = [];
  let source: PumpSource | undefined;
  for (const plant of plants) {
    for (const service of servicesOf(plant, plant.done)) {
      if (effortOf(service) > maxEffortPerService) return parts;
      // Before the step, so that loading the index does not count against the first service's time.
      source ??= await CachedCatalog.ofThisThread(input.cachedPumps).source(task.host, catalogVersion);
      task.step({ seconds: secondsPerService, label: { id: plant.id, tag: service.tag } });
      if (parts.at(-1)?.id !== plant.id) parts.push({ id: plant.id, first: plant.done, found: [] });
      parts.at(-1)!.found.push(await search(service, source));
      if (performance.now() >= end) return parts;
    }
  }
  return parts;
}
