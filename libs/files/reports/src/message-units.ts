import type { ServiceResult } from '@pumpselect/selection';
import { sentenceIn, type UnitSystem } from '@pumpselect/units';
import type { LazyPlantResult } from './source';

function serviceIn(units: UnitSystem, service: ServiceResult): ServiceResult {
  if (service.units === units) return service;
  return JSON.parse(JSON.stringify(service), (key, value: unknown) =>
    key === 'message' && typeof value === 'string' ? sentenceIn(units, value) : value,
  ) as ServiceResult;
}

/** For a document in these units: the result with the figures of its messages in them too. */
export function withMessagesIn(units: UnitSystem | undefined, result: LazyPlantResult): LazyPlantResult {
  if (units === undefined) return result;
  const services = {
    *[Symbol.iterator](): Iterator<ServiceResult> {
      for (const service of result.services) yield serviceIn(units, service);
    },
  };
  return { ...result, services };
}
