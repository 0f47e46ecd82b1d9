// The viscosity correction's factors, from tables. Both fall as B rises, so a table's steps bound them on each side.
import {
  efficiencyFactor,
  flowFactor,
  headFactor,
  HIGHEST_B,
  LOWEST_HEAD_FACTOR,
  THIN_LIQUID_CST,
} from '@pumpselect/curves';
import { LESS, MORE } from '../sketch/format';

const STEPS_PER_B = 32;
const LAST = HIGHEST_B * STEPS_PER_B;

const tableOf = (factor: (b: number) => number): Float64Array =>
  Float64Array.from({ length: LAST + 1 }, (_, step) => factor(step / STEPS_PER_B));
const FLOW_FACTORS = tableOf(flowFactor);
const EFFICIENCY_FACTORS = tableOf(efficiencyFactor);

const stepBelow = (b: number): number => Math.min(Math.floor(b * LESS * STEPS_PER_B), LAST);

/** B is the pump's B at 1 cSt times this, over the root of the speed ratio. 0 for a liquid that is not corrected for. */
export function rootOfViscosity(cst: number): number {
  return cst <= THIN_LIQUID_CST ? 0 : Math.sqrt(cst);
}

export function leastFlowFactor(b: number): number {
  return FLOW_FACTORS[Math.min(Math.ceil(b * MORE * STEPS_PER_B), LAST)]!;
}

export function mostFlowFactor(b: number): number {
  return FLOW_FACTORS[stepBelow(b)]!;
}

export function mostEfficiencyFactor(b: number): number {
  return EFFICIENCY_FACTORS[stepBelow(b)]!;
}

/** It rises with the flow factor and falls with the flow. A corrected curve ends where it would be less than this. */
export function boundedHeadFactor(ofFlow: number, bepFraction: number): number {
  return ofFlow === 1 ? 1 : Math.max(headFactor(ofFlow, bepFraction), LOWEST_HEAD_FACTOR);
}
