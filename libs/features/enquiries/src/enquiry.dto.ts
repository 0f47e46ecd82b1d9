import type { Award, BidEvaluation, EvaluatedBid, ServiceBids } from '@pumpselect/bids';
import type { Project } from '@pumpselect/selection';

export interface EnquirySummary {
  id: string;
  name: string;
  team: string;
  /** The stored plant that it was made from, which may since have been deleted. */
  evaluationId: string;
  plant: string;
  tags: string[];
  counts: { bids: number; proposed: number; awarded: number };
  createdBy: string;
  createdAt: string;
}

/** A vendor with a pump on a shortlist of the enquiry's services. */
export interface SuggestedBidder {
  vendor: string;
  tags: string[];
}

/** The latest revision of a bid. */
export interface EnquiryBid extends EvaluatedBid {
  /** From 1. */
  revision: number;
  /** The upload that keeps its file. */
  uploadId: string | null;
  /** Of its file among the upload's, from 0. */
  fileIndex: number | null;
  createdBy: string;
  createdAt: string;
}

export interface EnquiryService extends ServiceBids {
  bids: EnquiryBid[];
}

export interface Enquiry extends EnquirySummary, BidEvaluation {
  project: Project;
  /** For the services that state none of their own. */
  currency: string | null;
  /** Added to the services' own rates. */
  exchangeRates: Record<string, number>;
  suggestedBidders: SuggestedBidder[];
  services: EnquiryService[];
  /** Newest first. */
  awards: Award[];
}
