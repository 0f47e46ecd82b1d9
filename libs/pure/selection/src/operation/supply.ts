const MOST_POLES = 24;
/** An induction motor slips below its synchronous speed by at most this much. */
const MOST_SLIP = 0.1;
/** The slip that is assumed of a motor whose speed is not the pump's published one. */
const USUAL_SLIP = 0.03;
const FREQUENCIES_HZ = [50, 60];

const synchronousRpm = (frequencyHz: number, poles: number): number => (120 * frequencyHz) / poles;

/** Those of the slowest motor whose synchronous speed is at least this; two for a speed that none reaches. */
function polesAbove(speedRpm: number, frequencyHz: number): number {
  return Math.min(Math.max(2 * Math.floor((60 * frequencyHz) / speedRpm), 2), MOST_POLES);
}

/** Whether an induction motor on this supply gives the speed: 90–100 % of 120 f / poles. */
export function runsOnSupply(speedRpm: number, frequencyHz: number): boolean {
  const synchronous = synchronousRpm(frequencyHz, polesAbove(speedRpm, frequencyHz));
  return speedRpm <= synchronous && speedRpm >= synchronous * (1 - MOST_SLIP);
}

export function suppliesFor(speedRpm: number): number[] {
  return FREQUENCIES_HZ.filter((frequencyHz) => runsOnSupply(speedRpm, frequencyHz));
}

export interface MotorSpeed {
  /** Undefined where the site states no frequency, and neither 50 nor 60 Hz gives the speed. */
  poles: number | undefined;
  /** At the supply's own frequency. Below it, a drive holds the motor's torque, so its power falls with speed. */
  baseSpeedRpm: number;
}

export interface MotorSize extends MotorSpeed {
  shaftKw: number;
  requiredKw: number;
  /** In the standard's own unit. Undefined above its largest size. */
  size: number | undefined;
  ratedKw: number | undefined;
  /** A fraction. */
  efficiency: number;
}

/** The motor for a pump's published speed: one of that speed if the supply gives it, or else the next faster. */
export function motorSpeedFor(speedRpm: number, siteHz: number | null): MotorSpeed {
  const frequencyHz = siteHz ?? suppliesFor(speedRpm)[0];
  if (frequencyHz === undefined) return { poles: undefined, baseSpeedRpm: speedRpm };
  const poles = polesAbove(speedRpm, frequencyHz);
  if (runsOnSupply(speedRpm, frequencyHz)) return { poles, baseSpeedRpm: speedRpm };
  return { poles, baseSpeedRpm: synchronousRpm(frequencyHz, poles) * (1 - USUAL_SLIP) };
}

/** Whether a motor of so many poles gives a speed without a drive. */
export function polesGive(speedRpm: number, poles: number, siteHz: number | null): boolean {
  return (siteHz ? [siteHz] : FREQUENCIES_HZ).some(
    (hz) => runsOnSupply(speedRpm, hz) && polesAbove(speedRpm, hz) === poles,
  );
}

/** A motor whose poles are given. With no frequency stated, the higher counts, since it leaves less torque. */
export function givenMotorSpeed(speedRpm: number, poles: number, siteHz: number | null): MotorSpeed {
  if (polesGive(speedRpm, poles, siteHz)) return { poles, baseSpeedRpm: speedRpm };
  return {
    poles,
    baseSpeedRpm: synchronousRpm(siteHz ?? Math.max(...FREQUENCIES_HZ), poles) * (1 - USUAL_SLIP),
  };
}
