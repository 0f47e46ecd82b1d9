import { columnLetters, type TableRow } from '@pumpselect/tables';
import { type Column, headerOf, holdsValues } from '../layouts/layout';
import type { Place } from '../pumps/drafts';
import type { Findings } from '../report/findings';
import type { SampleRow } from '../report/import-report';
import { quoted, shortened } from '../report/wording';
import { isFigure } from '../vocabulary/figures';
import { isCurveRole } from '../vocabulary/roles';
import { nameOf } from './cell-reader';
import { namesColumns } from './heading-rows';

const [SHOWN_ROWS, SHOWN_CELLS, SHOWN_HEADERS] = [15, 60, 5];

/** Says what of a table was not read, so that nothing is dropped in silence. */
export class TableNotes {
  constructor(
    private readonly place: Place,
    private readonly findings: Findings,
  ) {}

  noData(lines: TableRow[]): void {
    const severity = lines.some(({ cells }) => namesColumns(cells)) ? 'warning' : 'note';
    this.findings.add({
      severity,
      code: 'table-skipped',
      message: 'skipped: it holds no rows of numbers',
      ...this.place,
    });
  }

  rowsLeftOut(lines: TableRow[]): void {
    for (const { number, cells } of lines) {
      const text = quoted(cells.filter((cell) => cell !== '').join(' '));
      this.findings.note('row-left-out', `${text} holds no point, and is left out`, {
        ...this.place,
        row: number,
      });
    }
  }

  columnsLeftOut(columns: Column[], sample: TableRow[]): void {
    for (const column of columns.filter(({ role }) => !role)) {
      const { index, doubtful, labels } = column;
      const cells = sample.map((row) => row.cells[index] ?? '').filter((cell) => cell !== '');
      if (cells.length === 0) continue;
      const name = `column ${columnLetters(index)}${labels[0] ? ` (${quoted(headerOf(column))})` : ''}`;
      const leftOut = `${name} is left out`;
      this.findings.leaveOut(name, this.place);
      if (doubtful ?? (labels.length === 0 && cells.some(isFigure))) {
        const mend = `if it holds ${doubtful ? nameOf(doubtful) : 'a curve'}, give it a plain header with a known unit, or use a mapping`;
        this.findings.warn('column-left-out', `${leftOut}; ${mend}`, this.place);
      } else this.findings.note('column-left-out', leftOut, this.place);
    }
  }

  /** One sheet among others may hold something else, such as dimensions: if no header hints at a curve, it is skipped. */
  unknownLayout(row: TableRow, columns: Column[], mayBeSkipped: boolean): void {
    const unknown = columns.filter(({ role, labels }) => !role && labels.length > 0);
    const headers = unknown.slice(0, SHOWN_HEADERS).map((column) => quoted(headerOf(column)));
    const detail = headers.length > 0 ? ` (not understood: ${headers.join(', ')})` : '';
    const message = `no columns of flow and of head, efficiency, power or NPSHr were found${detail}; name them as in a template, such as "Flow (m3/h)" and "Head (m)", or describe the layout with a mapping`;
    const hints = (column: Column): boolean =>
      holdsValues(column) || isCurveRole(column.doubtful) || (column.role ?? column.doubtful) === 'flow';
    const subject = { ...this.place, row: row.number };
    if (mayBeSkipped && unknown.length > 0 && !columns.some(hints))
      this.findings.warn('table-skipped', `skipped: ${message}`, subject);
    else this.findings.error('unknown-layout', message, subject);
  }
}

/** Enough of a table to build a mapping on. */
export function sampleRows(rows: TableRow[]): SampleRow[] {
  return rows
    .slice(0, SHOWN_ROWS)
    .map(({ number, cells }) => ({ row: number, cells: cells.slice(0, SHOWN_CELLS).map(shortened) }));
}
