import { motorEfficiency, reaches } from '@pumpselect/curves';
import { KW_PER_HP } from '@pumpselect/units';
import type { Configuration } from './configuration';
import { fasterFilling } from './filling';
import type { OperatingPoint } from './operating-point';
import { runOutsOf } from './run-outs';
import { givenMotorSpeed, type MotorSize, type MotorSpeed, motorSpeedFor } from './supply';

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

/** Based on API 610: 25 % below 22 kW, 15 % to 55 kW, then 10 %. */
export function withMotorMargin(kw: number): number {
  return kw * (!reaches(kw, 22) ? 1.25 : reaches(55, kw) ? 1.15 : 1.1);
}

/** The rating of the motor that has the torque for a shaft power at a speed: P × max(1, N_base/N). */
export function ratingFor(shaftKw: number, speedRpm: number, { baseSpeedRpm }: MotorSpeed): number {
  return shaftKw * Math.max(1, baseSpeedRpm / speedRpm);
}

export function motorSpeedOf({ service: { motor, frequencyHz }, directSpeedRpm }: Configuration): MotorSpeed {
  return motor?.poles
    ? givenMotorSpeed(directSpeedRpm, motor.poles, frequencyHz)
    : motorSpeedFor(directSpeedRpm, frequencyHz);
}

/** The most that one pump takes at a point, at its run-out or while it fills the line; and the rating for that. */
export function loadAt(
  point: OperatingPoint,
  configuration: Configuration,
  speed: MotorSpeed,
): { shaftKw: number; ratingKw: number } {
  let [shaftKw, ratingKw] = [0, 0];
  for (const each of [point, ...runOutsOf(point, configuration), fasterFilling(point, configuration)]) {
    const kw = each?.shaftKw ?? 0;
    shaftKw = Math.max(shaftKw, kw);
    if (each) ratingKw = Math.max(ratingKw, ratingFor(kw, each.performance.speedRpm, speed));
  }
  return { shaftKw, ratingKw };
}

export function motorOf(configuration: Configuration): MotorSize | undefined {
  if (configuration.motor === null) configuration.motor = sizeMotor(configuration);
  return configuration.motor;
}

/** The motor that is given, or the next standard size that has the power and the torque for every state, with a margin. */
function sizeMotor(configuration: Configuration): MotorSize | undefined {
  const { states, duty, service } = configuration;
  if (duty.shaftKw === undefined) return undefined;
  const speed = motorSpeedOf(configuration);
  const loads = states.map((point) => loadAt(point, configuration, speed));
  const shaftKw = Math.max(...loads.map((load) => load.shaftKw));
  const requiredKw = withMotorMargin(Math.max(...loads.map(({ ratingKw }) => ratingKw)));
  const kwPerUnit = service.motorStandard === 'nema' ? KW_PER_HP : 1;
  const size = service.motor
    ? Number((service.motor.powerKw / kwPerUnit).toPrecision(4))
    : SIZES[service.motorStandard].find((each) => reaches(each * kwPerUnit, requiredKw));
  const ratedKw = service.motor?.powerKw ?? (size && size * kwPerUnit);
  const { poles, baseSpeedRpm } = speed;
  return {
    poles,
    baseSpeedRpm,
    shaftKw,
    requiredKw,
    size,
    ratedKw,
    efficiency: motorEfficiency(ratedKw ?? requiredKw),
  };
}
