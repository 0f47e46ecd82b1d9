import { evaluateBids, forServices, type Quote, type QuotedPump, type ReadQuote } from '@pumpselect/bids';
import { nameKey } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { plantOf } from '@pumpselect/records';
import type { BidOptions, ImportReport } from '@pumpselect/vendor-files';
import type { NewQuote, StoredBid } from '../bids/bids.repository';
import { MOST_BIDS } from '../bounds';
import type { EnquiryWithSpec } from '../enquiries.repository';
import { today } from '../snapshot';

export interface ReadingInput {
  enquiry: EnquiryWithSpec;
  options: BidOptions;
  actor: string;
  /** The bid of which this is the next revision. */
  revised?: StoredBid;
}

export interface ReadBids {
  /** Null where there is no file. */
  report: ImportReport | null;
  quotes: NewQuote[];
}

/** Settles each quote's tag. A revision that states none is for the service of its bid. */
export function tagged(read: ReadQuote[], { enquiry, revised }: ReadingInput, file: string | null): Quote[] {
  const quotes = read.map((quote) => ({ ...quote, tag: quote.tag ?? revised?.tag ?? null }));
  return forServices(quotes, enquiry.tags, file);
}

/** Judges the quotes once, so that one which the engine cannot take never reaches the enquiry. */
export function tryOut(quotes: Quote[], { enquiry }: ReadingInput): void {
  if (quotes.length > MOST_BIDS)
    throw InputError.at(
      '',
      `this quotes ${quotes.length} pumps, and an enquiry holds ${MOST_BIDS} bids; send only those that are offered`,
    );
  const services = plantOf(enquiry).services.filter(({ tag }) => quotes.some((quote) => quote.tag === tag));
  const bids = quotes.map((quote, at) => ({ ...quote, id: String(at), file: null }));
  evaluateBids(services, bids, { today: today(), withCurves: true });
}

export function refuseEstimate({ estimated, model }: QuotedPump, path: string): void {
  if (!estimated) return;
  const message = `the curves of "${model}" are estimated, so no vendor stands behind them; send the vendor's own, or type the bid in`;
  throw InputError.at(path, message);
}

export function checkVendor(quotes: Quote[], { revised }: ReadingInput): void {
  const other = revised && quotes.find(({ pump }) => nameKey(pump.vendor) !== nameKey(revised.vendor));
  if (!other) return;
  const message = `that bid is from "${revised.vendor}", and this is from "${other.pump.vendor}"; leave out "revises" to make a new bid`;
  throw InputError.at('revises', message);
}

/** `source.confirmedBy` is the key that confirmed these curves in an earlier revision. */
export function toStore(
  quote: Quote,
  source: Pick<NewQuote, 'file' | 'catalogPump' | 'confirmedBy'>,
  { options, actor }: ReadingInput,
): NewQuote {
  const isOpen = Boolean(quote.doubts?.length) && source.confirmedBy === null;
  const isConfirmedNow = isOpen && options.confirm === true;
  const [{ vendor, model }, { file, catalogPump }] = [quote.pump, source];
  return {
    ...{ file, catalogPump, tag: quote.tag, vendor, model, quote: JSON.stringify(quote) },
    confirmedBy: isConfirmedNow ? actor : source.confirmedBy,
    inDoubt: isOpen && !isConfirmedNow,
    isConfirmedNow,
  };
}
