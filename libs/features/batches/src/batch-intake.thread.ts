import type { InputFile, Limits } from '@pumpselect/input';
import { FaultList, type InputStream, listColumns, type ListOptions, readPlants } from '@pumpselect/plants';
import { checkedEntry, type CheckedPlant, NamedRuleSets, type RuleSetSource } from '@pumpselect/records';
import { type Task, threadTask } from '@pumpselect/threads';

/** A page ends at this many plants, or at this much JSON. */
const PAGE_PLANTS = 500;
const PAGE_CHARACTERS = 1_000_000;

export interface BatchInput {
  name: string;
  limits: Limits;
  options: ListOptions;
}

export interface BatchHost extends RuleSetSource {
  rewind(): Promise<void>;
  /** Undefined at the end of the file. */
  next(): Promise<Uint8Array | undefined>;
  take(plants: CheckedPlant[]): Promise<void>;
}

function fileOf(name: string, host: BatchHost): InputStream {
  async function* stream(): AsyncGenerator<Uint8Array> {
    await host.rewind();
    for (let piece; (piece = await host.next());) yield piece;
  }
  return { name, stream: stream() };
}

/** Gives the faults of the plants that were refused. */
export const readBatch = threadTask(async ({ name, limits, options }: BatchInput, task: Task<BatchHost>) => {
  const { host } = task;
  // A first, quick reading refuses a file that is broken or past a limit before any plant is validated or stored.
  for await (const entry of readPlants(fileOf(name, host), limits, options)) void entry;
  const ruleSets = new NamedRuleSets(host, limits);
  const faults = new FaultList();
  let page: CheckedPlant[] = [];
  let characters = 0;
  for await (const entry of readPlants(fileOf(name, host), limits, options)) {
    const plant = checkedEntry(entry, await ruleSets.optionsFor(entry.document), faults);
    characters += plant.spec?.length ?? 0;
    if (page.push(plant) < PAGE_PLANTS && characters < PAGE_CHARACTERS) continue;
    task.step();
    await host.take(page);
    [page, characters] = [[], 0];
  }
  if (page.length > 0) await host.take(page);
  return faults.problems();
});

export const readColumns = threadTask(
  ({ file, limits, options }: Omit<BatchInput, 'name'> & { file: InputFile }) =>
    listColumns(file, limits, options),
);
