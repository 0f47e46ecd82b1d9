import { Readable } from 'node:stream';
import { compilePump, nameOfPump, type Pump } from '@pumpselect/curves';
import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import {
  checkEntry,
  FaultList,
  type ListOptions,
  type ParseOptions,
  type PlantEntry,
  readPlants,
} from '@pumpselect/plants';
import type { Plant } from '@pumpselect/selection';
import { importError, parseImportOptions, prepareImport } from '@pumpselect/vendor-files';
import { readInput, say, sayWarnings } from '../files';
import { adviceOn } from '../list-columns';
import type { CatalogOptions } from './select-options';

export interface ReadPlant {
  document: object;
  plant: Plant;
}

/** A file of plants, with what was said of its columns. */
export type PlantsFile = InputFile & ListOptions;

async function readAll(file: PlantsFile, options: ParseOptions): Promise<ReadPlant[]> {
  const entries: PlantEntry[] = [];
  const stream = Readable.from([file.bytes]);
  for await (const entry of readPlants({ name: file.name, stream }, options.limits, file))
    entries.push(entry);
  sayWarnings(entries[0]?.warnings);
  const plants: ReadPlant[] = [];
  const faults = new FaultList();
  for (const entry of entries) {
    const checked = checkEntry(entry, options);
    if ('plant' in checked) plants.push({ document: entry.document as object, plant: checked.plant });
    else faults.add(checked.problems, entries.length === 1 ? undefined : entry.origin);
  }
  if (plants.length < entries.length) throw new InputError(faults.problems());
  return plants;
}

/** Every plant of a file. Throws an InputError with all that is wrong with any of them. */
export async function plantsOf(file: PlantsFile, options: ParseOptions): Promise<ReadPlant[]> {
  try {
    return await readAll(file, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw error.with(await adviceOn(file, options.limits, file));
  }
}

const MOST_DOUBTS_NAMED = 5;

export async function pumpsOf(
  { catalog = [], confirm, vendor, speed, pages }: CatalogOptions,
  limits: Limits,
): Promise<Pump[]> {
  const files = await Promise.all(catalog.map((path) => readInput(path, limits)));
  const { report, revisions } = await prepareImport(
    files,
    parseImportOptions({ confirm, vendor, speed, pages }),
    { limits },
  );
  if (!report.accepted) throw importError(report);
  const leftOut = report.pages?.filter(({ status }) => status === 'needs-help') ?? [];
  for (const { file, page, reason } of leftOut) say(`${file}, page ${page} is left out: ${reason}.`);
  const doubted = revisions.filter(({ doubts }) => doubts?.length).map(({ data }) => nameOfPump(data));
  if (doubted.length > 0) {
    const names =
      doubted.slice(0, MOST_DOUBTS_NAMED).join('; ') + (doubted.length > MOST_DOUBTS_NAMED ? ' …' : '');
    say(
      `In doubt, and so on no shortlist: ${names}. "catalog check" says why; --confirm accepts their curves.`,
    );
  }
  return revisions.map(compilePump);
}
