import { motorEfficiency } from '@pumpselect/curves';
import { KW_PER_HP } from '@pumpselect/hydraulics';
import type { Configuration } from './configuration';

/** Rated outputs: IEC 60072 in kW, NEMA MG 1 in hp. */
// prettier-ignore
const SIZES = {
  iec: [
    0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110,
    132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000,
  ],
  nema: [
    0.25, 0.33, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300,
    350, 400, 450, 500, 600, 700, 800, 900, 1000, 1250, 1500,
  ],
};

interface MotorSize {
  shaftKw: number;
  requiredKw: number;
  /** In the standard's own unit. Undefined above its largest size. */
  size: number | undefined;
  ratedKw: number | undefined;
  /** A fraction. */
  efficiency: number;
}

/** The next size above the shaft power with a margin, based on API 610: 25 % below 22 kW, 15 % to 55 kW, then 10 %. */
function motorFor(shaftKw: number, standard: keyof typeof SIZES): MotorSize {
  const requiredKw = shaftKw * (shaftKw < 22 ? 1.25 : shaftKw <= 55 ? 1.15 : 1.1);
  const kwPerUnit = standard === 'nema' ? KW_PER_HP : 1;
  const size = SIZES[standard].find((each) => each * kwPerUnit >= requiredKw);
  const ratedKw = size && size * kwPerUnit;
  return { shaftKw, requiredKw, size, ratedKw, efficiency: motorEfficiency(ratedKw ?? requiredKw) };
}

/** For the most that one pump takes, in any condition or at run-out. */
export function motorOf({ points, duty, service }: Configuration): MotorSize | undefined {
  let most = duty.shaftKw;
  if (most === undefined) return undefined;
  for (const point of points) {
    const runOut = service.rules.runOut ? point?.runOut : undefined;
    most = Math.max(most, point?.shaftKw ?? 0, runOut?.shaftKw ?? 0);
  }
  return motorFor(most, service.motorStandard);
}
