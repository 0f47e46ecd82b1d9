import { describeMaterial } from '@pumpselect/curves';
import { type Service, Words } from '@pumpselect/selection';
import { assess, type Assessment } from './assessment';
import { catalogCurves, catalogTwinOf, compareWithCatalog } from './catalog-comparison';
import type { Bid } from './quote';
import { remarksOnChecks } from './remarks/of-checks';
import { remarksOnPerformance } from './remarks/of-performance';
import { isExpired, remarksOnTerms } from './remarks/of-terms';
import type { Remark } from './remarks/remark';
import type { CatalogComparison, EvaluatedBid } from './result';

function remarksOn(assessment: Assessment, today: string, words: Words): Remark[] {
  const { judgement, hasCurves, bid } = assessment;
  const isUnneeded = !judgement && (hasCurves || (bid.terms.ratedFlowM3h && bid.terms.ratedHeadM));
  if (isUnneeded) return [{ code: 'no-pump-needed', message: 'The service needs no pump.', rejects: true }];
  return [
    ...(judgement ? remarksOnChecks(judgement) : []),
    ...remarksOnPerformance(assessment, words),
    ...remarksOnTerms(assessment, today),
  ].sort((a, b) => Number(b.rejects) - Number(a.rejects));
}

function questionsOn({ terms }: Bid, remarks: Remark[], catalog: CatalogComparison | null): string[] {
  const questions = [
    ...remarks.flatMap(({ question }) => question ?? []),
    ...(catalog?.gains ?? []).map(
      ({ message }) => `${message} Please explain the difference, with a test curve.`,
    ),
    ...(terms.validUntil ? [] : ['Please state until when the quotation is valid.']),
  ];
  return [...new Set(questions)];
}

/** It has no rank yet. */
export function evaluateBid(bid: Bid, service: Service, today: string, withCurves: boolean): EvaluatedBid {
  const { pump, terms } = bid;
  const words = new Words(service.units);
  const assessment = assess(bid, service);
  const { judgement, asQuoted, hasCurves } = assessment;
  const remarks = remarksOn(assessment, today, words);
  const twin = catalogTwinOf(assessment);
  const catalog = twin && asQuoted ? compareWithCatalog(asQuoted, twin, words) : null;
  const drawn = withCurves && hasCurves ? judgement : undefined;
  return {
    id: bid.id,
    rank: null,
    vendor: pump.vendor,
    model: pump.model,
    stages: pump.stages,
    impellerMm: terms.impellerMm ?? judgement?.offer.impellerMm ?? null,
    speedRpm: pump.speedRpm,
    file: bid.file,
    verdict: remarks.some(({ rejects }) => rejects)
      ? 'rejected'
      : remarks.length > 0
        ? 'deviates'
        : 'compliant',
    deviations: remarks.map(({ code, message, rejects }) => ({ code, message, rejects })),
    price: pump.price ?? null,
    currency: pump.currency ?? null,
    totalPrice: judgement?.offer.cost.price ?? null,
    lifeCycleCost: judgement?.offer.cost.lifeCycle ?? null,
    evaluatedCost: judgement?.evaluatedCost ?? null,
    leadTimeWeeks: pump.leadTimeWeeks ?? null,
    motorKw: pump.motorKw ?? null,
    material: pump.materialName ?? (pump.material ? describeMaterial(pump.material) : null),
    testGrade: assessment.grade,
    statesTestGrade: pump.testGrade !== undefined,
    terms,
    isExpired: isExpired(terms, today),
    hasCurves,
    inDoubt: hasCurves && assessment.pump.doubts !== undefined,
    checks: judgement?.offer.checks ?? [],
    offer: judgement && pump.speedRpm !== null ? judgement.offer : null,
    catalog,
    questions: questionsOn(bid, remarks, catalog),
    ...(drawn && { curves: { ...drawn.curves(), catalog: twin ? catalogCurves(twin, drawn) : null } }),
  };
}
