import type { Pump, PumpData } from '@pumpselect/curves';

const FIELDS = [
  'speedRpm',
  'type',
  'impellerType',
  'freePassageMm',
  'material',
  'materialName',
  'maxPressureBar',
  'minTemperatureC',
  'maxTemperatureC',
  'currency',
] as const;

/** The data by which a rule may veto a pump without its curves. Many pumps of a catalog have the same. */
export interface Traits extends Pick<PumpData, (typeof FIELDS)[number]> {
  hasNpshr: boolean;
}

/** As JSON, which is the same text for the same traits. */
export function traitsOf({ data, hasNpshr }: Pump): string {
  return JSON.stringify({ ...Object.fromEntries(FIELDS.map((field) => [field, data[field]])), hasNpshr });
}
