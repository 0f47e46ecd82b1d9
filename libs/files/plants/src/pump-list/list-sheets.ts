import { InputError } from '@pumpselect/input';
import { isBlank, type Table, type TableRow } from '@pumpselect/tables';
import { quote } from '../wording';
import {
  afterSheet,
  type Assignment,
  columnNamedBy,
  type ListOptions,
  parseAssignment,
  refusalOf,
} from './assignment';
import { columnFor, columnOf } from './column';
import {
  checkHeader,
  type Header,
  headerAt,
  headerByWords,
  type HeaderPlace,
  holdsOnlyUnits,
  MOST_TITLE_ROWS,
} from './header';
import { DUTY_NUMBERS, isFigure } from './row-kinds';

/** A sheet that holds a table, which may be a pump list. */
export interface Sheet {
  table: Table;
  place: HeaderPlace;
  /** By the index of their column. */
  assignments: Map<number, Assignment>;
  /** Its words, or a person, say that it is a pump list. So a fault in its header refuses the file. */
  isClaimed: boolean;
}

export function firstRows(table: Table, count: number): TableRow[] {
  const rows: TableRow[] = [];
  for (const row of table.rows) if (rows.push(row) >= count) break;
  return rows;
}

/** With `at` below 0 there is no header, and every row is read. */
function placeAt(rows: TableRow[], at: number): HeaderPlace {
  const row = rows[at];
  if (row) return { row, below: rows[at + 1], titles: rows.slice(0, at) };
  const width = Math.max(...rows.map(({ cells }) => cells.length), 0);
  return { row: { number: 0, cells: Array<string>(width).fill('') }, titles: [] };
}

/** The row of words above the first that has the figures of a duty, whatever its language. */
function headerByShape(table: Table): HeaderPlace | undefined {
  const rows = firstRows(table, MOST_TITLE_ROWS + 2);
  const first = rows.findIndex(({ cells }) => cells.filter(isFigure).length >= DUTY_NUMBERS);
  if (first < 0) return undefined;
  const isWords = (row: TableRow): boolean =>
    row.cells.filter((cell) => !isBlank(cell)).length >= DUTY_NUMBERS &&
    !row.cells.some(isFigure) &&
    !holdsOnlyUnits(row);
  return placeAt(rows, rows.slice(0, first).findLastIndex(isWords));
}

function statedHeader(text: string, table: Table): HeaderPlace | undefined {
  const digits = (afterSheet(text, table) ?? text).trim();
  if (!/^\d{1,9}$/.test(digits)) return undefined;
  const rows = firstRows(table, MOST_TITLE_ROWS + 2);
  const at = rows.slice(0, MOST_TITLE_ROWS + 1).findIndex(({ number }) => number === Number(digits));
  return at >= 0 || Number(digits) === 0 ? placeAt(rows, at) : undefined;
}

/** A column with no header, to the right of the last that has one, can be assigned too. */
function widened(place: HeaderPlace, table: Table): HeaderPlace {
  // In a text file, more cells than headers is the sign of a stray separator.
  if (table.separator) return place;
  const width = Math.max(...firstRows(table, 2 * MOST_TITLE_ROWS).map(({ cells }) => cells.length));
  const cells = Array.from(
    { length: Math.max(width, place.row.cells.length) },
    (_, i) => place.row.cells[i] ?? '',
  );
  return { ...place, row: { ...place.row, cells } };
}

function placedSheets(tables: Table[], { headerRow = [] }: ListOptions, byShape: boolean): Sheet[] {
  const unused = new Set(headerRow);
  const sheets = tables.flatMap((table): Sheet[] => {
    if (table.hidden) return [];
    const assignments = new Map<number, Assignment>();
    const stated = headerRow.filter((text) => statedHeader(text, table));
    for (const text of stated) unused.delete(text);
    const place = stated.length > 0 ? statedHeader(stated.at(-1)!, table) : headerByWords(table);
    const shaped = byShape && (!place || place.isNearMiss) ? headerByShape(table) : undefined;
    const found = shaped ?? place;
    return found ? [{ table, place: found, assignments, isClaimed: Boolean(place) }] : [];
  });
  for (const text of unused) {
    const message = `give the number of one of the first ${MOST_TITLE_ROWS} rows that are not empty, or 0 for no header`;
    throw InputError.at(`header row ${quote(text)}`, message);
  }
  return sheets;
}

function assign(assignment: Assignment, sheets: Sheet[]): void {
  let isUsed = false;
  for (const sheet of sheets) {
    const columns = widened(sheet.place, sheet.table).row.cells.map(columnOf);
    const column = columnNamedBy(assignment, columns, sheet.table, sheets.length === 1);
    if (!column) continue;
    const earlier = sheet.assignments.get(column.index);
    if (earlier) throw refusalOf(assignment, `${quote(earlier.text)} is for the same column; keep one`);
    sheet.assignments.set(column.index, assignment);
    isUsed = true;
  }
  if (isUsed) return;
  const letters =
    sheets.length > 1 ? `its sheet and letter, such as "${sheets[0]!.table.sheet}!C"` : 'its letter';
  throw refusalOf(assignment, `the list has no such column; give its header, or ${letters}`);
}

/** `byShape` also takes sheets whose headers are not understood; any assignment does so too. */
export function sheetsOf(tables: Table[], options: ListOptions, byShape = false): Sheet[] {
  const assignments = (options.column ?? []).map(parseAssignment);
  const sheets = placedSheets(tables, options, byShape || assignments.length > 0);
  for (const assignment of assignments) assign(assignment, sheets);
  return sheets;
}

/** Throws an InputError for an assignment that does not fit its column, or for units that contradict each other. */
export function headerOf({ table, place, assignments }: Sheet, withUnheaded = false): Header {
  const isWide = withUnheaded || [...assignments.keys()].some((index) => index >= place.row.cells.length);
  const header = headerAt(isWide ? widened(place, table) : place, table, assignments);
  return { ...header, rows: header.rows.with(0, place.row) };
}

/** The sheets that are pump lists. One that only shares an assigned header with a list, such as "Tag", is not. */
export function listsAmong(sheets: Sheet[]): { table: Table; header: Header }[] {
  return sheets.flatMap((sheet) => {
    const { table, isClaimed, assignments } = sheet;
    if (!isClaimed && assignments.size === 0) return [];
    const header = headerOf(sheet);
    if (!isClaimed && sheets.length > 1 && !columnFor(header.columns, 'flow')) return [];
    checkHeader(header, table);
    return [{ table, header }];
  });
}
