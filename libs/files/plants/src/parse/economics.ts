import type { EconomicsSpec } from '@pumpselect/plant-spec';
import { DEFAULT_ECONOMICS, type Economics, type Rules } from '@pumpselect/selection';
import { excerpt, quote } from '../wording';
import type { Place } from './place';
import { given } from './read-fields';

function currencyOf(code: string, place: Place): string | undefined {
  if (/^[a-z]{3}$/i.test(code)) return code.toUpperCase();
  return place.refuse(`${quote(code)} is not a currency code; write three letters, such as EUR or USD`);
}

/** The fields that were written at one level, checked. */
export function economicsFields(written: EconomicsSpec | undefined, place: Place): Partial<Economics> {
  const { currency, exchangeRates, ...plain } = given(written);
  const rates = Object.entries(exchangeRates ?? {}).map(([code, rate]): [string, number] => {
    const at = place.at('exchangeRates').at(excerpt(code));
    if (!(Number.isFinite(rate) && rate > 0))
      at.refuse(`${quote(rate)} is not a rate; write a number above 0`);
    return [currencyOf(code, at) ?? '', rate];
  });
  return given({
    ...plain,
    currency: currency && (currencyOf(currency, place.at('currency')) ?? currency),
    exchangeRates: exchangeRates && Object.fromEntries(rates),
  });
}

export function economicsOf(fields: Partial<Economics>, rules: Rules, place: Place): Economics {
  if (!fields.currency && (fields.exchangeRates || rules.maxPrice !== null)) {
    const needs = fields.exchangeRates ? 'exchangeRates' : 'rules.maxPrice';
    place.at('currency').refuse(`${needs} needs the currency that it is in, such as EUR`);
  }
  return { ...DEFAULT_ECONOMICS, ...fields };
}
