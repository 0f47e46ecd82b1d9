import { columnLetters, describePlace } from '@pumpselect/tables';
import { isFigure } from '../vocabulary/figures';
import type { ImportReport, TableReading } from './import-report';

const [SHOWN_TABLES, SHOWN_ROWS, SHOWN_CELLS] = [10, 6, 12];
const EXAMPLE =
  '{"columns":[{"column":"A","role":"flow","unit":"m3/h"},{"column":"B","role":"head","unit":"m"}]}';

/** For a terminal: what unknown columns seem to hold, and how to accept that or to say otherwise. */
export function describeProposals({ tables }: ImportReport): string {
  const proposed = tables.filter(({ proposal }) => proposal).slice(0, SHOWN_TABLES);
  if (proposed.length === 0) return '';
  const entries = proposed.flatMap((table) => [
    describePlace(table),
    ...table.proposal!.columns.map(
      ({ column, role, unit, reason }) => `  ${column} ${role}${unit ? ` (${unit})` : ''}: ${reason}`,
    ),
    `  mapping: ${JSON.stringify(table.proposal!.mapping)}`,
  ]);
  const accept =
    'To accept this, add --accept-proposals. To change it, save the mapping in a file, edit it, and add --mapping FILE.';
  return ['Proposed, and not applied', ...entries, accept].join('\n  ');
}

/** For a terminal: the first rows of the tables that stand in an import's way, to write a mapping on. */
export function describeUnknownTables({ tables, accepted }: ImportReport): string {
  const isUnread = ({ layout, proposal, firstRows = [] }: TableReading): boolean =>
    layout === 'unknown' && !proposal && firstRows.some(({ cells }) => cells.some(isFigure));
  const unread =
    accepted || tables.some(({ proposal }) => proposal) ? [] : tables.filter(isUnread).slice(0, SHOWN_TABLES);
  if (unread.length === 0) return '';
  const entries = unread.flatMap((table) => [
    describePlace(table),
    ...table.firstRows!.slice(0, SHOWN_ROWS).map(({ row, cells }) => {
      const filled = cells
        .slice(0, SHOWN_CELLS)
        .flatMap((cell, at) => (cell ? `${columnLetters(at)}: ${cell}` : []));
      return `  row ${row}  ${filled.join(' | ')}`;
    }),
  ]);
  return [
    'Not understood',
    ...entries,
    `Say what the columns hold with --mapping FILE, such as ${EXAMPLE}`,
  ].join('\n  ');
}
