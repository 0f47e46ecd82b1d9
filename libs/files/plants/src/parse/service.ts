import { liquidOf } from '@pumpselect/hydraulics';
import { SERVICE } from '@pumpselect/plant-spec';
import { type Economics, type Service, SERVICE_DEFAULTS, type Submerged } from '@pumpselect/selection';
import type { UnitSystem } from '@pumpselect/units';
import { listed, quote } from '../wording';
import { casesOf, withHazardsOfCases } from './cases';
import { type Conditions, millimetresOf } from './conditions';
import { economicsFields, economicsOf } from './economics';
import { fluidOf, hazardsOf } from './fluid';
import { installationOf } from './installation';
import { warnOfNominalSizes } from './nominal-sizes';
import { operationOf } from './operation';
import type { Place } from './place';
import { rangesOf } from './ranges';
import { given, readFields, type ServiceFields } from './read-fields';
import { layeredRules, type RuleSets, type RulesFields, rulesOf } from './rules';
import { hasFootValve } from './sides';
import { warnNearBoiling } from './surface';

/** What a service takes from its plant. */
export interface Inherited {
  airPa: number;
  frequencyHz: number | null;
  units?: UnitSystem;
  incomplete?: string;
  rules: RulesFields;
  /** The name of the plant's own. */
  ruleSet?: string;
  ruleSets: RuleSets;
  economics: Partial<Economics>;
  /** The plant's own fields that hold a bare number. */
  bareFields: string[];
}

/** Beside "400 gpm", a bare 12 is as likely to be feet as metres. */
function refuseBareBesideUs(
  { units }: ServiceFields,
  { bareFields, ...plant }: Inherited,
  place: Place,
): void {
  const written = place.readings.find(({ reading }) => reading.us)?.reading.unit;
  const us = written ?? ((units ?? plant.units) === 'us' && 'US units');
  if (!us) return;
  for (const { path, reading } of place.readings) {
    if (!reading.assumedMetric) continue;
    place.refuse(`this service uses ${us}, so a bare number is not taken as metric; add its unit`, path);
  }
  if (bareFields.length > 0) {
    place.warn('bare-quantity', `The plant gives no unit for ${listed(bareFields, 'and')}: read as metric.`);
  }
}

function conditionsOf(fields: ServiceFields, plant: Inherited, place: Place): Conditions {
  const units = fields.units ?? plant.units ?? (fields.flow?.us ? 'us' : 'si');
  let fluid = fields.fluid && fluidOf(fields.fluid, place.at('fluid'));
  if (!('fluid' in fields)) {
    fluid = { name: 'water', temperatureC: 20 };
    place.warn('default-fluid', 'No fluid is given, so it is taken to be water at 20 °C.');
  }
  return { fluid, liquid: fluid && liquidOf(fluid), airPa: plant.airPa, units };
}

function submergedOf(fields: ServiceFields, place: Place): Submerged | null {
  const { installation, bore, submergence, suction } = fields;
  if (installation !== 'submerged') {
    for (const name of ['bore', 'submergence'].filter((each) => each in fields)) {
      place.at(name).refuse('this is for a submersible; add "installation: submerged", or leave it out');
    }
    return null;
  }
  if (suction?.level && suction.level.value < 0) {
    place
      .at('suction.level')
      .refuse('a submersible stands below the surface; give the depth above it, as a positive level');
  }
  return { boreMm: bore ? millimetresOf(bore) : null, submergenceM: submergence?.value ?? null };
}

/** Undefined where `place` has been given a problem. */
export function serviceOf(document: unknown, plant: Inherited, place: Place): Service | undefined {
  const fields = readFields(SERVICE, document, place);
  if (!fields) return undefined;
  const { tag, suction = {}, unreadColumns = [] } = fields;
  if (tag === undefined) place.at('tag').refuse('a service needs a tag, such as "P-101"');
  refuseBareBesideUs(fields, plant, place);
  const conditions = conditionsOf(fields, plant, place);
  const installation = installationOf(fields, conditions, place);
  const rules = rulesOf(
    { ...plant.rules, ...layeredRules(fields, plant.ruleSets, place) },
    place.at('rules'),
  );
  const economics = { ...plant.economics, ...economicsFields(fields.economics, place.at('economics')) };
  const hazards = hazardsOf(fields.fluid ?? {}, conditions.fluid, place.at('fluid'));
  const profile = casesOf(fields, conditions, place);
  const service = {
    ...SERVICE_DEFAULTS,
    ...given({
      rankBy: fields.rankBy,
      limit: fields.limit,
      controls: fields.control && [...new Set(fields.control)],
    }),
    ...withHazardsOfCases(hazards, fields, profile.cases, place),
    ...profile,
    ...operationOf(fields, conditions, place),
    units: conditions.units,
    ranges:
      installation && fields.ranges
        ? rangesOf(fields.ranges, installation, conditions, place.at('ranges'))
        : {},
    frequencyHz: plant.frequencyHz,
    submerged: submergedOf(fields, place),
    footValve: hasFootValve(suction),
    intakeDiameterMm: suction.intakeDiameter ? millimetresOf(suction.intakeDiameter) : null,
    motorStandard: fields.motorStandard ?? (conditions.units === 'us' ? 'nema' : 'iec'),
    economics: economicsOf(economics, rules, place.at('economics')),
    rules,
    ruleSets: [...new Set([plant.ruleSet, fields.ruleSet])].filter((name) => name !== undefined),
    warnings: place.warnings,
  };
  if (tag === undefined || !installation || place.problems.length > 0) return undefined;
  if (plant.incomplete)
    place.warn('incomplete-plant', `This plant is incomplete: ${plant.incomplete.replace(/\.$/, '')}.`);
  warnNearBoiling(installation, conditions, place);
  warnOfNominalSizes(place);
  if (unreadColumns.length > 0) {
    const names = listed(unreadColumns.map(quote), 'and');
    place.warn('unread-columns', `These columns of the pump list were not used: ${names}.`);
  }
  return { ...service, tag, installation };
}
