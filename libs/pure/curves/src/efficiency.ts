import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import { motorEfficiency } from './motor-efficiency';
import { Pchip } from './pchip';
import type { PumpAttributes } from './pump-attributes';
import { distinct, evenlySpaced } from './root';

/** Of the cold water that vendors' curves are for, in kg/m³. */
export const TEST_WATER_DENSITY = 998.2;

const DERIVED_STEPS = 48;
const PEAK_STEPS = 32;

/**
 * η = ρgQH/P as a fraction, where both curves cover the flow. It is held as a finely sampled curve with a point on
 * its peak, so that it has a best point and a bound just as a published one has.
 */
export function efficiencyFromPower(head: Pchip, power: Pchip): Pchip | undefined {
  const min = Math.max(head.min, power.min);
  const max = Math.min(head.max, power.max);
  if (max <= min) return undefined;
  const efficiency = (flow: number): number =>
    flow === 0 ? 0 : hydraulicPowerKw(flow, head.nearest(flow), TEST_WATER_DENSITY) / power.nearest(flow);
  const best = (flows: number[]): number => {
    const values = flows.map(efficiency);
    return flows[values.indexOf(Math.max(...values))] ?? min;
  };

  const published = [...head.xs, ...power.xs].filter((flow) => flow > min && flow < max);
  const coarse = [...evenlySpaced(min, max, DERIVED_STEPS), ...published];
  const near = best(coarse);
  const step = (max - min) / DERIVED_STEPS;
  const peak = best(evenlySpaced(Math.max(near - step, min), Math.min(near + step, max), PEAK_STEPS));
  const flows = distinct([...coarse, peak]);
  const values = flows.map(efficiency);
  return values.every((value) => value >= 0 && value <= 1) ? new Pchip(flows, values) : undefined;
}

/** The flow of the highest efficiency; of a flat top, its middle. */
export function bestEfficiencyFlow({ xs, ys }: Pchip): number {
  const peak = Math.max(...ys);
  return (xs[ys.indexOf(peak)]! + xs[ys.lastIndexOf(peak)]!) / 2;
}

/**
 * The pump's own efficiency, from one that includes its motor. Where the vendor does not give the motor's, an IE3
 * motor is assumed: few are better, so the pump is not flattered.
 */
export function withoutMotor(overall: Pchip, head: Pchip, { motorEfficiencyPct }: PumpAttributes): Pchip {
  const flow = bestEfficiencyFlow(overall);
  const inputKw = hydraulicPowerKw(flow, head.nearest(flow), TEST_WATER_DENSITY) / overall.nearest(flow);
  const motor = motorEfficiencyPct ? motorEfficiencyPct / 100 : motorEfficiency(inputKw);
  return new Pchip(
    overall.xs,
    overall.ys.map((value) => Math.min(value / motor, 1)),
  );
}
