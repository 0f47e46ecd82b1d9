import { type Cell, isBlank, type Table, type TableRow } from '@pumpselect/tables';
import { splitQuantity } from '../quantities/read-quantity';
import { type Column, columnFor, columnOf, isUnit } from './column';
import { furtherHeader, type Header, isFurtherHeader } from './header';
import { isLikelyLabel, isPaperworkLabel, isSentence, isTotalLabel, isTotalWord } from './side-labels';
import { isOptional } from './tentative-columns';

/**
 * `service`: it has the numbers of a duty. `incomplete`: it has not, yet may be meant as a service, and is refused as
 * one. `plant`: a plant's name that heads the rows below. `left-out`: a total, a remark or a footer. `header`: the
 * header once more.
 */
export type RowKind = 'service' | 'incomplete' | 'plant' | 'left-out' | 'header';

/** A duty has a flow, and two numbers more: a head and an NPSHa, or the like for its two sides. */
export const DUTY_NUMBERS = 3;
/** `P-101`, `10-PA-001`. */
export const CODE = /^[\d-]*\p{L}{1,4}[-_.]?\d/u;

/** The tags and plants of a list's whole services, by which its other rows are judged. */
export class KnownServices {
  lastRow = 0;
  /** Every tag has a digit, so that a tag of words would stand out. */
  numbered = true;
  readonly plants = new Set<string>();
  readonly firstRowOfTag = new Map<string, number>();
  private readonly patterns = new Set<string>();

  add(row: number, tag: string, plant: string): void {
    this.lastRow = row;
    if (plant) this.plants.add(plant);
    if (!tag || this.firstRowOfTag.has(tag)) return;
    this.firstRowOfTag.set(tag, row);
    this.numbered &&= /\d/.test(tag);
    this.patterns.add(patternOf(tag));
  }

  /** `P-104` beside `P-101`. */
  hasTagLike(tag: string): boolean {
    return this.patterns.has(patternOf(tag));
  }
}

/** A tag of digits alone keeps its length, by which it differs from a count or an order number. */
function patternOf(tag: string): string {
  return tag.replace(/^\d+$/.test(tag) ? /\d/g : /\d+/g, '0');
}

export function textIn(row: TableRow, column: Column | undefined): string {
  const cell = column && row.cells[column.index];
  return isBlank(cell) ? '' : String(cell);
}

export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  const unit = splitQuantity(cell)?.unit;
  return unit === '' || (unit !== undefined && isUnit(unit));
}

function isUncalculated(row: TableRow, index: number): boolean {
  return row.details?.get(index)?.formula === 'uncalculated';
}

/** Tells the services of one sheet from the lines around them. A row that could be either is taken for a service. */
export class RowSorter {
  readonly plant: Column | undefined;
  readonly tag: Column;
  readonly numeric: Column[];
  private readonly flow: Column;
  /** Those that give a service or its plant a fact, and so tell what a row is. */
  private readonly read: Column[];

  constructor(
    private readonly table: Table,
    private readonly header: Header,
    private readonly known: KnownServices,
  ) {
    const { columns } = header;
    this.plant = columnFor(columns, 'name');
    this.tag = columnFor(columns, 'tag')!;
    this.flow = columnFor(columns, 'flow')!;
    this.read = columns.filter(
      (column) => column.targets.length > 0 && column.targets[0]!.path[0] !== 'notes' && !isOptional(column),
    );
    this.numeric = this.read.filter(({ targets }) => /quantity|number/.test(targets[0]!.field.is));
  }

  /** The rows below the header, but for empty ones. */
  *rows(): Generator<{ row: TableRow; kind: RowKind }> {
    const repeated = this.header.rows.map(({ cells }) => cells.join());
    const last = this.header.rows.at(-1)!.number;
    let previous = { number: last, leftOut: false };
    /** The header of another table, such as one of weights or of revisions, that the present row stands under. */
    let otherHeader: TableRow | undefined;
    for (const row of this.table.rows) {
      if (row.number <= last || row.cells.every(isBlank)) continue;
      const hasDuty = this.hasDuty(row);
      const afterGap = row.number > previous.number + 1;
      let kind: RowKind;
      if (!hasDuty && repeated.includes(row.cells.join())) [kind, otherHeader] = ['header', undefined];
      else if (otherHeader && this.belongsTo(otherHeader, row, hasDuty, afterGap)) kind = 'left-out';
      else {
        otherHeader = !hasDuty && this.headsOtherTable(row) ? row : undefined;
        if (otherHeader) kind = 'left-out';
        else
          kind = hasDuty ? this.kindWithDuty(row) : this.kindWithoutDuty(row, afterGap || previous.leftOut);
      }
      previous = { number: row.number, leftOut: kind === 'left-out' };
      yield { row, kind };
    }
  }

  private hasDuty({ cells }: TableRow): boolean {
    let count = 0;
    if (!isFigure(cells[this.flow.index])) return false;
    return this.numeric.some(({ index }) => isFigure(cells[index]) && ++count === DUTY_NUMBERS);
  }

  /** `Tag, Weight, Voltage` or `Rev, Date, By`. */
  private headsOtherTable(row: TableRow): boolean {
    const texts = row.cells.filter((cell) => !isBlank(cell)).map(String);
    if (texts.some((text) => splitQuantity(text)) || this.looksLikeTag(textIn(row, this.tag))) return false;
    const labels = texts.filter(isPaperworkLabel).length;
    return (labels > 1 || (labels === 1 && this.namesTags(row))) && !this.restatesDuty(row);
  }

  /** A header or a row of units for the duty's own columns, whatever its first cell says. */
  private restatesDuty(row: TableRow): boolean {
    const units = this.numeric.filter((column) => isUnit(textIn(row, column)));
    const namesDuty = units.length > 1 || columnFor(row.cells.map(columnOf), 'flow') !== undefined;
    return namesDuty && isFurtherHeader(this.header, row);
  }

  private namesTags(header: TableRow): boolean {
    return columnFor(header.cells.map(columnOf), 'tag') !== undefined;
  }

  /** A table that says more of the services above repeats their tags. One with new tags may be a second list. */
  private belongsTo(otherHeader: TableRow, row: TableRow, hasDuty: boolean, afterGap: boolean): boolean {
    const tagColumn = columnFor(otherHeader.cells.map(columnOf), 'tag');
    if (!tagColumn) return !hasDuty && !afterGap && !this.looksLikeTag(textIn(row, this.tag));
    const firstRow = this.known.firstRowOfTag.get(textIn(row, tagColumn));
    if (firstRow !== undefined && firstRow < otherHeader.number) return true;
    if (hasDuty && !this.isTotal(row)) throw furtherHeader(this.table, otherHeader);
    return !afterGap;
  }

  private kindWithDuty(row: TableRow): RowKind {
    const tag = textIn(row, this.tag);
    if (CODE.test(tag)) return 'service';
    const standsOut = this.known.lastRow > 0 && this.known.numbered && !/\d/.test(tag);
    const labelled = standsOut && isPaperworkLabel(tag);
    return labelled || this.isTotal(row) ? 'left-out' : 'service';
  }

  /** A row of sums has a word such as "Total" as its only text, remarks aside. */
  private isTotal(row: TableRow): boolean {
    const first = row.cells.findIndex((cell) => !isBlank(cell));
    const tag = textIn(row, this.tag);
    const untagged = tag === '';
    // Beside a tag such as 101, the word is that service's remark. Beside a count of pumps, it is the row's label.
    const mayBeLabel = this.known.lastRow > 0 && !this.known.hasTagLike(tag);
    const word = row.cells.findIndex(
      (cell, index) =>
        (untagged ||
          (index === first && mayBeLabel) ||
          index === this.tag.index ||
          index === this.plant?.index) &&
        isTotalWord(String(cell)),
    );
    // A plant may be called Total, so beside a tag even a unit counts as text.
    const mayBePlant = !untagged && word === this.plant?.index;
    const isText = ({ index }: Column): boolean =>
      /\p{L}/u.test(String(row.cells[index] ?? '')) &&
      !isUncalculated(row, index) &&
      (mayBePlant || !isFigure(row.cells[index]));
    return word >= 0 && this.read.every((column) => column.index === word || !isText(column));
  }

  private looksLikeTag(text: string): boolean {
    return CODE.test(text) || this.known.hasTagLike(text);
  }

  private kindWithoutDuty(row: TableRow, setApart: boolean): RowKind {
    const filled = this.read.filter(({ index }) => !isBlank(row.cells[index]));
    const figures = this.numeric.some(({ index }) => isFigure(row.cells[index]));
    const start = row.cells.findIndex((cell) => !isBlank(cell));
    const [label, tag, plant] = [String(row.cells[start]), textIn(row, this.tag), textIn(row, this.plant)];
    const ofKnownPlant = this.known.plants.has(plant);
    if (filled.length === 0 || this.isTotal(row)) return 'left-out';
    if (isPaperworkLabel(label) && !ofKnownPlant && !this.restatesDuty(row)) {
      // In a column such as "Revision", `Rev A` is a service's own cell.
      const inOwnColumn = start !== this.tag.index && start !== this.plant?.index;
      const isService = inOwnColumn && this.looksLikeTag(tag) && (figures || /\s(\p{L}|\d+)$/u.test(label));
      return isService ? 'incomplete' : 'left-out';
    }
    if (filled.some(({ index }) => isUncalculated(row, index))) return 'incomplete';
    if (filled.length === 1 && plant) return isSentence(plant) && !ofKnownPlant ? 'left-out' : 'plant';
    if (isFurtherHeader(this.header, row)) throw furtherHeader(this.table, row);
    if (this.known.hasTagLike(tag) && (ofKnownPlant || /\p{L}/u.test(tag))) return 'incomplete';
    if (isTotalLabel(label) || isTotalLabel(tag)) return CODE.test(tag) ? 'incomplete' : 'left-out';
    if (ofKnownPlant) return 'incomplete';
    if (label.endsWith(':')) return 'left-out';
    if (CODE.test(tag)) return 'incomplete';
    if (isLikelyLabel(label) || (isSentence(label) && !figures)) return 'left-out';
    return this.isFooter(row, label, figures, setApart) ? 'left-out' : 'incomplete';
  }

  /** Below the last service of a list whose tags are numbered: words alone, or a label that is not known and a value. */
  private isFooter(row: TableRow, label: string, figures: boolean, setApart: boolean): boolean {
    const { known } = this;
    if (known.lastRow === 0 || row.number < known.lastRow || !known.numbered) return false;
    if (known.hasTagLike(textIn(row, this.tag)) || !/\p{L}/u.test(label) || isFigure(label)) return false;
    const [, value = '', ...more] = row.cells.filter((cell) => !isBlank(cell));
    // `Frequency, 60 Hz` is no service, and gives no service its frequency either.
    if (columnOf(label, 0).targets.length > 0 && value !== '' && more.length <= 1) return true;
    if (figures) return false;
    return setApart || label.split(/\s+/).length >= 4 || (more.length === 0 && /\d/.test(String(value)));
  }
}
