import { InputError, LimitError, type Limits } from '@pumpselect/input';
import type { Table } from '@pumpselect/tables';
import type { PlantEntry } from '../files/plant-entry';
import type { ListOptions } from './assignment';
import { fileWarnings } from './file-warnings';
import { listedPlant } from './listed-plant';
import { listsAmong, sheetsOf } from './list-sheets';
import { type PumpList, surveyList, unitStatedBy } from './pump-list';
import { textIn } from './row-kinds';
import type { ListedService } from './row-targets';
import { SheetAccount } from './sheet-account';
import { unusedCells } from './unused-cells';

type PlacedService = ListedService & { key: string; name: string };
type UnusedOf = (service: ListedService) => ListedService['unused'];

/**
 * Each service with its plant. A blank plant cell continues the plant above, as a merged cell does; a row with no
 * plant is one of its own, named by its tag.
 */
function* servicesOf(
  list: PumpList,
  sheet: number,
  unusedOf: UnusedOf,
  account?: SheetAccount,
): Generator<PlacedService> {
  const { table, columns, mark, mentionedUnit, sorter } = list;
  let plant = '';
  for (const { row, kind } of sorter.rows()) {
    if (kind !== 'service' && kind !== 'incomplete') account?.skippedRows.add(row.number);
    if (kind === 'header') continue;
    if (kind === 'left-out') {
      account?.leaveOut(row);
      continue;
    }
    plant = textIn(row, sorter.plant) || plant;
    if (kind === 'plant') {
      account?.addHeading(row, plant);
      continue;
    }
    const key = plant ? `plant ${plant}` : `row ${sheet} ${row.number}`;
    const statesUnits = kind === 'incomplete' && unitStatedBy(row) !== undefined;
    const listed = { table, columns, mark, mentionedUnit, row, statesUnits };
    const service = { ...listed, unused: unusedOf(listed), key, name: plant || textIn(row, sorter.tag) };
    account?.addService(service, plant);
    yield service;
  }
  account?.finish();
}

function noList(file: string, tables: Table[]): InputError {
  const hidden = tables.some((table) => table.hidden) ? '; a hidden sheet is not read' : '';
  return InputError.at(
    file,
    'this is not a plant, as JSON or YAML with "services", nor a pump list, whose header row has at least ' +
      `Tag, Flow, Head and NPSHa; "pumpselect template pump-list" writes one, or assign its columns their fields${hidden}`,
  );
}

/** The plants of a pump list, in the order of their first rows. A plant's rows need not stand together. */
export function* pumpListEntries(
  tables: Table[],
  file: string,
  limits: Limits,
  options: ListOptions,
): Generator<PlantEntry, void> {
  const lists = listsAmong(sheetsOf(tables, options)).map(({ table, header }) => surveyList(table, header));
  const skipped = tables.filter((table) => !lists.some((list) => list.table === table));
  if (lists.length === 0) throw noList(file, tables);

  const accounts = lists.map((list) => new SheetAccount(list));
  const sizes = new Map<string, number>();
  // Found in the first pass, by sheet and row, and used in both.
  const unused = lists.map(() => new Map<number, ListedService['unused']>());
  let services = 0;
  for (const [sheet, list] of lists.entries()) {
    for (const listed of servicesOf(list, sheet, (each) => unusedCells(each, limits), accounts[sheet])) {
      const { key } = listed;
      if (listed.unused) unused[sheet]!.set(listed.row.number, listed.unused);
      sizes.set(key, (sizes.get(key) ?? 0) + 1);
      if (sizes.size > limits.plantsPerBatch) throw new LimitError(file, 'plantsPerBatch', limits);
      if (++services > limits.servicesPerBatch) throw new LimitError(file, 'servicesPerBatch', limits);
    }
  }

  const warnings = fileWarnings(file, accounts, skipped);
  const sheets = accounts.map(({ list, skippedRows }) => ({
    sheet: list.table.sheet,
    skipped: skippedRows.ranges,
  }));
  let ofFile: Pick<PlantEntry, 'sheets' | 'warnings'> = { sheets, ...(warnings.length > 0 && { warnings }) };
  const begun = new Map<string, { name: string; rows: ListedService[] }>();
  for (const [sheet, list] of lists.entries()) {
    for (const listed of servicesOf(list, sheet, ({ row }) => unused[sheet]!.get(row.number))) {
      const plant = begun.get(listed.key) ?? { name: listed.name, rows: [] };
      begun.set(listed.key, plant);
      plant.rows.push(listed);
      for (const [key, { name, rows }] of begun) {
        if (rows.length < sizes.get(key)!) break;
        begun.delete(key);
        yield { ...listedPlant(name, rows), ...ofFile };
        ofFile = {};
      }
    }
  }
}
