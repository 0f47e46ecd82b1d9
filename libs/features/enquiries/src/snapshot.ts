import { type BidEvaluation, evaluateBids, type Quote } from '@pumpselect/bids';
import type { PumpRevision } from '@pumpselect/curves';
import { plantOf } from '@pumpselect/records';
import type { Service } from '@pumpselect/selection';
import type { StoredBid } from './bids/bids.repository';
import type { EnquiryWithSpec } from './enquiries.repository';

/** All that a thread needs to judge an enquiry's bids. */
export interface Snapshot {
  enquiry: EnquiryWithSpec;
  bids: (StoredBid & { catalogPumps: PumpRevision[] })[];
}

/** In UTC, such as `2027-03-31`. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** Once its curves are confirmed, it has no doubts. */
export function quoteOf({ quote, inDoubt }: Pick<StoredBid, 'quote' | 'inDoubt'>): Quote {
  const { doubts, ...rest } = JSON.parse(quote) as Quote;
  return inDoubt ? { ...rest, doubts } : rest;
}

/** Only in a thread. */
export function evaluationOf(
  { enquiry, bids }: Snapshot,
  withCurves: boolean,
  services: Service[] = plantOf(enquiry).services,
): BidEvaluation {
  const { currency, exchangeRates } = enquiry;
  return evaluateBids(
    services,
    bids.map((bid) => ({
      ...quoteOf(bid),
      id: bid.id,
      file: bid.file?.name ?? null,
      catalogPumps: bid.catalogPumps,
    })),
    { today: today(), withCurves, currency: currency ?? undefined, exchangeRates },
  );
}
