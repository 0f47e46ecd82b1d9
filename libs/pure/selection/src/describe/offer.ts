import { specificSpeed, suctionSpecificSpeed } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import { kwhPerYear } from '../operation/costs';
import type { OperatingPoint } from '../operation/operating-point';
import { suppliesFor } from '../operation/supply';
import type { AsBuilt, CasePoint, Check, LightOffer, Offer } from '../result/offer';
import type { Remedy } from '../result/remedy';
import { asBuilt, asBuiltVerdict, type Extremes, extremesOf } from '../rules/as-built';
import type { Finding } from '../rules/findings';
import { staticNpsha } from '../rules/inlet-pressure';
import { requiredNpsha } from '../rules/npsh-margin';
import type { Candidate } from '../search/ranking';
import { rounded, roundedOrNull, Words } from '../words';
import { howRun } from './how-run';
import { warningsOf } from './offer-warnings';
import { describeCost, describeEnergy, describeMotor } from './running-costs';
import { highestCavitationFreeFlow } from './suction';

const asPct = (fraction: number | undefined): number | null => roundedOrNull(fraction && 100 * fraction);

const returnedFlow = ({ flow, delivered, parallel }: OperatingPoint): number =>
  rounded((flow - delivered) * parallel);

function describeAsBuilt({ band, low, maxFlow, leavesCurve, npshMargin, power }: Extremes): AsBuilt {
  const known = (value: number | undefined): number | null => (leavesCurve ? null : roundedOrNull(value));
  return {
    grade: band.grade,
    minFlowM3h: rounded(low?.flow ?? 0),
    maxFlowM3h: rounded(maxFlow),
    npshMarginM: known(npshMargin),
    shaftPowerKw: known(power?.setKw),
    pumpShaftPowerKw: known(power?.pumpKw),
  };
}

/** A sentence that says so where a finding is of a state in which some pumps are stopped. */
function withFewer(state: OperatingPoint | undefined, { set }: Configuration): string {
  return state && state.parallel < set.parallel
    ? ` This is with ${state.parallel} of ${set.parallel} pumps running.`
    : '';
}

function checksOf(findings: readonly Finding[], configuration: Configuration): Check[] {
  const words = new Words(configuration.service.units);
  return findings.map(({ rule, verdict, condition, state }) => {
    const { outcome, rejects, figures } = verdict;
    const check: Check = {
      rule,
      outcome,
      rejects,
      actual: roundedOrNull(figures.actual),
      limit: roundedOrNull(figures.limit),
      unit: figures.unit ?? '',
      message: verdict.message(words) + (outcome === 'pass' ? '' : withFewer(state, configuration)),
    };
    if (condition && configuration.points.length > 1) check.case = condition.name;
    return check;
  });
}

function casesOf(configuration: Configuration): CasePoint[] {
  const { points, demand } = configuration;
  return (points.length > 1 ? demand.conditions : []).map(({ name, hours, flow }, i) => {
    const point = points[i];
    return {
      name,
      hoursPerYear: hours,
      requiredFlowM3h: rounded(flow),
      flowM3h: roundedOrNull(point?.setFlow),
      headM: roundedOrNull(point?.setHead),
      speedRpm: roundedOrNull(point?.performance.speedRpm),
      efficiencyPct: asPct(point && configuration.netEfficiencyAt(point)),
      shaftPowerKw: roundedOrNull(point?.setShaftKw),
      bepFlowPct: roundedOrNull(point?.bepFlowPct),
      npshaM: roundedOrNull(point?.npsha),
      npshrM: roundedOrNull(point?.npshr),
      requiredNpshaM: roundedOrNull(point && requiredNpsha(point, configuration)),
      valveLossM: roundedOrNull(point?.valveLoss),
      bypassFlowM3h: point ? returnedFlow(point) : null,
      ...(point && howRun(point, configuration)),
    };
  });
}

/** Of a pump that passes. */
export function lightOfferOf({ configuration }: Candidate): LightOffer {
  const { pump, control, duty, set, service } = configuration;
  const { vendor, model, stages, synthetic = false, speedRpm } = pump.data;
  return {
    pumpId: pump.pumpId,
    revisionId: pump.revisionId,
    vendor,
    model,
    stages,
    synthetic,
    control: control.name,
    speedRpm: rounded(duty.performance.speedRpm),
    ratedSpeedRpm: speedRpm,
    impellerMm: roundedOrNull(duty.performance.impellerMm),
    parallel: set.parallel,
    series: set.series,
    standby: service.arrangement.standby,

    efficiencyPct: asPct(configuration.netEfficiency)!,
    energyKwhPerYear: Math.round(kwhPerYear(configuration)!),
    cost: describeCost(configuration),
    units: configuration.service.units,
  };
}

export function offerOf(
  { configuration, findings }: Pick<Candidate, 'configuration' | 'findings'>,
  rank: number,
  remedies: Remedy[],
): Offer {
  const { pump, duty } = configuration;
  const { npsha, npshr, performance, system } = duty;
  const npsh = findings.find(({ rule }) => rule === 'npsh-margin');
  const spare = npsh?.verdict.figures.spareNpsh;
  const correction = performance.viscosity;
  const isOnCurve = !configuration.states.some(({ offCurve }) => offCurve);
  const extremes = isOnCurve ? extremesOf(configuration) : undefined;
  const advice: Finding[] =
    extremes && !configuration.service.rules.testGrade
      ? [{ rule: asBuilt.name, verdict: asBuiltVerdict(configuration, extremes), condition: undefined }]
      : [];
  const { data } = pump;
  const { running, heldBy, valveKv, runTimePct, startsPerHour, betweenStarts } = howRun(duty, configuration);
  // A literal with no spread is made several times faster. What is undefined is left out of the JSON.
  return {
    rank,
    pumpId: pump.pumpId,
    revisionId: pump.revisionId,
    vendor: data.vendor,
    model: data.model,
    stages: data.stages,
    synthetic: data.synthetic ?? false,
    control: configuration.control.name,
    speedRpm: rounded(performance.speedRpm),
    ratedSpeedRpm: data.speedRpm,
    impellerMm: roundedOrNull(performance.impellerMm),
    parallel: configuration.set.parallel,
    series: configuration.set.series,
    standby: configuration.service.arrangement.standby,
    type: data.type ?? null,
    material: data.material ?? null,
    materialName: data.materialName || undefined,
    frequenciesHz: suppliesFor(data.speedRpm),
    flowM3h: rounded(duty.setFlow),
    headM: rounded(duty.setHead),
    valveLossM: rounded(duty.valveLoss),
    bypassFlowM3h: returnedFlow(duty),
    running,
    heldBy,
    valveKv,
    runTimePct,
    startsPerHour,
    betweenStarts,
    efficiencyPct: asPct(configuration.netEfficiencyAt(duty)),
    weightedEfficiencyPct: asPct(configuration.netEfficiency),
    pumpEfficiencyPct: asPct(duty.efficiency),
    shaftPowerKw: roundedOrNull(duty.setShaftKw),
    bepFlowPct: roundedOrNull(duty.bepFlowPct),
    npshaM: rounded(npsha),
    npshaStaticM: roundedOrNull(staticNpsha(duty, pump)),
    npshrM: roundedOrNull(npshr),
    npshBasisPct: pump.data.npshBasisPct ?? null,
    requiredNpshaM: roundedOrNull(requiredNpsha(duty, configuration)),
    npshMarginM: roundedOrNull(npsha - (npshr ?? NaN)),
    worstNpshMarginM: roundedOrNull(configuration.worstNpshMargin),
    npshRatio: roundedOrNull(npsha / (npshr ?? NaN)),
    maxCavitationFreeFlowM3h: roundedOrNull(highestCavitationFreeFlow(duty)),
    maxSuctionLiftM: roundedOrNull((spare ?? NaN) - (system.suctionLevelM ?? NaN)),
    shutOffHeadM: rounded((performance.shutOffHead ?? performance.highestHead) * duty.share.series),
    specificSpeed: roundedOrNull(specificSpeed(pump)),
    suctionSpecificSpeed: roundedOrNull(suctionSpecificSpeed(pump)),
    viscosityCorrection: correction
      ? {
          b: rounded(correction.b),
          flow: rounded(correction.flow),
          efficiency: rounded(correction.efficiency),
          npshr: rounded(correction.npshr),
        }
      : null,
    asBuilt: extremes && describeAsBuilt(extremes),
    motor: describeMotor(configuration),
    energy: describeEnergy(configuration),
    cost: describeCost(configuration),
    leadTimeWeeks: pump.data.leadTimeWeeks ?? null,
    governingCase:
      (findings.find(({ verdict, condition }) => verdict.rejects && condition) ?? npsh)?.condition?.name ??
      'duty',
    cases: casesOf(configuration),
    checks: checksOf([...findings, ...advice], configuration),
    warnings: warningsOf(configuration),
    remedies,
  };
}
