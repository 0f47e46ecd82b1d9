import { Zip, ZipDeflate } from 'fflate';
import type { OutputCell, OutputColumn, OutputSheet } from '../output';
import { columnLetters } from '../table';
import { cleanText } from '../text/decode';
import { startsLikeFormula } from '../text/formula-guard';
import {
  closingParts,
  PACKAGE_RELATIONS,
  sheetPath,
  SPREADSHEET_NS,
  Styles,
  XML_START,
} from './workbook-parts';
import { escapeCellText } from './xml';

// write-excel-file needs every row at once, so the sheets are written here as their rows come.

/** Excel's limits. */
const MAX_ROWS = 1_048_576;
const MAX_CELL_CHARACTERS = 32_767;
const MAX_NAME_CHARACTERS = 31;
/** A part of a zip holds under 4 GB, and a character takes at most three bytes. */
const MAX_SHEET_CHARACTERS = 1_400_000_000;
const CHUNK_CHARACTERS = 131_072;

/** Streams a workbook in level memory. Rows past Excel's limit go on to a further sheet, `Name (2)`. */
export async function* writeWorkbook(
  sheets: Iterable<OutputSheet>,
  { maxRows = MAX_ROWS }: { maxRows?: number } = {},
): AsyncIterable<Uint8Array> {
  const book = new Workbook();
  for (const sheet of sheets) {
    let writer = book.addSheet(sheet);
    let place = 0;
    for await (const cells of sheet.rows) {
      if (writer.rows >= maxRows || writer.characters > MAX_SHEET_CHARACTERS) {
        writer.end();
        writer = book.addSheet(sheet);
      }
      if (sheet.headerRows?.includes(place++)) writer.addHeader(cells);
      else writer.add(cells);
      if (book.output.length > 0) yield* book.output.splice(0);
    }
    writer.end();
  }
  book.end();
  yield* book.output;
}

class Workbook {
  readonly output: Uint8Array[] = [];
  private readonly names: string[] = [];
  private readonly styles = new Styles();
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    if (chunk.length > 0) this.output.push(chunk);
  });

  constructor() {
    this.part('_rels/.rels').push(Buffer.from(PACKAGE_RELATIONS), true);
  }

  addSheet({ name, columns }: Omit<OutputSheet, 'rows'>): SheetWriter {
    const part = this.part(`xl/${sheetPath(this.names.length)}`);
    this.names.push(freeName(name, this.names));
    return new SheetWriter(part, columns, this.styles);
  }

  end(): void {
    if (this.names.length === 0) this.addSheet({ name: '', columns: [] }).end();
    for (const [path, xml] of Object.entries(closingParts(this.names, this.styles))) {
      this.part(path).push(Buffer.from(xml), true);
    }
    this.zip.end();
  }

  private part(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 2 });
    this.zip.add(part);
    return part;
  }
}

class SheetWriter {
  rows = 0;
  characters = 0;
  private xml: string;
  private readonly plainStyles: number[];

  constructor(
    private readonly part: ZipDeflate,
    private readonly columns: readonly OutputColumn[],
    private readonly styles: Styles,
  ) {
    this.plainStyles = columns.map((column) => styles.of(column, false));
    this.xml = `${XML_START}<worksheet xmlns="${SPREADSHEET_NS}">${layoutXml(columns)}<sheetData>`;
    if (columns.length > 0) this.addHeader(columns.map(({ header }) => header));
  }

  addHeader(cells: readonly OutputCell[]): void {
    this.add(cells, this.styles.header);
  }

  add(cells: readonly OutputCell[], style?: number): void {
    this.xml += `<row r="${++this.rows}">${cells.map((cell, i) => this.cellXml(cell, i, style)).join('')}</row>`;
    if (this.xml.length < CHUNK_CHARACTERS) return;
    this.characters += this.xml.length;
    this.part.push(Buffer.from(this.xml));
    this.xml = '';
  }

  end(): void {
    this.part.push(Buffer.from(`${this.xml}</sheetData></worksheet>`), true);
  }

  private cellXml(cell: OutputCell, column: number, rowStyle?: number): string {
    if (cell === null || cell === undefined || cell === '') return '';
    const quoted = typeof cell === 'string' && startsLikeFormula(cell);
    const style =
      rowStyle ?? (quoted ? this.styles.of(this.columns[column] ?? {}, true) : this.plainStyles[column]);
    const start = `<c r="${columnLetters(column)}${this.rows}"${style ? ` s="${style}"` : ''}`;
    if (typeof cell === 'number') return Number.isFinite(cell) ? `${start}><v>${cell}</v></c>` : '';
    if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
    const space = /^\s|\s$|\n/.test(cell) ? ' xml:space="preserve"' : '';
    return `${start} t="inlineStr"><is><t${space}>${escapeCellText(cell.slice(0, MAX_CELL_CHARACTERS))}</t></is></c>`;
  }
}

/** The header stays in view, and each column has its width. */
function layoutXml(columns: readonly OutputColumn[]): string {
  if (columns.length === 0) return '';
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const widths = columns.map(
    ({ header, width = Math.max(10, header.length + 2) }, i) =>
      `<col min="${i + 1}" max="${i + 1}" width="${Math.min(width, 255)}" customWidth="1"/>`,
  );
  return `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${widths.join('')}</cols>`;
}

function freeName(wanted: string, taken: string[]): string {
  const base = cleanText(wanted).replace(/[\\/?*[\]:\s\ufffe\uffff]+/g, ' ');
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : '';
    const start = cleanText(base.slice(0, MAX_NAME_CHARACTERS - suffix.length)).replace(/^[' ]+|[' ]+$/g, '');
    const name = (start || 'Sheet') + suffix;
    // Excel keeps "History" for itself.
    if (![...taken, 'History'].some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}
