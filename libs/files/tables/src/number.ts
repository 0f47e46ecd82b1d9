import { type DecimalMark, markShownBy } from '@pumpselect/input';
import type { Table, TableRow } from './table';

export { type DecimalMark, isBlank, markShownBy, type NumberReading, readNumber } from '@pumpselect/input';

/** Gathers what a file's numbers show of its decimal mark. */
export class DecimalMarkFinder {
  /** The numbers show both marks, so that no further one can settle it. */
  contradicted = false;
  private shown?: DecimalMark;
  private commaInNumber = false;

  /** A number that a workbook's format made text shows nothing of how its author types. */
  add({ cells, details }: TableRow, column: number): void {
    const cell = cells[column];
    if (typeof cell !== 'string' || details?.get(column)?.formatted) return;
    const comma = cell.includes(',');
    if (this.shown === '.' && !comma && cell.indexOf('.') === cell.lastIndexOf('.')) return;
    this.commaInNumber ||= comma && /^[-+]?\d+,\d/.test(cell);
    const mark = markShownBy(cell);
    if (mark && this.shown && mark !== this.shown) this.contradicted = true;
    this.shown ??= mark;
  }

  /** Commas between the cells show a decimal point, as long as no number holds a comma. */
  markOf(tables: Table[]): DecimalMark | undefined {
    if (this.contradicted) return undefined;
    const byCommas = tables.length > 0 && tables.every(({ separator }) => separator === ',');
    return this.shown ?? (byCommas && !this.commaInNumber ? '.' : undefined);
  }
}

/** The decimal mark that a file's numbers show; undefined where they show neither, or both. */
export function decimalMarkOf(tables: Table[]): DecimalMark | undefined {
  const finder = new DecimalMarkFinder();
  for (const table of tables) {
    for (const row of table.rows) {
      for (let column = 0; column < row.cells.length; column++) finder.add(row, column);
      if (finder.contradicted) return undefined;
    }
  }
  return finder.markOf(tables);
}
