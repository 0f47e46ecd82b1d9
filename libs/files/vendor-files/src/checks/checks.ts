import type { PumpFindings } from '../pumps/pump-findings';
import { type Check, type ReadPump, trimsOf } from './check';
import { hiddenByOlder, matchingDiameters, matchingFlows, missingCurves, smoothCurves } from './curve-set';
import { contoursAndPower, efficiencyAndPower, impliedEfficiency, plausibleEfficiency } from './efficiency';
import { headShape, trimOrder } from './head';
import { plausibleNpshr } from './npshr';
import { consistentData } from './pump-data';
import { flowAndTipSpeed, headAndTipSpeed } from './tip-speed';
import { trimsScale } from './trims';

/** Those that can put a pump in doubt. */
export const SCALE_CHECKS: Check[] = [
  matchingFlows,
  trimOrder,
  headAndTipSpeed,
  flowAndTipSpeed,
  trimsScale,
  impliedEfficiency,
  efficiencyAndPower,
  contoursAndPower,
  plausibleEfficiency,
  plausibleNpshr,
];

const CHECKS: Check[] = [
  missingCurves,
  matchingDiameters,
  hiddenByOlder,
  smoothCurves,
  headShape,
  ...SCALE_CHECKS,
  consistentData,
];

export function checkPump(pump: ReadPump, findings: PumpFindings): void {
  const withTrims = { ...pump, trims: trimsOf(pump.data) };
  for (const check of CHECKS) check(withTrims, findings);
}
