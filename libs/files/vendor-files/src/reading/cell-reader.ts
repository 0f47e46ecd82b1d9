import { ATTRIBUTES } from '@pumpselect/curves';
import {
  type Cell,
  type DecimalMark,
  decimalMarkOf,
  markShownBy,
  readNumber,
  type TableRow,
} from '@pumpselect/tables';
import type { DraftPump } from '../pumps/drafts';
import type { Findings, Subject } from '../report/findings';
import type { ColumnReading } from '../report/import-report';
import { quoted } from '../report/wording';
import type { ColumnRole } from '../vocabulary/column-role';
import { splitUnit } from '../vocabulary/figures';
import { DIMENSION_OF, isCurveRole, type Stated, unitFor, unitShownBy } from '../vocabulary/roles';
import { convert, type Dimension, rounded, type Unit, unitNames, unitOf } from '../vocabulary/units';
import type { Source } from './source';
import { isPlainlyUnrelated } from './unrelated-lines';

/** A column's unit, and what gave it. */
export interface KnownUnit {
  unit: Unit;
  from: NonNullable<ColumnReading['unitFrom']>;
}

type UnitOption = `${'flow' | 'head' | 'power' | 'npsh' | 'efficiency' | 'diameter'}Unit`;

/** An attribute that states no unit has that of the curves' flows or of the impellers. */
const OPTIONS_OF_ATTRIBUTES: Partial<Record<Dimension, UnitOption>> = {
  flow: 'flowUnit',
  diameter: 'diameterUnit',
};

const UNIT_OPTIONS: Partial<Record<ColumnRole, UnitOption>> = {
  flow: 'flowUnit',
  head: 'headUnit',
  npshr: 'npshUnit',
  power: 'powerUnit',
  efficiency: 'efficiencyUnit',
  impeller: 'diameterUnit',
  ...Object.fromEntries(
    ATTRIBUTES.map(({ role }) => [role, DIMENSION_OF[role] && OPTIONS_OF_ATTRIBUTES[DIMENSION_OF[role]]]),
  ),
};

const WHOLE = /^\d{1,15}$/;
const WITH_POINT = /^\d{1,15}(?:\.\d{1,30})?$/;

/** Reads the numbers of one table, in the units of the canonical file, and reports those that it cannot. */
export class CellReader {
  /** Of the cells now being read. */
  row: number | undefined = undefined;
  pump: DraftPump | undefined = undefined;
  mark: DecimalMark | undefined;
  private searchedAll = false;
  /** The rows of this table's captions that have been read. */
  readonly captionsRead = new Set<number>();
  /** Set while a caption is read, which stands elsewhere than the present row. */
  private caption?: Stated['at'];
  /** The first number that the mark had to settle, and whether any number shows the other mark. */
  private settled?: { message: string; subject: CellReader['subject'] };
  private contradicted = false;
  private readonly overruled = new Set<ColumnRole>();

  constructor(
    private readonly source: Source,
    firstRows: TableRow[],
    private readonly findings: Findings,
  ) {
    this.mark = source.options.decimalMark ?? this.markOf(firstRows);
  }

  get subject(): Subject & { file: string } {
    const { file, sheet } = this.source.place;
    return {
      file,
      sheet,
      row: this.row,
      ...this.caption,
      pumpId: this.pump?.subject.pumpId,
      pump: this.pump?.subject.pump,
    };
  }

  /** Findings then name the row of the caption, not that of the point which is being read. */
  readCaption<T>(at: Stated['at'], read: () => T): T {
    if (!at) return read();
    if (at.sheet === this.source.place.sheet) this.captionsRead.add(at.row);
    this.caption = at;
    const value = read();
    this.caption = undefined;
    return value;
  }

  unitOf(role: ColumnRole, stated: string | undefined): KnownUnit | undefined {
    const inFile = unitFor(role, stated);
    if (inFile) return { unit: inFile, from: 'file' };
    const { options } = this.source;
    const option = UNIT_OPTIONS[role];
    // Beside a head in kPa, NPSHr is still mostly in m: read as kPa, it would be a tenth of the truth.
    const asHead =
      role === 'npshr' && unitOf('height', options.headUnit ?? '') ? options.headUnit : undefined;
    const given = unitFor(role, (option && options[option]) ?? asHead);
    return given && { unit: given, from: 'option' };
  }

  /** Undefined for an empty cell; NaN for one that cannot be read, which is reported. */
  measure(role: ColumnRole, cell: Cell | undefined, unit: Unit | undefined): number | undefined {
    if (cell === undefined || cell === '') return undefined;
    if (unit && typeof cell === 'number') return convert(cell, unit);
    if (unit && this.mark === '.' && role !== 'speed' && WITH_POINT.test(cell as string)) {
      if ((cell as string).at(-4) === '.') this.settled ??= this.twoWays(cell);
      return convert(Number(cell), unit);
    }
    if (unit && typeof cell === 'string' && WHOLE.test(cell)) return convert(Number(cell), unit);
    const { number, unit: own } = splitUnit(cell);
    const ownUnit = unitFor(role, own);
    if (ownUnit) this.noteOverruled(role, ownUnit);
    const value = this.number(role, ownUnit ? number : cell);
    if (value === undefined || Number.isNaN(value)) return value;
    const known = ownUnit ?? unit;
    return known ? convert(value, known) : this.withoutUnit(role, value);
  }

  /** A mark that some numbers contradict settles nothing. */
  finish(): void {
    if (this.settled && this.contradicted && !this.source.options.decimalMark) {
      this.askForMark(this.settled.message, this.settled.subject);
    }
  }

  /** Warns, once for each table, where a curve is read in another unit than the option's. */
  noteOverruled(role: ColumnRole, inFile: Unit): void {
    const { options, place } = this.source;
    const option = role === 'flow' || isCurveRole(role) ? UNIT_OPTIONS[role] : undefined;
    const given = unitFor(role, option && options[option]);
    if (!given || given.name === inFile.name || this.overruled.has(role)) return;
    this.overruled.add(role);
    const message = `the file gives the unit of ${nameOf(role)} as ${inFile.name}, which holds over the option's ${given.name}; to change it, correct the file`;
    this.findings.warn('option-overruled', message, place);
  }

  /** As it is written: in no unit, and not rounded. */
  number(role: ColumnRole, cell: Cell): number | undefined {
    let reading = readNumber(cell, undefined);
    if (reading.kind === 'ambiguous') {
      // No pump runs at 2.9 rpm.
      if (role === 'speed') return Number(String(cell).replace(/\D/g, ''));
      if (!this.mark && !this.searchedAll) this.mark = this.markOf(this.source.table.rows);
      this.searchedAll = true;
      if (!this.mark) return this.askForMark(reading.message, this.subject);
      this.settled ??= this.twoWays(cell);
      reading = readNumber(cell, this.mark);
    } else if (this.mark && !this.contradicted)
      this.contradicted = (markShownBy(cell) ?? this.mark) !== this.mark;
    if (reading.kind === 'number') return reading.value;
    if (reading.kind === 'blank') return undefined;
    this.findings.error(
      'not-a-number',
      `${nameOf(role)} ${quoted(cell)} is not a number; correct it, or leave the cell empty`,
      this.subject,
    );
    return NaN;
  }

  private markOf(rows: Iterable<TableRow>): DecimalMark | undefined {
    function* related(): Generator<TableRow> {
      for (const row of rows) if (!isPlainlyUnrelated(row)) yield row;
    }
    return decimalMarkOf([{ ...this.source.table, rows: related() }]);
  }

  private twoWays(cell: Cell): CellReader['settled'] {
    const reading = readNumber(cell, undefined);
    return reading.kind === 'ambiguous' ? { message: reading.message, subject: this.subject } : undefined;
  }

  private askForMark(problem: string, { file, sheet, row }: CellReader['subject']): number {
    this.findings.ask('decimalMark', problem, { file, sheet, row }, ['.', ',']);
    return NaN;
  }

  /** An efficiency is left as it is: its whole curve shows whether it is a fraction. */
  private withoutUnit(role: ColumnRole, value: number): number {
    const dimension = DIMENSION_OF[role];
    if (!dimension) return value;
    if (role === 'efficiency') return rounded(value);
    const shown = unitFor(role, unitShownBy(role, [value]));
    if (shown) return convert(value, shown);
    const option = UNIT_OPTIONS[role];
    const problem = `the unit of ${nameOf(role)} is not stated`;
    const choices = unitNames(dimension);
    if (option) this.findings.ask(option, problem, this.source.place, choices);
    else
      this.findings.error(
        'unit-missing',
        `${problem}; add one of ${choices.join(', ')} to its header`,
        this.subject,
      );
    return NaN;
  }
}

/** `maxPressure` as `max pressure`. */
export function nameOf(role: ColumnRole): string {
  return role === 'npshr' ? 'NPSHr' : role.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
