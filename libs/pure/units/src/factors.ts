// Exact by definition, but for the millimetre of mercury (NIST SP 811, appendix B).

/** Standard gravity, in m/s². */
export const GRAVITY = 9.80665;
export const STANDARD_ATMOSPHERE_PA = 101_325;
export const PA_PER_BAR = 100_000;
export const KELVIN_AT_ZERO_C = 273.15;
export const SECONDS_PER_HOUR = 3600;

export const M_PER_FOOT = 0.3048;
export const M_PER_INCH = 0.0254;
export const KG_PER_POUND = 0.45359237;
export const M3_PER_US_GALLON = 231 * M_PER_INCH ** 3;
export const M3_PER_IMPERIAL_GALLON = 0.00454609;
export const M3_PER_BARREL = 42 * M3_PER_US_GALLON;
export const PA_PER_PSI = (KG_PER_POUND * GRAVITY) / M_PER_INCH ** 2;
export const PA_PER_M_OF_WATER = 1000 * GRAVITY;
export const PA_PER_MM_OF_MERCURY = 133.322387;
export const KW_PER_HP = (550 * M_PER_FOOT * KG_PER_POUND * GRAVITY) / 1000;
/** The metric horsepower, 75 kgf·m/s. */
export const KW_PER_CV = (75 * GRAVITY) / 1000;
export const J_PER_KCAL = 4186.8;
export const KELVIN_PER_DEGREE_F = 5 / 9;
export const FAHRENHEIT_AT_ZERO_C = 32;

/** A specific speed in rpm, gpm and ft, over the same in rpm, m³/s and m. */
export const US_PER_METRIC_SPECIFIC_SPEED = Math.sqrt(60 / M3_PER_US_GALLON) * M_PER_FOOT ** 0.75;
