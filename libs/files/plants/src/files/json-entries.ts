import { InputError, type Limits } from '@pumpselect/input';
import { entryOf, strayField } from './document-entries';
import { JsonReader, readJson } from './json';
import type { PlantEntry } from './plant-entry';

type Texts = AsyncIterable<string> | Iterable<string>;

const BARE_LIST = /^\s*\[/;
const PLANTS_LIST = /^\s*\{\s*"plants"\s*:\s*\[/;

export function isJsonList(start: string): boolean {
  return BARE_LIST.test(start) || PLANTS_LIST.test(start);
}

/** Whole plants, one on each of several lines. A first line that leaves a list open is the start of one document. */
export function isNdjson(start: string, name: string): boolean {
  return /\.(ndjson|jsonl)$/i.test(name) || /\s*\{.*[^\s[,][ \t]*[\r\n]\s*^\{/my.test(start);
}

/** The plants of a JSON list, each let go of as soon as it is read. */
export async function* listEntries(
  texts: Texts,
  start: string,
  name: string,
  limits: Limits,
): AsyncGenerator<PlantEntry, void> {
  const read: PlantEntry[] = [];
  const paths = BARE_LIST.test(start) ? ['$.*'] : ['$.plants.*', '$.*'];
  let fault: InputError | undefined;
  const onBadField = (error: InputError, depth: number): void => {
    if (depth === 1) throw error;
    fault ??= error;
  };
  const reader = new JsonReader({ name, limits, paths, onBadField }, (value, key) => {
    if (typeof key === 'number') read.push(entryOf(fault ?? value, `${name}, plant ${key + 1}`));
    else if (key !== 'plants') throw strayField(name, String(key));
    fault = undefined;
  });
  for await (const text of texts) {
    reader.write(text);
    yield* read.splice(0);
  }
  reader.end();
}

async function* linesOf(texts: Texts): AsyncGenerator<string> {
  let rest = '';
  for await (const text of texts) {
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines) yield* line.trim().split('\r');
  }
  yield* rest.split('\r');
}

/** A line that is not JSON fails alone. */
export async function* lineEntries(
  texts: Texts,
  name: string,
  limits: Limits,
): AsyncGenerator<PlantEntry, void> {
  let number = 0;
  for await (const line of linesOf(texts)) {
    const origin = `${name}, line ${++number}`;
    if (line.trim() === '') continue;
    try {
      yield entryOf(readJson(line, origin, limits), origin);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield entryOf(error, origin);
    }
  }
}
