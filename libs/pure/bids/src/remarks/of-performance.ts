import { THIN_LIQUID_CST } from '@pumpselect/curves';
import { allOf, type Words } from '@pumpselect/selection';
import type { Assessment } from '../assessment';
import { FIGURE_NAMES, inWords } from '../figure-words';
import { GUARANTEED, hasEfficiencyCurve, isClearlyBetter } from '../guarantee';
import { deviation, type Remark } from './remark';

const SEND_CURVES = 'Please send the head, efficiency and NPSHr curves of the offered impeller.';
/** A guaranteed flow within this fraction of one that is asked is that flow, rounded. */
const SAME_FLOW = 0.02;

function withoutCurves({ bid, pump, judgement, service }: Assessment, words: Words): Remark[] {
  const lack =
    pump.impellers.length > 0
      ? `Its curves do not tell how the offered impeller of ${words.of(bid.terms.impellerMm!, 'diameter')} runs`
      : 'It has no head curve';
  if (!judgement) {
    const message = `${lack}, and it guarantees no flow and head, so it cannot be judged.`;
    return [{ ...deviation('no-curves', message, SEND_CURVES), rejects: true }];
  }
  const unchecked = [
    'the flow at which it settles',
    'its best-efficiency flow',
    'its stability',
    'its suction specific speed',
    ...(judgement.offer.parallel > 1 ? ['run-out'] : []),
    ...(service.cases.length > 0 ? ['the other cases'] : []),
    ...(judgement.atDuty.viscosityCst > THIN_LIQUID_CST ? ['whether the point is for this liquid'] : []),
    'what its tolerance may do',
  ];
  const message = `${lack}, so it is judged at its guaranteed point alone. Not checked: ${allOf(unchecked)}.`;
  return [deviation('no-curves', message, SEND_CURVES)];
}

/** A curve for which not even a guaranteed figure stands in fails its own check. */
function missingCurves({ pump, bid: { terms } }: Assessment): Remark[] {
  const lacking = [
    !hasEfficiencyCurve(pump) && terms.ratedEfficiencyPct && (['no-efficiency-curve', 'efficiency'] as const),
    !pump.hasNpshr && terms.ratedNpshrM && (['no-npshr-curve', 'NPSHr'] as const),
  ];
  return lacking.flatMap((each) => {
    if (!each) return [];
    const [code, name] = each;
    const message = `It has no ${name} curve, so its ${name} is known only at the guaranteed point.`;
    return deviation(code, message, `Please send the ${name} curve of the offered impeller.`);
  });
}

function unnamedImpeller({ pump, bid, judgement }: Assessment, words: Words): Remark[] {
  const judgedMm = judgement?.offer.impellerMm;
  if (bid.terms.impellerMm || pump.impellers.length === 1 || !judgedMm) return [];
  const message = `It names no impeller among those of its curves, and is judged with one of ${words.of(judgedMm, 'diameter')}.`;
  return [deviation('no-impeller', message, 'Please state the diameter of the offered impeller.')];
}

function againstCurves({ guarantee, asQuoted }: Assessment, words: Words): Remark[] {
  if (!guarantee || !asQuoted) return [];
  const { flow, stated, onCurve, npshrFlow } = guarantee;
  const remarks = GUARANTEED.flatMap((quantity) => {
    const [one, other] = [stated[quantity], onCurve[quantity]];
    if (one === undefined || other === undefined) return [];
    if (!isClearlyBetter(quantity, one, other) && !isClearlyBetter(quantity, other, one)) return [];
    const elsewhere =
      quantity === 'npshr' && npshrFlow
        ? ` at ${words.flow(npshrFlow)}; it does not reach ${words.flow(flow)}`
        : '';
    const figures = `At ${words.flow(flow)} the guaranteed ${FIGURE_NAMES[quantity]} is ${inWords(quantity, one, words)}, and the curve gives ${inWords(quantity, other, words)}${elsewhere}.`;
    return deviation(`guaranteed-${quantity}`, `${figures} The worse counts.`, `${figures} Which is right?`);
  });
  if (asQuoted.flows.some((each) => Math.abs(flow / each - 1) <= SAME_FLOW)) return remarks;
  const message = `The guarantee is at ${words.flow(flow)}, and each pump must give ${words.flow(asQuoted.flows[0]!)}.`;
  return [...remarks, deviation('guaranteed-flow', message, `${message} Please guarantee that point.`)];
}

function missingFigures({ bid: { terms }, pump }: Assessment): Remark[] {
  const figures = {
    flow: terms.ratedFlowM3h,
    head: terms.ratedHeadM,
    efficiency: terms.ratedEfficiencyPct,
    ...((pump.data.type !== 'submersible' || pump.hasNpshr) && { NPSHr: terms.ratedNpshrM }),
  };
  const names = Object.entries(figures).flatMap(([name, value]) => (value === undefined ? name : []));
  if (names.length === 0) return [];
  return [
    deviation(
      'no-guarantee',
      `It does not guarantee its ${allOf(names)}.`,
      `Please guarantee the ${allOf(names)} at the rated point.`,
    ),
  ];
}

/** What its curves and its guaranteed point lack, and where they disagree. */
export function remarksOnPerformance(assessment: Assessment, words: Words): Remark[] {
  const onCurves = assessment.hasCurves
    ? [
        ...unnamedImpeller(assessment, words),
        ...missingCurves(assessment),
        ...againstCurves(assessment, words),
      ]
    : withoutCurves(assessment, words);
  const estimate = deviation(
    'estimated',
    'Its curves are an estimate from geometry, and were not measured.',
    SEND_CURVES,
  );
  return [
    ...(assessment.pump.data.estimated ? [{ ...estimate, rejects: true }] : []),
    ...onCurves,
    ...missingFigures(assessment),
  ];
}
