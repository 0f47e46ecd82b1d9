import { airPressurePa } from '@pumpselect/hydraulics';
import { DEFAULT_LIMITS, InputError, type Limits } from '@pumpselect/input';
import { PLANT, type SITE, UNNAMED_PLANT } from '@pumpselect/plant-spec';
import type { Plant, Service } from '@pumpselect/selection';
import { excerpt, quote } from '../wording';
import { economicsFields } from './economics';
import { Place } from './place';
import { given, isRecord, type Read, readFields } from './read-fields';
import { layeredRules, type RuleSets } from './rules';
import { type Inherited, serviceOf } from './service';

export interface ParseOptions {
  limits: Limits;
  /** The team's saved rule sets, by name. */
  ruleSets?: RuleSets;
}

function siteOf(site: Read<typeof SITE>, place: Place): Pick<Inherited, 'airPa' | 'frequencyHz'> {
  const { altitude, atmosphericPressure, frequency } = site;
  if ('altitude' in site && 'atmosphericPressure' in site) {
    place.at('atmosphericPressure').refuse('give altitude or atmosphericPressure, not both');
  }
  if (frequency && frequency.value !== 50 && frequency.value !== 60) {
    place.at('frequency').refuse(`${frequency.value} Hz is not a supply frequency; write 50 or 60`);
  }
  return {
    airPa: atmosphericPressure?.value ?? airPressurePa(altitude?.value ?? 0),
    frequencyHz: frequency?.value ?? null,
  };
}

function tagOf(service: unknown): string | undefined {
  const written = isRecord(service) ? service.tag : undefined;
  return typeof written === 'string' || typeof written === 'number' ? String(written).trim() : undefined;
}

/** The tags of a plant's services, valid or not, safe to store and print. One that has none is empty. */
export function tagsIn(document: unknown): string[] {
  const services =
    isRecord(document) && Array.isArray(document.services) ? (document.services as unknown[]) : [];
  return services.map((service) => excerpt(tagOf(service) ?? ''));
}

function refuseRepeatedTags(documents: unknown[], place: Place): void {
  const tags = new Set<string>();
  for (const [index, document] of documents.entries()) {
    const tag = tagOf(document);
    if (tag === undefined) continue;
    if (tags.has(tag))
      place
        .at(index)
        .at('tag')
        .refuse(`${quote(tag)} is used twice; give each service its own tag`);
    tags.add(tag);
  }
}

/** A specification, validated and in metric units. Throws an InputError with all that is wrong with it. */
export function parsePlant(
  document: unknown,
  { limits, ruleSets = {} }: ParseOptions = { limits: DEFAULT_LIMITS },
): Plant {
  if (!isRecord(document)) {
    throw InputError.at(
      '',
      `${quote(document)} is not a plant; send a set of fields with "name" and "services"`,
    );
  }
  const place = Place.root(limits);
  const fields = readFields(PLANT, document, place) ?? {};
  const inherited: Inherited = {
    ...siteOf(fields.site ?? {}, place.at('site')),
    units: fields.units,
    incomplete: fields.incomplete,
    rules: layeredRules(fields, ruleSets, place),
    ruleSet: fields.ruleSet,
    ruleSets,
    economics: economicsFields(fields.economics, place.at('economics')),
    bareFields: place.readings.filter(({ reading }) => reading.assumedMetric).map(({ path }) => path),
  };
  const documents = fields.services ?? [];
  if (documents.length === 0) {
    place
      .at('services')
      .refuse('a plant needs at least one service, with a tag, a flow, a head and an npsha');
  }
  const services: Service[] = [];
  for (const [index, each] of documents.entries()) {
    const own = place.at('services').at(index).apart();
    const service = serviceOf(each, inherited, own);
    if (service) services.push(service);
    for (const { path, message } of own.problems) place.refuse(message, path);
  }
  refuseRepeatedTags(documents, place.at('services'));
  if (place.problems.length > 0) throw new InputError(place.problems);
  return {
    name: fields.name ?? UNNAMED_PLANT,
    ...(fields.project && { project: given(fields.project) }),
    services,
  };
}
