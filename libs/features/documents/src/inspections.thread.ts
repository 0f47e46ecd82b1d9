import { compilePump, type Pump, type PumpRevision } from '@pumpselect/curves';
import { type AcceptedPlant, type PackedPlantResult, serviceOf, unpack } from '@pumpselect/records';
import {
  asEvaluatedBy,
  CachedCatalog,
  type CatalogReader,
  explainPump,
  explainPumpAmong,
  offerCurves,
  type Service,
} from '@pumpselect/selection';
import { type Task, threadTask } from '@pumpselect/threads';

export interface InspectionInput {
  plant: AcceptedPlant & { catalogVersion: number };
  tag?: string;
  revision: PumpRevision;
  /** The time limit. */
  seconds: number;
}

function begin({ plant, tag, revision, seconds }: InspectionInput, task: Task): [Service, Pump] {
  const service = serviceOf(plant, tag);
  task.step({ seconds, label: { id: plant.id, tag: service.tag } });
  return [service, compilePump(revision)];
}

export const explain = threadTask(
  async (input: InspectionInput & { cachedPumps?: number }, task: Task<CatalogReader>) => {
    const source = await CachedCatalog.ofThisThread(input.cachedPumps).source(
      task.host,
      input.plant.catalogVersion,
    );
    return explainPumpAmong(...begin(input, task), source);
  },
);

/** `result` holds the one service. Undefined if the pump cannot reach the duty, or is not the existing one asked for. */
export const curves = threadTask(
  (
    input: InspectionInput & { result: PackedPlantResult; isExisting: boolean },
    task: Task<CatalogReader>,
  ) => {
    const [service, pump] = begin(input, task);
    const { shortlist, rejected, existing } = unpack(input.result.services[0]!);
    const offers = input.isExisting ? [existing] : [...shortlist, ...rejected];
    const stored = offers.find((offer) => offer?.pumpId === pump.pumpId);
    if (stored) return offerCurves(asEvaluatedBy(input.result.engineVersion, service), pump, stored);
    if (input.isExisting) return undefined;
    const { offer } = explainPump(service, pump);
    return offer ? offerCurves(service, pump, offer) : undefined;
  },
);
