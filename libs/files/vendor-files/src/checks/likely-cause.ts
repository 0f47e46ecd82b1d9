import { KW_PER_CV, KW_PER_HP, M_PER_FOOT } from '@pumpselect/units';
import { unitOf } from '../vocabulary/units';

/** A mistake, and the factor by which it makes a figure too large. */
export type Cause = [factor: number, mistake: string];

const flowFactor = (unit: string): number => unitOf('flow', unit)!.factor;

function tens(what: string): Cause[] {
  return [10, 100, 1000].flatMap((factor): Cause[] => [
    [factor, `${what} is ${factor} times too large`],
    [1 / factor, `${what} is ${factor} times too small`],
  ]);
}

export const HEAD_CAUSES: Cause[] = [
  [1 / M_PER_FOOT, 'the head is in ft, read as m'],
  [M_PER_FOOT, 'the head is in m, read as ft'],
  ...tens('the head'),
];

export const NPSHR_CAUSES: Cause[] = HEAD_CAUSES.map(([factor, mistake]) => [
  factor,
  mistake.replace('the head', 'NPSHr'),
]);

export const FLOW_CAUSES: Cause[] = [
  ...['l/s', 'gpm', 'l/min'].flatMap((unit): Cause[] => [
    [1 / flowFactor(unit), `the flow is in ${unit}, read as m³/h`],
    [flowFactor(unit), `the flow is in m³/h, read as ${unit}`],
  ]),
  ...tens('the flow'),
];

export const POWER_CAUSES: Cause[] = [
  [2 / (KW_PER_HP + KW_PER_CV), 'the power is in hp or cv, read as kW'],
  [(KW_PER_HP + KW_PER_CV) / 2, 'the power is in kW, read as hp or cv'],
  [1000, 'the power is in W, read as kW'],
  ...tens('the power'),
];

/**
 * By the factor on ρgQH/P. A wrong flow or head also makes the pump look like another kind: `expected` gives the
 * efficiency to expect, as a part of what is expected now, with these factors taken out of them.
 */
export function impliedEfficiencyCauses(expected: (flow: number, head: number) => number = () => 1): Cause[] {
  return [
    ...POWER_CAUSES.map(([factor, mistake]): Cause => [1 / factor, mistake]),
    ...HEAD_CAUSES.map(([factor, mistake]): Cause => [factor * expected(1, factor), mistake]),
    ...FLOW_CAUSES.map(([factor, mistake]): Cause => [factor * expected(factor, 1), mistake]),
  ];
}

/** The mistakes, three at most, that come within `tolerance` of explaining a ratio, as the end of a message. */
export function likelyCause(ratio: number, causes: Cause[], tolerance: number, otherwise: string): string {
  const miss = ([factor]: Cause): number => Math.abs(Math.log(ratio / factor));
  const likely = causes
    .filter((cause) => miss(cause) <= Math.log(1 + tolerance))
    .sort((a, b) => miss(a) - miss(b));
  const mistakes = likely.slice(0, 3).map(([, mistake]) => mistake);
  return mistakes.length > 0 ? `likely cause: ${mistakes.join(', or ')}` : otherwise;
}
