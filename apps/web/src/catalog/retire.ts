import { api, bodyOf, type Schemas } from '../api/client';

export const STORED_RESULTS_STAY =
  'What is retired is on no new shortlist. Stored results keep their pumps, and this can be undone under Versions.';

export function retire(body: Schemas['RetireRequest']): Promise<Schemas['CatalogVersion']> {
  return bodyOf(api.POST('/v1/catalog/retirements', { body }));
}
