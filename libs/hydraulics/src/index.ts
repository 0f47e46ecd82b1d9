import type { Fluid, Liquid } from './liquids/liquid';
import type { Installation, SurfacePressure } from './system/installation';
import type { System } from './system/system';

export * from './liquids/liquid';
export * from './system/installation';
export * from './system/system';

export const GRAVITY = 9.80665;

/** Throws a RangeError outside a named liquid's range. */
export declare function liquidOf(fluid: Fluid): Liquid;
/** Where a named liquid's properties are known; undefined for any other. */
export declare function temperatureRangeOf(fluid: Fluid): { minC: number; maxC: number } | undefined;
/** A surface pressure below the vapour pressure counts as saturated. */
export declare function systemOf(installation: Installation): System;
export declare function pressureHead(pressurePa: number, liquid: Liquid): number;
export declare function headPressure(headM: number, liquid: Liquid): number;
export declare function hydraulicPowerKw(flowM3h: number, headM: number, densityKgM3: number): number;
export declare function velocityMS(flowM3h: number, diameterMm: number): number;
export declare function velocityHeadM(flowM3h: number, diameterMm: number): number;
/** D (1 + 2.3 Fr), in m, over an intake of that diameter. */
export declare function minSubmergenceM(flowM3h: number, diameterMm: number): number;

// Changed copies. Each keeps a stated head true to the change, and throws a RangeError where it has no meaning.
/** The suction surface at another level (piped suction only): NPSHa and static head both change. */
export declare function withLevel(installation: Installation, levelM: number): Installation;
/** The pump set lower, in either form: NPSHa rises, and the system curve stays. */
export declare function withPumpLowered(installation: Installation, metres: number): Installation;
/** Named liquids only. A stated NPSHa falls as vapour pressure rises, but gains nothing from cooling. */
export declare function withTemperature(installation: Installation, temperatureC: number): Installation;
/** Piped suction only. */
export declare function withSuctionPressure(
  installation: Installation,
  pressurePa: SurfacePressure,
): Installation;
export declare function withFouling(installation: Installation, factor: number): Installation;
/** Every suction pipe narrower than this is widened to it. */
export declare function withSuctionPipe(installation: Installation, diameterMm: number): Installation;

/** Nominal sizes, in mm, rising. */
export declare const PIPE_SIZES_MM: readonly number[];
export declare function nextPipeSizeMm(diameterMm: number): number | undefined;
export interface LineSize {
  diameterMm: number;
  velocityMS: number;
}
/** The standard sizes that keep the velocity in each side's usual band, rising. */
export declare function lineSizes(flowM3h: number): { suction: LineSize[]; discharge: LineSize[] };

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
export declare function unitOf(measure: Measure, units: UnitSystem): string;
export declare function toDisplay(value: number, measure: Measure, units: UnitSystem): number;
export declare function fromDisplay(value: number, measure: Measure, units: UnitSystem): number;
/** Three significant figures, or `decimals`; whole numbers are never cut. */
export declare function formatNumber(value: number, decimals?: number): string;
/** `formatQuantity(30, 'head', 'us')` is `98.4 ft`. */
export declare function formatQuantity(
  value: number,
  measure: Measure,
  units: UnitSystem,
  decimals?: number,
): string;
