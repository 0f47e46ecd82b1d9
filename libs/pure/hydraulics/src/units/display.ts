import { PA_PER_BAR } from '../constants';
import { KG_PER_POUND, KW_PER_HP, M3_PER_US_GALLON, M_PER_FOOT, M_PER_INCH, PA_PER_PSI } from './factors';

export type UnitSystem = 'si' | 'us';

/** Held in: m³/h, m, m, mm, kW, bar, bar gauge, bar absolute, °C, K, kg/m³, cSt, m/s. */
export type Measure =
  | 'flow'
  | 'head'
  | 'length'
  | 'diameter'
  | 'power'
  | 'pressure'
  | 'gaugePressure'
  | 'absolutePressure'
  | 'temperature'
  | 'temperatureDifference'
  | 'density'
  | 'viscosity'
  | 'velocity';

interface DisplayUnits extends Record<UnitSystem, string> {
  /** One US unit, in the SI one. */
  size: number;
  /** The US reading at the SI zero. */
  zero?: number;
}

const BAR_PER_PSI = PA_PER_PSI / PA_PER_BAR;

const MEASURES: Record<Measure, DisplayUnits> = {
  flow: { si: 'm³/h', us: 'gpm', size: 60 * M3_PER_US_GALLON },
  head: { si: 'm', us: 'ft', size: M_PER_FOOT },
  length: { si: 'm', us: 'ft', size: M_PER_FOOT },
  diameter: { si: 'mm', us: 'in', size: 1000 * M_PER_INCH },
  power: { si: 'kW', us: 'hp', size: KW_PER_HP },
  pressure: { si: 'bar', us: 'psi', size: BAR_PER_PSI },
  gaugePressure: { si: 'barg', us: 'psig', size: BAR_PER_PSI },
  absolutePressure: { si: 'bar(a)', us: 'psia', size: BAR_PER_PSI },
  temperature: { si: '°C', us: '°F', size: 5 / 9, zero: 32 },
  temperatureDifference: { si: 'K', us: '°F', size: 5 / 9 },
  density: { si: 'kg/m³', us: 'lb/ft³', size: KG_PER_POUND / M_PER_FOOT ** 3 },
  viscosity: { si: 'cSt', us: 'cSt', size: 1 },
  velocity: { si: 'm/s', us: 'ft/s', size: M_PER_FOOT },
};

export function unitOf(measure: Measure, units: UnitSystem): string {
  return MEASURES[measure][units];
}

export function toDisplay(value: number, measure: Measure, units: UnitSystem): number {
  const { size, zero = 0 } = MEASURES[measure];
  return units === 'si' ? value : value / size + zero;
}

export function fromDisplay(value: number, measure: Measure, units: UnitSystem): number {
  const { size, zero = 0 } = MEASURES[measure];
  return units === 'si' ? value : (value - zero) * size;
}

const MOST_DECIMALS = 6;

/** Three significant figures without trailing zeros, or exactly `decimals`. Whole numbers are never cut. */
export function formatNumber(value: number, decimals?: number): string {
  const places =
    decimals ?? Math.min(Math.max(2 - Math.floor(Math.log10(Math.abs(value))), 0), MOST_DECIMALS);
  if (decimals === undefined) return String(Math.round(value * 10 ** places) / 10 ** places);
  const text = value.toFixed(places);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** `formatQuantity(30, 'head', 'us')` is `98.4 ft`. */
export function formatQuantity(
  value: number,
  measure: Measure,
  units: UnitSystem,
  decimals?: number,
): string {
  return `${formatNumber(toDisplay(value, measure, units), decimals)} ${unitOf(measure, units)}`;
}
