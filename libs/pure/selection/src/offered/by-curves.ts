import { type Cut, exceeds, type Pump } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import { Options } from '../operation/options';
import { curveDoubt, inDoubt } from '../rules/curve-doubt';
import { type Finding, findingsIn, operatingRange } from '../rules/findings';
import { verdict } from '../rules/rule';
import type { Service } from '../service/service';
import { configurationsWith } from './configurations';
import { dutyFinding, isShort } from './duty';
import { bestJudged, type Judged, type Judgement, judgementOf, supplyFindings } from './judgement';

/** A quotation mostly shows only the impeller that is offered, and that says nothing of the largest. */
function mayTakeLargerImpeller({ pump: { data, impellers } }: Configuration): boolean {
  const largestShownMm = impellers.at(-1)!.impellerMm ?? 0;
  return data.maxImpellerMm ? exceeds(data.maxImpellerMm, largestShownMm) : impellers.length === 1;
}

/** The rules are worded for a catalog. */
function forQuotation(finding: Finding, configuration: Configuration): Finding {
  const { doubts } = configuration.pump;
  if (finding.rule === curveDoubt.name) return { ...finding, verdict: inDoubt(doubts!, 'the buyer') };
  if (finding.rule !== 'head-reserve' || !finding.verdict.rejects || !mayTakeLargerImpeller(configuration))
    return finding;
  const unknown = verdict('unknown', () => 'The vendor gives no curve of its largest impeller.');
  return { ...finding, verdict: { ...unknown, isUnrated: true } };
}

/** A shortfall is for the check `duty` to judge, and so is no fault of the operating range. */
function judge(configuration: Configuration, options: Options): Judged {
  const { demand } = configuration;
  const conditions = [...demand.conditions, ...demand.between];
  const points = [...configuration.points, ...configuration.pointsBetween];
  const isLeft = (_: unknown, i: number): boolean => {
    const point = points[i];
    return !isShort(point, configuration) || point.offCurve !== undefined;
  };
  const ofRules = findingsIn(configuration, conditions, points).filter(
    ({ rule }) => rule !== 'operating-range',
  );
  const findings = [
    dutyFinding(configuration, points),
    ...supplyFindings(configuration, options),
    ...ofRules.map((finding) => forQuotation(finding, configuration)),
    ...operatingRange(conditions.filter(isLeft), points.filter(isLeft)),
  ];
  return { configuration, findings };
}

/**
 * A pump with the impeller that is offered, or without `cut` with the best that its curves allow. Undefined where the
 * service needs no pump.
 */
export function judgeByCurves(service: Service, pump: Pump, cut: Cut | undefined): Judgement | undefined {
  const options = new Options(service);
  const best = bestJudged(configurationsWith(options, pump, cut).map((each) => judge(each, options)));
  return best && judgementOf(best);
}
