import type { Award, BidEvaluation } from '@pumpselect/bids';
import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Project, Service } from '@pumpselect/selection';

interface EnquiryHeading {
  /** Of the enquiry. */
  name: string;
  plant: string;
  project: Project;
  /** Default: each service's own. Messages stay in the service's units. */
  units?: UnitSystem;
}

/** What the request to vendors is made from. */
export interface RequestSource extends EnquiryHeading {
  /** In ISO 8601. */
  createdAt: string;
  services: Service[];
}

/** What the documents of an evaluation are made from. A PDF draws the curves that `evaluation` holds. */
export interface BidReportSource extends EnquiryHeading {
  evaluation: BidEvaluation;
  awards: Award[];
}

/** For what is not of one service, such as the size of the paper. */
export function mainUnits(source: RequestSource | BidReportSource): UnitSystem {
  const [first] = 'services' in source ? source.services : source.evaluation.services;
  return source.units ?? first?.units ?? 'si';
}

/** The plant's name, unless the enquiry bears it already, and then `parts`. */
export function subtitleOf({ name, plant }: EnquiryHeading, ...parts: string[]): string {
  return [...(plant === name ? [] : [plant]), ...parts].join(' · ');
}

/** `2027-03-31T14:05:09.000Z` is `2027-03-31 14:05 UTC`. */
export function momentOf(time: string): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
