import { passingOffers } from '@pumpselect/selection';
import {
  type ServiceOffers,
  type StandardisationRequest,
  type StandardisationResult,
  standardise,
} from '@pumpselect/standardisation';
import { threadTask } from '@pumpselect/threads';
import { type EngineHost, type EngineInput, plantOf } from './engine-input';
import { threadCatalog } from './thread-catalog';

export type StandardiseInput = EngineInput & { request: StandardisationRequest };

export default threadTask<StandardiseInput, EngineHost, StandardisationResult>(async (input, host) => {
  const offers: ServiceOffers[] = [];
  for (const plant of input.plants) {
    const { name, services } = plantOf(plant);
    const source = await threadCatalog.source(host, input.catalogVersion, services);
    for (const service of services) {
      void host.began({ id: plant.id, tag: service.tag });
      offers.push({ plant: name, tag: service.tag, offers: await passingOffers(service, source) });
    }
  }
  void host.began();
  return standardise(offers, input.request);
});
