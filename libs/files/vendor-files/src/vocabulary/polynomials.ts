// How files write a polynomial of the flow, and the range of flows over which it holds.
import type { Cell } from '@pumpselect/tables';

const LONGEST = 400;
const NUMBER = String.raw`(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?`;
const TERM = new RegExp(String.raw`([-+]?)(${NUMBER})?(?:\*?([qx])(?:(?:\^|\*\*)?(\d))?)?(?=[-+]|$)`, 'iy');
const RANGE = new RegExp(String.raw`^(${NUMBER}) ?(?:-|–|\.{2,3}|…|to|bis) ?(${NUMBER})(?: ?(\D.*))?$`, 'i');
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const INDEXED = /(?:^|[\s_.-])([abck]|coeff?|coefficient)[ _]?(\d)(?=$|[\s_([])/i;
const NAMED = /^(h|head|p|power|eta|eff|npshr?)[ _]?(\d)$/i;
const POWER = /(?:^|[\s_])[qx](?:\^|\*\*)(\d)$/i;
const LETTER = /(?:^|[\s_])([a-f])$/i;
const LIST = /(?:^|[\s_])(?:coefficients|coeffs|coefs|polynomial|poly|koeffizienten)(?=$|[\s_([])/i;

export const COEFFICIENT_ORDERS = ['ascending', 'descending'] as const;
export type CoefficientOrder = (typeof COEFFICIENT_ORDERS)[number];

/** A coefficient as it is written, and the power of the flow that it multiplies. */
export type Term = [coefficient: Cell, power: number];

/** What a header such as `Head a2` says of its column. */
export interface CoefficientName {
  /** `indexed`: `a2`. `named`: `H2`. `power`: `Q^2`. `letter`: `c`. `list`: all the coefficients in one cell. */
  form: 'indexed' | 'named' | 'power' | 'letter' | 'list';
  /** The letter of `a2`, which tells one polynomial from the next. */
  family: string;
  position: number;
  /** The other words of the header. */
  rest: string;
}

export function coefficientName(header: string): CoefficientName | undefined {
  if (header.length > LONGEST) return undefined;
  const text = withPlainPowers(header);
  const named = (
    pattern: RegExp,
    form: CoefficientName['form'],
    position: number,
    family = '',
  ): CoefficientName => ({
    form,
    family,
    position,
    rest: text.replace(pattern, ' ').trim(),
  });
  const [, family, index] = INDEXED.exec(text) ?? [];
  if (family) return named(INDEXED, 'indexed', Number(index), family.toLowerCase());
  const [, curve, number] = NAMED.exec(text) ?? [];
  if (curve) return { form: 'named', family: '', position: Number(number), rest: curve };
  const [, power] = POWER.exec(text) ?? [];
  if (power) return named(POWER, 'power', Number(power));
  if (LIST.test(text)) return named(LIST, 'list', 0);
  const [, letter] = LETTER.exec(text) ?? [];
  return letter ? named(LETTER, 'letter', 'abcdef'.indexOf(letter.toLowerCase())) : undefined;
}

/** Of `H = 40 - 0.002 Q^2`, or a spreadsheet's `y = -0.002x2 + 40`. Undefined for anything else. */
export function formulaTerms(cell: Cell | undefined): Term[] | undefined {
  // Without one of these signs, `32-160X2` is a model.
  if (typeof cell !== 'string' || cell.length > LONGEST || !/[=^*²³]/.test(cell)) return undefined;
  const text = withPlainPowers(cell.slice(cell.indexOf('=') + 1))
    .replace(/[−–]/g, '-')
    .replace(/[·×]/g, '*');
  if (/\d\s+\d/.test(text)) return undefined;
  const sum = text.replace(/\s/g, '').replaceAll('+-', '-');
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < sum.length;) {
    const [, sign, number, variable, power = '1'] = TERM.exec(sum) ?? [];
    if (!number && !variable) return undefined;
    terms.push([`${sign}${number ?? 1}`, variable ? Number(power) : 0]);
  }
  return terms.length > 1 && terms.some(([, power]) => power > 0) ? terms : undefined;
}

/** Of `40; 0; -0.002` or `[40, 0, -0.002]`. */
export function listedCoefficients(cell: Cell): Cell[] {
  const text = String(cell).replace(/^[[(]\s*|\s*[\])]$/g, '');
  return text.split(/[;\s]/.test(text) ? /\s*;\s*|,?\s+/ : ',');
}

/** Of `0-80` or `5 to 80 l/s`. */
export function rangeIn(cell: Cell): { from: string; to: string; unit?: string } | undefined {
  const [, from, to, unit] = (String(cell).length <= LONGEST && RANGE.exec(String(cell))) || [];
  return from && to ? { from, to, unit } : undefined;
}

function withPlainPowers(text: string): string {
  return text.replace(/(?<=[qx])[⁰¹²³⁴-⁹]/gi, (sign) => `^${SUPERSCRIPTS.indexOf(sign)}`);
}
