// What the search calls most is named: through `export *`, each call takes a slow lookup.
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
export { motorEfficiency } from './motor-efficiency';
export type { Npshr, NpshrCurves } from './npshr';
export * from './pchip';
export {
  countCrossings,
  covers,
  crossing,
  parabolaCrossing,
  type Performance,
  sideOf,
  type ViscosityFactors,
} from './performance';
export { exceeds, PRECISION, reaches, ROUNDING } from './precision';
export * from './published-curves';
export { compilePump, Pump } from './pump';
export * from './pump-attributes';
export * from './pump-data';
export { distinct, evenlySpaced, findRoot } from './root';
export { specificSpeed, suctionEyesOf, suctionSpecificSpeed } from './specific-speed';
export { atSpeed, efficiencyAtSpeed, lossFactorAtSpeed, npshrFactorAtSpeed } from './speed';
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
