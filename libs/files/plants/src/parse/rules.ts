import { MATERIALS, readMaterial } from '@pumpselect/curves';
import { DEFAULT_LIMITS, InputError } from '@pumpselect/input';
import { DEFAULT_RULES, type Rules } from '@pumpselect/selection';
import { RulesSpec } from '../spec/rules-spec';
import { quote, suggestion } from '../wording';
import { Place } from './place';
import { isRecord, readFields } from './read-fields';
import type { RulesFields } from './service-fields';

export type RuleSets = Readonly<Record<string, RulesSpec>>;

const BANDS = [
  ['minBepFlowPct', 'maxBepFlowPct'],
  ['minSpeedPct', 'maxSpeedPct'],
] as const;

/** The fields that hold a value. */
export function given<T extends object>(fields: T | undefined): Partial<T> {
  return Object.fromEntries(
    Object.entries(fields ?? {}).filter(([, value]) => value !== undefined),
  ) as Partial<T>;
}

/** A saved rule set, then the rules written beside its name. */
export function layeredRules(
  { ruleSet, rules }: { ruleSet?: string; rules?: RulesFields },
  ruleSets: RuleSets,
  place: Place,
): RulesFields {
  if (ruleSet === undefined) return given(rules);
  if (Object.hasOwn(ruleSets, ruleSet)) {
    return { ...readFields<RulesFields>(RulesSpec, ruleSets[ruleSet], place.apart()), ...given(rules) };
  }
  const known = Object.keys(ruleSets);
  const mend =
    known.length > 0 ? suggestion(ruleSet, known) : 'save it first, or write its rules under "rules"';
  place.at('ruleSet').refuse(`no rule set is saved as ${quote(ruleSet)}; ${mend}`);
  return given(rules);
}

export function rulesOf({ npshMargin, maxPower, ...plain }: RulesFields, place: Place): Rules {
  const rules: Rules = {
    ...DEFAULT_RULES,
    ...given({ ...plain, npshMarginM: npshMargin?.value, maxPowerKw: maxPower?.value }),
  };
  const unknown = rules.materials?.find((name) => !readMaterial(name));
  if (unknown !== undefined) {
    place
      .at('materials')
      .refuse(`${quote(unknown)} is not one material that is known; ${suggestion(unknown, MATERIALS)}`);
  }
  for (const [least, most] of BANDS) {
    if (rules[least] > rules[most]) {
      place
        .at(least)
        .refuse(`${rules[least]} is above ${most}, which is ${rules[most]}; correct one of them`);
    }
  }
  return rules;
}

/** A rule set, checked so that it can be saved. Throws an InputError. */
export function parseRules(document: unknown): RulesSpec {
  const place = Place.root(DEFAULT_LIMITS);
  rulesOf(readFields<RulesFields>(RulesSpec, document, place) ?? {}, place);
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
