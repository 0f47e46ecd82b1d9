import { isUtf8 } from 'node:buffer';
import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { decodeText, formatOf, isZip, readTables } from '@pumpselect/tables';
import { isRecord } from '../parse/read-fields';
import { hasListOptions, type ListOptions } from '../pump-list/assignment';
import { pumpListEntries } from '../pump-list/entries';
import { namedJson, namedYaml, readDocuments } from './document';
import { entryOf, plantsIn } from './document-entries';
import { isJsonList, isNdjson, lineEntries, listEntries } from './json-entries';
import type { InputStream, PlantEntry } from './plant-entry';

/** A file no longer than this is read whole. */
const START_BYTES = 256 * 1024;
/** With `\s` for the indent, each of many blank lines would be searched to the last. */
const YAML_FIELD = /^[ \t-]*(services|plants)\s*:/m;

async function take(pieces: AsyncIterator<Uint8Array>, bytes: number): Promise<Buffer> {
  const taken: Uint8Array[] = [];
  for (let size = 0; size < bytes;) {
    const next = await pieces.next();
    if (next.done) break;
    taken.push(next.value);
    size += next.value.length;
  }
  return Buffer.concat(taken);
}

async function* utf8Texts(
  start: Buffer,
  rest: AsyncIterator<Uint8Array>,
  name: string,
): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const decode = (piece: Buffer): string => {
    try {
      return decoder.decode(piece, { stream: true });
    } catch {
      throw InputError.at(name, 'this is not UTF-8 throughout; save it as UTF-8');
    }
  };
  for (let piece = start; piece.length > 0; piece = await take(rest, 1)) yield decode(piece);
}

function jsonEntries(
  texts: AsyncIterable<string> | Iterable<string>,
  start: string,
  name: string,
  limits: Limits,
): AsyncGenerator<PlantEntry, void> | undefined {
  if (namedYaml(name)) return undefined;
  if (isJsonList(start)) return listEntries(texts, start, name, limits);
  return isNdjson(start, name) ? lineEntries(texts, name, limits) : undefined;
}

/** Whether the file is read as tables, and not as JSON or YAML. */
export function isPumpList(file: InputFile): boolean {
  const format = formatOf(file);
  if (format !== 'text') return format !== 'json';
  return !namedJson(file.name) && !namedYaml(file.name) && !YAML_FIELD.test(decodeText(file.bytes));
}

function refuseListOptions(name: string, options: ListOptions): void {
  if (!hasListOptions(options)) return;
  throw InputError.at(name, 'this is not a pump list, so it has no columns to assign; leave those out');
}

async function* wholeFileEntries(
  file: InputFile,
  limits: Limits,
  options: ListOptions,
): AsyncGenerator<PlantEntry, void> {
  const { name } = file;
  if (isPumpList(file)) {
    const tables = await readTables(file, limits, { keepUncalculated: true });
    return yield* pumpListEntries(tables, name, limits, options);
  }
  refuseListOptions(name, options);
  const isJson = namedJson(name) || formatOf(file) === 'json';
  const text = isJson ? decodeText(file.bytes) : '';
  const json = isJson ? jsonEntries([text], text.slice(0, START_BYTES), name, limits) : undefined;
  if (json) return yield* json;
  const plants = readDocuments(file, limits).flatMap((document) => plantsIn(document, name));
  const [first] = plants;
  if (plants.length === 1 && first instanceof InputError) throw first;
  for (const [index, plant] of plants.entries()) {
    yield entryOf(plant, plants.length === 1 ? name : `${name}, plant ${index + 1}`);
  }
}

async function* entriesOf(
  { name, stream }: InputStream,
  limits: Limits,
  options: ListOptions,
): AsyncGenerator<PlantEntry, void> {
  const pieces = stream[Symbol.asyncIterator]();
  try {
    const start = await take(pieces, START_BYTES);
    // A workbook's directory is at its end, so its start alone would pass for a damaged file.
    if (start.length >= START_BYTES && !isZip(start) && !hasListOptions(options)) {
      const streams = formatOf({ name, bytes: start }) === 'json' && isUtf8(wholeCharacters(start));
      const json =
        streams &&
        jsonEntries(utf8Texts(start, pieces, name), decodeText(wholeCharacters(start)), name, limits);
      if (json) return yield* json;
    }
    const bytes = Buffer.concat([start, await take(pieces, limits.uploadBytes + 1)]);
    if (bytes.length > limits.uploadBytes) throw new LimitError(name, 'uploadBytes', limits);
    yield* wholeFileEntries({ name, bytes }, limits, options);
  } finally {
    await pieces.return?.();
  }
}

function wholeCharacters(start: Buffer): Buffer {
  return start.subarray(0, start.lastIndexOf('"'));
}

/**
 * The plants of a JSON, NDJSON or YAML file or of a pump list, in order and not yet validated. Throws an InputError
 * where the file as a whole cannot be read, which may be after some plants.
 */
export async function* readPlants(
  file: InputStream,
  limits: Limits,
  options: ListOptions = {},
): AsyncGenerator<PlantEntry, void> {
  let [plants, services] = [0, 0];
  for await (const entry of entriesOf(file, limits, options)) {
    const { document } = entry;
    services += isRecord(document) && Array.isArray(document.services) ? document.services.length : 0;
    if (++plants > limits.plantsPerBatch) throw new LimitError(file.name, 'plantsPerBatch', limits);
    if (services > limits.servicesPerBatch) throw new LimitError(file.name, 'servicesPerBatch', limits);
    yield entry;
  }
  if (plants === 0) throw InputError.at(file.name, 'this holds no plant; send at least one');
}
