import type { InputFile, Limits, Problem } from '@pumpselect/input';
import {
  FaultList,
  type InputStream,
  listColumns,
  type ListOptions,
  type OutcomeRange,
  readPlants,
  type RowAccount,
  RowTally,
} from '@pumpselect/plants';
import { checkedEntry, type CheckedPlant, NamedRuleSets, type RuleSetSource } from '@pumpselect/records';
import { type Task, threadTask } from '@pumpselect/threads';

/** A page ends at this many plants, or at this much JSON. */
const PAGE_PLANTS = 500;
const PAGE_CHARACTERS = 1_000_000;

export interface BatchOptions extends ListOptions {
  /** A plant with wrong rows runs without them. */
  keepGoodRows?: boolean;
}

export interface BatchReading {
  /** Of the plants and rows that were refused. */
  faults: Problem[];
  rowAccount: RowAccount;
  rowRanges: OutcomeRange[];
}

export interface BatchInput {
  name: string;
  limits: Limits;
  options: BatchOptions;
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

export const readBatch = threadTask(
  async ({ name, limits, options }: BatchInput, task: Task<BatchHost>): Promise<BatchReading> => {
    const { host } = task;
    // A first, quick reading refuses a file that is broken or past a limit before any plant is validated or stored.
    for await (const entry of readPlants(fileOf(name, host), limits, options)) void entry;
    const ruleSets = new NamedRuleSets(host, limits);
    const [faults, rows] = [new FaultList(), new RowTally()];
    const sorting = { keepGoodRows: options.keepGoodRows, faults, rows };
    let page: CheckedPlant[] = [];
    let characters = 0;
    for await (const entry of readPlants(fileOf(name, host), limits, options)) {
      const plant = checkedEntry(entry, await ruleSets.optionsFor(entry.document), sorting);
      characters += plant.spec?.length ?? 0;
      if (page.push(plant) < PAGE_PLANTS && characters < PAGE_CHARACTERS) continue;
      task.step();
      await host.take(page);
      [page, characters] = [[], 0];
    }
    if (page.length > 0) await host.take(page);
    return { faults: faults.problems(), rowAccount: rows.account(), rowRanges: rows.ranges() };
  },
);

export const readColumns = threadTask(
  ({ file, limits, options }: Omit<BatchInput, 'name'> & { file: InputFile }) =>
    listColumns(file, limits, options),
);
