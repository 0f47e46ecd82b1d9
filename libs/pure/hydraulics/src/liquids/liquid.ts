export const LIQUID_NAMES = [
  'water',
  'seawater',
  'ethylene-glycol',
  'propylene-glycol',
  'methanol',
  'ethanol',
  'toluene',
  'propane',
  'n-butane',
  'ammonia',
] as const;
export type LiquidName = (typeof LIQUID_NAMES)[number];

/**
 * What is pumped: a named liquid at a temperature, or any other by its density, viscosity and vapour pressure.
 * A stated property overrides a named liquid's.
 */
export interface Fluid {
  name?: LiquidName;
  /** Of a glycol in water, by mass. */
  concentrationPct?: number;
  /** A named liquid always has one. */
  temperatureC?: number;
  densityKgM3?: number;
  viscosityCst?: number;
  /** Absolute. */
  vapourPressurePa?: number;
  specificHeatJKgK?: number;
}

/** The properties of a fluid as it is pumped. */
export interface Liquid {
  densityKgM3: number;
  viscosityCst: number;
  /** Absolute. */
  vapourPressurePa: number;
  /** Absent for an unnamed liquid that states none. */
  specificHeatJKgK?: number;
  /** Absent for an unnamed liquid that states none. */
  temperatureC?: number;
}
