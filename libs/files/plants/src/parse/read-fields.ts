import { LimitError, readNumber } from '@pumpselect/input';
import { validateSync } from 'class-validator';
import { type Reading, readQuantity } from '../quantities/read-quantity';
import { choiceOf } from '../spec/choice';
import { type Field, fieldsOf, type SpecClass } from '../spec/field';
import { excerpt, quote, suggestion } from '../wording';
import type { Place } from './place';

/**
 * A specification as it was read: the fields `Q` are quantities, and the others are as written, or as `Nested` says.
 * A field that was refused is present and undefined.
 */
export type Read<Spec, Q extends keyof Spec = never, Nested = unknown> = Partial<
  Omit<Spec, Q | keyof Nested> & Record<Q, Reading> & Nested
>;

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
      if (field.limit && items.length > place.limits[field.limit]) {
        throw new LimitError(place.path, field.limit, place.limits);
      }
      // A plant reads its services one by one.
      if (field.limit === 'servicesPerPlant') return items;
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
  return `${quote(value)} is not ${field.expected}`;
}

/** Checks each field alone, against its class. How fields bear on one another is left to the caller. */
export function readFields<Result extends object>(
  spec: SpecClass,
  document: unknown,
  place: Place,
): Result | undefined {
  if (!isRecord(document)) return place.refuse(`${quote(document)} is not a set of fields`);
  const fields = fieldsOf(spec);
  const written = new spec() as Record<string, unknown>;
  for (const [name, value] of Object.entries(document)) {
    const field = fields.get(name);
    if (!field) {
      place.at(excerpt(name)).refuse(`this field is not known; ${suggestion(name, [...fields.keys()])}`);
    } else if (value !== undefined && (value !== null || field.is === 'quantity')) {
      // An emptied quantity is likelier a slip than a wish for the default, so it is refused.
      written[name] = withChoices(field, value);
    }
  }
  const refused = validateSync(written, { skipUndefinedProperties: true }).map(({ property }) => property);
  const read: Record<string, unknown> = {};
  for (const [name, field] of fields) {
    const value = written[name];
    if (value === undefined) continue;
    const at = place.at(name);
    read[name] = refused.includes(name) ? at.refuse(complaint(field, value)) : readValue(field, value, at);
  }
  return read as Result;
}
