import { unitNamed } from './unit';

export type UnitSystem = 'si' | 'us';

/** Held in: m³/h, m, m, mm, kW, bar, bar gauge, bar absolute, °C, K, kg/m³, cSt, m/s, m³. */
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
  | 'velocity'
  | 'volume';

interface DisplayUnits extends Record<UnitSystem, string> {
  /** One US unit, in the SI one. */
  size: number;
  /** The US reading at the SI zero. */
  zero: number;
}

function pair(si: string, us: string): DisplayUnits {
  const { size, zero } = unitNamed(us);
  return { si, us, size: size / unitNamed(si).size, zero };
}

const MEASURES: Record<Measure, DisplayUnits> = {
  flow: pair('m³/h', 'gpm'),
  head: pair('m', 'ft'),
  length: pair('m', 'ft'),
  diameter: pair('mm', 'in'),
  power: pair('kW', 'hp'),
  pressure: pair('bar', 'psi'),
  gaugePressure: pair('barg', 'psig'),
  absolutePressure: pair('bar(a)', 'psia'),
  temperature: pair('°C', '°F'),
  temperatureDifference: { ...pair('K', '°F'), zero: 0 },
  density: pair('kg/m³', 'lb/ft³'),
  viscosity: pair('cSt', 'cSt'),
  velocity: { ...pair('m', 'ft'), si: 'm/s', us: 'ft/s' },
  volume: pair('m³', 'gal'),
};

export function unitOf(measure: Measure, units: UnitSystem): string {
  return MEASURES[measure][units];
}

export function toDisplay(value: number, measure: Measure, units: UnitSystem): number {
  const { size, zero } = MEASURES[measure];
  return units === 'si' ? value : value / size + zero;
}

export function fromDisplay(value: number, measure: Measure, units: UnitSystem): number {
  const { size, zero } = MEASURES[measure];
  return units === 'si' ? value : (value - zero) * size;
}

/** From no decimals to the most. A table, since every message has figures and a power is slow. */
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Three significant figures without trailing zeros, or exactly `decimals`. Whole numbers are never cut. */
export function formatNumber(value: number, decimals?: number): string {
  if (decimals === undefined) {
    const size = Math.abs(value);
    const power = POWERS_OF_TEN.find((each) => size * each >= 100) ?? POWERS_OF_TEN.at(-1)!;
    return String(Math.round(value * power) / power);
  }
  const text = value.toFixed(decimals);
  return value <= 0 && Number(text) === 0 ? text.replace('-', '') : text;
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
