import { nameKey } from '@pumpselect/curves';
import type { ServiceResult } from '@pumpselect/selection';
import { vendorsOf } from './package';
import type { BidEvaluation } from './result';

export interface VendorQuestions {
  vendor: string;
  items: { tag: string; model: string; quotationNo: string | null; questions: string[] }[];
}

/** Of every vendor that has bid, those bids on which there is something to ask. */
export function questionsByVendor({ services }: Pick<BidEvaluation, 'services'>): VendorQuestions[] {
  return vendorsOf(services).map((vendor) => ({
    vendor,
    items: services.flatMap(({ tag, bids }) =>
      bids
        .filter((bid) => nameKey(bid.vendor) === nameKey(vendor) && bid.questions.length > 0)
        .map(({ model, terms, questions }) => ({
          tag,
          model,
          quotationNo: terms.quotationNo ?? null,
          questions,
        })),
    ),
  }));
}

/** The vendors on these shortlists, those on most first. Synthetic pumps have none that could bid. */
export function suggestedBidders(
  results: Iterable<Pick<ServiceResult, 'tag' | 'shortlist'>>,
): { vendor: string; tags: string[] }[] {
  const bidders = new Map<string, { vendor: string; tags: string[] }>();
  for (const { tag, shortlist } of results) {
    for (const { vendor } of shortlist.filter(({ synthetic }) => !synthetic)) {
      const bidder = bidders.get(nameKey(vendor)) ?? { vendor, tags: [] };
      if (bidder.tags.at(-1) !== tag) bidder.tags.push(tag);
      bidders.set(nameKey(vendor), bidder);
    }
  }
  return [...bidders.values()].sort((a, b) => b.tags.length - a.tags.length);
}
