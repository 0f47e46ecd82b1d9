import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { type Cell, cleanText, decodeText, formatOf } from '@pumpselect/tables';

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125];

/** The fence and the comments that come with JSON copied from a page. */
const PREAMBLE = /^\s*(?:(?:```|\/\/)[^\r\n]*[\r\n]\s*){1,20}(?=\{|\[\s*[{[])/;
const COMMA = 44;
const BETWEEN = /^[\s,[\]]*$/;
const SAMPLE_BYTES = 4096;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isJson(file: InputFile): boolean {
  const format = formatOf(file);
  return (
    format === 'json' ||
    (format === 'text' && PREAMBLE.test(decodeText(file.bytes.subarray(0, SAMPLE_BYTES))))
  );
}

/**
 * A file's documents: one, or one a line as in NDJSON, or the objects of a list. Each is parsed when it is asked for,
 * so a long list is never held whole.
 */
export function jsonDocuments({ name, bytes }: InputFile, limits: Limits): Iterable<unknown> {
  const whole = decodeText(bytes).trimEnd();
  const text = whole.slice(
    PREAMBLE.exec(whole.slice(0, SAMPLE_BYTES))?.[0].length,
    whole.endsWith('```') ? -3 : undefined,
  );
  const level = /^\s*\[\s*\{/.test(text) ? 1 : 0;
  let first: unknown;
  function* documents(): Generator<unknown> {
    let end = 0;
    for (const [from, to] of spans(text, level, name, limits)) {
      if (!BETWEEN.test(text.slice(end, from)))
        throw invalid(name, `unexpected text at character ${end + 1}`);
      yield end === 0 ? (first ??= parse(text.slice(from, to), name)) : parse(text.slice(from, to), name);
      end = to;
    }
    if (!BETWEEN.test(text.slice(end))) throw invalid(name, `unexpected text at character ${end + 1}`);
  }
  return { [Symbol.iterator]: documents };
}

/** Where each list or object at one level of nesting starts and ends. The limits are checked on the way. */
function* spans(text: string, level: number, file: string, limits: Limits): Generator<[number, number]> {
  let [depth, from, numbers] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA) {
      // Commas with no quote or bracket between them part the values of one curve.
      if (++numbers >= limits.pointsPerCurve) throw new LimitError(file, 'pointsPerCurve', limits);
    } else if (code === QUOTE) {
      numbers = 0;
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      numbers = 0;
      if (depth === level) from = at;
      if (++depth > limits.nesting) throw new LimitError(file, 'nesting', limits);
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      numbers = 0;
      if (--depth === level) yield [from, at + 1];
    }
  }
  if (depth !== 0) throw invalid(file, 'its brackets do not match, so it may be cut short');
}

function parse(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid(file, (error as Error).message.replace(/[^ -~]+/g, ' '));
  }
}

function invalid(file: string, reason: string): InputError {
  return InputError.at(file, `this is not valid JSON (${reason}); correct it, or send CSV or XLSX`);
}

export function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? cleanText(value).trim() : '';
}
