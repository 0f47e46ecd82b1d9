import type { PumpData } from '@pumpselect/curves';
import { GRAVITY } from '@pumpselect/hydraulics';
import { pointOf } from '../pumps/pump-findings';
import { amount, figure } from '../report/wording';
import type { Check, Trim } from './check';
import { type Cause, HEAD_CAUSES, likelyCause } from './likely-cause';

/** The head coefficient ψ = 2gH/u₂² at the highest head: about 1.1 for a radial impeller. */
const [LOWEST_PSI, USUAL_PSI, HIGHEST_PSI] = [0.45, 1.1, 1.7];
/** Mixed-flow and axial impellers give less, and regenerative ones far more. */
const [LOWEST_AXIAL_PSI, HIGHEST_REGENERATIVE_PSI] = [0.15, 25];
/** The flow coefficient φ = Q/(u₂D²) at the last flow: that of a mixed-flow impeller, and more than any passes. */
const [MIXED_FLOW_PHI, HIGHEST_PHI] = [0.1, 1];
/** A regenerative pump is small and slow at the tip, wastes much, and has lost much of its head at half its flow. */
const REGENERATIVE = { flowM3h: 50, tipMs: 30, efficiencyPct: 50, headAtHalfFlow: 0.7 };

interface Coefficients {
  trim: Trim;
  tip: number;
  psi: number;
  phi: number;
}

export const headAndTipSpeed: Check = ({ trims, data }, findings) => {
  const unusual = coefficientsOf(trims, data).filter(({ psi }) => psi < LOWEST_PSI || psi > HIGHEST_PSI);
  const unexplained = unusual.find((one) => !isAxial(one) && !isRegenerative(one));
  const worst = unexplained ?? unusual[0];
  if (!worst) return;
  const { trim, tip, psi } = worst;
  const highest = Math.max(...trim.head.values);
  const kind = psi < LOWEST_PSI ? 'mixed-flow or axial' : 'regenerative';
  const cause = unexplained
    ? causeOf(psi, data)
    : `that suits a ${kind} pump; for any other, check the speed, the diameter and the units`;
  const message = `it reaches ${amount(highest, 'head_m')}, where a tip speed of ${figure(tip)} m/s gives about ${amount((USUAL_PSI * highest) / psi, 'head_m')}; ${cause}`;
  const spot = pointOf(trim.head, trim.head.values.indexOf(highest));
  findings[unexplained ? 'doubt' : 'warn']('head-and-tip-speed', message, spot);
};

export const flowAndTipSpeed: Check = ({ trims, data }, findings) => {
  const { head } = coefficientsOf(trims, data).find(({ phi }) => phi > HIGHEST_PHI)?.trim ?? {};
  if (!head) return;
  const message = `it ends at ${figure(head.flowsM3h.at(-1)!)} m³/h, more than an impeller of this size can pass at this speed; check the unit of flow, the diameter and the speed`;
  findings.doubt('flow-and-tip-speed', message, pointOf(head, head.values.length - 1));
};

function coefficientsOf(trims: Trim[], { speedRpm, stages }: PumpData): Coefficients[] {
  return trims.flatMap((trim) => {
    if (trim.head.impellerMm === null) return [];
    const diameter = trim.head.impellerMm / 1000;
    const tip = (Math.PI * diameter * speedRpm) / 60;
    const psi = (2 * GRAVITY * Math.max(...trim.head.values)) / (stages * tip ** 2);
    return { trim, tip, psi, phi: trim.headLine.max / 3600 / (tip * diameter ** 2) };
  });
}

function isAxial({ psi, phi }: Coefficients): boolean {
  return psi >= LOWEST_AXIAL_PSI && psi < LOWEST_PSI && phi >= MIXED_FLOW_PHI;
}

function isRegenerative({ trim: { headLine, best }, tip, psi }: Coefficients): boolean {
  const halfway = headLine.nearest((headLine.min + headLine.max) / 2);
  return (
    psi > HIGHEST_PSI &&
    psi <= HIGHEST_REGENERATIVE_PSI &&
    tip <= REGENERATIVE.tipMs &&
    headLine.max <= REGENERATIVE.flowM3h &&
    (best?.pct ?? 0) <= REGENERATIVE.efficiencyPct &&
    halfway <= REGENERATIVE.headAtHalfFlow * headLine.nearest(headLine.min)
  );
}

function causeOf(psi: number, { stages }: PumpData): string {
  const ratio = psi / USUAL_PSI;
  const perStage: Cause[] = stages > 1 ? [[1 / stages, 'the head is that of one stage']] : [];
  const causes: Cause[] = [
    ...HEAD_CAUSES,
    ...perStage,
    [4, 'the speed is twice that stated'],
    [1 / 4, 'the speed is half that stated'],
  ];
  const cause = likelyCause(ratio, causes, 0.2, 'check the speed, the diameter and the unit of head');
  return stages === 1 && ratio > 1 ? `${cause}; if the pump has several stages, state them` : cause;
}
