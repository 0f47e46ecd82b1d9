/** Two figures that differ by less than this fraction are equal: the rest is the arithmetic's rounding. */
export const ROUNDING = 1e-9;

/**
 * A vendor's figure is stored in metric units to six digits, so it may be 5 parts in a million off the figure that was
 * published, and one that is worked out from several a few times that. Less than this fraction decides no verdict.
 */
export const PRECISION = 2e-5;

/** Whether `actual` is at least `limit`, within the precision of the data. */
export function reaches(actual: number, limit: number): boolean {
  return actual >= limit - PRECISION * Math.max(Math.abs(limit), 1);
}

/** Whether `actual` is above `limit` by more than the precision of the data. */
export function exceeds(actual: number, limit: number): boolean {
  return actual > limit + PRECISION * Math.max(Math.abs(limit), 1);
}
