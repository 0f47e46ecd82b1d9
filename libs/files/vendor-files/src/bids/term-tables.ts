// Tables that give terms in columns, or a column to each tag.
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { Place } from '../pumps/drafts';
import { captionsOf } from '../reading/captions';
import { namesFlow } from '../reading/heading-rows';
import type { Findings } from '../report/findings';
import { isFigure } from '../vocabulary/figures';
import { labelOf } from '../vocabulary/label';
import { namesASummary } from '../vocabulary/names';
import { coefficientName } from '../vocabulary/polynomials';
import { isTermUnit, type TermLabel, termLabelOf } from './term-labels';
import { isAmount, isLabel, isPlainLine, statementAt, takeLines, withCells } from './term-lines';
import { LOOSE, type Statement } from './terms';

/** The rows of one offer. */
export interface RowGroup {
  statements: Statement[];
  rows: TableRow[];
  model?: string;
  vendor?: string;
  hasCurves: boolean;
}

export interface TermTable {
  groups: RowGroup[];
  /** The rows that it takes up, and its columns. What stands beside it is read as lines. */
  length: number;
  columns: Set<number>;
}

const DITTO: Cell[] = ['"', '”', '〃'];

const hasRole = (cell: Cell | undefined, role: string): boolean =>
  isLabel(cell) && labelOf(String(cell)).role === role;

/** The table that starts at a row, if it has terms. */
export function termTableAt(
  rows: TableRow[],
  start: number,
  place: Place,
  findings: Findings,
): TermTable | undefined {
  const [header, below] = [rows[start]!, rows[start + 1]];
  if (!below || isPlainLine(header) || !header.cells.some((cell) => termLabelOf(cell))) return undefined;
  const columns = headerColumns(header, below);
  return columns ? byRows(rows.slice(start), columns, place, findings) : byColumns(rows, start, place);
}

/** Those of the run of cells that is a header with a term in it, rather than labels with their values. */
function headerColumns({ cells }: TableRow, below: TableRow): number[] | undefined {
  const runs: number[][] = [[]];
  for (const [at, cell] of cells.entries()) {
    const isLineBeside =
      termLabelOf(cell) &&
      isLabel(below.cells[at]) &&
      !hasRole(below.cells[at], 'unit') &&
      !hasRole(cell, 'quantity');
    if ((cell === '' && (below.cells[at] ?? '') === '') || isLineBeside) runs.push([]);
    else if (!(runs.at(-1)!.length === 0 && at > 0 && cells[at - 1] !== '')) runs.at(-1)!.push(at);
  }
  return runs.find((run) => {
    const isHeader = run.some(
      (at) =>
        isLabel(cells[at]) &&
        ((run.includes(at + 1) && isLabel(cells[at + 1])) ||
          (run.length > 1 &&
            isAmount(below.cells[at]) &&
            !isAmount(cells[at + 1]) &&
            !run.some((other) => isAmount(cells[other])) &&
            !isLabel(below.cells[at - 1]) &&
            run.filter((other) => isLabel(cells[other])).length > 1)),
    );
    return isHeader && run.some((at) => isTermColumn(cells, at));
  });
}

/** A plain `Flow` is one only beside a tag, and `Quantity` is none beside `Value`. */
function isTermColumn(cells: Cell[], at: number): boolean {
  const label = termLabelOf(cells[at]);
  return !!label && (label.rank > LOOSE || label.name === 'tag');
}

function byRows(
  [header, ...after]: TableRow[],
  columns: number[],
  place: Place,
  findings: Findings,
): TermTable {
  const { cells: names } = header!;
  const own = ({ cells }: TableRow): Cell[] => columns.map((at) => cells[at] ?? '');
  const isUnit = (cell: Cell): boolean => isBlank(cell) || isTermUnit(String(cell).replace(/[()[\]]/g, ''));
  const unitRow = own(after[0]!).every(isUnit) ? after.shift() : undefined;
  const end = after.findIndex((row) => endsTable(own(row)));
  const body = end < 0 ? after : after.slice(0, end);
  const headerOf = (at: number): string => {
    const unit = String(unitRow?.cells[at] ?? '').replace(/[()[\]]/g, '');
    return isBlank(unit) ? String(names[at]) : `${names[at]} (${unit})`;
  };
  const labels = new Map(
    columns.flatMap((at) => [termLabelOf(headerOf(at)) ?? []].flat().map((label) => [at, label] as const)),
  );
  const filled = body.filter(
    (row) =>
      !own(row).every(isBlank) &&
      !own(row).some(
        (cell) =>
          namesASummary(String(cell)) &&
          cell !== row.cells[names.findIndex((name) => hasRole(name, 'vendor'))],
      ),
  );
  const table = { names, columns, labels, place };
  const grouped = groupedRows(filled, table);
  const isOfCurves = columns.some((at) => {
    const label = labels.get(at);
    if (label && label.rank > LOOSE) return false;
    if (label?.name === 'ratedFlow') return grouped.some(({ rows }) => rows.length > 1);
    const name = names[at]!;
    return isFigure(name) || namesFlow(name) || hasRole(name, 'value') || !!coefficientName(String(name));
  });
  const groups = isOfCurves
    ? grouped.map((group) => curveGroup(group, [header!, ...(unitRow ? [unitRow] : [])], table))
    : filled.flatMap((row) => offerInRow(row, filled.length, headerOf, table, findings));
  return { groups, length: body.length + (unitRow ? 2 : 1), columns: new Set(columns) };
}

/** At a title, a line or the next header. */
function endsTable(cells: Cell[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  const [first] = filled;
  if (first === undefined) return false;
  const label = termLabelOf(String(first).split(':')[0]);
  if (label && label.name !== 'totalPrice') return true;
  return filled.length === 1 ? !isAmount(first) : !!captionsOf({ number: 0, cells }) || filled.every(isLabel);
}

interface Columns {
  names: Cell[];
  columns: number[];
  labels: Map<number, TermLabel>;
  place: Place;
}

function statementsIn(row: TableRow, { labels, place }: Pick<Columns, 'labels' | 'place'>): Statement[] {
  return [...labels].flatMap(([at, label]) =>
    DITTO.includes(row.cells[at]!) ? [] : statementAt(label, row, at, place),
  );
}

/** By tag and model, each of which may be written once for its rows. */
function groupedRows(rows: TableRow[], table: Columns): RowGroup[] {
  const [modelAt, vendorAt] = ['model', 'vendor'].map(
    (role) => table.columns.find((at) => hasRole(table.names[at], role)) ?? -1,
  ) as [number, number];
  const tagLabels = new Map([...table.labels].filter(([, { name }]) => name === 'tag'));
  const groups = new Map<string, RowGroup>();
  let [tag, model, vendor]: (string | undefined)[] = [];
  for (const row of rows) {
    const textAt = (at: number): string | undefined =>
      isBlank(row.cells[at]) || DITTO.includes(row.cells[at]!) ? undefined : String(row.cells[at]);
    const [stated] = statementsIn(row, { ...table, labels: tagLabels }).toSorted((a, b) => b.rank - a.rank);
    [tag, model, vendor] = [
      stated ? String(stated.cell) : tag,
      textAt(modelAt) ?? model,
      textAt(vendorAt) ?? vendor,
    ];
    const key = JSON.stringify([tag, model]);
    const group = groups.get(key) ?? { statements: [], rows: [], model, vendor, hasCurves: true };
    if (group.rows.length === 0 && tag)
      group.statements.push({
        name: 'tag',
        rank: LOOSE + 1,
        cell: tag,
        place: { ...table.place, row: row.number },
      });
    groups.set(key, group);
    group.rows.push(row);
  }
  return [...groups.values()];
}

/** Its curves keep their columns, so that a mapping still fits them. */
function curveGroup(group: RowGroup, headerRows: TableRow[], table: Columns): RowGroup {
  const isCount = (at: number): boolean =>
    group.rows.every(({ cells }) => isBlank(cells[at]) || isAmount(cells[at]));
  const labels = new Map(
    [...table.labels].filter(
      ([at, { name, rank }]) =>
        rank > LOOSE || name === 'tag' || name === 'totalPrice' || (name === 'quantity' && isCount(at)),
    ),
  );
  const distinct = new Map<string, Statement>();
  for (const one of group.rows.flatMap((row) => statementsIn(row, { ...table, labels }))) {
    const key = JSON.stringify([one.name, one.rank, one.cell, one.unit]);
    if (!distinct.has(key) && one.name !== 'tag') distinct.set(key, one);
  }
  const kept = new Set(table.columns.filter((at) => !labels.has(at)));
  const rows = [...headerRows, ...group.rows]
    .map((row) =>
      withCells(
        row,
        row.cells.map((cell, at) => (kept.has(at) ? cell : '')),
      ),
    )
    .filter(({ cells }) => cells.length > 0);
  return { ...group, statements: [...group.statements, ...distinct.values()], rows };
}

/** What is no term becomes lines, such as `Model | AX 50`. */
function offerInRow(
  row: TableRow,
  rowCount: number,
  headerOf: (at: number) => string,
  table: Columns,
  findings: Findings,
): RowGroup[] {
  const statements = statementsIn(row, table);
  const rows = table.columns
    .filter((at) => !table.labels.has(at) && !isBlank(row.cells[at]))
    .map((at) => ({ number: row.number, cells: [headerOf(at), row.cells[at]!] }))
    .filter((line) => captionsOf(line));
  const group = withNames({ statements, rows, hasCurves: false });
  const hasTagColumn = [...table.labels.values()].some(({ name, rank }) => name === 'tag' && rank > LOOSE);
  const isNamed = statements.some(({ name }) => name === 'tag') || (!hasTagColumn && group.model);
  if (isNamed || rowCount === 1) return [group];
  const message = `this row names no ${hasTagColumn ? 'tag' : 'tag or model'}, and is left out; if it offers a pump, name its tag`;
  findings.warn('row-left-out', message, { ...table.place, row: row.number });
  return [];
}

function withNames(group: RowGroup): RowGroup {
  const [model, vendor] = (['model', 'vendor'] as const).map(
    (role) => group.rows.flatMap((row) => captionsOf(row)?.facts[role]?.cell ?? []).map(String)[0],
  );
  return { ...group, model, vendor };
}

/** `Tag | P-101 | P-102`, with a line for each term above and below it. */
function byColumns(rows: TableRow[], start: number, place: Place): TermTable | undefined {
  const { cells } = rows[start]!;
  const labelAt = cells.findIndex((cell) => cell !== '');
  const label = termLabelOf(cells[labelAt]);
  if (label?.name !== 'tag') return undefined;
  const tagged = cells.flatMap((cell, at) =>
    at > labelAt && /\p{L}.*\d|\d.*\p{L}/u.test(String(cell)) && !isLabel(cell) ? at : [],
  );
  const [first] = tagged;
  const isFilled = (row: TableRow | undefined): boolean => tagged.every((at) => !isBlank(row?.cells[at]));
  if (tagged.length < 2 || tagged.some((at, step) => at !== first! + step) || !isFilled(rows[start + 1]))
    return undefined;
  const end = rows.findIndex(
    ({ cells: [...line] }, at) =>
      at > start &&
      (isAmount(line[labelAt]) || isLabel(line[first!]) || termLabelOf(line[labelAt])?.name === 'tag'),
  );
  const lines = rows.slice(start, end < 0 ? undefined : end);
  const groups = tagged.map((column) => {
    const taken = lines.flatMap((line) => {
      const [name = '', unit = ''] = line.cells.slice(labelAt, first);
      const value = line.cells[column];
      const detail = line.details?.get(column);
      const own = [unit && isTermUnit(String(unit)) ? `${name} (${unit})` : name, value ?? ''];
      const row = { number: line.number, cells: own, details: detail && new Map([[1, detail]]) };
      return isBlank(value) ? [] : takeLines(row, { place, hasCurves: false });
    });
    const rest = taken.map((one) => one.rest).filter((row) => captionsOf(row));
    return withNames({ statements: taken.flatMap((one) => one.statements), rows: rest, hasCurves: false });
  });
  return {
    groups,
    length: lines.length,
    columns: new Set(Array.from({ length: tagged.at(-1)! + 1 }, (_, at) => at)),
  };
}
