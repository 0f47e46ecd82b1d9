import type { Offer, ServiceResult, Warning } from '@pumpselect/selection';

/** The top of one service's shortlist. */
export interface Preview {
  tag: string;
  catalogVersion: number;
  /** As in a result: `efficiency` where the prices cannot be compared. */
  rankBy: ServiceResult['rankBy'];
  /** Empty where no pump passes. Null where the search took too long for a preview, so that nothing is known. */
  shortlist: Offer[] | null;
  /** About these pumps and their order, or why there are none. Checking the plant gives the service's own. */
  warnings: Warning[];
}
