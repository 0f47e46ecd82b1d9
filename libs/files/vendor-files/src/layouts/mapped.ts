import { InputError } from '@pumpselect/input';
import { type Cell, describePlace, MAX_COLUMNS, type Table, type TableRow } from '@pumpselect/tables';
import { indexOfColumn, type MappedColumn, type Mapping } from '../options/mapping';
import { labelOf } from '../vocabulary/label';
import type { CurveRole } from '../vocabulary/roles';
import { type Column, type Plan, seriesOf } from './layout';

const MOST_CELLS = 5_000_000;

/** A column that the mapping gives no unit keeps the one in its header. */
export function mappedPlan(
  mapping: Mapping,
  headers: Column[],
  quantity: CurveRole | undefined,
  diameterUnit?: string,
): Plan {
  const columns = mapping.columns
    .map((mapped) => mappedColumn(mapped, headers, diameterUnit))
    .sort((a, b) => a.index - b.index);
  return { columns, series: seriesOf(columns, quantity)! };
}

export function mappedColumn(mapped: MappedColumn, headers: Column[], diameterUnit = 'mm'): Column {
  const { role, unit, impeller, model } = mapped;
  const index = indexOfColumn(mapped);
  const facts = {
    ...(impeller && { impeller: { cell: impeller, unit: diameterUnit } }),
    ...(model && { model: { cell: model } }),
  };
  // Out of brackets, a rare unit such as `MGD` could be a model.
  const label = unit && [labelOf(unit), labelOf(`(${unit})`)].find(({ units }) => units.length > 0);
  return { index, role, facts, labels: label ? [label] : (headers[index]?.labels ?? []) };
}

/** Rows as columns, and columns as rows. */
export function transposed(table: Table): TableRow[] {
  const columns: Cell[][] = [];
  for (const { number, cells } of table.rows) {
    const cellCount = number * Math.max(columns.length, cells.length);
    if (number > MAX_COLUMNS || cellCount > MOST_CELLS) {
      throw InputError.at(
        describePlace(table, number),
        'this is too large to be read transposed; write one point a row',
      );
    }
    for (const [index, cell] of cells.entries()) {
      const column = (columns[index] ??= []);
      if (cell === '') continue;
      while (column.length < number - 1) column.push('');
      column.push(cell);
    }
  }
  return columns
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.length > 0);
}
