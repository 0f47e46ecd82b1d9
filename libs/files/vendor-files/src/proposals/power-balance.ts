// ρgQH/P = η. Whatever the units, QH/(Pη) is the same at every point, and its value shows the units.
import { TEST_WATER_DENSITY } from '@pumpselect/curves';
import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import { unitFor } from '../vocabulary/roles';

/** Printed figures are rounded, and traced ones scatter. */
const [SAME_AT_EACH_POINT, SAME_AS_THE_UNITS] = [0.06, 0.03];
const FEWEST_POINTS = 3;
/** Near shut-off, the rounding of a small efficiency outweighs the rest. */
const LOWEST_PART_OF_PEAK = 0.3;

export interface Units {
  flow: string;
  head: string;
  power: string;
}

/** The sets of units that catalogs use, the commonest first. */
const USUAL: Units[] = [
  ...['m3/h', 'l/s', 'l/min'].flatMap((flow) =>
    ['kW', 'hp', 'cv', 'W'].map((power) => ({ flow, head: 'm', power })),
  ),
  ...['gpm', 'igpm'].flatMap((flow) => ['hp', 'kW'].map((power) => ({ flow, head: 'ft', power }))),
  { flow: 'gpm', head: 'psi', power: 'hp' },
  ...['m3/h', 'l/s', 'l/min'].flatMap((flow) => ['bar', 'kPa'].map((head) => ({ flow, head, power: 'kW' }))),
  ...['kW', 'W'].map((power) => ({ flow: 'm3/s', head: 'm', power })),
];

/** QH/(Pη), with η as a fraction, if it is the same at each point. */
export function balanceOf(
  flows: number[],
  heads: number[],
  powers: number[],
  efficiencies: number[],
): number | undefined {
  const peak = Math.max(...efficiencies.filter(Number.isFinite));
  const ratios = flows
    .map((flow, at) =>
      efficiencies[at]! < LOWEST_PART_OF_PEAK * peak
        ? NaN
        : (flow * heads[at]!) / (powers[at]! * efficiencies[at]!),
    )
    .filter((ratio) => ratio > 0 && ratio < Infinity)
    .sort((a, b) => a - b);
  const median = ratios[ratios.length >> 1]!;
  const agree = ratios.every((ratio) => Math.abs(ratio / median - 1) <= SAME_AT_EACH_POINT);
  return ratios.length >= FEWEST_POINTS && agree ? median : undefined;
}

/** The sets of units, with those that are known, in which the balance holds: the closest first. */
export function unitsThatBalance(balance: number, known: Partial<Units>): Units[] {
  const miss = ({ flow, head, power }: Units): number => {
    const [m3h, m, kw] = [unitFor('flow', flow)!, unitFor('head', head)!, unitFor('power', power)!];
    return Math.abs((balance * hydraulicPowerKw(m3h.factor, m.factor, TEST_WATER_DENSITY)) / kw.factor - 1);
  };
  const sets = USUAL.map(({ flow, head, power }) => ({
    flow: known.flow ?? flow,
    head: known.head ?? head,
    power: known.power ?? power,
  }));
  const distinct = [...new Map(sets.map((units) => [JSON.stringify(units), units])).values()];
  // Sets that fit alike, such as l/s with W and m³/s with kW, keep their order.
  const rank = (units: Units): number => Math.round(miss(units) * 200);
  return distinct.filter((units) => miss(units) <= SAME_AS_THE_UNITS).sort((a, b) => rank(a) - rank(b));
}
