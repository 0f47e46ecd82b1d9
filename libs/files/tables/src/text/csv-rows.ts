import { InputError } from '@pumpselect/input';
import { describePlace, MAX_COLUMNS, type TableRow } from '../table';
import { unguardFormula } from './formula-guard';

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, TILDE] = [9, 10, 13, 32, 34, 39, 126];
const CODE_FENCE = /^```\w*$/;

/**
 * The rows of separated text, as RFC 4180 has them but with any line end, and with a quote inside a cell (`2"`) taken
 * as it stands. It is several times faster than csv-parse, which its spec holds it to, and it stops between rows.
 * `stored` counts the cells that are not empty.
 */
export function* csvRows(
  text: string,
  separator: string,
  file: string,
  stored = { cells: 0 },
): Generator<TableRow> {
  const scanner = new Scanner(text, separator.charCodeAt(0), file, stored);
  while (scanner.position < text.length) {
    const cells = scanner.nextRow();
    if (cells.length === 0 || (cells.length === 1 && CODE_FENCE.test(cells[0]!))) continue;
    yield { number: scanner.row, cells: separator === ' ' ? withUnitsJoined(cells) : cells };
  }
}

/** Where spaces part the cells, `Flow (l/s)` is still one. */
function withUnitsJoined(cells: string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells)
    joined.push(/^[([]/.test(cell) && joined.length ? `${joined.pop()} ${cell}` : cell);
  return joined;
}

class Scanner {
  position = 0;
  row = 0;

  constructor(
    private readonly text: string,
    private readonly separator: number,
    private readonly file: string,
    private readonly stored: { cells: number },
  ) {}

  nextRow(): string[] {
    const { text, separator } = this;
    const cells: string[] = [];
    this.row++;
    for (let column = 0; ; column++) {
      if (separator !== SPACE && text.charCodeAt(this.position) === separator) {
        this.position++;
        continue;
      }
      const cell = this.nextCell();
      if (cell !== '') {
        if (column >= MAX_COLUMNS)
          throw this.error(`more than ${MAX_COLUMNS} columns; write one point or item a row`);
        this.stored.cells++;
        while (cells.length < column) cells.push('');
        cells.push(cell.charCodeAt(0) === APOSTROPHE ? unguardFormula(cell) : cell);
      }
      const end = text.charCodeAt(this.position++);
      if (end === separator) continue;
      if (end === CR && text.charCodeAt(this.position) === LF) this.position++;
      return cells;
    }
  }

  private nextCell(): string {
    const { text } = this;
    let first = text.charCodeAt(this.position);
    while (first === SPACE || (first === TAB && this.separator !== TAB))
      first = text.charCodeAt(++this.position);
    if (first === QUOTE) return this.quotedCell();
    const start = this.position;
    const end = (this.position = this.cellEnd(start));
    if (end === start) return '';
    const cell = text.slice(start, end);
    const last = text.charCodeAt(end - 1);
    return first > TILDE || last <= SPACE || last > TILDE ? cell.trim() : cell;
  }

  private cellEnd(start: number): number {
    const { text, separator } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === separator || code === LF || code === CR) break;
    }
    return end;
  }

  private quotedCell(): string {
    const { text } = this;
    const start = this.position;
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) throw this.unclosed();
    const inside = text.slice(start + 1, close);
    this.position = this.cellEnd(close + 1);
    if (text.slice(close + 1, this.position).trim() === '') return inside.replaceAll('""', '"').trim();
    // Text after the quote: a stray one has swallowed the rows up to the next, or the cell was never a quoted one.
    if (/[\r\n]/.test(inside)) throw this.unclosed();
    return text.slice(start, this.position).trim();
  }

  private unclosed(): InputError {
    return this.error(
      'a quote (") is opened and never closed; close it, or write a quote within a cell as ""',
    );
  }

  private error(message: string): InputError {
    return InputError.at(describePlace({ file: this.file }, this.row), message);
  }
}
