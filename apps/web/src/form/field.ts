import type { FormUnits } from '@pumpselect/units';
import { listOf, type Path, SET_ASIDE, textOf, valueAt, withValue } from './document';
import { isBare, split } from './quantity';

export type Option = [value: string, label: string];

interface Described {
  /** Its place in its group, such as `fluid.temperature`. */
  key: string;
  label: string;
  hint?: string;
  /** What holds while it is empty. */
  fallback?: string;
  required?: boolean;
  /** The title of the fold that it shares with its rarer neighbours. */
  fold?: string;
}

/** Ways to give one thing, of which an item takes one: each way's label, and the keys of its fields. */
export interface Alternatives {
  label: string;
  ways: Record<string, readonly string[]>;
}

type Shape =
  /** With a `length`, it is as wide as the form. */
  | { is: 'text'; suggestions?: readonly string[]; length?: 'line' | 'paragraph' }
  /** `isSmall`: it is never a thousand, so `1.025` has one reading. */
  | { is: 'number'; unit?: string; isSmall?: boolean }
  | { is: 'quantity'; units: FormUnits }
  | { is: 'choice'; options: Option[] }
  | { is: 'flag' }
  | { is: 'names' }
  | { is: 'choices'; options: Option[]; defaults?: readonly string[] }
  | { is: 'table'; noun: string; options?: Option[] }
  | { is: 'list'; noun: string; fields: Field[]; alternatives?: Alternatives };

/** One field of a specification, as a form shows it. */
export type Field<Is extends Shape['is'] = Shape['is']> = Described & Shape & { is: Is };

type More = Partial<Described>;

export const text = (
  key: string,
  label: string,
  more: More & Pick<Field<'text'>, 'suggestions' | 'length'> = {},
): Field => ({ is: 'text', key, label, ...more });
export const number = (
  key: string,
  label: string,
  more: More & { unit?: string; isSmall?: boolean } = {},
): Field => ({
  is: 'number',
  key,
  label,
  ...more,
});
export const choice = (key: string, label: string, options: Option[], more: More = {}): Field => ({
  is: 'choice',
  key,
  label,
  options,
  ...more,
});
export const flag = (key: string, label: string, more: More = {}): Field => ({
  is: 'flag',
  key,
  label,
  ...more,
});

export const pathOf = (base: Path, { key }: Described): Path => [...base, ...key.split('.')];

/** Every field under `base` with its path, those of each item of a list included. */
export function* placed(document: unknown, base: Path, fields: readonly Field[]): Generator<[Path, Field]> {
  for (const field of fields) {
    const path = pathOf(base, field);
    yield [path, field];
    if (field.is !== 'list') continue;
    for (const i of listOf(valueAt(document, path)).keys())
      yield* placed(document, [...path, i], field.fields);
  }
}

/** A copy in which each bare number has the metric unit that it is read in, those that are set aside too. */
export function withUnitsWritten<T>(document: T, fields: readonly Field[]): T {
  let copy: unknown = document;
  for (const field of fields) {
    const path = pathOf([], field);
    const value = valueAt(document, path);
    if (field.is === 'quantity' && isBare(value, field.units))
      copy = withValue(copy, path, `${textOf(value).trim()} ${split(value, field.units).unit}`);
    if (field.is === 'list' && Array.isArray(value))
      copy = withValue(
        copy,
        path,
        value.map((item: unknown) => withUnitsWritten(item, field.fields)),
      );
  }
  const aside = valueAt(document, [SET_ASIDE]);
  return (aside === undefined ? copy : withValue(copy, [SET_ASIDE], withUnitsWritten(aside, fields))) as T;
}
