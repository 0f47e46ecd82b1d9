export {
  type Cut,
  cutOf,
  cutOfSize,
  onWater,
  performanceOf,
  speedThrough,
  type Trim,
  trimsThrough,
} from './cut';
export { TEST_WATER_DENSITY } from './efficiency';
export * from './geometry';
export type { Impeller } from './impeller';
export * from './materials';
export * from './motor-efficiency';
export type { Npshr, NpshrCurves } from './npshr';
export * from './pchip';
export * from './performance';
export * from './precision';
export * from './published-curves';
export { compilePump, Pump } from './pump';
export * from './pump-attributes';
export * from './pump-data';
export * from './root';
export * from './specific-speed';
export * from './speed';
export { TRIM_EXPONENTS } from './trim';
export {
  efficiencyFactor,
  flowFactor,
  headFactor,
  HIGHEST_B,
  inLiquid,
  LOWEST_HEAD_FACTOR,
  THIN_LIQUID_CST,
  viscosityParameter,
} from './viscosity';
