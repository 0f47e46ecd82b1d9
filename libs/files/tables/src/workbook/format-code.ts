// The code of a number format (ECMA-376, 18.8.31), as far as it changes what a number means.

/** One of the parts of a code that `;` separates. */
export interface FormatSection {
  /** Such as `[>=1000]`. */
  condition?: (value: number) => boolean;
  /** It has `@`, and so applies to text. */
  showsText: boolean;
  percent: boolean;
  /** The words that stand before and after the value: `DN ` and `ft`. */
  before: string;
  after: string;
  currency?: string;
  /** 1,000 for each comma after the last digit. */
  divisor: number;
  /** The count of zeros in a code such as `"P-"000`. */
  leastDigits: number;
}

const LONGEST_CODE = 255;
const TOKEN = /"[^"]*"?|\[[^\]]*\]|[\\_*].|General|Standard|(?<=[0#?.])E[-+]|./gisu;
const PLACEHOLDER = /^(?:[0#?@]|General|Standard)$/i;
const CONDITION = /^\[(<=|>=|<>|<|>|=)\s*(-?[\d.]+(?:e[-+]?\d+)?)\]$/i;
const CURRENCY =
  /(?:\b(?:US|[ACRS]|AU|CA|HK|NZ))?\p{Sc}|(?<!\p{L})(?:USD|EUR|Euro|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|AED|SAR|SGD|KRW|TRY|RUB|kr|zł|Kč|Fr|Rs)(?!\p{L})\.?/u;
/** Signs, the brackets of a negative amount, and a degree that names no scale. */
const DECORATION = /^[\s()+\-−–.,:*/°]*$/;
/** `Ø 200`, `PN 16`, `approx. 12` and `Q = 12` mean the number itself. */
const PLAIN_PREFIX = /^[\s(+\-−–]*(?:[Øø⌀∅~≈]|PN|ca\.?|approx\.?|.*[=:])?[\s(+\-−–]*$/i;
/** `12.5k` for 12,500: the letter undoes the scaling. */
const MULTIPLE = /^(?:[kK]|M|Mio\.?|Tsd\.?|thousand|million)$/;
/** What a price is for in any case. One in `€/MWh` or `k€` is another number. */
const USUAL_BASIS = /^(?:(?:\/|per)\s*(?:kWh|a|y|yr|year|pc|piece|stk|ea|unit|pump)|net|netto|each)\.?$/i;

function conditionOf(token: string): FormatSection['condition'] {
  const [, operator, limit] = CONDITION.exec(token) ?? [];
  if (!operator) return undefined;
  const bound = Number(limit);
  return (value) => operator.includes(value < bound ? '<' : value > bound ? '>' : '=');
}

/** What a token prints by itself. `_x` and `*x` are padding, and brackets hold a colour, a locale or a currency. */
function literalOf(token: string): string {
  if (token.startsWith('"')) return token.replaceAll('"', '');
  if (token.startsWith('\\')) return token.slice(1);
  return /^(?:[_*].|\[.*\]|[,%]|E[-+])$/is.test(token) ? '' : token;
}

function sectionOf(tokens: string[]): FormatSection {
  const first = tokens.findIndex((token) => PLACEHOLDER.test(token));
  const last = tokens.findLastIndex((token) => PLACEHOLDER.test(token));
  const text = (part: string[]): string => part.map(literalOf).join('');
  const tail = tokens.slice(last + 1);
  const inner = text(tokens.slice(first, last).filter((token) => !PLACEHOLDER.test(token)));
  let before = first < 0 ? '' : text(tokens.slice(0, first));
  let after = first < 0 ? '' : (DECORATION.test(inner) ? '' : inner) + text(tail);
  // Brackets around a negative amount.
  if (/^\s*\(/.test(before)) after = after.replace(/\)(?=[^)]*$)/, '');
  const tagged = tokens.map((token) => /^\[\$([^-\]]+)/.exec(token)?.[1]).find(Boolean);
  const currency = tagged ?? CURRENCY.exec(`${before} ${after}`)?.[0];
  [before, after] = [before.replace(CURRENCY, ''), after.replace(CURRENCY, '').trim()];
  const scaled = first >= 0 && !MULTIPLE.test(after);
  const bare =
    DECORATION.test(after) ||
    (currency !== undefined && USUAL_BASIS.test(after)) ||
    (tail[0] === ',' && !scaled);
  return {
    condition: tokens.map(conditionOf).find(Boolean),
    showsText: tokens.includes('@'),
    percent: tokens.includes('%'),
    before: PLAIN_PREFIX.test(before) || currency ? '' : before.trimStart(),
    after: bare ? '' : after.replace(/^[.,]\s*/, ''),
    currency,
    divisor: scaled ? 1000 ** /^\.?(,*)/.exec(tail.join(''))![1]!.length : 1,
    leastDigits: /^0+$/.test(tokens.slice(first, last + 1).join('')) ? last + 1 - first : 1,
  };
}

export function sectionsOf(code: string): FormatSection[] {
  const sections: string[][] = [[]];
  for (const [token] of code.slice(0, LONGEST_CODE).matchAll(TOKEN)) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections.slice(0, 4).map(sectionOf);
}

/** Without conditions, the sections are for positive numbers, negative ones and zero. */
export function sectionFor(value: number, sections: FormatSection[]): FormatSection {
  const [first, second, third] = sections as [FormatSection, FormatSection?, FormatSection?];
  if (first.condition ?? second?.condition) {
    if (first.condition ? first.condition(value) : value > 0) return first;
    const secondHolds = second?.condition ? second.condition(value) : !third || value < 0;
    return (secondHolds ? second : third) ?? first;
  }
  const own = value < 0 ? second : value === 0 ? third : undefined;
  // In `0.0" ft";-0.0;"-"` all the numbers are in feet.
  return own && (own.after || own.before || own.percent) ? own : first;
}

export function isDateCode(code: string): boolean {
  const symbols = code.slice(0, LONGEST_CODE).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return /[dmyhs]/i.test(symbols) && !/[#?%]|^0|standard|general/i.test(symbols);
}
