import type { ListOptions } from '@pumpselect/plants';
import type { BidOptions } from '@pumpselect/vendor-files';
import type { OutputOptions } from '../files';

export const BID_FORMATS = ['table', 'json', 'xlsx', 'pdf'] as const;
export const REQUEST_FORMATS = ['pdf', 'xlsx'] as const;

/** The terms that may be typed. `--currency` is that of the evaluation, so a price's own has another flag. */
export const TERM_FLAGS = {
  quotationNo: "the quotation's number",
  price: 'of one pump, such as 14200 or "14200 EUR"',
  priceCurrency: 'the currency of the price',
  leadTime: 'such as "16 weeks"',
  validUntil: 'the last day, such as 2027-03-31',
  ratedFlow: 'of one pump, such as "220 m3/h"',
  ratedHead: 'such as "48 m"',
  ratedEfficiency: 'such as "80 %"',
  ratedNpshr: 'such as "4.9 m"',
  motorRating: 'such as "45 kW"',
  testGrade: 'of ISO 9906, such as 2B',
  material: 'of the casing, such as "cast iron"',
  seal: "in the vendor's words",
  maxPressure: 'the casing\'s rating, such as "16 bar"',
  minTemperature: 'such as "-10 °C"',
  maxTemperature: 'such as "120 °C"',
} satisfies Partial<Record<keyof BidOptions | 'priceCurrency', string>>;

export type TermFlag = keyof typeof TERM_FLAGS;

interface DocumentFlags<Format extends string> extends OutputOptions<Format>, ListOptions {
  showColumns?: boolean;
  name?: string;
  units?: 'si' | 'us';
}

export interface RequestFlags extends DocumentFlags<(typeof REQUEST_FORMATS)[number]> {
  tag?: string[];
}

/** The import's options are among them too. */
export interface BidFlags
  extends DocumentFlags<(typeof BID_FORMATS)[number]>, Partial<Record<TermFlag, string[]>> {
  tag?: string;
  catalog?: string[];
  confirm?: boolean;
  currency?: string;
  rate?: string[];
}
