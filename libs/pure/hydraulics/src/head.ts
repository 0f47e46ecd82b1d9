import { GRAVITY, SECONDS_PER_HOUR, STANDARD_ATMOSPHERE_PA } from '@pumpselect/units';
import type { Liquid } from './liquids/liquid';

/** p/ρg, in m. */
export function pressureHead(pressurePa: number, { densityKgM3 }: Pick<Liquid, 'densityKgM3'>): number {
  return pressurePa / (densityKgM3 * GRAVITY);
}

/** ρgH, in Pa. */
export function headPressure(headM: number, { densityKgM3 }: Pick<Liquid, 'densityKgM3'>): number {
  return headM * densityKgM3 * GRAVITY;
}

/** ρgQH: the power that reaches the liquid. */
export function hydraulicPowerKw(flowM3h: number, headM: number, densityKgM3: number): number {
  return (densityKgM3 * GRAVITY * (flowM3h / SECONDS_PER_HOUR) * headM) / 1000;
}

/** The standard atmosphere, 101325 (1 − 2.25577e-5 z)^5.25588 Pa. It holds up to 11 km. */
export function airPressurePa(altitudeM: number): number {
  return STANDARD_ATMOSPHERE_PA * (1 - 2.25577e-5 * altitudeM) ** 5.25588;
}
