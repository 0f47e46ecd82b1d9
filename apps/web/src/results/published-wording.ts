import type { UnitSystem } from '@pumpselect/hydraulics';
import { figureText } from '@pumpselect/wording';
import type { Schemas } from '../api/client';
import { PUMP } from '../catalog/pump-figures';

/** What tells a pump from others of much the same name: its speed, type, impellers and best efficiency point. */
export function describePublished(pump: Schemas['PumpSummary' | 'PumpDetail'], units: UnitSystem): string {
  return [
    `${pump.speedRpm.toLocaleString('en-US')} rpm`,
    pump.type && figureText(PUMP.type, pump, units),
    pump.impellersMm.length > 0 && `Ø ${figureText(PUMP.impellers, pump, units)}`,
    pump.bepFlowM3h !== null &&
      `best at ${figureText(PUMP.flow, pump, units)}, ${figureText(PUMP.head, pump, units)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
