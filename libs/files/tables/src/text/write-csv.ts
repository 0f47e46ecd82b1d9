import type { OutputCell, OutputRows } from '../output';
import { guardFormula } from './formula-guard';

const CHUNK_CHARACTERS = 65_536;
/** Also the other separators, so that no reader takes one of them for this file's. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

/** One row of CSV, with its line end. Text that starts like a formula gets an apostrophe, which reading takes off. */
export function csvLine(cells: readonly OutputCell[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

/** The first row is the header. `bom` makes Excel read the file as UTF-8. */
export async function* writeCsv(
  rows: OutputRows,
  options: { bom?: boolean } = {},
): AsyncIterable<Uint8Array> {
  let chunk = options.bom ? '\ufeff' : '';
  for await (const row of rows) {
    chunk += csvLine(row);
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield Buffer.from(chunk);
    chunk = '';
  }
  if (chunk) yield Buffer.from(chunk);
}

function csvCell(cell: OutputCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
