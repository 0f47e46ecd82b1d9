import { ATTRIBUTES, type PumpData, type PumpRevision } from '@pumpselect/curves';
import { contourLevelIn } from '../checks/efficiency';
import type { ContourPoint } from './drafts';
import { hasCurve } from './merge';

/** A stored pump stays confirmed, or in doubt, until its curves or their meaning change. */
export function doubtAfterImport(
  stored: PumpRevision | undefined,
  data: PumpData,
  found: string[],
  confirm = false,
): { inDoubt: boolean; doubts: string[] } {
  if (!stored || !hasSameCurves(stored.data, data))
    return { inDoubt: found.length > 0 && !confirm, doubts: found };
  return stored.doubts?.length
    ? { inDoubt: !confirm, doubts: stored.doubts }
    : { inDoubt: false, doubts: found };
}

/** That of the files; else the one that put the stored pump in doubt, while any of its power curves remains. */
export function highestContour(
  contours: ContourPoint[],
  stored: PumpRevision | undefined,
  data: PumpData,
): number | undefined {
  if (contours.length > 0) return contours.reduce((most, { level }) => Math.max(most, level), 0);
  if (!stored?.doubts) return undefined;
  const remains = stored.data.curves.some((curve) => curve.quantity === 'power_kw' && hasCurve(data, curve));
  return remains ? contourLevelIn(stored.doubts) : undefined;
}

function hasSameCurves(before: PumpData, after: PumpData): boolean {
  return (
    ATTRIBUTES.every(({ field, bearsOnCurves }) => !bearsOnCurves || before[field] === after[field]) &&
    before.curves.length === after.curves.length &&
    before.curves.every((curve) => hasCurve(after, curve))
  );
}
