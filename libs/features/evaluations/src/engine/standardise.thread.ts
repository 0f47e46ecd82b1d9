import {
  type PlantWithErrors,
  type StandardisationRequest,
  type StandardisationResult,
  standardisePlants,
} from '@pumpselect/standardisation';
import { threadTask } from '@pumpselect/threads';
import { type EngineHost, type EngineInput, plantOf } from './engine-input';
import { threadCatalog } from './thread-catalog';

export type StandardiseInput = EngineInput & { request: StandardisationRequest; refused: PlantWithErrors[] };

export default threadTask<StandardiseInput, EngineHost, StandardisationResult>(
  ({ plants, refused, request, catalogVersion }, host) =>
    standardisePlants({
      plants: plants.map((plant) => ({ ...plantOf(plant), evaluationId: plant.id })),
      refused,
      request,
      sourceFor: ({ services }) => threadCatalog.source(host, catalogVersion, services),
      onService: (next) => void host.began(next && { id: next.plant.evaluationId!, tag: next.tag }),
    }),
);
