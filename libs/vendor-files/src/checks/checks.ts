import type { PumpFindings } from '../pumps/pump-findings';
import { type Check, type ReadPump, trimsOf } from './check';
import { hiddenByOlder, matchingDiameters, matchingFlows, missingCurves, smoothCurves } from './curve-set';
import { contoursAndPower, efficiencyAndPower, impliedEfficiency, plausibleEfficiency } from './efficiency';
import { headShape, tipSpeed, trimOrder } from './head';
import { plausibleNpshr } from './npshr';
import { consistentData } from './pump-data';

const CHECKS: Check[] = [
  missingCurves,
  matchingDiameters,
  matchingFlows,
  hiddenByOlder,
  smoothCurves,
  headShape,
  trimOrder,
  tipSpeed,
  impliedEfficiency,
  efficiencyAndPower,
  contoursAndPower,
  plausibleEfficiency,
  plausibleNpshr,
  consistentData,
];

export function checkPump(pump: ReadPump, findings: PumpFindings): void {
  const withTrims = { ...pump, trims: trimsOf(pump.data) };
  for (const check of CHECKS) check(withTrims, findings);
}
