// Exact by definition (NIST SP 811).
import { GRAVITY } from '../constants';

export const M_PER_FOOT = 0.3048;
export const M_PER_INCH = 0.0254;
export const KG_PER_POUND = 0.45359237;
export const M3_PER_US_GALLON = 231 * M_PER_INCH ** 3;
export const M3_PER_IMPERIAL_GALLON = 0.00454609;
export const PA_PER_PSI = (KG_PER_POUND * GRAVITY) / M_PER_INCH ** 2;
export const KW_PER_HP = (550 * M_PER_FOOT * KG_PER_POUND * GRAVITY) / 1000;

/** A specific speed in rpm, gpm and ft, over the same in rpm, m³/s and m. */
export const US_PER_METRIC_SPECIFIC_SPEED = Math.sqrt(60 / M3_PER_US_GALLON) * M_PER_FOOT ** 0.75;
