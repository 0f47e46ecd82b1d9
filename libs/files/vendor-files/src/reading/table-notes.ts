import { type Cell, columnLetters, type TableRow } from '@pumpselect/tables';
import { type Column, headerOf, holdsValues, isUnrelatedColumn } from '../layouts/layout';
import type { Place } from '../pumps/drafts';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { isFigure } from '../vocabulary/figures';
import { isCurveRole } from '../vocabulary/roles';
import { isUnrelated } from '../vocabulary/unrelated';
import { nameOf } from './cell-reader';
import type { Heading } from './heading';
import { namesColumns } from './heading-rows';
import { isPlainlyUnrelated } from './unrelated-lines';

const SHOWN_HEADERS = 5;

/** Says what of a table was not read, so that nothing is dropped in silence. */
export class TableNotes {
  private readonly headings: Pick<Heading, 'lines' | 'leftOut'>[] = [];
  private readonly said = new Set<string>();

  constructor(
    private readonly place: Place,
    private readonly findings: Findings,
  ) {}

  noData(lines: TableRow[], isCover: boolean): void {
    const severity = lines.some(({ cells }) => namesColumns(cells)) ? 'warning' : 'note';
    this.findings.add({
      severity,
      code: 'table-skipped',
      message: `skipped: it holds no rows of numbers${isCover ? '; what its lines state holds for any sheets after it' : ''}`,
      ...this.place,
    });
  }

  onlyOtherTables(): void {
    this.findings.warn('table-skipped', 'skipped: its columns hold neither curves nor pump data', this.place);
  }

  /** One with several figures may have been meant as data. */
  rowsLeftOut(lines: TableRow[]): void {
    for (const row of lines) {
      const mayBeData = row.cells.filter(isFigure).length > 1 && !isPlainlyUnrelated(row);
      this.leaveOut(row.number, `${textOf(row)} holds no point, and is left out`, mayBeData);
    }
  }

  unrelatedLine(row: TableRow, mayBeData: boolean): void {
    this.leaveOut(row.number, `${textOf(row)} is left out: its label names nothing that is read`, mayBeData);
  }

  underOtherTitle(row: TableRow): void {
    const message = `${textOf(row)} is left out, since the lines around it may be about something else; if it is the pump's, put it under a title "Pump data", and give a diameter its unit`;
    this.leaveOut(row.number, message, true);
  }

  diameterAssumed(row: TableRow): void {
    const message = `${textOf(row)} is read as a diameter, but could be a grade of steel; add its unit, or call it "Impeller material"`;
    this.findings.warn('diameter-assumed', message, { ...this.place, row: row.number });
  }

  pointUnderOtherTitle(row: TableRow): void {
    const message = `${textOf(row)} is left out, since a title parts it from its curve; if it is a point of the curve, remove the title`;
    this.leaveOut(row.number, message, true);
  }

  noCurveInRow(row: TableRow): void {
    const message = `${textOf(row)} is left out: its label is no quantity that is read, and is unlike the table's models; correct a quantity's name, or give a pump a table of its own`;
    this.leaveOut(row.number, message, true);
  }

  unclearOwner(row: TableRow): void {
    const message = `${textOf(row)} could be of the pump above it or of the one below; move it to just under the line that names its model`;
    this.findings.error('unclear-pump', message, { ...this.place, row: row.number });
  }

  /** `facts` names what is read from it. */
  unknownSheet(facts: string[], isRead: boolean): void {
    const mend = `its name does not show whether it is about the pump; if it is, call it "Pump data"`;
    if (isRead) {
      const message = `its ${facts.join(', ')} are read as the pump's, but ${mend}, and if not, remove it`;
      this.findings.warn('sheet-assumed', message, this.place);
    } else this.findings.warn('table-skipped', `skipped, with its ${facts.join(', ')}: ${mend}`, this.place);
  }

  /** Keeps a heading until its table has been read, when it is known which of its lines were used. */
  keep({ lines, leftOut, unsure }: Heading): void {
    for (const row of unsure) {
      const message = `${textOf(row)} is left out, since its words are not the pump's name; if its figures are the pump's, remove the words`;
      this.leaveOut(row.number, message, true);
    }
    this.headings.push({ lines, leftOut });
  }

  headingsLeftOut(isRead: (row: number) => boolean): void {
    for (const { lines, leftOut } of this.headings) {
      const unread = lines.filter(({ number }) => !isRead(number));
      this.rowsLeftOut(unread);
      for (const { row, text } of leftOut)
        if (!unread.some(({ number }) => number === row)) this.leaveOut(row, `${quoted(text)} is left out`);
    }
  }

  /** Once for each table. */
  columnLeftOut(column: Column, cell: Cell): void {
    const { doubtful, labels } = column;
    const name = columnName(column);
    if (!this.isNew(name)) return;
    this.findings.leaveOut(name, this.place);
    if (doubtful ?? (labels.length === 0 && isFigure(cell))) {
      const mend = `if it holds ${doubtful ? nameOf(doubtful) : 'a curve'}, give it a plain header with a known unit, or use a mapping`;
      this.findings.warn('column-left-out', `${name} is left out; ${mend}`, this.place);
    } else this.findings.note('column-left-out', `${name} is left out`, this.place);
  }

  secondColumn(column: Column, first: Column): void {
    const message = `${columnName(column)} is left out wherever ${columnName(first)} gives the ${nameOf(first.role!)}; if it is the right one, remove the other`;
    if (this.isNew(message)) this.findings.warn('column-left-out', message, this.place);
  }

  private isNew(subject: string): boolean {
    return this.said.size < this.said.add(subject).size;
  }

  private leaveOut(row: number, message: string, mayMatter = false): void {
    const severity = mayMatter ? 'warning' : 'note';
    this.findings.add({ severity, code: 'row-left-out', message, ...this.place, row });
  }

  /** One sheet among others may hold something else, such as dimensions: if no header hints at a curve, it is skipped. */
  unknownLayout(row: TableRow, columns: Column[], mayBeSkipped: boolean): void {
    const unknown = columns.filter(({ role, labels }) => !role && labels.length > 0);
    const headers = unknown.slice(0, SHOWN_HEADERS).map((column) => quoted(headerOf(column)));
    const detail = headers.length > 0 ? ` (not understood: ${headers.join(', ')})` : '';
    const message = `no columns of flow and of head, efficiency, power or NPSHr were found${detail}; name them as in a template, such as "Flow (m3/h)" and "Head (m)", or describe the layout with a mapping`;
    const isOtherSheet = isUnrelated(this.place.sheet ?? '');
    const hints = (column: Column): boolean =>
      (column.role ?? column.doubtful) === 'flow' ||
      (!isOtherSheet &&
        (holdsValues(column) || (isCurveRole(column.doubtful) && !isUnrelatedColumn(column))));
    const subject = { ...this.place, row: row.number };
    if (mayBeSkipped && (unknown.length > 0 || isOtherSheet || columns.length < 2) && !columns.some(hints))
      this.findings.warn('table-skipped', `skipped: ${message}`, subject);
    else this.findings.error('unknown-layout', message, subject);
  }
}

function textOf({ cells }: TableRow): string {
  return quoted(cells.filter((cell) => cell !== '').join(' '));
}

function columnName(column: Column): string {
  return `column ${columnLetters(column.index)}${column.labels[0] ? ` (${quoted(headerOf(column))})` : ''}`;
}
