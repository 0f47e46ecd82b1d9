/** The constant C of the formula, for end-suction pumps with four-pole and with two-pole motors. */
const C_FOUR_POLE = 128.07;
const C_TWO_POLE = 130.27;
const FASTEST_FOUR_POLE_RPM = 1800;
/** The formula falls to zero for the smallest and narrowest impellers, which it was not fitted to. */
const LOWEST_PCT = 15;

const within = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** One stage at its best efficiency point. */
interface BestEfficiencyDuty {
  flowM3h: number;
  headPerStageM: number;
  speedRpm: number;
}

/**
 * The best efficiency, in %, of an ordinary water pump, based on the floor of Regulation (EU) 547/2012:
 * 88.59x + 13.46y − 11.48x² − 0.85y² − 0.38xy − C, with x = ln n_q and y = ln Q in m³/h.
 * Outside n_q 6–80 and 2–1,000 m³/h, the value at the nearest edge holds.
 */
export function typicalEfficiency({ flowM3h, headPerStageM, speedRpm }: BestEfficiencyDuty): number {
  const specificSpeed = (speedRpm * Math.sqrt(flowM3h / 3600)) / headPerStageM ** 0.75;
  const x = Math.log(within(specificSpeed, 6, 80));
  const y = Math.log(within(flowM3h, 2, 1000));
  const c = speedRpm > FASTEST_FOUR_POLE_RPM ? C_TWO_POLE : C_FOUR_POLE;
  return Math.max(LOWEST_PCT, 88.59 * x + 13.46 * y - 11.48 * x * x - 0.85 * y * y - 0.38 * x * y - c);
}
