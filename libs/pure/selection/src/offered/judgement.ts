import { type Performance, performanceOf } from '@pumpselect/curves';
import { offerOf } from '../describe/offer';
import { curvesOf } from '../describe/offer-curves';
import { cents } from '../describe/running-costs';
import type { Configuration } from '../operation/configuration';
import { lifeCycleCostOf } from '../operation/costs';
import type { Options } from '../operation/options';
import { gradeOf, TOLERANCES } from '../operation/tolerances';
import type { Offer } from '../result/offer';
import type { OfferCurves } from '../result/offer-curves';
import type { Finding } from '../rules/findings';
import { verdict } from '../rules/rule';
import { DUTY } from './duty';

/** One configuration of an offered pump, with what the rules say of it. */
export interface Judged {
  configuration: Configuration;
  findings: Finding[];
}

/** An offered pump, in its best configuration. */
export interface Judgement {
  offer: Offer;
  /** The life-cycle cost at the lowest efficiency that its test grade allows. */
  evaluatedCost: number | null;
  /** The checks that lack the vendor's data, and do not reject it for that. */
  unrated: string[];
  /** One pump at the duty. */
  atDuty: { performance: Performance; flow: number; viscosityCst: number };
  /** One pump's curves that a guarantee may refer to: where it is sized, at the duty, and at full speed. */
  performances: Performance[];
  /** One pump's flows that a guarantee may refer to: asked and run, where it is sized and at the duty. */
  flows: number[];
  curves(): OfferCurves;
}

export function supplyFindings({ control, pump, service }: Configuration, options: Options): Finding[] {
  if (control.hasDrive || options.suitsSupply(pump)) return [];
  const message = (): string =>
    `No motor gives its ${pump.data.speedRpm} rpm on ${service.frequencyHz} Hz without a drive.`;
  return [{ rule: 'supply', verdict: verdict('fail', message), condition: undefined }];
}

/** Lower is better, figure by figure. A set that misses the duty slightly may be cheaper than a larger one. */
function demerits({ configuration, findings }: Judged, all: readonly Judged[]): number[] {
  const dutyOf = (of: Finding[]): Finding['verdict'] => of.find(({ rule }) => rule === DUTY)!.verdict;
  const rejections = (of: Finding[]): number => of.filter(({ verdict }) => verdict.rejects).length;
  const duty = dutyOf(findings);
  const isMetOtherwise = all.some(
    (other) =>
      dutyOf(other.findings).outcome === 'pass' &&
      rejections(other.findings) <= rejections(findings) &&
      other.configuration.set.installed <= configuration.set.installed,
  );
  return [
    duty.rejects ? 1 - duty.figures.room! : 0,
    rejections(findings),
    Number(duty.outcome !== 'pass' && isMetOtherwise),
    cents(lifeCycleCostOf(configuration)) ?? Infinity,
    -Math.round(1e7 * (configuration.netEfficiency ?? 0)),
  ];
}

/** Of equals, the first. */
export function bestJudged(all: readonly Judged[]): Judged | undefined {
  const scored = all.map((judged) => ({ judged, figures: demerits(judged, all) }));
  scored.sort(({ figures: one }, { figures: other }) => {
    const at = one.findIndex((figure, i) => figure !== other[i]);
    return at < 0 ? 0 : one[at]! - other[at]!;
  });
  return scored[0]?.judged;
}

export function judgementOf(judged: Judged): Judgement {
  const { configuration, findings } = judged;
  const { duty, sizing, pump, cut, service } = configuration;
  const offer = offerOf(judged, 0, []);
  const { efficiency } = TOLERANCES[gradeOf(service, pump)];
  return {
    offer,
    evaluatedCost: cents(lifeCycleCostOf(configuration, 1 - efficiency)),
    unrated: findings.filter(({ verdict }) => verdict.isUnrated).map(({ rule }) => rule),
    atDuty: { performance: duty.performance, flow: duty.flow, viscosityCst: duty.share.viscosityCst },
    performances: [sizing.performance, duty.performance, performanceOf(pump, cut, sizing.share.viscosityCst)],
    flows: [sizing, duty].flatMap(({ share, flow }) => [share.flow, flow]),
    curves: () => curvesOf(configuration, offer),
  };
}
