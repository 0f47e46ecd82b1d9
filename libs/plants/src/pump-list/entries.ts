import { InputError, LimitError, type Limits } from '@pumpselect/input';
import { decimalMarkOf, describePlace, isBlank, type Table, type TableRow } from '@pumpselect/tables';
import type { FileWarning, PlantEntry } from '../files/plant-entry';
import { quote } from '../wording';
import { type Column, type Header, headerOf, refuseFurtherHeader } from './header';
import { listedPlant, type ListedService } from './listed-plant';

type List = Header & Pick<ListedService, 'table' | 'mark'>;

function textIn(row: TableRow, column: Column | undefined): string {
  const cell = column && row.cells[column.index];
  return isBlank(cell) ? '' : String(cell);
}

/** A row of sums has a word such as "Total" as its only text. */
function isTotal({ cells }: TableRow): boolean {
  const [word, ...more] = cells.filter((cell) => /\p{L}/u.test(String(cell)));
  return more.length === 0 && /^((sub|grand )?total[es]?|sum(me)?|gesamt)\W*$/i.test(String(word));
}

function* rowsBelow(table: Table, header: Header): Generator<TableRow> {
  const last = header.rows.at(-1)?.number ?? 0;
  const repeated = header.rows.map(({ cells }) => cells.join());
  for (const row of table.rows) {
    if (row.number <= last || row.cells.every(isBlank) || isTotal(row) || repeated.includes(row.cells.join()))
      continue;
    refuseFurtherHeader(header, row, table);
    yield row;
  }
}

/** The mark is told from the columns of numbers alone, since a tag such as 10.1 says nothing of it. */
function listOf(table: Table, header: Header): List {
  const numeric = header.columns.filter(({ targets }) => /quantity|number/.test(targets[0]?.field.is ?? ''));
  function* numbers(): Generator<TableRow> {
    for (const { number, cells } of rowsBelow(table, header)) {
      yield { number, cells: numeric.map(({ index }) => cells[index] ?? '') };
    }
  }
  return { ...header, table, mark: decimalMarkOf([{ ...table, rows: { [Symbol.iterator]: numbers } }]) };
}

/**
 * Each service with its plant. A blank plant cell continues the plant above, as a merged cell does; a row with no
 * plant is one of its own, named by its tag.
 */
function* servicesOf(lists: List[]): Generator<ListedService & { key: string; name: string }> {
  for (const [index, list] of lists.entries()) {
    const { table, columns, mark, titleUnit } = list;
    const [plantColumn, tagColumn] = ['name', 'tag'].map((field) =>
      columns.find(({ targets }) => targets[0]?.path[0] === field),
    );
    let plant = '';
    for (const row of rowsBelow(table, list)) {
      plant = textIn(row, plantColumn) || plant;
      const filled = row.cells.filter((cell) => !isBlank(cell)).length;
      // A plant's name on a row of its own heads the rows below.
      if (filled === 1 && textIn(row, plantColumn)) continue;
      const key = plant ? `plant ${plant}` : `row ${index} ${row.number}`;
      yield { table, columns, mark, titleUnit, row, key, name: plant || textIn(row, tagColumn) };
    }
  }
}

function unreadColumns({ table, columns }: List): FileWarning[] {
  const unread = columns.filter(({ targets, header }) => targets.length === 0 && header);
  if (unread.length === 0) return [];
  const names = unread.slice(0, 20).map(({ header }) => quote(header));
  const message = `${describePlace(table)}: these columns name no field and were not read: ${names.join(', ')}; if one is needed, rename it.`;
  return [{ code: 'unread-columns', message }];
}

/** The plants of a pump list, in the order of their first rows. A plant's rows need not stand together. */
export function* pumpListEntries(tables: Table[], file: string, limits: Limits): Generator<PlantEntry, void> {
  const lists = tables.flatMap((table) => {
    const header = table.hidden ? undefined : headerOf(table);
    return header ? listOf(table, header) : [];
  });
  if (lists.length === 0) {
    throw InputError.at(
      file,
      'this is not a plant, as JSON or YAML with "services", nor a pump list, whose header row has at least ' +
        'Tag, Flow, Head and NPSHa; "pumpselect template pump-list" writes one',
    );
  }
  const sizes = new Map<string, number>();
  let services = 0;
  for (const { key } of servicesOf(lists)) {
    sizes.set(key, (sizes.get(key) ?? 0) + 1);
    if (sizes.size > limits.plantsPerBatch) throw new LimitError(file, 'plantsPerBatch', limits);
    if (++services > limits.servicesPerBatch) throw new LimitError(file, 'servicesPerBatch', limits);
  }
  const warnings = lists.slice(0, 10).flatMap(unreadColumns);
  const begun = new Map<string, { name: string; rows: ListedService[] }>();
  for (const listed of servicesOf(lists)) {
    const plant = begun.get(listed.key) ?? { name: listed.name, rows: [] };
    begun.set(listed.key, plant);
    plant.rows.push(listed);
    for (const [key, { name, rows }] of begun) {
      if (rows.length < sizes.get(key)!) break;
      begun.delete(key);
      yield { ...listedPlant(name, rows), ...(warnings.length > 0 && { warnings: warnings.splice(0) }) };
    }
  }
}
