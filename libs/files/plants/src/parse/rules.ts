import { MATERIALS, readMaterial } from '@pumpselect/curves';
import { DEFAULT_LIMITS, InputError } from '@pumpselect/input';
import type { RulesSpec } from '@pumpselect/plant-spec';
import { DEFAULT_RULES, LIMITS, type Rules, TEAM_LIMITS } from '@pumpselect/selection';
import { type Measure, unitNamed, unitOf } from '@pumpselect/units';
import type { Reading } from '../quantities/read-quantity';
import { quote, suggestion } from '../wording';
import { Place } from './place';
import { given, isRecord, type Read, readFields } from './read-fields';

export type RuleSets = Readonly<Record<string, RulesSpec>>;
export type RulesFields = Read<typeof TEAM_LIMITS>;

/** A saved rule set, then the rules written beside its name. */
export function layeredRules(
  { ruleSet, rules }: { ruleSet?: string; rules?: RulesFields },
  ruleSets: RuleSets,
  place: Place,
): RulesFields {
  if (ruleSet === undefined) return given(rules);
  if (Object.hasOwn(ruleSets, ruleSet)) {
    return { ...readFields(TEAM_LIMITS, ruleSets[ruleSet], place.apart()), ...given(rules) };
  }
  const known = Object.keys(ruleSets);
  const mend =
    known.length > 0 ? suggestion(ruleSet, known) : 'save it first, or write its rules under "rules"';
  place.at('ruleSet').refuse(`no rule set is saved as ${quote(ruleSet)}; ${mend}`);
  return given(rules);
}

function inMeasure({ value }: Reading, measure: Measure): number {
  const { size } = unitNamed(unitOf(measure, 'si'));
  // Twelve digits drop the rounding of the division.
  return size === 1 ? value : Number((value / size).toPrecision(12));
}

function appliedRules(fields: RulesFields): Rules {
  const rules: Record<string, unknown> = { ...DEFAULT_RULES };
  for (const limit of LIMITS) {
    const value = fields[limit.key];
    if (value === undefined) continue;
    rules[limit.appliedKey] = limit.is === 'quantity' ? inMeasure(value as Reading, limit.measure) : value;
  }
  return rules as Rules;
}

export function rulesOf(fields: RulesFields, place: Place): Rules {
  const rules = appliedRules(fields);
  const unknown = rules.materials?.find((name) => !readMaterial(name));
  if (unknown !== undefined) {
    place
      .at('materials')
      .refuse(`${quote(unknown)} is not one material that is known; ${suggestion(unknown, MATERIALS)}`);
  }
  for (const limit of LIMITS) {
    if (limit.is !== 'number' || !limit.notAbove) continue;
    const [least, most] = [rules[limit.appliedKey], rules[limit.notAbove as keyof Rules]];
    if (typeof least === 'number' && typeof most === 'number' && least > most) {
      place
        .at(limit.key)
        .refuse(`${least} is above ${limit.notAbove}, which is ${most}; correct one of them`);
    }
  }
  return rules;
}

/** A rule set, checked so that it can be saved. Throws an InputError. */
export function parseRules(document: unknown): RulesSpec {
  const place = Place.root(DEFAULT_LIMITS);
  rulesOf(readFields(TEAM_LIMITS, document, place) ?? {}, place);
  if (place.problems.length > 0) throw new InputError(place.problems);
  return document as RulesSpec;
}

/** The saved rule sets to which a plant, valid or not, refers. */
export function ruleSetNames(document: unknown): string[] {
  if (!isRecord(document)) return [];
  const holders = [document, ...(Array.isArray(document.services) ? (document.services as unknown[]) : [])];
  const names = holders
    .map((holder) => (isRecord(holder) ? holder.ruleSet : undefined))
    .filter((name) => typeof name === 'string' || typeof name === 'number');
  return [...new Set(names.map((name) => String(name).trim()))];
}
