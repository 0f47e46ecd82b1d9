import type { CurveData } from '@pumpselect/curves';
import { amount, figure } from '../report/wording';
import { type Check, lineOf, type Trim } from './check';
import {
  type Cause,
  FLOW_CAUSES,
  HEAD_CAUSES,
  likelyCause,
  NPSHR_CAUSES,
  POWER_CAUSES,
} from './likely-cause';

/** How one figure of a curve follows the impeller's diameter. */
interface Law {
  curve(trim: Trim): CurveData | undefined;
  /** Of the first curve, where it is compared with the second. */
  figure(curve: CurveData, other: CurveData): number;
  describe(value: number): string;
  verb: string;
  /** The least, the usual and the greatest power of the diameter. */
  exponents: [least: number, usual: number, most: number];
  /** The factor by which real trims may stray beyond those. */
  slack: number;
  causes: Cause[];
}

const highest = ({ values }: CurveData): number => Math.max(...values);

const LAST_FLOW = {
  figure: ({ flowsM3h }: CurveData) => flowsM3h.at(-1)!,
  describe: (flow: number) => `${figure(flow)} m³/h`,
  verb: 'ends at',
  slack: 2,
  causes: FLOW_CAUSES,
};

const LAWS: Law[] = [
  {
    curve: ({ head }) => head,
    figure: highest,
    describe: (value) => amount(value, 'head_m'),
    verb: 'reaches',
    exponents: [1, 2, 3],
    slack: 1.5,
    causes: HEAD_CAUSES,
  },
  { ...LAST_FLOW, curve: ({ head }) => head, exponents: [1, 1, 2] },
  {
    curve: ({ efficiency }) => efficiency,
    figure: highest,
    describe: (value) => amount(value, 'efficiency_pct'),
    verb: 'peaks at',
    exponents: [0, 0, 1],
    slack: 1.7,
    causes: [],
  },
  {
    curve: ({ power }) => power,
    figure: highest,
    describe: (value) => amount(value, 'power_kw'),
    verb: 'reaches',
    exponents: [2, 3, 4],
    slack: 1.7,
    causes: POWER_CAUSES,
  },
  {
    // A trim leaves the eye as it is, so at low flows NPSHr hardly changes.
    curve: ({ npshr }) => npshr,
    figure: (curve, other) => lineOf(curve).nearest(Math.max(curve.flowsM3h[0]!, other.flowsM3h[0]!)),
    describe: (value) => amount(value, 'npshr_m'),
    verb: 'starts at',
    exponents: [-0.5, 0, 0.5],
    slack: 2,
    causes: NPSHR_CAUSES,
  },
  { ...LAST_FLOW, curve: ({ npshr }) => npshr, exponents: [0, 1, 2] },
];

/** Each impeller's own curves are compared with those of the next size. */
export const trimsScale: Check = ({ trims, data }, findings) => {
  const oneDesign = data.trimmable !== false;
  for (const law of LAWS) {
    const curves = trims.flatMap((trim) => law.curve(trim) ?? []).filter(({ impellerMm }) => impellerMm);
    const slack = oneDesign ? law.slack : law.slack ** 2;
    const fitsNext = curves.slice(1).map((smaller, at) => fits(law, curves[at]!, smaller, slack));
    for (let at = 0; at < fitsNext.length; at++) {
      if (fitsNext[at]) continue;
      const largestIsOdd = at === 0 && fitsNext[1] === true;
      const [odd, other] = largestIsOdd ? [curves[0]!, curves[1]!] : [curves[at + 1]!, curves[at]!];
      const which = curves.length === 2 ? '; either curve may be the wrong one' : '';
      findings.doubt('trims-do-not-scale', mismatch(law, odd, other, oneDesign) + which, odd);
      // The odd curve does not fit its other neighbour either.
      at++;
    }
  }
};

function fits(law: Law, larger: CurveData, smaller: CurveData, slack: number): boolean {
  const cut = smaller.impellerMm! / larger.impellerMm!;
  const ratio = law.figure(smaller, larger) / law.figure(larger, smaller);
  const [least, , most] = law.exponents;
  return ratio >= cut ** most / slack && ratio <= cut ** least * slack;
}

function mismatch(law: Law, odd: CurveData, other: CurveData, oneDesign: boolean): string {
  const value = law.figure(odd, other);
  const expected = law.figure(other, odd) * (odd.impellerMm! / other.impellerMm!) ** law.exponents[1];
  const designs = oneDesign ? ' or, if the impellers are different designs, set trimmable to false' : '';
  const cause = likelyCause(value / expected, law.causes, 0.2, `check the scale of each curve${designs}`);
  return `it ${law.verb} ${law.describe(value)}, where that of the ${other.impellerMm} mm impeller scales to about ${law.describe(expected)}, so the trims do not scale with each other; ${cause}`;
}
