import { InputError } from '@pumpselect/input';
import {
  type Cell,
  columnLetters,
  describePlace,
  splitHeader,
  type Table,
  type TableRow,
} from '@pumpselect/tables';
import { splitQuantity } from '../quantities/read-quantity';
import { findUnit } from '../quantities/units';
import { excerpt, quote } from '../wording';
import { type Target, targetsOf } from './column-names';

export interface Column {
  index: number;
  header: string;
  /** Empty where the header names no field. */
  targets: Target[];
  unit?: string;
}

export interface Header {
  columns: Column[];
  /** The header's own row, and its row of units if it has one. */
  rows: TableRow[];
}

/** The header is among the first rows: those above it are titles. */
const MOST_TITLE_ROWS = 50;
/** What may stand beside a field that is not a quantity, without changing its meaning. */
const NO_UNIT = /^(-|–|%|h|hrs?|hours|h\/(a|y|yr|year)|rpm|1\/min|weeks|years|yes\/no)$/i;

function isUnit(text: string): boolean {
  return findUnit(text) !== undefined;
}

function withUnit(column: Column, unit: string | undefined): Column {
  if (unit === undefined) return column;
  if (column.targets[0]?.field.is === 'quantity') return /^[-–]$/.test(unit) ? column : { ...column, unit };
  return NO_UNIT.test(unit) ? column : { ...column, targets: [] };
}

function columnOf(cell: Cell, index: number): Column {
  const header = String(cell).replace(/\s+/g, ' ');
  const whole = targetsOf(header);
  if (whole.length > 0)
    return withUnit({ index, header, targets: whole }, header.includes('%') ? '%' : undefined);
  const { name, unit } = splitHeader(header, isUnit);
  return withUnit({ index, header, targets: targetsOf(name) }, unit);
}

function columnFor(columns: Column[], field: string): Column | undefined {
  return columns.find(({ targets }) => targets[0]?.path.join('.') === field);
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
    if (unit && column.unit && findUnit(unit) !== findUnit(column.unit)) {
      const message = `the header ${quote(column.header)} and the unit ${quote(unit)} below it differ; keep one`;
      throw InputError.at(describePlace(table, row.number), message);
    }
    return withUnit(column, unit);
  });
}

function checked(header: Header, table: Table): Header {
  const place = describePlace(table, header.rows[0]?.number);
  const { columns } = header;
  // "Service" is the tag in some lists, and a description beside the tag in others.
  const service = columns.find((column) => /^(service|pump)$/i.test(column.header));
  if (service && !columnFor(columns, 'tag')) service.targets = targetsOf('tag');
  const seen = new Map<Target, Column>();
  for (const column of columns) {
    const [target] = column.targets;
    const earlier = target && seen.get(target);
    if (earlier && target.path[0] === 'notes') column.targets = [];
    else if (earlier) {
      const both = [earlier, column].map(
        (each) => `${columnLetters(each.index)} ("${excerpt(each.header)}")`,
      );
      throw InputError.at(
        place,
        `columns ${both.join(' and ')} give the same field; keep one, or rename the other`,
      );
    } else if (target) seen.set(target, column);
  }
  if (!columnFor(columns, 'tag'))
    throw InputError.at(place, 'no column names the services; add one headed "Tag"');
  return header;
}

/** Undefined for a sheet that is not a pump list. */
export function headerOf(table: Table): Header | undefined {
  let found: Header | undefined;
  let titles = 0;
  for (const row of table.rows) {
    if (found) {
      if (isUnitRow(found.columns, row)) {
        found = { columns: withUnitRow(found.columns, row, table), rows: [...found.rows, row] };
      }
      break;
    }
    const columns = row.cells.map(columnOf);
    const known = columns.filter(({ targets }) => targets.length > 0).length;
    if (known >= 2 && columnFor(columns, 'flow')) found = { columns, rows: [row] };
    else if (++titles > MOST_TITLE_ROWS) break;
  }
  return found && checked(found, table);
}
