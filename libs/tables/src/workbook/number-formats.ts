import type { ZipEntry } from '../archive/zip';
import type { Cell } from '../table';
import { readXml } from './xml';

/** The formats under which a cell shows another number than it holds. */
export type NumberStyle = 'percent' | 'date' | undefined;

const DAY_MS = 86_400_000;
const LAST_DAY = 2_958_465;

/** For each cell style of a workbook, by its index. */
export async function readNumberStyles(entry: ZipEntry | undefined): Promise<NumberStyle[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await readXml(entry, {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt' && !codes.has(numFmtId)) codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

/** As its author sees it: `72.5%` rather than 0.725, and a date as text, which no one can take for a number. */
export function shownNumber(value: number, style: NumberStyle, from1904: boolean): Cell {
  if (style === 'percent') {
    // A fourth decimal keeps 72.125 from being read as thousands.
    return `${String(Number((value * 100).toPrecision(15))).replace(/\.\d{3}$/, '$&0')}%`;
  }
  if (style !== 'date' || value < 0 || value > LAST_DAY) return value;
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(epoch + Math.round(value * DAY_MS)).toISOString().slice(0, 19).replace('T00:00:00', '');
}

/** The built-in ids are those of ECMA-376, 18.8.30. */
function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ? 'date' : undefined;
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (symbols.includes('%')) return 'percent';
  return /[dmyhs]/i.test(symbols) && !/[#?]|^0|standard/i.test(symbols) ? 'date' : undefined;
}
