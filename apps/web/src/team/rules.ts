import { TEAM_LIMITS } from '@pumpselect/selection';
import type { UnitSystem } from '@pumpselect/units';
import type { Schemas } from '../api/client';
import { inputsOf } from '../form/described';
import { isSame, textOf, valueAt } from '../form/document';
import type { Field } from '../form/field';
import { converted, split } from '../form/quantity';

export type Rules = Schemas['RuleSet']['rules'];

export const RULE_FIELDS = inputsOf(TEAM_LIMITS);

function valueText(field: Field, value: unknown, units: UnitSystem): string {
  if (value === undefined) return 'the default';
  if (value === null) return 'no limit';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (field.is === 'quantity') {
    const { digits, unit = '' } = split(converted(value, field.units, units), field.units);
    return `${digits} ${unit}`.trim();
  }
  const labels = new Map(field.is === 'choice' || field.is === 'choices' ? field.options : []);
  const text = [value]
    .flat()
    .map((each) => labels.get(textOf(each)) ?? textOf(each))
    .join(', ');
  return field.is === 'number' && field.unit ? `${text} ${field.unit}` : text;
}

const changedFields = (before: Rules, after: Rules): Field[] =>
  RULE_FIELDS.filter(({ key }) => !isSame(valueAt(before, [key]), valueAt(after, [key])));

/** Such as `NPSH margin: 1 m`, for each rule that differs from `before`. */
export function describeRules(rules: Rules, units: UnitSystem, before: Rules = {}): string[] {
  return changedFields(before, rules).map(
    (field) => `${field.label}: ${valueText(field, valueAt(rules, [field.key]), units)}`,
  );
}
