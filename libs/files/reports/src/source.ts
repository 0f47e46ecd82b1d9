import type { Pump } from '@pumpselect/curves';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { InputError } from '@pumpselect/input';
import {
  asEvaluatedBy,
  type Offer,
  type OfferCurves,
  offerCurves,
  type Plant,
  type PlantResult,
  type Service,
  type ServiceResult,
} from '@pumpselect/selection';

/** What a document is made from. */
export interface DocumentSource {
  plant: Plant;
  result: PlantResult;
  /** By revision id. A data sheet and an EPANET file need their own pump; a plant report, the first of each shortlist. */
  pumps: ReadonlyMap<string, Pump>;
  /** Default: each service's own. The messages of a result stay in the service's units. */
  units?: UnitSystem;
  /** Of a stored result: what has changed since it was made, in sentences. */
  outdated?: string[];
}

export function outdatedNotice({ outdated }: DocumentSource): string | undefined {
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

export function unknownTag(services: readonly ServiceResult[], tag: string): InputError {
  const tags = services.slice(0, MOST_NAMED).map((service) => `"${service.tag}"`);
  return InputError.at(
    'tag',
    `there is no service "${tag}"; choose ${tags.join(', ')}${services.length > MOST_NAMED ? ' …' : ''}`,
  );
}

/** A pump of the shortlist or a near miss; without `pumpId`, the first of the shortlist. */
export function subjectOf(source: DocumentSource, tag: string, pumpId?: string): Subject {
  const result = source.result.services.find((service) => service.tag === tag);
  if (!result) throw unknownTag(source.result.services, tag);
  const offer =
    pumpId === undefined
      ? result.shortlist[0]
      : [...result.shortlist, ...result.rejected].find((candidate) => candidate.pumpId === pumpId);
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
  const parsed = source.plant.services.find((candidate) => candidate.tag === tag);
  const service = parsed && asEvaluatedBy(source.result.engineVersion, parsed);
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
