import type { CurveData, PumpAttributes, PumpRevision } from '@pumpselect/curves';

/**
 * The pump of a quotation. Its price is that of one pump; price, currency, lead time, material, motor and test grade
 * are its attributes. It may have no curves, and only then no speed.
 */
export interface QuotedPump extends PumpAttributes {
  vendor: string;
  model: string;
  speedRpm: number | null;
  stages: number;
  curves: CurveData[];
}

/** What a quotation states beside its pump. What it leaves out is absent. The rated figures are of one pump. */
export interface BidTerms {
  quotationNo?: string;
  /** The last day, such as `2027-03-31`. */
  validUntil?: string;
  seal?: string;
  /** The impeller that is offered. It matters where the curves show several. */
  impellerMm?: number;
  ratedFlowM3h?: number;
  ratedHeadM?: number;
  ratedEfficiencyPct?: number;
  ratedNpshrM?: number;
}

/** One pump, offered for one service. */
export interface Quote {
  tag: string;
  pump: QuotedPump;
  terms: BidTerms;
  /** Why its curves are in doubt, until they are confirmed. */
  doubts?: string[];
}

/** A quote as its file states it, before its tag is matched to a service. */
export interface ReadQuote extends Omit<Quote, 'tag'> {
  tag: string | null;
}

export interface Bid extends Quote {
  id: string;
  /** Null for a bid that was typed in, or taken from the catalog. */
  file: string | null;
  /** The catalog's pumps of the same vendor and model, at any speed. */
  catalogPumps?: PumpRevision[];
}
