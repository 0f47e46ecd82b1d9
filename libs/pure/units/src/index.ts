export {
  formatNumber,
  formatQuantity,
  fromDisplay,
  type Measure,
  toDisplay,
  unitOf,
  type UnitSystem,
} from './display';
export {
  FAHRENHEIT_AT_ZERO_C,
  GRAVITY,
  J_PER_KCAL,
  KELVIN_AT_ZERO_C,
  KELVIN_PER_DEGREE_F,
  KG_PER_POUND,
  KW_PER_CV,
  KW_PER_HP,
  M3_PER_BARREL,
  M3_PER_IMPERIAL_GALLON,
  M3_PER_US_GALLON,
  M_PER_FOOT,
  M_PER_INCH,
  PA_PER_BAR,
  PA_PER_M_OF_WATER,
  PA_PER_MM_OF_MERCURY,
  PA_PER_PSI,
  SECONDS_PER_HOUR,
  STANDARD_ATMOSPHERE_PA,
  US_PER_METRIC_SPECIFIC_SPEED,
} from './factors';
export * from './form-units';
export { sentenceIn } from './sentence';
export { CATALOG_UNITS } from './table';
export * from './unit';
