import type { Award, AwardStatus, BidVerdict, EvaluatedBid } from '@pumpselect/bids';
import { pumpName } from './offer-wording';

export const VERDICT_LABELS: Record<BidVerdict, string> = {
  compliant: 'Compliant',
  deviates: 'Deviates',
  rejected: 'Rejected',
};

export const AWARD_STATUS_LABELS: Record<AwardStatus, string> = {
  proposed: 'Proposed',
  approved: 'Approved',
  superseded: 'Superseded',
  withdrawn: 'Withdrawn',
};

/** A, B … Z, AA, AB … name the pumps or bids of a comparison, in its chart and in its table. */
export function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}

/** With its quotation's number, or else its file, since a vendor may bid the same model twice. */
export function bidName(bid: EvaluatedBid): string {
  const reference = bid.terms.quotationNo ?? bid.file;
  return reference ? `${pumpName(bid)} (${reference})` : pumpName(bid);
}

/** An award is of the bid as it stood, so a revision with another price or model is not what was approved. */
export function isAwardOutdated(award: Award, bid: EvaluatedBid): boolean {
  return (['model', 'price', 'currency'] as const).some((field) => award[field] !== bid[field]);
}

export function awardStatusOf(bid: EvaluatedBid, awards: readonly Award[]): string | undefined {
  const award = awardOf(bid, awards);
  if (!award) return undefined;
  return `${AWARD_STATUS_LABELS[award.status]}${isAwardOutdated(award, bid) ? ' for an earlier revision' : ''}`;
}

/** The award that is in force or awaits approval, of those that name this bid. */
export function awardOf({ id }: EvaluatedBid, awards: readonly Award[]): Award | undefined {
  const own = awards.filter(({ bidId }) => bidId === id);
  return own.find(({ status }) => status === 'approved') ?? own.find(({ status }) => status === 'proposed');
}
