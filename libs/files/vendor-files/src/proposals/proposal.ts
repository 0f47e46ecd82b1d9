import { columnLetters, type TableRow } from '@pumpselect/tables';
import { headerColumns } from '../layouts/header';
import type { Block, Column, Plan } from '../layouts/layout';
import { transposed } from '../layouts/mapped';
import type { MappedColumn, Mapping } from '../options/mapping';
import { looksLikeData } from '../reading/heading-rows';
import type { TableContext } from '../reading/table-context';
import type { Proposal } from '../report/import-report';
import { isFigure } from '../vocabulary/figures';
import { guessColumns } from './guess-columns';
import type { Guess } from './guess-roles';

/** A table with more rows than this is not one whose points run across the page. */
const MOST_TRANSPOSED_ROWS = 40;
const MOST_TRANSPOSED_POINTS = 200;

/** A block of a table, and how it was read, if it was. */
export interface SeenBlock {
  block: Block;
  layout?: string;
  plan?: Plan;
}

/** A mapping that would read more of a table, for a person to accept. `firstRows` are the table's. */
export function proposalFor(
  { block, layout, plan }: SeenBlock,
  firstRows: TableRow[],
  { cells, source, surroundings }: TableContext,
): Proposal | undefined {
  const guess = (columns: Column[], rows: TableRow[]): Guess[] =>
    guessColumns({
      columns,
      rows,
      mark: cells.mark,
      optionUnit: (role) => cells.unitOf(role, surroundings.unit(role))?.unit.name,
    });
  const proposal = (
    guesses: Guess[],
    mapping: Omit<Mapping, 'columns'>,
    known: Column[] = [],
  ): Proposal | undefined => {
    if (guesses.length === 0) return undefined;
    const { sheet } = source.place;
    const columns = [...new Map([...known, ...guesses].map((one) => [one.index, one])).values()]
      .sort((a, b) => a.index - b.index)
      .map(mappedColumn);
    return {
      mapping: { ...(sheet !== undefined && { sheets: [sheet] }), ...mapping, columns },
      columns: guesses.map((one) => ({
        ...mappedColumn(one),
        column: columnLetters(one.index),
        reason: one.reason,
      })),
    };
  };

  if (plan && (layout === 'columns' || layout === 'pairs')) {
    // A column `Y` or `H` may be read as what its title names.
    const roles = new Map(plan.series.map(({ value, role }) => [value, role]));
    if (plan.series.some(({ role, level }) => !role || level)) return undefined;
    const read = plan.columns.map((column) => ({ ...column, role: roles.get(column) ?? column.role }));
    return proposal(guess(read, block.sample), { keepOthers: true });
  }
  if (layout && layout !== 'points' && layout !== 'pump-data') return undefined;
  const guesses = guess(block.columns, block.sample);
  // Two bare columns are read already; a third may be a curve, and no diameter.
  if (layout === 'points' && guesses.filter(({ role }) => role !== 'impeller').length < 3) return undefined;
  if (guesses.length > 0) {
    const lastRow = block.sample.at(-1)!.number;
    // Later blocks have headings of their own, which only the usual reading follows.
    const goesOn = firstRows.some((row) => row.number > lastRow && looksLikeData(row));
    if (goesOn) return proposal(guesses, { keepOthers: true });
    const known = block.columns.filter(({ role, unitOf }) => role && role !== 'value' && !unitOf);
    return proposal(guesses, { firstRow: block.sample[0]!.number }, known);
  }
  if (layout || firstRows.at(-1)!.number > MOST_TRANSPOSED_ROWS) return undefined;
  // Turned on its side, a table no longer knows which of its cells are formulas.
  if (
    firstRows.some(({ details }) =>
      [...(details?.values() ?? [])].some((cell) => cell.formula === 'uncalculated'),
    )
  )
    return undefined;
  const turned = transposed({ ...source.table, rows: firstRows }).slice(0, MOST_TRANSPOSED_POINTS);
  const first = turned.findIndex((row) => row.cells.filter(isFigure).length > 1);
  if (first < 0) return undefined;
  const rows = turned.slice(first);
  const columns = headerColumns(turned.slice(0, first).slice(-2), rows);
  const known = columns.filter(({ role }) => role === 'flow' || role === 'head');
  return proposal(guess(columns, rows), { transposed: true, firstRow: rows[0]!.number }, known);
}

function mappedColumn({ index, role, ...more }: Guess | Column): MappedColumn {
  return {
    column: columnLetters(index),
    role: role!,
    ...('unit' in more && more.unit && { unit: more.unit }),
  };
}
