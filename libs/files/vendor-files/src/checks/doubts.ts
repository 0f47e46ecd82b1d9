import type { PumpData } from '@pumpselect/curves';
import { reasonOf } from '../pumps/pump-findings';
import { type CheckFindings, trimsOf } from './check';
import { SCALE_CHECKS } from './checks';

/** Why these curves would be in doubt if they were imported now; empty for a sound pump. */
export function doubtsOf(data: PumpData): string[] {
  const reasons: string[] = [];
  const doubt: CheckFindings['doubt'] = (_, message, spot) => reasons.push(reasonOf(message, spot));
  const ignore = (): void => undefined;
  // What would refuse an import is also a reason to doubt a pump that is already stored.
  const findings: CheckFindings = { doubt, error: doubt, merged: doubt, warn: ignore };
  const pump = { data, whole: true, brought: [], trims: trimsOf(data) };
  for (const check of SCALE_CHECKS) check(pump, findings);
  return reasons;
}
