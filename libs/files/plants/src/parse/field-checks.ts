// What each kind of field accepts, and how that is worded.
import type { Field, NumberField } from '@pumpselect/fields';
import {
  arrayMaxSize,
  arrayNotEmpty,
  isArray,
  isBoolean,
  isIn,
  isInt,
  isNumber,
  isObject,
  max,
  min,
} from 'class-validator';
import { listed } from '../wording';

const LONGEST_NAME = 200;
const LONGEST_LIST = 1000;
/** Postgres stores neither NUL nor a lone surrogate, and the other control characters would reach a terminal. */
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;

export function isText(value: unknown, longest = LONGEST_NAME): value is string {
  return (
    typeof value === 'string' && value.length <= longest && value.trim() !== '' && !UNPRINTABLE.test(value)
  );
}

/** The value alone: not a quantity's unit and range, nor the fields of a group. */
export function accepts(field: Field, value: unknown): boolean {
  switch (field.is) {
    case 'text':
      // A number will do, for a tag such as 101.
      return isText(value, field.longest) || isNumber(value);
    case 'number':
      return (
        (field.isWhole ? isInt(value) : isNumber(value)) &&
        min(value, field.within[0]) &&
        max(value, field.within[1])
      );
    case 'quantity':
      return typeof value === 'string' || isNumber(value);
    case 'flag':
      return isBoolean(value);
    case 'choice':
      return isIn(value, field.of);
    case 'list': {
      const { of, mayBeEmpty } = field;
      if (!isArray<unknown>(value) || !(mayBeEmpty || arrayNotEmpty(value))) return false;
      if (of) return value.every((word) => isIn(word, of));
      return arrayMaxSize(value, LONGEST_LIST) && value.every((name) => isText(name));
    }
    case 'table':
    case 'group':
      return isObject(value);
    case 'groups':
      return typeof field.most === 'number' ? arrayMaxSize(value, field.most) : isArray(value);
  }
}

function expectedNumber({ within, isWhole, note }: NumberField): string {
  const span = within.map((end) => end.toLocaleString('en-US')).join(' to ');
  return `a ${isWhole ? 'whole ' : ''}number from ${span}${note ? ` (${note})` : ''}`;
}

/** What a value must be, to follow "is not". */
export function expectedOf(field: Field): string {
  switch (field.is) {
    case 'text':
      return `text of 1 to ${field.longest ?? LONGEST_NAME} characters, with no control characters or broken Unicode`;
    case 'number':
      return expectedNumber(field);
    case 'quantity':
      return `${field.of.noun}, such as "${field.of.example}"`;
    case 'flag':
      return 'true or false';
    case 'choice':
      return `one of ${listed(field.of.map(String))}`;
    case 'list':
      return field.of
        ? `a list of one or more of ${listed(field.of, 'and')}, such as [${field.of[0]}]`
        : `a list of ${field.mayBeEmpty ? 0 : 1} to ${LONGEST_LIST} names`;
    case 'table':
      return `a set of names with numbers, such as ${field.example}`;
    case 'group':
      return `a set of fields, such as ${field.example}`;
    case 'groups':
      return `a list${typeof field.most === 'number' ? ` of at most ${field.most}` : ''}, such as [${field.example}]`;
  }
}
