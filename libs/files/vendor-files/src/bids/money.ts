import { type Cell, type DecimalMark, readNumber } from '@pumpselect/tables';
import { quoted } from '../report/wording';
import { CURRENCIES } from '../vocabulary/attributes';
import { type Figures, TermFault } from './terms';

type Money = Pick<Figures, 'currency' | 'currencySign'>;

const SIGNS = new Map(
  Object.entries({
    '€': 'EUR',
    euro: 'EUR',
    euros: 'EUR',
    '£': 'GBP',
    '₹': 'INR',
    us$: 'USD',
    r$: 'BRL',
    a$: 'AUD',
    au$: 'AUD',
    ca$: 'CAD',
    nz$: 'NZD',
    hk$: 'HKD',
    rmb: 'CNY',
  }),
);
/** Words beside a price that leave it the price of one pump. */
const OF_ONE_PUMP =
  /\b(?:each|ea|(?:per|a) (?:pump|unit|piece|set)|net(?:to)?|ex[ -]?works|EXW|FCA|FOB|CIF|CPT|CIP|DAP|DDP|(?:excl?\.?|excluding|plus) (?:VAT|tax))\b\.?|\/ ?(?:pump|unit|piece|pc|ea)\b/gi;
const OF_SEVERAL = /\b(?:total|lot|lump|package|gesamt\w*|for (?:[2-9]|\d\d|two|three|four|both|all))\b/i;
const AMOUNT = /^(\D*?)\s*(\d(?:[\d.,'’\s]*\d)?(?:[eE][-+]?\d+)?)(?:[.,][-–]{1,2})?\s*(\D*)$/;
const HIGHEST_PRICE = 1e12;

function moneyNamed(text: string): Money | undefined {
  const key = text.toLowerCase().replace(/\s/g, '');
  const currency = SIGNS.get(key) ?? CURRENCIES.get(key);
  if (currency) return { currency };
  return /^(?:[A-Z]{0,2}\p{Sc}|kr\.?)$/u.test(text) ? { currencySign: text } : undefined;
}

/** `EUR`, `€` or `$`. */
export function namesMoney(text: string): boolean {
  return moneyNamed(text) !== undefined && !/^[a-z]{3}$/.test(text.replace(/^(?:eur|usd|gbp|chf)$/, ''));
}

/** `EUR`, `€` or `USD ($)`. */
export function readCurrency(cell: Cell): Money {
  const money = moneyIn([String(cell)]);
  if (money?.currency ?? money?.currencySign) return money;
  throw new TermFault(`${quoted(cell)} is not known; write its ISO code, such as EUR`);
}

/** Undefined if a word is no currency, or if they name two. */
function moneyIn(texts: string[]): Money | undefined {
  const words = texts.flatMap((text) => text.replace(/\bUS \$/, 'US$').split(/[\s(),;]+/)).filter(Boolean);
  const named = words.map(moneyNamed);
  if (named.includes(undefined) || new Set(named.flatMap((one) => one?.currency ?? [])).size > 1)
    return undefined;
  return named.reduce<Money>((all, one) => ({ ...all, ...one }), {});
}

/** `unit` is what its label or the next cell adds, such as `EUR`. */
export function readPrice(cell: Cell, unit: string | undefined, mark: DecimalMark | undefined): Figures {
  const written = quoted(cell);
  const mend = 'write the price of one pump, such as EUR 14200';
  if (!/\d/.test(String(cell))) throw new TermFault(`${written} is no amount; ${mend}`, 'left-out');
  if (OF_SEVERAL.test(`${cell} ${unit ?? ''}`))
    throw new TermFault(`${written} is a total, and not the price of one pump; ${mend}`, 'left-out');
  const [, before = '', digits, after = ''] = AMOUNT.exec(String(cell).replace(OF_ONE_PUMP, '').trim()) ?? [];
  const money = moneyIn([before, after, (unit ?? '').replace(OF_ONE_PUMP, '')]);
  const amount = typeof cell === 'number' ? cell : digits;
  const reading = readNumber(amount, undefined);
  if (!money || reading.kind === 'blank' || reading.kind === 'text')
    throw new TermFault(
      `${written}${unit ? ` in ${quoted(unit)}` : ''} is not one amount in one currency; ${mend}`,
    );
  if (reading.kind === 'number') return { price: within(reading.value, written), ...money };
  const whole = Number(String(amount).replace(/\D/g, ''));
  // Even where the file's decimal mark says so, three decimals are more likely thousands in another style.
  if (mark && !String(amount).includes(mark)) return { price: within(whole, written), ...money };
  throw new TermFault(
    `${reading.message}; write it with no thousands mark, as ${whole}`,
    mark ? 'error' : 'decimal-mark',
  );
}

function within(price: number, written: string): number {
  if (price >= 0.01 && price <= HIGHEST_PRICE) return price;
  throw new TermFault(`${written} is not between 0.01 and ${HIGHEST_PRICE}; correct it, or leave it empty`);
}
