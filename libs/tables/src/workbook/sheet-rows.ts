import { Inflate } from 'fflate';
import { damaged, type ZipEntry } from '../archive/zip';
import { type Cell, columnIndex, MAX_COLUMNS, type TableRow } from '../table';
import { type NumberStyle, shownNumber } from './number-formats';
import { unescapeCellText, xmlFeed, type XmlHandler } from './xml';

const PACKED_CHUNK = 4096;

/** What the sheets of a workbook share. */
export interface WorkbookContext {
  strings: string[];
  styles: NumberStyle[];
  from1904: boolean;
}

/** The rows of a sheet, unpacked and parsed a few kilobytes at a time. */
export function* sheetRows(entry: ZipEntry, context: WorkbookContext): Generator<TableRow> {
  const sheet = new SheetHandler(entry.file, context);
  const feed = xmlFeed(entry.file, sheet);
  const inflate = new Inflate((chunk) => feed(chunk));
  for (let at = 0; at < entry.packed.length; at += PACKED_CHUNK) {
    const chunk = entry.packed.subarray(at, at + PACKED_CHUNK);
    if (entry.deflated) inflate.push(chunk, at + PACKED_CHUNK >= entry.packed.length);
    else feed(chunk);
    yield* sheet.rows.splice(0);
  }
  feed();
}

class SheetHandler implements XmlHandler {
  readonly rows: TableRow[] = [];
  private row: TableRow = { number: 0, cells: [] };
  private column = -1;
  private cell: Record<string, string> = {};
  private value = '';
  private formula?: string;
  private inside = '';
  private inPhonetics = false;

  constructor(
    private readonly file: string,
    private readonly context: WorkbookContext,
  ) {}

  open(name: string, attributes: Record<string, string>): void {
    this.inside = name;
    if (name === 'c') {
      const letters = attributes.r?.replace(/\d+$/, '');
      this.column = letters ? columnIndex(letters) : this.column + 1;
      if (!(this.column >= 0 && this.column < MAX_COLUMNS)) throw damaged(this.file);
      this.cell = attributes;
      this.value = '';
      this.formula = undefined;
    } else if (name === 'row') {
      this.row = { number: Number(attributes.r) >>> 0 || this.row.number + 1, cells: [] };
      this.column = -1;
    } else if (name === 'f') this.formula = '';
    else if (name === 'rPh') this.inPhonetics = true;
  }

  text(text: string): void {
    if (this.inside === 'v' || (this.inside === 't' && !this.inPhonetics)) this.value += text;
    else if (this.inside === 'f') this.formula += text;
  }

  close(name: string): void {
    this.inside = '';
    if (name === 'c') {
      const cell = this.content();
      if (cell === '') return;
      const { cells } = this.row;
      while (cells.length < this.column) cells.push('');
      cells[this.column] = cell;
    } else if (name === 'row' && this.row.cells.length > 0) this.rows.push(this.row);
    else if (name === 'rPh') this.inPhonetics = false;
  }

  private content(): Cell {
    const { value, formula, context } = this;
    const { t: type = 'n', s: style } = this.cell;
    // A formula that no spreadsheet has worked out yet has no value, which must not pass for an empty cell.
    if (value === '') return formula === undefined || type === 'str' ? '' : unescapeCellText(`=${formula}`);
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type === 's') {
      const text = context.strings[Number(value)];
      if (text === undefined) throw damaged(this.file);
      return text;
    }
    const number = type === 'n' && value.trim() ? Number(value) : NaN;
    if (!Number.isFinite(number)) return unescapeCellText(value);
    return shownNumber(number, context.styles[Number(style ?? 0)], context.from1904);
  }
}
