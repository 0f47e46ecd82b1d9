// The inputs of a form, from the descriptors of its fields.
import type { Field as Descriptor, FieldSet } from '@pumpselect/fields';
import { inWords } from '@pumpselect/wording';
import type { Field, Option } from './field';

/** Small inputs fill the grid first, and those as wide as the form come last. */
const PLACES: Partial<Record<Field['is'], number>> = { flag: 1, names: 2, choices: 3, table: 3, list: 3 };

function optionsOf(choices: readonly (string | boolean)[], labels?: Record<string, string>): Option[] {
  if (labels) return Object.entries(labels);
  return choices
    .filter((choice) => typeof choice === 'string')
    .map((name) => [name, /^\d/.test(name) ? name : inWords(name)]);
}

function fallbackOf({ is, default: value }: Descriptor): string | undefined {
  if (value === null && (is === 'number' || is === 'quantity')) return 'No limit';
  if (value === undefined || typeof value === 'object') return undefined;
  if (typeof value === 'boolean') return `Default (${value ? 'yes' : 'no'})`;
  return is === 'choice' ? `Default (${value})` : String(value);
}

function inputsFor(key: string, field: Descriptor): Field | Field[] {
  const { label, hint, required } = field;
  const shown = { key, label, hint, required, fallback: field.placeholder ?? fallbackOf(field) };
  switch (field.is) {
    case 'text':
      return { ...shown, is: 'text', suggestions: field.suggestions };
    case 'number':
      return { ...shown, is: 'number', unit: field.unit, isSmall: field.within[1] < 1000 || undefined };
    case 'quantity':
      return field.labels
        ? { ...shown, is: 'choice', options: Object.entries(field.labels) }
        : { ...shown, is: 'quantity', units: field.of.offered };
    case 'flag':
      return { ...shown, is: 'flag' };
    case 'choice':
      return { ...shown, is: 'choice', options: optionsOf(field.of, field.labels) };
    case 'list': {
      if (!field.of) return { ...shown, is: 'names' };
      const defaults = typeof field.default === 'object' ? (field.default ?? undefined) : undefined;
      return { ...shown, is: 'choices', options: optionsOf(field.of, field.labels), defaults };
    }
    case 'table':
      return {
        ...shown,
        is: 'table',
        noun: field.noun,
        options: field.labels && Object.entries(field.labels),
      };
    case 'group':
      return inputsOf(field.of).map((inner) => ({
        ...inner,
        key: `${key}.${inner.key}`,
        // A group that may be left out asks for nothing.
        required: required && inner.required,
      }));
    case 'groups':
      return { ...shown, is: 'list', noun: field.noun, fields: inputsOf(field.of) };
  }
}

/** An input for each field, those of its groups included. */
export function inputsOf({ fields }: FieldSet): Field[] {
  return Object.entries(fields)
    .flatMap(([key, field]) => inputsFor(key, field))
    .sort((a, b) => (PLACES[a.is] ?? 0) - (PLACES[b.is] ?? 0));
}

/**
 * Sorts inputs into sections, each a list of keys parted by spaces. `fluid.*` takes the inputs of that group which no
 * section names, and `*` all that are left, so a new field needs no mention.
 */
export function inSections<Name extends string>(
  inputs: readonly Field[],
  layout: Record<Name, string>,
): Record<Name, Field[]> {
  const named = new Set(Object.values<string>(layout).flatMap((keys) => keys.split(' ')));
  const entryFor = ({ key }: Field): string =>
    [key, key.replace(/\..*/, '.*')].find((each) => named.has(each)) ?? '*';
  const sections = Object.entries<string>(layout).map(([name, keys]) => [
    name,
    keys.split(' ').flatMap((entry) => inputs.filter((input) => entryFor(input) === entry)),
  ]);
  return Object.fromEntries(sections) as Record<Name, Field[]>;
}
