import { specificSpeed, suctionSpecificSpeed } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import { kwhPerYear } from '../operation/costs';
import type { OperatingPoint } from '../operation/operating-point';
import { suppliesFor } from '../operation/supply';
import type { CasePoint, Check, LightOffer, Offer } from '../result/offer';
import type { Remedy } from '../result/remedy';
import { staticNpsha } from '../rules/inlet-pressure';
import { requiredNpsha } from '../rules/npsh-margin';
import type { Candidate } from '../search/ranking';
import type { Warning } from '../service/service';
import { percent, rounded, roundedOrNull, Words } from '../words';
import { describeCost, describeEnergy, describeMotor } from './running-costs';
import { highestCavitationFreeFlow } from './suction';

/** Beyond this change of speed, the similarity laws lose accuracy. */
const SURE_SPEED_CHANGE = 0.2;

const asPct = (fraction: number | undefined): number | null => roundedOrNull(fraction && 100 * fraction);

function setShaftKw({ shaftKw, share }: OperatingPoint): number | null {
  return roundedOrNull(shaftKw && shaftKw * share.parallel * share.series);
}

function checksOf({ findings, configuration }: Candidate): Check[] {
  const words = new Words(configuration.service.units);
  return findings.map(({ rule, verdict, condition }) => {
    const { outcome, rejects, figures } = verdict;
    const check: Check = {
      rule,
      outcome,
      rejects,
      actual: roundedOrNull(figures.actual),
      limit: roundedOrNull(figures.limit),
      unit: figures.unit ?? '',
      message: verdict.message(words),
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
      shaftPowerKw: point ? setShaftKw(point) : null,
      bepFlowPct: roundedOrNull(point?.bepFlowPct),
      npshaM: roundedOrNull(point?.npsha),
      npshrM: roundedOrNull(point?.npshr),
      requiredNpshaM: roundedOrNull(point && requiredNpsha(point, configuration)),
    };
  });
}

function warningsOf({ pump, points, cut, service }: Configuration): Warning[] {
  const { synthetic, speedRpm, price, currency } = pump.data;
  const warnings: Warning[] = [];
  if (synthetic) warnings.push({ code: 'synthetic', message: 'A synthetic demo pump: it cannot be bought.' });
  const furthest = points
    .map((point) => (point?.performance.speedRpm ?? speedRpm) / speedRpm)
    .reduce((most, next) => (Math.abs(next - 1) > Math.abs(most - 1) ? next : most));
  if (Math.abs(furthest - 1) > SURE_SPEED_CHANGE) {
    const message = `It runs at ${percent(100 * furthest)} of its published speed, where the similarity laws lose accuracy.`;
    warnings.push({ code: 'far-from-rated-speed', message });
  }
  if (cut.kind === 'below') {
    const message = 'The impeller is smaller than any with a published curve, so its figures are estimates.';
    warnings.push({ code: 'below-published-trims', message });
  }
  const { currency: wanted, exchangeRates } = service.economics;
  if (price && wanted !== null && currency !== wanted && !(currency && currency in exchangeRates)) {
    const message = `Its price is in ${currency ?? 'no stated currency'}, for which economics.exchangeRates has no rate.`;
    warnings.push({ code: 'no-exchange-rate', message });
  }
  return warnings;
}

function identityOf({
  pump,
  control,
  duty,
  set,
  service,
}: Configuration): Omit<LightOffer, 'efficiencyPct' | 'energyKwhPerYear' | 'cost' | 'units'> {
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
  };
}

/** Of a pump that passes. */
export function lightOfferOf({ configuration }: Candidate): LightOffer {
  return {
    ...identityOf(configuration),
    efficiencyPct: asPct(configuration.netEfficiency)!,
    energyKwhPerYear: Math.round(kwhPerYear(configuration)!),
    cost: describeCost(configuration),
    units: configuration.service.units,
  };
}

export function offerOf(candidate: Candidate, rank: number, remedies: Remedy[]): Offer {
  const { configuration, findings, rejections } = candidate;
  const { pump, duty } = configuration;
  const { npsha, npshr, performance, system } = duty;
  const npsh = findings.find(({ rule }) => rule === 'npsh-margin');
  const spare = npsh?.verdict.figures.spareNpsh;
  const correction = performance.viscosity;
  return {
    rank,
    ...identityOf(configuration),
    type: pump.data.type ?? null,
    material: pump.data.material ?? null,
    ...(pump.data.materialName && { materialName: pump.data.materialName }),
    frequenciesHz: suppliesFor(pump.data.speedRpm),
    flowM3h: rounded(duty.setFlow),
    headM: rounded(duty.setHead),
    valveLossM: rounded(duty.valveLoss),
    bypassFlowM3h: rounded((duty.flow - duty.delivered) * duty.parallel),
    efficiencyPct: asPct(configuration.netEfficiencyAt(duty)),
    weightedEfficiencyPct: asPct(configuration.netEfficiency),
    pumpEfficiencyPct: asPct(duty.efficiency),
    shaftPowerKw: setShaftKw(duty),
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
    motor: describeMotor(configuration),
    energy: describeEnergy(configuration),
    cost: describeCost(configuration),
    leadTimeWeeks: pump.data.leadTimeWeeks ?? null,
    governingCase: (rejections.find(({ condition }) => condition) ?? npsh)?.condition?.name ?? 'duty',
    cases: casesOf(configuration),
    checks: checksOf(candidate),
    warnings: warningsOf(configuration),
    remedies,
  };
}
