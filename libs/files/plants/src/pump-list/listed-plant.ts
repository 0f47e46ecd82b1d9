import type { Problem } from '@pumpselect/input';
import {
  canMean,
  type Cell,
  columnLetters,
  describePlace,
  isBlank,
  UNCALCULATED_MESSAGE,
} from '@pumpselect/tables';
import { type EntryRow, type PlantEntry, UNKNOWN_VALUE } from '../files/plant-entry';
import { type FieldPath, setField } from '../set-field';
import { isText } from '../parse/field-checks';
import { excerpt, quote } from '../wording';
import { Unreadable, valueOf } from './cell';
import { type Column, columnFor, isUnit, isUnknown } from './column';
import { nameOfTarget, type Target } from './column-names';
import { textIn } from './row-kinds';
import { type ListedService, pathOf, targetOf } from './row-targets';

function pathText(path: FieldPath): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1);
}

function cellPlace({ table, row }: ListedService, column?: Column): string {
  const place = describePlace(table, row.number);
  return column ? `${place}, column ${columnLetters(column.index)} ("${excerpt(column.header)}")` : place;
}

/** A unit in a title, a footer or a column of its own is not applied; but beside it, a bare number is not metric either. */
function strayUnitOf({ columns, row, mentionedUnit }: ListedService): Cell | undefined {
  const unread = columns.filter(
    ({ targets, header }) => targets.length === 0 && /^(\w+ )?(units?|uom|)$/i.test(header),
  );
  return (
    mentionedUnit ?? unread.map(({ index }) => row.cells[index]).find((cell) => cell && isUnit(String(cell)))
  );
}

/** A list's columns are named in words: `vapourPressure` as `vapour pressure`. What is quoted is left as it is. */
function inColumnWords(message: string): string {
  return message.replace(/"[^"]*"|\b([a-z]{3,}(?:[A-Z][a-z]+)+)\b/g, (whole, name?: string) =>
    name ? name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`) : whole,
  );
}

/** From `services[2].flow` to its row and column. */
function located({ path, message }: Problem, rows: ListedService[]): Problem {
  const [, index, field = path] = /^services\[(\d+)\]\.?(.*)$/.exec(path) ?? [];
  const holds = (listed: ListedService, column: Column): boolean => {
    const own = pathText(pathOf(column, listed));
    return own !== '' && (own === field || field.startsWith(`${own}.`));
  };
  const listed =
    index === undefined
      ? rows.find((each) =>
          each.columns.some((one) => holds(each, one) && !isBlank(each.row.cells[one.index])),
        )
      : rows[Number(index)];
  if (!listed) return { path: `${cellPlace(rows[0]!)}, ${path}`, message };
  const column = listed.columns.findLast((each) => holds(listed, each));
  return { path: column || !field ? cellPlace(listed, column) : `${cellPlace(listed)}, ${field}`, message };
}

/** What is wrong with a cell for a reason that its content does not show. */
function faultOf(
  { columns, row }: ListedService,
  { index, header }: Column,
  { field }: Target,
): string | undefined {
  const detail = row.details?.get(index);
  if (detail?.formula === 'uncalculated') {
    return `in cell ${columnLetters(index)}${row.number}, ${UNCALCULATED_MESSAGE}`;
  }
  if (field.is !== 'number' || !field.isMoney) return undefined;
  const shown = detail?.currency ?? /\p{Sc}/u.exec(header)?.[0];
  const stated = textIn(row, columnFor(columns, 'economics.currency'));
  if (!shown || canMean(shown, stated)) return undefined;
  return `this amount is shown in ${quote(shown)}, and the row's currency is ${quote(stated)}; make them agree`;
}

/** A stray separator moves every cell after it, so only the first column of such a row is sure. */
function movedPlantFields({ columns, row }: ListedService): Target[] {
  return columns.flatMap(({ index, targets: [target] }) => {
    if (index === 0 || target?.of !== 'plant') return [];
    // Rows below continue a plant only if this one names it.
    return target.path[0] === 'name' && isBlank(row.cells[index]) ? [] : target;
  });
}

function readService(
  listed: ListedService,
  plant: Map<Target, unknown>,
  problems: Problem[],
): { service: object; row: EntryRow } {
  const { table, columns, row, mark, unused } = listed;
  const service: { notes?: string } = {};
  const taken = new Set<Target>();
  const unread: string[] = [];
  const strayUnit = strayUnitOf(listed);
  const beforeRow = problems.length;
  const plantFields: EntryRow['plantFields'] = new Map();
  const givesPlant = (target: Target, value: unknown): void => {
    const label = target.path[0] === 'name' ? 'name' : nameOfTarget(target);
    plantFields.set(pathText(target.path), { label, value });
  };
  for (const [index, cell] of row.cells.entries()) {
    if (isBlank(cell)) continue;
    const column = columns[index];
    if (!column && table.separator) {
      const message =
        'this row has more cells than the header; look for a separator or a decimal comma in a cell';
      problems.push({ path: cellPlace(listed), message });
      for (const target of movedPlantFields(listed)) givesPlant(target, UNKNOWN_VALUE);
      break;
    }
    const target = column && targetOf(column, listed);
    if (!target) {
      if (column?.isAssigned && column.targets.length === 0) continue;
      if (unused?.has(index) && unused.get(index) === undefined) continue;
      unread.push(excerpt(column?.header ?? '') || `column ${columnLetters(index)}`);
      continue;
    }
    const beforeCell = problems.length;
    const fault = faultOf(listed, column, target);
    const value = fault ? new Unreadable(fault) : valueOf(cell, target, column.unit, mark);
    const path = cellPlace(listed, column);
    if (
      strayUnit &&
      typeof value === 'number' &&
      target.field.is === 'quantity' &&
      target.field.of.bare !== 'Hz'
    ) {
      problems.push({
        path,
        message: `this has no unit, and the list mentions ${quote(strayUnit)}; put its unit in the header or the cell`,
      });
    }
    if (value instanceof Unreadable) problems.push({ path, message: value.message });
    else if (target.path[0] === 'notes' && service.notes) service.notes += `; ${String(value)}`;
    else if (taken.has(target))
      problems.push({ path, message: 'an earlier column gives this field too; keep one' });
    else if (target.of === 'service') setField(service, pathOf(column, listed), value);
    else if ((plant.get(target) ?? value) === value) plant.set(target, value);
    else
      problems.push({
        path,
        message: `an earlier row of this plant has ${quote(plant.get(target))}; make them agree`,
      });
    if (target.of === 'plant') givesPlant(target, problems.length > beforeCell ? UNKNOWN_VALUE : value);
    taken.add(target);
  }
  if (listed.statesUnits) plantFields.set('units', { label: 'units', value: UNKNOWN_VALUE });
  const hasProblem = problems.length > beforeRow;
  return {
    service: unread.length > 0 ? { ...service, unreadColumns: unread } : service,
    row: { sheet: table.sheet, number: row.number, place: cellPlace(listed), hasProblem, plantFields },
  };
}

/** What is said to be missing may stand under a header that was not understood. */
function unreadHint({ table, columns }: ListedService): Problem[] {
  const unread = columns
    .filter((column) => isUnknown(column) && column.header)
    .map(({ header }) => quote(header));
  const message = `these columns name no field and were not read: ${unread.join(', ')}; if one is needed, rename it or assign its field`;
  return unread.length > 0 ? [{ path: describePlace(table), message }] : [];
}

/** The rows as a plant's document, and the faults of cells that could not be put into it. */
export function readRows(
  rows: ListedService[],
  name = '',
): { document: { services: object[] }; problems: Problem[]; rows: EntryRow[] } {
  const problems: Problem[] = [];
  const plantFields = new Map<Target, unknown>();
  const read = rows.map((listed) => readService(listed, plantFields, problems));
  const services = read.map(({ service }) => service);
  const document = name ? { name } : {};
  for (const [{ path }, value] of plantFields) setField(document, path, value);
  return { document: { ...document, services }, problems, rows: read.map(({ row }) => row) };
}

export function listedPlant(name: string, rows: ListedService[]): PlantEntry {
  const [first, last] = [rows[0]!, rows.at(-1)!];
  const span = `${describePlace(first.table)}, rows ${first.row.number}–${last.row.number}`;
  return {
    origin: first !== last && first.table === last.table ? span : cellPlace(first),
    name: isText(name) ? name : undefined,
    ...readRows(rows, name),
    locate: (found) => [
      ...found.map(({ path, message }) => located({ path, message: inColumnWords(message) }, rows)),
      ...unreadHint(first),
    ],
  };
}
