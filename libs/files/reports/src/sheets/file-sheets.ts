// The sheets of a batch's workbook that tell of its file.
import type { Problem } from '@pumpselect/input';
import type { OutputCell, OutputSheet } from '@pumpselect/tables';
import { ROW_OUTCOMES } from '@pumpselect/wording';
import { prose } from './figure-columns';

interface RowRange {
  sheet?: string;
  first: number;
  last: number;
  count: number;
  outcome: (typeof ROW_OUTCOMES)[number]['outcome'];
}

export interface BatchFile {
  warnings?: readonly { message: string }[];
  faults?: readonly Problem[];
  /** Every row of a pump list. */
  rowRanges?: readonly RowRange[];
}

/** The totals, and then each range of rows with its outcome. */
function rowsSheet(ranges: readonly RowRange[]): OutputSheet {
  const sum = (some: readonly RowRange[]): number => some.reduce((total, { count }) => total + count, 0);
  const labels = new Map(ROW_OUTCOMES.map(({ outcome, label }) => [outcome, label]));
  const totals: OutputCell[][] = [
    ['Read', sum(ranges), 'Below a header, and not empty'],
    ...ROW_OUTCOMES.map(({ outcome, label, meaning }) => [
      label,
      sum(ranges.filter((range) => range.outcome === outcome)),
      meaning,
    ]),
    [],
  ];
  const hasSheets = ranges.some(({ sheet }) => sheet !== undefined);
  return {
    name: 'Rows',
    columns: [{ header: 'Outcome', width: 14 }, { header: 'Rows', width: 10 }, prose('Which')],
    headerRows: [totals.length],
    rows: [
      ...totals,
      ['Outcome', 'Rows', 'Row numbers', ...(hasSheets ? ['Sheet'] : [])],
      ...ranges.map(({ outcome, count, first, last, sheet }) => [
        labels.get(outcome),
        count,
        first < last ? `${first}–${last}` : String(first),
        sheet,
      ]),
    ],
  };
}

export function* fileSheets({
  warnings = [],
  faults = [],
  rowRanges = [],
}: BatchFile): Iterable<OutputSheet> {
  if (rowRanges.length > 0) yield rowsSheet(rowRanges);
  if (faults.length > 0) {
    const rows = faults.map(({ path, message }) => [path, message]);
    yield { name: 'File faults', columns: [prose('Where'), prose('What is wrong')], rows };
  }
  if (warnings.length > 0)
    yield {
      name: 'File warnings',
      columns: [prose('Warning')],
      rows: warnings.map(({ message }) => [message]),
    };
}
