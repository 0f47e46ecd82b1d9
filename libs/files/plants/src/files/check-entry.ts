import { InputError, type Problem } from '@pumpselect/input';
import type { Plant } from '@pumpselect/selection';
import { type ParseOptions, parsePlant } from '../parse/plant';
import type { PlantEntry } from './plant-entry';

/** The plant, or all that is wrong with it, placed in its file. `fields` are the paths that its validation refused. */
export function checkEntry(
  entry: PlantEntry,
  options: ParseOptions,
): { plant: Plant } | { problems: Problem[]; fields: string[] } {
  const found = entry.problems ?? [];
  if (entry.document === undefined) return { problems: found, fields: [] };
  try {
    const plant = parsePlant(entry.document, options);
    return found.length > 0 ? { problems: found, fields: [] } : { plant };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const placed = entry.locate?.(error.problems) ?? error.problems;
    return {
      problems: [...found, ...placed.filter(({ path }) => !found.some((each) => each.path === path))],
      fields: error.problems.map(({ path }) => path),
    };
  }
}
