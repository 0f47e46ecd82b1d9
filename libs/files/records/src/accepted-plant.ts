import { DEFAULT_LIMITS, InputError, type Limits } from '@pumpselect/input';
import { type ParseOptions, parsePlant, type PlantSpec, type RuleSets } from '@pumpselect/plants';
import type { Plant, Service } from '@pumpselect/selection';

const NO_LIMITS: Limits = { ...DEFAULT_LIMITS, servicesPerPlant: Infinity, pipesPerSide: Infinity };
const SERVICES_PARSED_AT_ONCE = 10;
const MOST_NAMED = 20;

/** A plant as it was accepted and stored. */
export interface AcceptedPlant {
  id: string;
  /** A PlantSpec, as JSON: only a thread parses it. */
  spec: string;
  ruleSets: RuleSets;
}

/** A plant was held to the limits when it was accepted, and stays valid if they are lowered. */
export function acceptedOptions(ruleSets: RuleSets): ParseOptions {
  return { limits: NO_LIMITS, ruleSets };
}

export function specOf({ spec }: AcceptedPlant): PlantSpec {
  return JSON.parse(spec) as PlantSpec;
}

export function plantOf(plant: AcceptedPlant): Plant {
  return parsePlant(specOf(plant), acceptedOptions(plant.ruleSets));
}

/** The plant's services from the one at `first` on, parsed a few at a time, as they are asked for. */
export function* servicesOf(plant: AcceptedPlant, first: number): Generator<Service> {
  const spec = specOf(plant);
  for (let at = first; at < spec.services.length; at += SERVICES_PARSED_AT_ONCE) {
    yield* parsePart(plant, spec, at, at + SERVICES_PARSED_AT_ONCE);
  }
}

export function serviceOf(plant: AcceptedPlant, tag: string | undefined): Service {
  const spec = specOf(plant);
  const place = placeOfTag(
    spec.services.map((service) => String(service.tag).trim()),
    tag,
  );
  return parsePart(plant, spec, place, place + 1)[0]!;
}

/** A plant of one service needs no tag. */
export function placeOfTag(tags: string[], tag: string | undefined, field = 'tag'): number {
  const place = tag === undefined && tags.length === 1 ? 0 : tags.indexOf(tag ?? '');
  if (place >= 0) return place;
  const named = tags.slice(0, MOST_NAMED).map((each) => `"${each}"`);
  throw InputError.at(
    field,
    `name one of the plant's services: ${named.join(', ')}${tags.length > MOST_NAMED ? ' …' : ''}`,
  );
}

function parsePart(plant: AcceptedPlant, spec: PlantSpec, from: number, to: number): Service[] {
  try {
    return parsePlant({ ...spec, services: spec.services.slice(from, to) }, acceptedOptions(plant.ruleSets))
      .services;
  } catch {
    // An earlier engine may have accepted what this one refuses. The whole plant's error has the right paths.
    return plantOf(plant).services.slice(from, to);
  }
}
