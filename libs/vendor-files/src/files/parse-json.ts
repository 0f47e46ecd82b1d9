import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { type Cell, cleanText, decodeText, formatOf } from '@pumpselect/tables';

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125];

/** The fence and the comments that come with JSON copied from a page. */
const PREAMBLE = /^\s*(?:(?:```|\/\/)[^\r\n]*[\r\n]\s*){1,20}(?=\{|\[\s*[{[])/;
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

/** One document, or a list of them where they follow one another, as in NDJSON. */
export function parseJson({ name, bytes }: InputFile, limits: Limits): unknown {
  const whole = decodeText(bytes).trimEnd();
  const text = whole.slice(
    PREAMBLE.exec(whole.slice(0, SAMPLE_BYTES))?.[0].length,
    whole.endsWith('```') ? -3 : undefined,
  );
  const ends: number[] = [];
  let [depth, inString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (inString) at += code === BACKSLASH ? 1 : 0;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > limits.nesting) throw new LimitError(name, 'nesting', limits);
    } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --depth === 0) ends.push(at + 1);
  }
  try {
    if (ends.length < 2) return JSON.parse(text);
    return ends.map((end, at): unknown =>
      JSON.parse(text.slice(ends[at - 1] ?? 0, at + 1 < ends.length ? end : undefined)),
    );
  } catch (error) {
    const reason = (error as Error).message.replace(/[^ -~]+/g, ' ');
    throw InputError.at(name, `this is not valid JSON (${reason}); correct it, or send CSV or XLSX`);
  }
}

export function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? cleanText(value).trim() : '';
}
