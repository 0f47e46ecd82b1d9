import { allOf, type Economics, type Warning } from '@pumpselect/selection';
import type { Bid } from './quote';

/** What a buyer adds once the bids are in. */
export interface Rates {
  /** For the services that name none. A service's own stays, since its other amounts are in it. */
  currency?: string | null;
  /** What one unit of each other currency is worth. They take the place of a service's own rates. */
  exchangeRates?: Record<string, number>;
}

export function currenciesOf(bids: readonly Bid[]): string[] {
  return [...new Set(bids.flatMap(({ pump }) => (pump.price && pump.currency) || []))].sort();
}

/**
 * Where no currency is named, it is the one that the bids are in and that has no rate. Rates that are meant for one
 * currency are not used for a service in another.
 */
export function withRates(economics: Economics, rates: Rates, quoted: readonly string[]): Economics {
  const unrated = quoted.filter((code) => !rates.exchangeRates?.[code]);
  const currency = economics.currency ?? rates.currency ?? (unrated.length === 1 ? unrated[0]! : null);
  const added = currency !== null && (rates.currency ?? currency) === currency ? rates.exchangeRates : {};
  return { ...economics, currency, exchangeRates: { ...economics.exchangeRates, ...added } };
}

export function currencyWarnings(
  { currency, exchangeRates }: Economics,
  rates: Rates,
  quoted: readonly string[],
): Warning[] {
  if (currency === null) {
    const message = `Prices are in ${allOf(quoted)}, so the bids have no evaluated cost, and are ranked by efficiency. Give a currency, and a rate for each other one.`;
    return quoted.length > 0 ? [{ code: 'mixed-currencies', message }] : [];
  }
  const warnings = quoted
    .filter((code) => code !== currency && !exchangeRates[code])
    .map((code) => ({
      code: 'no-exchange-rate',
      message: `A price in ${code} has no evaluated cost, and ranks after those that have one. Give what 1 ${code} is worth in ${currency}.`,
    }));
  if ((rates.currency ?? currency) === currency) return warnings;
  const message = `The plant gives this service's amounts in ${currency}, so the currency ${rates.currency} and its rates are not used for it.`;
  return [...warnings, { code: 'currency-of-plant', message }];
}
