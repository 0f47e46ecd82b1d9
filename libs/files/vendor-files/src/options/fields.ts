// The fields of import options and of mappings. A value may be text, as flags and form fields give it.
import { DEFAULT_LIMITS, InputError, type NumberReading, Validated, validateFields } from '@pumpselect/input';
import { cleanText, readYaml, readNumber } from '@pumpselect/tables';
import { IsArray, IsBoolean, IsInt, IsNotEmpty, IsObject, IsPositive, Matches } from 'class-validator';
import { rangeIn } from '../vocabulary/polynomials';
import { spellingKey } from '../vocabulary/spelling';

const LONGEST_DOCUMENT = 200_000;
const LONGEST_TEXT = 200;
const NOT_AN_OBJECT = 'must be an object with named fields, in JSON or YAML';

/** Names may be written `flowUnit`, `flow-unit` or `flow_unit`. An empty field is an absent one. */
export function readFields<Document extends object>(
  spec: new () => Document,
  document: unknown,
  path: string,
): Partial<Document> {
  const entries = entriesOf(document, path).filter(([, value]) => value !== null && value !== '');
  const { fields, problems } = validateFields(spec, entries, { path, spelling: spellingKey });
  if (problems.length > 0) throw new InputError(problems);
  return fields;
}

/** Of an object, or of its JSON or YAML text. */
export function entriesOf(document: unknown, path: string): [string, unknown][] {
  const value = typeof document === 'string' ? parseText(document, path) : document;
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return Object.entries(value);
  throw InputError.at(path, NOT_AN_OBJECT);
}

function parseText(text: string, path: string): unknown {
  // The tracings of a long catalog are larger than YAML can be read at ease.
  if (text.length > LONGEST_DOCUMENT && text.includes('"tracings"')) {
    try {
      return JSON.parse(text);
    } catch {
      throw InputError.at(path, 'is not valid JSON');
    }
  }
  if (text.length > LONGEST_DOCUMENT)
    throw InputError.at(path, `is longer than ${LONGEST_DOCUMENT} characters`);
  const [document, ...others] = readYaml(text, path, DEFAULT_LIMITS, {
    syntaxError: (line, fault) => InputError.at(path, `is neither JSON nor YAML: ${fault} at line ${line}`),
  });
  if (others.length > 0) throw InputError.at(path, 'holds several YAML documents; send one');
  if (document instanceof InputError) throw document;
  return document;
}

/** Empty for what is neither a number nor a short text. */
export function textOf(written: unknown): string {
  const text =
    typeof written === 'string' || typeof written === 'number' ? cleanText(String(written)).trim() : '';
  return text.length <= LONGEST_TEXT ? text : '';
}

export function Text(): PropertyDecorator {
  return Validated(
    { fix: `must be text of at most ${LONGEST_TEXT} characters`, convert: textOf },
    IsNotEmpty(),
  );
}

export function Texts(): PropertyDecorator {
  return Validated(
    {
      fix: `must be a list of names, each of at most ${LONGEST_TEXT} characters`,
      convert: (written) => (Array.isArray(written) ? written.map(textOf) : written),
    },
    IsArray(),
    IsNotEmpty({ each: true }),
  );
}

function readingOf(written: unknown): NumberReading {
  return readNumber(typeof written === 'number' ? written : textOf(written), undefined);
}

function numberOf(written: unknown): number {
  const reading = readingOf(written);
  return reading.kind === 'number' ? reading.value : NaN;
}

function numberFix(written: unknown): string {
  const reading = readingOf(written);
  if (reading.kind === 'ambiguous')
    return `${reading.message}; write it with no thousands mark, or with a fourth decimal`;
  return numberOf(written) > 0 ? 'must be a whole number' : 'must be a number above zero, with no unit';
}

export function Positive(): PropertyDecorator {
  return Validated({ fix: numberFix, convert: numberOf }, IsPositive());
}

export function Count(): PropertyDecorator {
  return Validated({ fix: numberFix, convert: numberOf }, IsPositive(), IsInt());
}

export function ColumnLetters(): PropertyDecorator {
  return Validated(
    { fix: "must be a column's letters, such as C", convert: (written) => textOf(written).toUpperCase() },
    Matches(/^[A-Z]{1,3}$/),
  );
}

/** As `from-to`, with decimal points and no exponents. Empty for anything else. */
function flowRangeOf(written: unknown): string {
  const { from, to, unit } = rangeIn(textOf(written)) ?? {};
  const ends = [from, to].map((end) => (/^\d+\.\d+$/.test(end ?? '') ? Number(end) : numberOf(end)));
  return !unit && ends[0]! < ends[1]! && !/e/.test(ends.join()) ? ends.join('-') : '';
}

export function FlowRange(): PropertyDecorator {
  return Validated(
    { fix: 'must be the lowest and the highest flow, with no unit, such as 0-80', convert: flowRangeOf },
    IsNotEmpty(),
  );
}

function flagOf(written: unknown): unknown {
  const word = textOf(written).toLowerCase();
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  return ['false', 'no', 'off', '0'].includes(word) ? false : written;
}

export function Flag(): PropertyDecorator {
  return Validated({ fix: 'must be true or false', convert: flagOf }, IsBoolean());
}

/** A word that `find` knows, which may be more than the `names` that a message offers. */
export function OneOf(
  names: readonly string[],
  find: (word: string) => string | undefined,
): PropertyDecorator {
  return Validated(
    {
      fix: (written) => `${subjectOf(written)} is not known; use one of ${names.join(', ')}`,
      convert: (written) => find(textOf(written)) ?? '',
    },
    IsNotEmpty(),
  );
}

/** A refused value, as a message names it. */
export function subjectOf(written: unknown): string {
  const text = textOf(written);
  return text ? `"${text}"` : 'this';
}

/** A document within this one. `read` throws an InputError for its faults. */
export function Nested(read: (document: unknown, path: string) => object): PropertyDecorator {
  return Validated({ fix: NOT_AN_OBJECT, convert: read }, IsObject());
}

export function NestedList(read: (document: unknown, path: string) => object): PropertyDecorator {
  const convert = (written: unknown, path: string): unknown =>
    Array.isArray(written) ? written.map((item, index) => read(item, `${path}[${index}]`)) : written;
  return Validated({ fix: 'must be a list', convert }, IsArray());
}
