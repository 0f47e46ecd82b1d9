import { InputError } from '@pumpselect/input';
import {
  type Cell,
  columnLetters,
  describePlace,
  refuseUncalculated,
  type Table,
  type TableRow,
} from '@pumpselect/tables';
import { findUnit } from '@pumpselect/units';
import { splitQuantity } from '../quantities/read-quantity';
import { excerpt, quote } from '../wording';
import { type Column, columnFor, columnOf, isUnit, withUnit } from './column';
import { type Target, targetsOf } from './column-names';

export interface Header {
  columns: Column[];
  /** The header's own row, and its row of units if it has one. */
  rows: TableRow[];
  /** The rows above it. */
  titles: TableRow[];
}

/** The header is among the first rows: those above it are titles. */
const MOST_TITLE_ROWS = 50;
const OTHER_UNIT = /\b(\w*gpm|ft|feet|psi\w?|l\/s|l\/min|imperial|us units|us customary)\b|°F/i;

/** Alone, they may be a height, a quantity ordered, or what a crane lifts. */
const VAGUE_HEADER = /^(h|q|cap(acity)?)\b/i;

/** A unit that a line of text names, and that is not the unit of a bare number. */
export function otherUnitIn(text: string): string | undefined {
  return OTHER_UNIT.exec(text)?.[0];
}

function unitIn(cell: Cell | undefined): string | undefined {
  return String(cell ?? '').replace(/^[([]\s*(.*?)\s*[)\]]$/, '$1') || undefined;
}

/** A service has a number somewhere; a row of units has none. */
function isUnitRow(columns: Column[], { cells }: TableRow): boolean {
  const quantities = columns.filter(({ targets }) => targets[0]?.field.is === 'quantity');
  const written = quantities.flatMap(({ index }) => unitIn(cells[index]) ?? []);
  return written.some(isUnit) && !written.some((text) => splitQuantity(text));
}

function withUnitRow(columns: Column[], row: TableRow, table: Table): Column[] {
  return columns.map((column) => {
    const unit = unitIn(row.cells[column.index]);
    if (column.targets[0]?.field.is === 'text') return column;
    if (column.unit && /^[-–]$/.test(unit ?? '')) return column;
    if (unit && column.unit && findUnit(unit) !== findUnit(column.unit)) {
      const message = `the header ${quote(column.header)} and the unit ${quote(unit)} below it differ; keep one`;
      throw InputError.at(describePlace(table, row.number), message);
    }
    return withUnit(column, unit);
  });
}

function sameField(place: string, columns: Column[]): InputError {
  const both = columns.map((each) => `${columnLetters(each.index)} ("${excerpt(each.header)}")`);
  return InputError.at(
    place,
    `columns ${both.join(' and ')} give the same field; keep one, or rename the other`,
  );
}

/** "Service" is the tag in some lists, and in others a description that follows the tag or the "Pump". */
function standInsForTag(columns: Column[]): Column[] {
  if (columnFor(columns, 'tag')) return [];
  const found = columns.filter(({ header }) => /^(service|pump)$/i.test(header));
  return /^pump,service$/i.test(found.map(({ header }) => header).join()) ? found.slice(0, 1) : found;
}

function checked(header: Header, table: Table): Header {
  const place = describePlace(table, header.rows[0]?.number);
  const { columns } = header;
  for (const row of header.rows) refuseUncalculated(row, table);
  for (const column of standInsForTag(columns)) column.targets = targetsOf('tag');
  const seen = new Map<Target, Column>();
  for (const column of columns) {
    const [target] = column.targets;
    const earlier = target && seen.get(target);
    if (earlier && target.path[0] === 'notes') column.targets = [];
    else if (earlier) throw sameField(place, [earlier, column]);
    else if (target) seen.set(target, column);
  }
  if (!columnFor(columns, 'flow')) throw noFlowColumn(place);
  return header;
}

function noTagColumn(place: string): InputError {
  return InputError.at(place, 'no column names the services; add one headed "Tag"');
}

function noFlowColumn(place: string): InputError {
  return InputError.at(place, 'no column gives the flow; head one "Flow"');
}

function isHeader(columns: Column[]): boolean {
  const known = columns.filter(({ targets }) => targets.length > 0);
  const duty = known.filter(({ targets }) => /^(flow|head|npsha)$/.test(String(targets[0]!.path[0])));
  const quantities = known.filter(({ targets }) => targets[0]!.field.is === 'quantity');
  return known.length >= 2 && duty.some(({ header }) => quantities.length > 1 || !VAGUE_HEADER.test(header));
}

/** Units that change part way down would otherwise be read as those of the first header. */
export function isFurtherHeader({ columns }: Header, row: TableRow): boolean {
  const flow = row.cells[columnFor(columns, 'flow')!.index];
  return !splitQuantity(String(flow)) && (isUnitRow(columns, row) || isHeader(row.cells.map(columnOf)));
}

export function furtherHeader(table: Table, row: TableRow): InputError {
  return InputError.at(
    describePlace(table, row.number),
    'this is a further header or row of units; give each sheet one header, with its units in it or just below it',
  );
}

/** The row below the header may hold its units, or formulas that would give them. */
function withRowBelow(header: Header, row: TableRow, table: Table): Header {
  const { columns } = header;
  if (isUnitRow(columns, row)) {
    return { ...header, columns: withUnitRow(columns, row, table), rows: [...header.rows, row] };
  }
  const onlyFormulas = row.cells.every(
    (cell, i) => cell === '' || row.details?.get(i)?.formula === 'uncalculated',
  );
  if (onlyFormulas) refuseUncalculated(row, table);
  return header;
}

/** Undefined for a sheet that is not a pump list. */
export function headerOf(table: Table): Header | undefined {
  let found: Header | undefined;
  /** What the first row that is nearly a header lacks. It may yet turn out to be a title. */
  let nearMiss: InputError | undefined;
  const titles: TableRow[] = [];
  for (const row of table.rows) {
    if (found) {
      found = withRowBelow(found, row, table);
      break;
    }
    const columns = row.cells.map(columnOf);
    if (isHeader(columns)) {
      const place = describePlace(table, row.number);
      const [flow, tag] = [columnFor(columns, 'flow'), columnFor(columns, 'tag')];
      if (flow && (tag ?? standInsForTag(columns)[0])) {
        found = { columns, rows: [row], titles };
        continue;
      }
      // `Project, Alpha, Flow, 500` is a title. A header with no tag is not: the rows below it would be lost.
      if (flow && !row.cells.some((cell) => splitQuantity(String(cell)))) throw noTagColumn(place);
      if (flow) nearMiss ??= noTagColumn(place);
      else if (tag) nearMiss ??= noFlowColumn(place);
    }
    if (titles.push(row) > MOST_TITLE_ROWS) break;
  }
  if (!found && nearMiss) throw nearMiss;
  return found && checked(found, table);
}
