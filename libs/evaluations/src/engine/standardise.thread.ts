import type { CatalogReader } from '@pumpselect/catalog';
import { passingOffers } from '@pumpselect/selection';
import {
  type ServiceOffers,
  type StandardisationRequest,
  type StandardisationResult,
  standardise,
} from '@pumpselect/standardisation';
import { threadTask } from '@pumpselect/threads';
import { type EngineInput, plantOf } from './engine-input';
import { threadCatalog } from './thread-catalog';

export type StandardiseInput = EngineInput & { request: StandardisationRequest };

export default threadTask<StandardiseInput, CatalogReader, StandardisationResult>(async (input, reader) => {
  const offers: ServiceOffers[] = [];
  for (const { name, services } of input.plants.map(plantOf)) {
    const source = await threadCatalog.source(reader, input.catalogVersion, services);
    for (const service of services) {
      offers.push({ plant: name, tag: service.tag, offers: await passingOffers(service, source) });
    }
  }
  return standardise(offers, input.request);
});
