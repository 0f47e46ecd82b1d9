import { type DecimalMark, DecimalMarkFinder, type Table, type TableRow } from '@pumpselect/tables';
import { type Header, otherUnitIn } from './header';
import { KnownServices, RowSorter, textIn } from './row-kinds';

/** A sheet that holds a pump list, with what is needed to read its rows. */
export interface PumpList extends Header {
  table: Table;
  sorter: RowSorter;
  mark: DecimalMark | undefined;
  /** A unit that a title or a footer names, and that is not the unit of a bare number. */
  mentionedUnit?: string;
}

/** `All heads in ft` speaks of the list's numbers; `Crane height 20 ft` and `Ft Worth` do not. */
export function unitStatedBy({ cells }: TableRow): string | undefined {
  const text = cells.join(' ').replace(/\d\s*[\p{L}°/]+/gu, '');
  return /\b(in|are|units?)\b|[(:=]/i.test(text) ? otherUnitIn(text) : undefined;
}

/** Goes through the rows once. The mark is told from the services' numbers alone: a tag such as 10.1 says nothing. */
export function surveyList(table: Table, header: Header): PumpList {
  const known = new KnownServices();
  const sorter = new RowSorter(table, header, known);
  const marks = new DecimalMarkFinder();
  let mentionedUnit = otherUnitIn(header.titles.flatMap(({ cells }) => cells).join(' '));
  for (const { row, kind } of sorter.rows()) {
    if (kind === 'service') {
      known.add(row.number, textIn(row, sorter.tag), textIn(row, sorter.plant));
      for (const { index } of sorter.numeric) marks.add(row, index);
    } else if (kind !== 'incomplete' && kind !== 'header') {
      mentionedUnit ??= unitStatedBy(row);
    }
  }
  return { ...header, table, sorter, mark: marks.markOf([table]), mentionedUnit };
}
