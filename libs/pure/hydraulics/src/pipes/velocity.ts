import { GRAVITY, SECONDS_PER_HOUR } from '@pumpselect/units';

/** The mean velocity in a round bore. */
export function velocityMS(flowM3h: number, diameterMm: number): number {
  return flowM3h / SECONDS_PER_HOUR / ((Math.PI / 4) * (diameterMm / 1000) ** 2);
}

/** v²/2g. */
export function velocityHeadM(flowM3h: number, diameterMm: number): number {
  return velocityMS(flowM3h, diameterMm) ** 2 / (2 * GRAVITY);
}

/** The depth that keeps a vortex from drawing air into an intake: D (1 + 2.3 v/√(gD)), based on ANSI/HI 9.8. */
export function minSubmergenceM(flowM3h: number, diameterMm: number): number {
  const diameterM = diameterMm / 1000;
  return diameterM * (1 + (2.3 * velocityMS(flowM3h, diameterMm)) / Math.sqrt(GRAVITY * diameterM));
}
