import { Inflate } from 'fflate';
import { damaged, type ZipEntry } from '../archive/zip';
import { columnIndex, MAX_COLUMNS, type TableRow } from '../table';
import { contentOf, type StoredCell, type WorkbookContext } from './cell-content';
import type { ShownCell } from './number-formats';
import { RichText } from './rich-text';
import { isTrue, xmlFeed, type XmlHandler } from './xml';

const PACKED_CHUNK = 4096;
/** A packed chunk may unpack to megabytes, and each short row in it may stand for thousands of cells. */
const XML_CHUNK = 1024;
/** Bounds the work that one cell can ask for. */
const WIDEST_ARRAY = 256;
const ARRAY_END = /:([A-Z]{1,3})(\d{1,7})$/;

/** The rows of a sheet, unpacked and parsed piece by piece. `stored` counts its cells that are not empty. */
export function* sheetRows(
  entry: ZipEntry,
  context: WorkbookContext,
  stored: { cells: number },
): Generator<TableRow> {
  const sheet = new SheetHandler(entry.file, context, stored);
  const feed = xmlFeed(entry.file, sheet);
  for (const xml of unpackedChunks(entry)) {
    for (let at = 0; at < xml.length; at += XML_CHUNK) {
      feed(xml.subarray(at, at + XML_CHUNK));
      yield* sheet.rows.splice(0);
    }
  }
  feed();
}

function* unpackedChunks({ packed, deflated }: ZipEntry): Generator<Uint8Array, void, void> {
  if (!deflated) return yield packed;
  const chunks: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => chunks.push(chunk));
  for (let at = 0; at < packed.length; at += PACKED_CHUNK) {
    inflate.push(packed.subarray(at, at + PACKED_CHUNK), at + PACKED_CHUNK >= packed.length);
    yield* chunks.splice(0);
  }
}

class SheetHandler implements XmlHandler {
  readonly rows: TableRow[] = [];
  private row: TableRow = { number: 0, cells: [] };
  private column = -1;
  private cell: StoredCell = { type: 'n', style: 0 };
  /** The cells that the present cell's formula fills, if it is an array formula. */
  private arrayRange?: string;
  /** By column: an array formula that was never calculated. Only its first cell holds the formula. */
  private readonly arrays = new Map<number, { content: ShownCell; lastRow: number }>();
  private inside = '';
  private readonly inline = new RichText();

  constructor(
    private readonly file: string,
    private readonly context: WorkbookContext,
    private readonly stored: { cells: number },
  ) {}

  open(name: string, attributes: Record<string, string>): void {
    this.inside = name;
    this.inline.open(name, attributes);
    if (name === 'c') {
      const letters = attributes.r?.replace(/\d+$/, '');
      this.column = letters ? columnIndex(letters) : this.column + 1;
      if (!(this.column >= 0 && this.column < MAX_COLUMNS)) throw damaged(this.file);
      const [type, style] = [attributes.t ?? 'n', Number(attributes.s ?? 0)];
      this.cell = { type, style, value: undefined, inline: undefined, formula: undefined };
      this.arrayRange = undefined;
    } else if (name === 'v') this.cell.value = '';
    else if (name === 'row') {
      this.row = { number: Number(attributes.r) >>> 0 || this.row.number + 1, cells: [] };
      if (isTrue(attributes.hidden) || Number(attributes.ht) === 0) this.row.hidden = true;
      this.column = -1;
    } else if (name === 'f') {
      this.cell.formula = '';
      if (attributes.t === 'array' || attributes.t === 'dataTable') this.arrayRange = attributes.ref;
    }
  }

  text(text: string): void {
    const { cell, inside } = this;
    if (inside === 'v') cell.value += text;
    else if (inside === 'f') cell.formula += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    this.inside = '';
    this.inline.close(name);
    if (name === 'c') this.closeCell();
    else if (name === 'row') this.closeRow();
  }

  private closeCell(): void {
    this.cell.inline = this.inline.take();
    const content = contentOf(this.cell, this.context);
    if (!content) throw damaged(this.file);
    if (content.cell !== '') this.stored.cells++;
    this.put(this.column, content);
    if (!this.arrayRange || content.detail?.formula !== 'uncalculated') return;
    const [, letters, lastRow] = ARRAY_END.exec(this.arrayRange) ?? [];
    const last = letters ? Math.min(columnIndex(letters), this.column + WIDEST_ARRAY, MAX_COLUMNS - 1) : -1;
    for (let column = this.column; column <= last; column++) {
      this.arrays.set(column, { content, lastRow: Number(lastRow) });
    }
  }

  private closeRow(): void {
    if (this.row.cells.length === 0) return;
    for (const [column, { content, lastRow }] of this.arrays) {
      if (this.row.number > lastRow) this.arrays.delete(column);
      else this.put(column, content);
    }
    this.rows.push(this.row);
  }

  private put(column: number, { cell, detail }: ShownCell): void {
    if (cell === '') return;
    const { cells } = this.row;
    while (cells.length < column) cells.push('');
    cells[column] = cell;
    if (detail) (this.row.details ??= new Map()).set(column, detail);
  }
}
