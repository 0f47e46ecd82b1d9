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
  /** A unit that a title above the header names, and that is not the unit of a bare number. */
  titleUnit?: string;
}

/** The header is among the first rows: those above it are titles. */
const MOST_TITLE_ROWS = 50;
/** What may stand beside a field that is not a quantity, without changing its meaning. */
const NO_UNIT = /^(-|–|%|h|hrs?|hours|h\/(a|y|yr|year)|rpm|1\/min|weeks|years|yes\/no)$/i;

const OTHER_UNIT = /\b(\w*gpm|ft|feet|psi\w?|l\/s|l\/min|imperial|us units|us customary)\b|°F/i;

export function isUnit(text: string): boolean {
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

function isHeader(columns: Column[]): boolean {
  const known = columns.filter(({ targets }) => targets.length > 0);
  return (
    known.length >= 2 && known.some(({ targets }) => /^(flow|head|npsha)$/.test(String(targets[0]!.path[0])))
  );
}

/** Units that change part way down would otherwise be read as those of the first header. */
export function refuseFurtherHeader({ columns }: Header, row: TableRow, table: Table): void {
  const flow = row.cells[columnFor(columns, 'flow')!.index];
  if (splitQuantity(String(flow)) || !(isUnitRow(columns, row) || isHeader(row.cells.map(columnOf)))) return;
  throw InputError.at(
    describePlace(table, row.number),
    'this is a further header or row of units; give each sheet one header, with its units in it or just below it',
  );
}

/** Undefined for a sheet that is not a pump list. */
export function headerOf(table: Table): Header | undefined {
  let found: Header | undefined;
  let nearMiss: number | undefined;
  const titles: string[] = [];
  for (const row of table.rows) {
    if (found) {
      if (isUnitRow(found.columns, row)) {
        found = { ...found, columns: withUnitRow(found.columns, row, table), rows: [...found.rows, row] };
      }
      break;
    }
    const columns = row.cells.map(columnOf);
    if (isHeader(columns) && columnFor(columns, 'flow')) {
      found = { columns, rows: [row], titleUnit: OTHER_UNIT.exec(titles.join(' '))?.[0] };
      continue;
    }
    if (isHeader(columns) && columnFor(columns, 'tag')) nearMiss ??= row.number;
    if (titles.push(row.cells.join(' ')) > MOST_TITLE_ROWS) break;
  }
  if (!found && nearMiss)
    throw InputError.at(describePlace(table, nearMiss), 'no column gives the flow; head one "Flow"');
  return found && checked(found, table);
}
