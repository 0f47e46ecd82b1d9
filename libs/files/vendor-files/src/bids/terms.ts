import type { BidTerms } from '@pumpselect/bids';
import type { PumpAttributes } from '@pumpselect/curves';
import type { Place } from '../pumps/drafts';
import type { Stated } from '../vocabulary/roles';

/** The terms that can be typed, each with a line of help for flags and forms. */
export const BID_TERMS = [
  { name: 'tag', takes: 'tag', description: 'The service that is quoted for' },
  { name: 'quotationNo', takes: 'text', description: "The quotation's number" },
  { name: 'price', takes: 'amount', description: 'The price of one pump, such as 14200 or "EUR 14200"' },
  { name: 'currency', takes: 'code', description: 'The currency of the price, such as EUR' },
  { name: 'leadTime', takes: 'time', description: 'The lead time, such as "16 weeks"' },
  { name: 'validUntil', takes: 'date', description: 'The last day of the quotation, such as 2027-03-31' },
  { name: 'ratedFlow', takes: 'flow', description: 'The guaranteed flow of one pump, such as "220 m3/h"' },
  { name: 'ratedHead', takes: 'head', description: 'The guaranteed head, such as "48 m"' },
  { name: 'ratedEfficiency', takes: 'share', description: 'The guaranteed efficiency, such as "80 %"' },
  { name: 'ratedNpshr', takes: 'head', description: 'The guaranteed NPSHr, such as "4.9 m"' },
  { name: 'motorRating', takes: 'power', description: 'The rated power of the motor, such as "45 kW"' },
  { name: 'testGrade', takes: 'grade', description: 'The ISO 9906 grade, such as 2B' },
  { name: 'material', takes: 'name', description: 'The material of the casing' },
  { name: 'seal', takes: 'text', description: 'The shaft seal' },
  { name: 'maxPressure', takes: 'pressure', description: 'The rating of the casing, such as "16 bar"' },
  { name: 'minTemperature', takes: 'temperature', description: 'The lowest temperature, such as "-10 °C"' },
  { name: 'maxTemperature', takes: 'temperature', description: 'The highest temperature, such as "120 °C"' },
] as const;

/** `impeller` is the one that is offered. `totalPrice` and `quantity` only keep a total from passing for a price. */
export type TermName = (typeof BID_TERMS)[number]['name'] | 'impeller' | 'totalPrice' | 'quantity';

/** A term as a file gives it. */
export interface Statement extends Pick<Stated, 'cell' | 'unit'> {
  name: TermName;
  /** Of two labels for one term, such as `Guaranteed head` and `Duty head`, the higher rank holds. */
  rank: number;
  place: Place & { row?: number };
  /** Its cell is struck out. */
  struck?: boolean;
}

/** The rank of a label that may mean something else, such as `Motor`. It counts only where its value can be read. */
export const LOOSE = 0;

/** What terms state, in the catalog's units. */
export interface Figures extends BidTerms, PumpAttributes {
  tag?: string;
  /** Such as `$`. It names no one currency, but rules out others. */
  currencySign?: string;
}

/** Why a term cannot be read, and how to mend it. */
export class TermFault extends Error {
  /** `left-out`: the bid stands without the term. `decimal-mark`: the option of that name settles it. */
  constructor(
    message: string,
    readonly kind: 'error' | 'left-out' | 'decimal-mark' = 'error',
  ) {
    super(message);
  }
}

/** `ratedNpshr` as `rated NPSHr`. */
export function termInWords(name: TermName): string {
  if (name === 'validUntil') return 'validity';
  return name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace('npshr', 'NPSHr');
}
