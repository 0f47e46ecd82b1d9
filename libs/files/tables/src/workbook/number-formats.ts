import type { ZipEntry } from '../archive/zip';
import type { Cell, CellDetail } from '../table';
import { type FormatSection, isDateCode, sectionFor, sectionsOf } from './format-code';
import { readXml, unescapeCellText } from './xml';

/** Undefined for a format under which a cell shows the number that it holds, and no more. */
export type NumberFormat = 'date' | FormatSection[] | undefined;

export interface ShownCell {
  cell: Cell;
  detail?: CellDetail;
}

const DAY_MS = 86_400_000;
const LAST_DAY = 2_958_465;
const FORMATTED: CellDetail = { formatted: true };
/** What is counted has no unit to be mistaken. */
const COUNTED = /^(?:x|×|pcs?|pieces?|stk|stück|stages?|stg|stufen?|stufig|pumps?|poles?|ea|off)\.?$/i;

/** For each cell style of a workbook, by its index. */
export async function readNumberFormats(entry: ZipEntry | undefined): Promise<NumberFormat[]> {
  const byId = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await readXml(entry, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmt' && formatCode !== undefined && !byId.has(id))
        byId.set(id, formatOfCode(formatCode));
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) formats.push(byId.has(id) ? byId.get(id) : builtInFormat(id));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

/**
 * As its author sees it, but with every digit: `72.5%` rather than 0.725, `12.04 ft` rather than 12.04, and a date as
 * text, which no one can take for a number.
 */
export function shownNumber(value: number, format: NumberFormat, from1904: boolean): ShownCell {
  if (!format) return { cell: value };
  if (format === 'date') return { cell: dateText(value, from1904) };
  const { percent, divisor, before, after, currency, leastDigits } = sectionFor(value, format);
  if (percent) return { cell: `${digitsOf(value * 100)}%`, detail: FORMATTED };
  const digits = digitsOf(value / divisor);
  const unit = COUNTED.test(after) ? '' : after;
  if (before || unit) {
    const padded = before && value >= 0 ? digits.padStart(leastDigits, '0') : digits;
    return { cell: `${before}${padded} ${unit}`.trim(), detail: FORMATTED };
  }
  // With no unit to go by, either number may be the one that the header's unit is meant for.
  if (divisor > 1 && value !== 0) return { cell: `${digitsOf(value)} shown as ${digits}`, detail: FORMATTED };
  return currency ? { cell: value, detail: { currency } } : { cell: value };
}

/** A number that is stored as text shows a unit under a format such as `@" ft"`. */
export function shownText(text: string, format: NumberFormat): string {
  const unit = Array.isArray(format) && format.find(({ showsText }) => showsText)?.after;
  return unit && /^[-+]?[\d.,]{1,100}$/.test(text) ? `${text} ${unit}` : text;
}

/** A fourth decimal keeps 72.125 from being read as thousands. */
function digitsOf(value: number): string {
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
}

function dateText(value: number, from1904: boolean): Cell {
  if (value < 0 || value > LAST_DAY) return value;
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(epoch + Math.round(value * DAY_MS)).toISOString().slice(0, 19).replace('T00:00:00', '');
}

const PERCENT = sectionsOf('0%');

/** The ids are those of ECMA-376, 18.8.30. */
function builtInFormat(id: number): NumberFormat {
  if (id === 9 || id === 10) return PERCENT;
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ? 'date' : undefined;
}

function formatOfCode(code: string): NumberFormat {
  if (isDateCode(code)) return 'date';
  const sections = sectionsOf(unescapeCellText(code));
  const tells = ({ percent, before, after, currency, divisor }: FormatSection): boolean =>
    percent || divisor > 1 || Boolean(before || after || currency);
  return sections.some(tells) ? sections : undefined;
}
