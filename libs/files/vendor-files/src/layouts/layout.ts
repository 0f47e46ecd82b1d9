import type { TableRow } from '@pumpselect/tables';
import type { ColumnRole } from '../vocabulary/column-role';
import type { Label } from '../vocabulary/label';
import { looksLikeModel } from '../vocabulary/names';
import { type CurveRole, type Facts, isCurveRole, type Stated } from '../vocabulary/roles';
import { isUnrelated } from '../vocabulary/unrelated';

export interface Column {
  /** Counted from 0. */
  index: number;
  /** Its header's cells, from the lowest up. */
  labels: Label[];
  /** Absent where the column is left out. */
  role?: ColumnRole;
  /** The role that its header names, among words or units that were not understood. */
  doubtful?: ColumnRole;
  /** Of a column such as `Flow unit`: whose unit it holds. */
  unitOf?: ColumnRole;
  /** What the header says of its curve. */
  facts: Facts;
  /** Words of the header that may be its curve's model. */
  name?: string;
}

/** A column of values, each of which is a point. */
export interface Series {
  value: Column;
  /** A column, or one flow for all the rows. */
  flow: Column | Stated;
  /** Absent where each row names it, or nothing does. */
  role?: CurveRole;
  facts: Facts;
  /** Present where the points are those of an efficiency contour, and the values heads: the contour's level. */
  level?: Column | Stated;
  /** Present where each row gives a whole curve. */
  polynomial?: Polynomial;
}

/** Where a row holds a polynomial of the flow. Columns are counted from 0. */
export interface Polynomial {
  /** `powers`: each column states its power. `row` and `list`: the order is not stated. `formula`: one cell of text. */
  form: 'powers' | 'row' | 'list' | 'formula';
  columns: { index: number; power: number }[];
  /** The columns of its lowest and its highest flow, or the one of both. */
  from?: number;
  to?: number;
  range?: number;
  /** Of those columns. */
  unit?: string;
}

/** How the rows of a block are read. */
export interface Plan {
  columns: Column[];
  series: Series[];
}

/** A run of rows of data, under one heading. */
export interface Block {
  /** The rows that name the columns; none in a bare table of numbers. */
  headerRows: TableRow[];
  columns: Column[];
  /** The first rows of data. */
  sample: TableRow[];
  /** What the curves show, by the title, the name of the sheet or the file, or an option. */
  quantity?: CurveRole;
  /** A title or a name says that the points are those of contours. */
  contours: boolean;
}

export interface Layout {
  name: string;
  /** Undefined if the block is not in this layout. */
  plan(block: Block): Plan | undefined;
}

export function isColumn(source: Column | Stated): source is Column {
  return 'index' in source;
}

export function headerOf({ labels }: Column): string {
  return labels
    .map(({ text }) => text)
    .toReversed()
    .join(' ');
}

/** Neither a role nor a curve's name, such as `Ø200` or `NX 32`. */
export function isUnknownWord({ rest, facts }: Label): boolean {
  return rest !== undefined && !looksLikeModel(rest) && Object.keys(facts).length === 0;
}

export function isUnrelatedColumn({ labels }: Column): boolean {
  return labels.some(({ text }) => isUnrelated(text));
}

export function withRole(columns: Column[], role: ColumnRole): Column[] {
  return columns.filter((column) => column.role === role);
}

export function holdsValues({ role }: Column): boolean {
  return isCurveRole(role) || role === 'value';
}

/**
 * Each column of values over the nearest flow to its left or, where values come first, to its right. Undefined if
 * there is no such column, or if one would take the place of a flow that was not understood.
 */
export function seriesOf(columns: Column[], quantity: CurveRole | undefined): Series[] | undefined {
  const read = columns.filter((column) => column.role === 'flow' || holdsValues(column));
  const flowsFollow =
    withRole(read, 'flow').length > 1 && read[0]!.role !== 'flow' && read.at(-1)!.role === 'flow';
  if (!flowsFollow) return overFlowsBefore(columns, quantity);
  // A name that stands over a pair's second column would be taken for that of the next pair too.
  if (read[0]!.labels.length < read[1]!.labels.length) return undefined;
  return overFlowsBefore(columns.toReversed(), quantity)?.toReversed();
}

function overFlowsBefore(columns: Column[], quantity: CurveRole | undefined): Series[] | undefined {
  let flow = withRole(columns, 'flow')[0];
  const series: Series[] = [];
  let lastRole: ColumnRole | undefined;
  for (const column of columns) {
    if (column.role === 'flow') flow = column;
    else if (column.doubtful === 'flow' && series.length > 0 && lastRole !== 'flow') flow = undefined;
    lastRole = column.role;
    if (!holdsValues(column)) continue;
    if (!flow) return undefined;
    const role = isCurveRole(column.role) ? column.role : quantity;
    series.push({ value: column, flow, role, facts: { ...flow.facts, ...column.facts } });
  }
  return series.length > 0 ? withModels(series) : undefined;
}

/** Names that tell the curves of a block apart are models. One that they all share is only a title. */
function withModels(series: Series[]): Series[] {
  const nameOf = ({ value, flow }: Series): string | undefined => value.name ?? (flow as Column).name;
  if (new Set(series.map(nameOf).filter(Boolean)).size < 2) return series;
  return series.map((one) => {
    const name = nameOf(one);
    return name ? { ...one, facts: { model: { cell: name }, ...one.facts } } : one;
  });
}
