/** `withdrawn`: a proposal that was taken back, or that no longer fits the bids. */
export type AwardStatus = 'proposed' | 'approved' | 'superseded' | 'withdrawn';

/** The decision to buy one bid for one service. */
export interface Award {
  id: string;
  enquiryId: string;
  tag: string;
  bidId: string;
  vendor: string;
  model: string;
  /** Of one pump, as quoted. */
  price: number | null;
  currency: string | null;
  status: AwardStatus;
  /** Required where the bid is not the first-ranked. */
  reason: string | null;
  /** Why a rejected bid is accepted all the same. */
  waiver: string | null;
  /** The name of a key. */
  proposedBy: string;
  proposedAt: string;
  approvedBy: string | null;
  approvedAt: string | null;
  /** The approved award that it takes the place of. */
  supersedes: string | null;
  supersededBy: string | null;
}
