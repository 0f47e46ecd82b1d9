import type { Pump } from '@pumpselect/curves';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { InputError } from '@pumpselect/input';
import {
  asEvaluatedBy,
  type Offer,
  type OfferCurves,
  offerCurves,
  offersIn,
  type Plant,
  type PlantResult,
  type Service,
  type ServiceResult,
} from '@pumpselect/selection';
import { whyNotJudged } from '@pumpselect/wording';

/** A result whose services may be decoded one at a time, as they are read. A `PlantResult` is one too. */
export interface LazyPlantResult extends Omit<PlantResult, 'services'> {
  /** May be read several times, each time from the start: a generator object will not do. */
  services: Iterable<ServiceResult>;
}

/** What a document is made from. */
export interface LazyDocumentSource {
  plant: Plant;
  result: LazyPlantResult;
  /**
   * A data sheet and an EPANET file ask for their own pump; a plant report, for the first of each shortlist
   * and any existing pump; a bid comparison, for every pump that it compares.
   */
  pumps: { get(revisionId: string): Pump | undefined };
  /** Default: each service's own. For the result's messages, see `withMessagesIn`. */
  units?: UnitSystem;
  /** Of a stored result: what has changed since it was made, in sentences. */
  outdated?: string[];
}

/** A source whose result is all in memory. */
export interface DocumentSource extends LazyDocumentSource {
  result: PlantResult;
}

export function outdatedNotice({ outdated }: LazyDocumentSource): string | undefined {
  return outdated && `Out of date: run the plant again before you buy. ${outdated.join(' ')}`;
}

/** One pump for one service. */
export interface Subject {
  service: Service;
  result: ServiceResult;
  offer: Offer;
  pump: Pump;
  curves: OfferCurves;
  units: UnitSystem;
}

const MOST_NAMED = 20;

export function unknownTag(results: readonly LazyPlantResult[], tag: string): InputError {
  const tags = results.flatMap(({ services }) => Array.from(services, (service) => `"${service.tag}"`));
  const more = tags.length > MOST_NAMED ? ' …' : '';
  return InputError.at(
    'tag',
    `there is no service "${tag}"; choose ${tags.slice(0, MOST_NAMED).join(', ')}${more}`,
  );
}

export function findService({ services }: LazyPlantResult, tag: string): ServiceResult | undefined {
  for (const service of services) if (service.tag === tag) return service;
  return undefined;
}

/** In place of a pumpId, it names the existing pump, whose own id may also be on the shortlist. */
export const EXISTING_PUMP = 'existing';

/** Without `pumpId`, the first of the shortlist. */
export function offerIn(result: ServiceResult, pumpId?: string): Offer | undefined {
  if (pumpId === undefined) return result.shortlist[0];
  if (pumpId === EXISTING_PUMP) return result.existing ?? undefined;
  return offersIn(result).find((offer) => offer.pumpId === pumpId);
}

/** These pumps of the shortlist and the near misses, in the result's order. An unknown one throws an InputError. */
export function offersChosen(
  { tag, shortlist, rejected }: ServiceResult,
  pumpIds: readonly string[],
): Offer[] {
  const offers = [...shortlist, ...rejected].filter(({ pumpId }) => pumpIds.includes(pumpId));
  const unknown = pumpIds.find((id) => !offers.some(({ pumpId }) => pumpId === id));
  if (unknown === undefined) return offers;
  throw InputError.at(
    'pumps',
    `"${tag}" does not list the pump "${unknown}"; give the pumpId of pumps on its shortlist or among its near misses`,
  );
}

/** As the engine that made the result saw it. */
export function serviceIn({ plant, result }: LazyDocumentSource, tag: string): Service | undefined {
  const parsed = plant.services.find((service) => service.tag === tag);
  return parsed && asEvaluatedBy(result.engineVersion, parsed);
}

/** A pump of the shortlist, a near miss or the existing pump; without `pumpId`, the first of the shortlist. */
export function subjectOf(source: LazyDocumentSource, tag: string, pumpId?: string): Subject {
  const result = findService(source.result, tag);
  if (!result) throw unknownTag([source.result], tag);
  return subjectIn(source, result, pumpId);
}

/** The same, for a service that has been read already. */
export function subjectIn(source: LazyDocumentSource, result: ServiceResult, pumpId?: string): Subject {
  const { tag } = result;
  const offer = offerIn(result, pumpId);
  if (!offer && pumpId === EXISTING_PUMP)
    throw InputError.at(
      'pumpId',
      whyNotJudged(result) ?? `"${tag}" has no existing pump; name it under "existing" in the plant`,
    );
  if (!offer) {
    const fault =
      pumpId === undefined
        ? `the shortlist of "${tag}" is empty`
        : `"${tag}" does not list the pump "${pumpId}"`;
    throw InputError.at(
      'pumpId',
      `${fault}; give the pumpId of a pump on its shortlist or among its near misses`,
    );
  }
  const service = serviceIn(source, tag);
  const pump = source.pumps.get(offer.revisionId);
  if (!service || !pump) throw new Error(`The source lacks service ${tag} or revision ${offer.revisionId}`);
  return {
    service,
    result,
    offer,
    pump,
    curves: offerCurves(service, pump, offer),
    units: source.units ?? result.units,
  };
}
