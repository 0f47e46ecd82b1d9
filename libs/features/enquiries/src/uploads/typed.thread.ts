import type { Quote, QuotedPump } from '@pumpselect/bids';
import type { PumpRevision } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { threadTask } from '@pumpselect/threads';
import { type BidOptions, typedQuote } from '@pumpselect/vendor-files';
import {
  checkVendor,
  type ReadBids,
  type ReadingInput,
  refuseEstimate,
  tagged,
  toStore,
  tryOut,
} from './new-quotes';

/** A catalog's price and lead time are no quotation, so they are left behind. */
function quotable({ data }: PumpRevision, options: BidOptions): QuotedPump {
  refuseEstimate(data, 'pumpId');
  if (options.price === undefined)
    throw InputError.at(
      'price',
      'is missing; a list price is no quotation, so give the quoted one, such as "14200 EUR"',
    );
  return { ...data, price: undefined, currency: undefined, leadTimeWeeks: undefined };
}

/** A bid with no file: typed in whole, on a pump of the catalog, or as an amendment of a bid's last revision. */
export const readTyped = threadTask((input: ReadingInput & { catalogPump?: PumpRevision }): ReadBids => {
  const { options, catalogPump, revised } = input;
  const amended = catalogPump ? undefined : revised;
  const base = catalogPump
    ? { pump: quotable(catalogPump, options), doubts: catalogPump.doubts }
    : amended && (JSON.parse(amended.quote) as Omit<Quote, 'tag'>);
  const quotes = tagged([{ ...typedQuote(options, base), doubts: base?.doubts }], input, null);
  if (catalogPump) checkVendor(quotes, input);
  tryOut(quotes, input);
  const copied = catalogPump && { pumpId: catalogPump.pumpId, revisionId: catalogPump.revisionId };
  const source = amended ?? { file: null, catalogPump: copied ?? null, confirmedBy: null };
  return { report: null, quotes: quotes.map((quote) => toStore(quote, source, input)) };
});
