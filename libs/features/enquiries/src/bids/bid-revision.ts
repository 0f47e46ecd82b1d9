import type { Quote } from '@pumpselect/bids';
import type { BidRevision } from './bid.dto';
import type { StoredBid } from './bids.repository';

export function revisionOf(bid: StoredBid): BidRevision {
  const { id, revision, quote, file, catalogPump, inDoubt, confirmedBy, createdBy, createdAt } = bid;
  return {
    ...{ bidId: id, revision, ...(JSON.parse(quote) as Quote), uploadId: file?.uploadId ?? null, file },
    ...{ catalogPump, inDoubt, confirmedBy, createdBy, createdAt: createdAt.toISOString() },
  };
}

/** For the audit trail, which shows no price. */
export function describeBid({
  vendor,
  model,
  tag,
  id,
}: Pick<StoredBid, 'vendor' | 'model' | 'tag' | 'id'>): string {
  return `${vendor} ${model} for ${tag}, bid ${id}`;
}
