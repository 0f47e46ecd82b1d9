import { InputError } from '@pumpselect/input';
import { isRecord } from '../parse/read-fields';
import { isText } from '../parse/field-checks';
import { excerpt } from '../wording';
import type { PlantEntry } from './plant-entry';

export function entryOf(document: unknown, origin: string): PlantEntry {
  if (document instanceof InputError) return { origin, problems: document.problems };
  const name = isRecord(document) && isText(document.name) ? document.name.trim() : undefined;
  return { origin, name, document };
}

export function strayField(file: string, field: string): InputError {
  const message =
    'only "plants" is read at the top of a batch; put this field on each plant, or leave it out';
  return InputError.at(`${file}, ${excerpt(field)}`, message);
}

/** The plants of a document: a list of them, `{ plants: [...] }`, or one alone. */
export function plantsIn(document: unknown, file: string): unknown[] {
  if (Array.isArray(document)) return document;
  if (!isRecord(document) || !('plants' in document)) return [document];
  const stray = Object.keys(document).find((field) => field !== 'plants');
  if (stray !== undefined) throw strayField(file, stray);
  if (Array.isArray(document.plants)) return document.plants;
  throw InputError.at(`${file}, plants`, 'this is not a list; write "plants": [ … ]');
}
