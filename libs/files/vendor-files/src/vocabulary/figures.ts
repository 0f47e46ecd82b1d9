import { type Cell, readNumber } from '@pumpselect/tables';
import { isPlainlyUnit, unitOf } from './units';

const WITH_UNIT = /^([-+−]?[\d.,][\d.,\s'’]{0,30}?)\s?([\p{L}°%"″].{0,15}|(?<=\s)1\/min)$/u;

/** `12,5 m` as its number and its unit. Any other cell comes back whole. */
export function splitUnit(cell: Cell): { number: Cell; unit?: string } {
  const [, number, unit] = (typeof cell === 'string' && WITH_UNIT.exec(cell)) || [];
  return number && unit && isPlainlyUnit(unit) ? { number, unit } : { number: cell };
}

/** A number, with or without a unit. `200 mm` is none: it names a curve. */
export function isFigure(cell: Cell | undefined): boolean {
  if (cell === undefined || cell === '') return false;
  if (readNumber(cell, '.').kind === 'number') return true;
  const { number, unit } = splitUnit(cell);
  return unit !== undefined && !unitOf('diameter', unit) && readNumber(number, '.').kind === 'number';
}

/** A cell's number, near enough to tell one layout from another. NaN for text. */
export function roughly(cell: Cell | undefined): number {
  const { number } = splitUnit(cell ?? '');
  const reading = readNumber(number, String(number).includes(',') ? ',' : '.');
  return reading.kind === 'number' ? reading.value : NaN;
}
