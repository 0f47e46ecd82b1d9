import { DEFAULT_LIMITS, InputError, type Problem } from '@pumpselect/input';
import { cleanText, readNumber } from '@pumpselect/tables';
import { closest } from 'fastest-levenshtein';
import { parse } from 'yaml';
import { spellingKey } from '../vocabulary/spelling';

/** Reads one field of the options or of a mapping; throws an InputError at `path`. */
export type FieldReader<Value> = (value: unknown, path: string) => Value;
export type FieldReaders<Document> = { [Name in keyof Document]-?: FieldReader<Document[Name]> };

const LONGEST_DOCUMENT = 200_000;
const LONGEST_TEXT = 200;

/** Names may be written `flowUnit`, `flow-unit` or `flow_unit`. An empty field is an absent one. */
export function readFields<Document>(
  document: unknown,
  path: string,
  readers: FieldReaders<Document>,
): Partial<Document> {
  const names = Object.keys(readers) as (keyof Document & string)[];
  const fields: Partial<Document> = {};
  const problems: Problem[] = [];
  for (const [key, value] of entriesOf(document, path)) {
    if (value === undefined || value === null || value === '') continue;
    const at = path ? `${path}.${key}` : key;
    const name = names.find((known) => known.toLowerCase() === spellingKey(key));
    try {
      if (!name) throw InputError.at(at, `is not known; did you mean "${closest(key, names)}"?`);
      fields[name] = readers[name](value, at);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return fields;
}

/** Of an object, or of its JSON or YAML text. */
export function entriesOf(document: unknown, path: string): [string, unknown][] {
  const value = typeof document === 'string' ? parseText(document, path) : document;
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return Object.entries(value);
  throw InputError.at(path, 'must be an object with named fields, in JSON or YAML');
}

function parseText(text: string, path: string): unknown {
  if (text.length > LONGEST_DOCUMENT)
    throw InputError.at(path, `is longer than ${LONGEST_DOCUMENT} characters`);
  try {
    return parse(text, { logLevel: 'error', maxAliasCount: DEFAULT_LIMITS.nesting });
  } catch (error) {
    throw InputError.at(path, `is neither JSON nor YAML: ${(error as Error).message.split('\n')[0]}`);
  }
}

export function text(value: unknown, path: string): string {
  const given = typeof value === 'string' || typeof value === 'number' ? cleanText(String(value)).trim() : '';
  if (given && given.length <= LONGEST_TEXT) return given;
  throw InputError.at(path, `must be text of at most ${LONGEST_TEXT} characters`);
}

export function positive(value: unknown, path: string): number {
  const reading = readNumber(typeof value === 'number' ? value : text(value, path), undefined);
  if (reading.kind === 'number' && reading.value > 0) return reading.value;
  const ambiguous = reading.kind === 'ambiguous';
  throw InputError.at(
    path,
    ambiguous
      ? `${reading.message}; write it with no thousands mark, or with a fourth decimal`
      : 'must be a number above zero, with no unit',
  );
}

export function count(value: unknown, path: string): number {
  const number = positive(value, path);
  if (Number.isInteger(number)) return number;
  throw InputError.at(path, 'must be a whole number');
}

export function flag(value: unknown, path: string): boolean {
  const word = typeof value === 'boolean' ? String(value) : text(value, path).toLowerCase();
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  if (['false', 'no', 'off', '0'].includes(word)) return false;
  throw InputError.at(path, 'must be true or false');
}

export function oneOf<Value>(
  choices: readonly string[],
  find: (given: string) => Value | undefined,
): FieldReader<Value> {
  return (value, path) => {
    const given = text(value, path);
    const found = find(given);
    if (found !== undefined) return found;
    throw InputError.at(path, `"${given}" is not known; use one of ${choices.join(', ')}`);
  };
}

export function listOf<Item>(read: FieldReader<Item>): FieldReader<Item[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw InputError.at(path, 'must be a list');
    return value.map((item, index) => read(item, `${path}[${index}]`));
  };
}
