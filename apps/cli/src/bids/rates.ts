import type { Rates } from '@pumpselect/bids';
import { InputError } from '@pumpselect/input';
import type { BidFlags } from './bid-flags';

const CODE = /^[A-Z]{3}$/;
const RATE = /^([A-Z]{3})\s*=\s*(\d*\.?\d+)$/;

export function ratesOf({ currency: written, rate = [] }: Pick<BidFlags, 'currency' | 'rate'>): Rates {
  const currency = written?.trim().toUpperCase();
  if (currency !== undefined && !CODE.test(currency))
    throw InputError.at(
      '--currency',
      `"${written}" is not a currency code; write three letters, such as EUR or USD`,
    );
  const exchangeRates: Record<string, number> = {};
  for (const text of rate) {
    const [, code, digits] = RATE.exec(text.trim().toUpperCase()) ?? [];
    const worth = Number(digits);
    if (!code || !(worth > 0 && Number.isFinite(worth)))
      throw InputError.at(
        '--rate',
        `"${text}" is not a rate; write a currency and its worth, such as USD=0.92`,
      );
    if (code === currency)
      throw InputError.at('--rate', `${code} is the currency of the costs; give rates only for the others`);
    if (code in exchangeRates) throw InputError.at('--rate', `${code} is given twice; give it one rate`);
    exchangeRates[code] = worth;
  }
  return { currency, exchangeRates };
}
