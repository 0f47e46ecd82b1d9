import type { Field, FieldSet, PlainValue } from '@pumpselect/fields';
import { LimitError, readNumber } from '@pumpselect/input';
import type { SERVICE } from '@pumpselect/plant-spec';
import { type Reading, readQuantity } from '../quantities/read-quantity';
import { excerpt, quote, suggestion } from '../wording';
import { choiceOf } from './choice';
import { accepts, expectedOf } from './field-checks';
import type { Place } from './place';

type ReadValue<F> = F extends { is: 'quantity' }
  ? Reading
  : F extends { most: 'servicesPerPlant' }
    ? unknown[]
    : F extends { of: infer Inner extends FieldSet }
      ? F extends { is: 'groups' }
        ? (Read<Inner> | undefined)[]
        : Read<Inner>
      : PlainValue<F>;

/** A set of fields as it was read. A field that was refused is present and undefined. */
export type Read<Set extends FieldSet, Fields = Set['fields']> = {
  -readonly [Key in keyof Fields]?: ReadValue<Fields[Key]>;
};

export type ServiceFields = Read<typeof SERVICE>;

/** The fields that hold a value. */
export function given<T extends object>(fields: T | undefined): Partial<T> {
  return Object.fromEntries(
    Object.entries(fields ?? {}).filter(([, value]) => value !== undefined),
  ) as Partial<T>;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function readValue(field: Field, value: unknown, place: Place): unknown {
  switch (field.is) {
    case 'text':
      return String(value).trim();
    case 'quantity': {
      const reading = readQuantity(value as string | number, field.of);
      if (typeof reading === 'string') return place.refuse(reading);
      place.readings.push({ path: place.path, reading });
      return reading;
    }
    case 'group':
      return readFields(field.of, value, place);
    case 'groups': {
      const items = value as unknown[];
      if (typeof field.most === 'string' && items.length > place.limits[field.most]) {
        throw new LimitError(place.path, field.most, place.limits);
      }
      // A plant reads its services one by one.
      if (field.most === 'servicesPerPlant') return items;
      return items.map((item, index) => readFields(field.of, item, place.at(index)));
    }
    default:
      return value;
  }
}

/** One word will do for a list. */
function withChoices(field: Field, value: unknown): unknown {
  if (field.is !== 'choice' && field.is !== 'list') return value;
  const chosen = (word: unknown): unknown =>
    typeof word === 'string' ? choiceOf<unknown>(word, field.of) : word;
  if (field.is === 'choice') return chosen(value);
  if (!Array.isArray(value) && typeof value !== 'string' && typeof value !== 'number') return value;
  // YAML reads a name such as 316 as a number.
  return [value]
    .flat()
    .map((word: unknown) => (!field.of && typeof word === 'number' ? String(word) : chosen(word)));
}

function complaint(field: Field, value: unknown): string {
  const known = field.is === 'list' || field.is === 'choice' ? field.of?.map(String) : undefined;
  const words = [value].flat().filter((word) => typeof word === 'string');
  const stray = known && words.find((word) => !known.includes(word));
  if (known && stray !== undefined) return `${quote(stray)} is not known; ${suggestion(stray, known)}`;
  const number =
    field.is === 'number' && typeof value === 'string' ? readNumber(value, undefined) : undefined;
  if (number?.kind === 'ambiguous') return `${number.message}; say which`;
  return `${quote(value)} is not ${expectedOf(field)}`;
}

/** Checks each field alone, against its descriptor. How fields bear on one another is left to the caller. */
export function readFields<Set extends FieldSet>(
  { fields }: Set,
  document: unknown,
  place: Place,
): Read<Set> | undefined {
  if (!isRecord(document)) return place.refuse(`${quote(document)} is not a set of fields`);
  for (const name of Object.keys(document)) {
    if (Object.hasOwn(fields, name)) continue;
    place.at(excerpt(name)).refuse(`this field is not known; ${suggestion(name, Object.keys(fields))}`);
  }
  const read: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields)) {
    const written = document[name];
    // An emptied quantity is likelier a slip than a wish for the default, so it is refused.
    if (written === undefined || (written === null && field.is !== 'quantity')) continue;
    const value = withChoices(field, written);
    const at = place.at(name);
    read[name] = accepts(field, value) ? readValue(field, value, at) : at.refuse(complaint(field, value));
  }
  return read as Read<Set>;
}
