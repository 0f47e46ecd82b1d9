import type { Series, TestGrade } from '@pumpselect/curves';
import type { Check, DutyDescription, Economics, Offer, OfferCurves, Warning } from '@pumpselect/selection';
import type { BidTerms } from './quote';

export type BidVerdict = 'compliant' | 'deviates' | 'rejected';

/** One way in which a bid departs from the enquiry. */
export interface Deviation {
  /** A check's rule, such as `motor`; or such as `no-price`, `looser-test-grade` or `expired`. */
  code: string;
  message: string;
  /** Whether it rejects the bid. */
  rejects: boolean;
}

/** Where a quoted curve is better than the catalog's. The figures are of one pump, at its operating flow. */
export interface CatalogGain {
  quantity: 'head' | 'efficiency' | 'npshr';
  /** In m, or in %. */
  quoted: number;
  catalog: number;
  message: string;
}

/** The same vendor's catalog pump, at the bid's impeller and speed. */
export interface CatalogComparison {
  pumpId: string;
  revisionId: string;
  /** Empty where the quoted curves are no better. */
  gains: CatalogGain[];
}

export interface BidCurves extends OfferCurves {
  /** The catalog's curves, for as many pumps as `head`. Null where the catalog has no such pump. */
  catalog: { head: Series; efficiency: Series; npshr: Series } | null;
}

/** A bid, judged as it is offered. */
export interface EvaluatedBid {
  id: string;
  /** From 1. Null for a rejected bid. */
  rank: number | null;
  vendor: string;
  model: string;
  stages: number;
  impellerMm: number | null;
  speedRpm: number | null;
  /** Null for a bid that was typed in, or taken from the catalog. */
  file: string | null;
  verdict: BidVerdict;
  /** Those that reject it come first. */
  deviations: Deviation[];
  /** Of one pump, as quoted. */
  price: number | null;
  /** Of `price`. The costs below are in the service's `economics.currency`. */
  currency: string | null;
  /** Of all installed pumps and their drives. Null without a price, or without a rate for its currency. */
  totalPrice: number | null;
  /** At the quoted efficiency. */
  lifeCycleCost: number | null;
  /** The life-cycle cost at the lowest efficiency that its test grade allows. Bids rank by it. */
  evaluatedCost: number | null;
  leadTimeWeeks: number | null;
  /** As quoted. */
  motorKw: number | null;
  /** In the vendor's words. */
  material: string | null;
  /** The grade that it is judged by: its own, else the one that was asked, else 3B. */
  testGrade: TestGrade;
  statesTestGrade: boolean;
  terms: BidTerms;
  isExpired: boolean;
  /** False for a bid with no head curve. */
  hasCurves: boolean;
  /** It is rejected until its curves are confirmed. */
  inDoubt: boolean;
  /** Each rule that could be applied to it. */
  checks: Check[];
  /** Null where it gives no speed, or neither a head curve nor a guaranteed flow and head. */
  offer: Offer | null;
  /** Null where the catalog has no such pump, or cannot tell how this impeller runs. */
  catalog: CatalogComparison | null;
  /** To put to its vendor. They name no other bid. */
  questions: string[];
  /** Only where they are asked for, and the bid has a head curve. */
  curves?: BidCurves;
}

export interface ServiceBids extends DutyDescription {
  /** Its currency is that of every cost. */
  economics: Economics;
  /** The grade that was asked. */
  testGrade: TestGrade | null;
  /** Best first: by evaluated cost, then those with none, then the rejected. */
  bids: EvaluatedBid[];
}

export interface PackageLine {
  tag: string;
  bidId: string;
  vendor: string;
  model: string;
}

/** One bid for each of some services. A sum is null where one of its parts is not known. */
export interface PackageTotal {
  lines: PackageLine[];
  /** The services for which it has no bid that is not rejected. */
  missingTags: string[];
  totalPrice: number | null;
  lifeCycleCost: number | null;
  evaluatedCost: number | null;
}

export interface VendorTotal extends PackageTotal {
  vendor: string;
}

export interface PackageTotals {
  currency: string | null;
  /** Each vendor's best bids. Those that cover most services come first, then the lowest evaluated cost. */
  vendors: VendorTotal[];
  /** The first-ranked bid of each service. */
  bestSplit: PackageTotal;
}

export interface BidEvaluation {
  engineVersion: string;
  /** The day against which validity was checked, such as `2027-03-31`. */
  evaluatedOn: string;
  services: ServiceBids[];
  package: PackageTotals;
  warnings: Warning[];
}
