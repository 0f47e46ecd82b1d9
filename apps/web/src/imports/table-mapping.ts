// Where a table's mapping stands among an import's options, and what it then says of each column.
import { type Path, valueAt } from '../form/document';
import { lettersOf, type MappedColumn, type Mapping } from './column-roles';
import type { Options, Report } from './preview';

export type TableReading = Report['tables'][number];
export type SampleRow = NonNullable<TableReading['firstRows']>[number];

const MOST_TURNED = 40;

export const nameOfTable = ({ file, sheet }: TableReading): string =>
  sheet ? `${file}, sheet ${sheet}` : file;

export const hasCells = ({ firstRows = [] }: TableReading): boolean =>
  firstRows.some(({ cells }) => cells.length > 0);

/** The place of the options that hold for this table alone. */
export function baseOf({ file, sheet }: TableReading, { counts }: Report): Path {
  return [
    ...(counts.files > 1 ? ['files', file] : []),
    ...(sheet === undefined ? [] : ['worksheets', sheet]),
  ];
}

/** Its own, or else the one of its file or of the whole import. */
export function mappingOf(table: TableReading, report: Report, options: Options): Mapping | undefined {
  const mapping = [baseOf(table, report), ['files', table.file], []]
    .map((base) => valueAt(options, [...base, 'mapping']) as Mapping | undefined)
    .find(Boolean);
  const isListed = mapping?.sheets?.some((name) => name.toLowerCase() === table.sheet?.toLowerCase()) ?? true;
  return mapping && (isListed || !table.sheet) ? forOneTable(mapping) : undefined;
}

/** Its place among the options says which sheet it is for. */
export function forOneTable(mapping: Mapping): Mapping {
  return { ...mapping, sheets: undefined, columns: mapping.columns ?? [] };
}

/** Whether an edit changes single columns of what was recognised, rather than describe the whole table. */
export function keepsOthers({ layout }: TableReading, mapping: Mapping | undefined): boolean {
  return mapping ? mapping.keepOthers === true : !['unknown', 'skipped'].includes(layout);
}

/** What a column would be read as. Undefined if it is left out. */
export function columnAt(
  letters: string,
  table: TableReading,
  mapping: Mapping | undefined,
): MappedColumn | undefined {
  const listed = mapping?.columns.find(({ column }) => lettersOf(column) === letters);
  if (listed || !keepsOthers(table, mapping) || mapping?.leaveOut?.includes(letters)) return listed;
  const role = table.columns.find(({ column }) => column === letters)?.role;
  return role && { column: letters, role };
}

export function withColumn(
  letters: string,
  next: MappedColumn | undefined,
  table: TableReading,
  mapping: Mapping | undefined,
): Mapping | undefined {
  const others = mapping?.columns.filter(({ column }) => lettersOf(column) !== letters) ?? [];
  const columns = next ? [...others, next] : others;
  if (!keepsOthers(table, mapping)) return columns.length > 0 ? { ...mapping, columns } : undefined;
  const leaveOut = [
    ...(mapping?.leaveOut ?? []).filter((one) => one !== letters),
    ...(next ? [] : [letters]),
  ];
  return { ...mapping, keepOthers: true, columns, leaveOut: leaveOut.length > 0 ? leaveOut : undefined };
}

/** Rows as columns, and columns as rows. */
export function turned(rows: SampleRow[]): SampleRow[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const byNumber = new Map(rows.map(({ row, cells }) => [row, cells]));
  const length = Math.min(rows.at(-1)?.row ?? 0, MOST_TURNED);
  return Array.from({ length: Math.min(width, MOST_TURNED) }, (_, index) => ({
    row: index + 1,
    cells: Array.from({ length }, (_, row) => byNumber.get(row + 1)?.[index] ?? ''),
  }));
}

/** The other tables whose columns are headed as this one's are. */
export function tablesLike(table: TableReading, { tables }: Report): TableReading[] {
  const header = headerOf(table);
  return tables.filter((other) => other !== table && header !== undefined && headerOf(other) === header);
}

/** The row above the first that has several numbers. */
function headerOf({ firstRows = [] }: TableReading): string | undefined {
  const data = firstRows.findIndex(
    ({ cells }) => cells.filter((cell) => /^-?[\d.,]+$/.test(cell)).length > 1,
  );
  return data > 0 ? JSON.stringify(firstRows[data - 1]) : undefined;
}
