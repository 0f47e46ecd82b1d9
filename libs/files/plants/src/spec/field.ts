// The decorators of the specification. Each gives class-validator a field's constraints, and records what the field
// is for those who walk the specification: the parser, and the columns of a pump list.
import type { LimitName } from '@pumpselect/input';
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  Max,
  Min,
  ValidateBy,
} from 'class-validator';
import type { QuantityKind } from '../quantities/kinds';
import { listed } from '../wording';

export type SpecClass<T extends object = object> = new () => T;

type Shape =
  | { is: 'text' | 'number' | 'flag' | 'table' }
  | { is: 'choice'; of: readonly (string | boolean)[] }
  | { is: 'list'; of?: readonly string[] }
  | { is: 'quantity'; of: QuantityKind }
  | { is: 'group'; of: SpecClass }
  | { is: 'groups'; of: SpecClass; limit?: LimitName };

export type Field = Shape & {
  /** What a value must be, to follow "is not". */
  expected: string;
};

const FIELDS = new Map<unknown, Map<string, Field>>();

export function fieldsOf(spec: SpecClass): ReadonlyMap<string, Field> {
  const own = FIELDS.get(spec);
  if (!own) throw new TypeError(`${spec.name} has no fields`);
  return own;
}

function field(description: Field, ...constraints: PropertyDecorator[]): PropertyDecorator {
  return (target, key) => {
    const { constructor } = target;
    const fields = FIELDS.get(constructor) ?? new Map(FIELDS.get(Object.getPrototypeOf(constructor)));
    FIELDS.set(constructor, fields.set(String(key), description));
    for (const constraint of constraints) constraint(target, key);
  };
}

const LONGEST_NAME = 200;
const LONGEST_LIST = 1000;
/** Postgres stores neither NUL nor a lone surrogate, and the other control characters would reach a terminal. */
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;

export function isText(value: unknown, longest = LONGEST_NAME): value is string {
  return (
    typeof value === 'string' && value.length <= longest && value.trim() !== '' && !UNPRINTABLE.test(value)
  );
}

function satisfying(name: string, validate: (value: unknown) => boolean, each = false): PropertyDecorator {
  return ValidateBy({ name, validator: { validate } }, { each });
}

/** A number will do, for a tag such as 101. */
export function Text(longest = LONGEST_NAME): PropertyDecorator {
  return field(
    {
      is: 'text',
      expected: `text of 1 to ${longest} characters, with no control characters or broken Unicode`,
    },
    satisfying('isText', (value) => isText(value, longest) || Number.isFinite(value)),
  );
}

function span(least: number, most: number): string {
  return `from ${least.toLocaleString('en-US')} to ${most.toLocaleString('en-US')}`;
}

export function Between(least: number, most: number, note?: string): PropertyDecorator {
  const expected = `a number ${span(least, most)}${note ? ` (${note})` : ''}`;
  return field({ is: 'number', expected }, IsNumber(), Min(least), Max(most));
}

export function Whole(least: number, most: number): PropertyDecorator {
  return field(
    { is: 'number', expected: `a whole number ${span(least, most)}` },
    IsInt(),
    Min(least),
    Max(most),
  );
}

export function Flag(): PropertyDecorator {
  return field({ is: 'flag', expected: 'true or false' }, IsBoolean());
}

export function Choice(of: readonly (string | boolean)[]): PropertyDecorator {
  return field({ is: 'choice', of, expected: `one of ${listed(of.map(String))}` }, IsIn(of));
}

export function Choices(of: readonly string[]): PropertyDecorator {
  const expected = `a list of one or more of ${listed(of, 'and')}, such as [${of[0]}]`;
  return field({ is: 'list', of, expected }, ArrayNotEmpty(), IsIn(of, { each: true }));
}

export function Names(least: 0 | 1): PropertyDecorator {
  return field(
    { is: 'list', expected: `a list of ${least} to ${LONGEST_LIST} names` },
    least === 0 ? IsArray() : ArrayNotEmpty(),
    ArrayMaxSize(LONGEST_LIST),
    satisfying('isText', (value) => isText(value), true),
  );
}

export function Quantity(of: QuantityKind): PropertyDecorator {
  return field(
    { is: 'quantity', of, expected: `${of.noun}, such as "${of.example}"` },
    satisfying('isQuantity', (value) => typeof value === 'string' || Number.isFinite(value)),
  );
}

/** Names, each with a number. */
export function Table(example: string): PropertyDecorator {
  return field({ is: 'table', expected: `a set of names with numbers, such as ${example}` }, IsObject());
}

export function Group(of: SpecClass, example: string): PropertyDecorator {
  return field({ is: 'group', of, expected: `a set of fields, such as ${example}` }, IsObject());
}

/** `most` is a limit of the installation, by its name, or a fixed count. */
export function Groups(of: SpecClass, most: LimitName | number, example: string): PropertyDecorator {
  if (typeof most === 'string') {
    return field({ is: 'groups', of, limit: most, expected: `a list, such as [${example}]` }, IsArray());
  }
  const expected = `a list of at most ${most}, such as [${example}]`;
  return field({ is: 'groups', of, expected }, ArrayMaxSize(most));
}
