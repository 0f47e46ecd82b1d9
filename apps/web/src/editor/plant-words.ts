// The service names a plant's fields as a file does. A form names them by their labels.
import type { Field } from '../form/field';
import { ALL_FIELDS } from './plant-fields';

const withInner = (fields: readonly Field[]): Field[] =>
  fields.flatMap((field) => (field.is === 'list' ? [field, ...withInner(field.fields)] : field));

const FIELDS = withInner(ALL_FIELDS);

/** By its whole key, such as `suction.level`, or by the end of it. */
const fieldNamed = (name: string): Field | undefined =>
  FIELDS.find(({ key }) => key === name) ?? FIELDS.find(({ key }) => key.endsWith(`.${name}`));

/** A setting such as `add "closedLoop: true"`; the user's own text, in quotes; or a name that is no plain word. */
const NAMES = /add "(\w+): ([\w-]+)"|"[^"]*"|\b[a-z]+(?:[A-Z]\w*|\.[a-z]\w+)(?:\.[a-z]\w+)*|\bnpsha\b/g;

export function inFormWords(message: string): string {
  return message.replace(NAMES, (whole, key?: string, value?: string) => {
    const field = fieldNamed(key ?? whole);
    if (!field) return whole;
    const label = field.label.replace(/^Or (.)/, (_, first: string) => first.toUpperCase());
    if (!key) return `“${label}”`;
    const option = field.is === 'choice' ? field.options.find(([name]) => name === value)?.[1] : undefined;
    return `set “${label}” to ${option ?? (value === 'true' ? 'Yes' : value)}`;
  });
}
