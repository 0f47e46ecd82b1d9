// How a written number is read, in a file's cell and in a form's field alike.

type Cell = string | number;

export type DecimalMark = '.' | ',';
export type NumberReading =
  | { kind: 'number'; value: number }
  | { kind: 'blank' }
  | { kind: 'text' }
  /** `1,450`: 1.45 or 1450. The message gives both readings. */
  | { kind: 'ambiguous'; message: string };

const LONGEST_NUMBER = 64;
const BLANK = /^(?:[-‐‑‒–—―−]{0,9}|n\/a|n\.a\.?|n\/d|n\.d\.?|k\. ?a\.?)$/i;
const PLAIN = /^[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?$/i;
const TWO_WAYS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([-+]?[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const NUMBER_BEFORE_UNIT = /^([-+−]?[\d.,][\d.,\s'’]*?)\s*(?:[\p{L}°%"].*)?$/u;

/** Empty, a dash or `n/a`. */
export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && BLANK.test(cell));
}

/** A number that can be read only one way is read so; `mark` settles those such as `1,450`. */
export function readNumber(cell: Cell | undefined, mark: DecimalMark | undefined): NumberReading {
  if (typeof cell === 'number') return finite(cell);
  if (cell === undefined || isBlank(cell)) return { kind: 'blank' };
  const text = plainDigits(cell);
  if (TWO_WAYS.test(text)) {
    const [decimal, whole] = [Number(text.replace(',', '.')), Number(text.replace(/[.,]/, ''))];
    if (mark) return finite(text.includes(mark) ? decimal : whole);
    return { kind: 'ambiguous', message: `"${cell}" could be ${decimal} or ${whole}` };
  }
  if (PLAIN.test(text)) return finite(Number(text.replace(',', '.')));
  const grouped = GROUPED.exec(text);
  if (!grouped) return { kind: 'text' };
  return finite(Number(`${grouped[1]!.replaceAll(grouped[2]!, '')}.${grouped[4] ?? 0}`));
}

/** The decimal mark that a cell proves: `12,5 m` and `1.234,5` a comma, `1,450` and `12` none. */
export function markShownBy(cell: Cell): DecimalMark | undefined {
  if (typeof cell === 'number' || cell.length > LONGEST_NUMBER || !/[.,]\d/.test(cell)) return undefined;
  const text = plainDigits(NUMBER_BEFORE_UNIT.exec(cell)?.[1] ?? '');
  if (TWO_WAYS.test(text)) return undefined;
  if (PLAIN.test(text)) return /[.,](?=\d)/.exec(text)?.[0] as DecimalMark | undefined;
  const [, , thousands, decimal] = GROUPED.exec(text) ?? [];
  if (decimal) return decimal as DecimalMark;
  return thousands === ',' ? '.' : thousands === '.' ? ',' : undefined;
}

/** Full-width digits, the typographer's minus, and the spaces and apostrophes between thousands, as ASCII. */
function plainDigits(text: string): string {
  if (text.length > LONGEST_NUMBER) return '';
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .trim();
}

function finite(value: number): NumberReading {
  return Number.isFinite(value) ? { kind: 'number', value: value + 0 } : { kind: 'text' };
}
