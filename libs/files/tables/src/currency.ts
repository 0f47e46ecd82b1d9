/** The signs that `Intl` does not give. */
const OTHER_SIGNS: Record<string, RegExp> = {
  EUR: /^euro$/i,
  CHF: /^Fr$/,
  CNY: /^(RMB|￥)$/,
  JPY: /^￥$/,
  INR: /^Rs$/,
};

function signOf(code: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string | undefined {
  const parts = new Intl.NumberFormat('en-CA', {
    style: 'currency',
    currency: code,
    currencyDisplay,
  }).formatToParts(0);
  return parts.find(({ type }) => type === 'currency')?.value;
}

const signsByCode = new Map<string, (string | undefined)[]>();

/** Whether `€`, `$` or `USD` can stand for the currency with this code. One that is no code is refused elsewhere. */
export function canMean(shown: string, written: string): boolean {
  if (!/^[a-z]{3}$/i.test(written)) return true;
  const [sign, code] = [shown.replace(/\.$/, '').trim(), written.toUpperCase()];
  const signs = signsByCode.get(code) ?? [code, signOf(code, 'symbol'), signOf(code, 'narrowSymbol')];
  signsByCode.set(code, signs);
  return signs.includes(sign) || Boolean(OTHER_SIGNS[code]?.test(sign));
}
