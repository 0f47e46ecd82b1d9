/** Standard gravity, in m/s². */
export const GRAVITY = 9.80665;
export const STANDARD_ATMOSPHERE_PA = 101_325;
export const PA_PER_BAR = 100_000;
export const KELVIN_AT_ZERO_C = 273.15;
export const SECONDS_PER_HOUR = 3600;
