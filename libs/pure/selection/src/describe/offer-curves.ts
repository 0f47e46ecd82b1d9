import { type Performance, performanceOf, type Pump, sample, type Series } from '@pumpselect/curves';
import { hydraulicPowerKw, type System } from '@pumpselect/hydraulics';
import { existingConfiguration } from '../existing/as-installed';
import { bandOf } from '../operation/as-built';
import type { Configuration } from '../operation/configuration';
import { hasOwnState } from '../operation/corners';
import { isPreferredFlow, PREFERRED_REGION } from '../operation/operating-point';
import { Options } from '../operation/options';
import type { Offer } from '../result/offer';
import type { OfferCurves } from '../result/offer-curves';
import { npshRequirement, requiredNpsha, withMargin } from '../rules/npsh-margin';
import type { Service } from '../service/service';

function configurationOf(service: Service, pump: Pump, offer: Offer): Configuration {
  if ('retrofits' in offer) return existingConfiguration(service, pump);
  const gap = ({ duty }: Configuration): number =>
    Math.abs((duty.performance.impellerMm ?? 0) - (offer.impellerMm ?? 0));
  const [found] = new Options(service)
    .configurationsOf(pump)
    .filter(
      ({ control, set }) =>
        control.name === offer.control && set.parallel === offer.parallel && set.series === offer.series,
    )
    .sort((a, b) => gap(a) - gap(b));
  if (!found)
    throw new RangeError(`${offer.model} does not meet the duty of ${service.tag} as it was offered`);
  return found;
}

/** The curves of an offer, from the functions that the solver used. */
export function offerCurves(service: Service, pump: Pump, offer: Offer): OfferCurves {
  return curvesOf(configurationOf(service, pump, offer), offer);
}

export function curvesOf(configuration: Configuration, offer: Offer): OfferCurves {
  const { duty, set, cut, demand, service, pump } = configuration;
  const { performance, system, share } = duty;
  const [{ parallel }, { series }] = [duty, set];
  const { minFlow, maxFlow, bepFlow, speedRpm } = performance;
  const { minPct, maxPct } = PREFERRED_REGION;

  const ofSet = (valueAt: (flow: number) => number | undefined, also: number[] = []): Series =>
    sample((flow) => valueAt(flow / parallel), minFlow * parallel, maxFlow * parallel, [
      duty.setFlow,
      ...also,
    ]);
  const headOf = (curve: Performance, pumps = { parallel, series }): Series =>
    sample(
      (flow) => pumps.series * curve.head(flow / pumps.parallel),
      curve.minFlow * pumps.parallel,
      curve.maxFlow * pumps.parallel,
      [duty.setFlow],
    );
  const lastFlow = Math.max(maxFlow * set.parallel, duty.condition.flow);
  const ofPlant = (of: System): { system: Series; npsha: Series } => ({
    system: sample(of.head, 0, lastFlow, [duty.condition.flow, duty.setFlow]),
    npsha: sample(of.npsha, 0, lastFlow, [duty.condition.flow, duty.setFlow]),
  });
  const shaftKw = (flow: number): number | undefined => {
    const efficiency = performance.efficiency(flow);
    if (!efficiency || !flow) return undefined;
    return hydraulicPowerKw(flow, performance.head(flow), system.liquid.densityKgM3) / efficiency;
  };
  const required = (flow: number): number | undefined => {
    if (flow * parallel === duty.setFlow) return requiredNpsha(duty, configuration);
    const npshr = performance.npshr.at(flow);
    const isPreferred = isPreferredFlow(bepFlow && (100 * flow) / bepFlow);
    return npshr && withMargin(npshr, npshRequirement(configuration, isPreferred, shaftKw(flow)));
  };
  const region = (from: number, to: number): OfferCurves['allowedRegion'] =>
    bepFlow
      ? { minFlowM3h: (bepFlow * parallel * from) / 100, maxFlowM3h: (bepFlow * parallel * to) / 100 }
      : null;
  const npshFlows = performance.npshr.flows().map((flow) => flow * parallel);
  const speedRatio = speedRpm / pump.data.speedRpm;
  const band = offer.asBuilt && bandOf(configuration);
  const scaledHead = (factor: number): Series => headOf(performance, { parallel, series: series * factor });
  const ownCases = service.cases.filter(hasOwnState).map(({ name }) => name);

  return {
    head: headOf(performance),
    impellers: pump.impellers.map((impeller) => ({
      impellerMm: impeller.impellerMm,
      head: headOf(performanceOf(pump, { kind: 'published', impeller }, share.viscosityCst, speedRatio)),
    })),
    singlePumpHead: parallel * series > 1 ? headOf(performance, { parallel: 1, series: 1 }) : null,
    ratedSpeedHead: speedRatio === 1 ? null : headOf(performanceOf(pump, cut, share.viscosityCst)),
    stages: Array.from({ length: set.isStaged ? set.parallel : 0 }, (_, i) => i + 1)
      .filter((running) => running !== parallel)
      .map((running) => ({ running, head: headOf(performance, { parallel: running, series }) })),
    asBuilt: band ? { low: scaledHead(band.low), high: scaledHead(band.high) } : null,
    ...ofPlant(system),
    efficiency: ofSet((flow) => {
      const efficiency = performance.efficiency(flow);
      return efficiency && 100 * efficiency;
    }),
    power: ofSet((flow) => {
      const kw = shaftKw(flow);
      return kw && kw * parallel * series;
    }),
    npshr: ofSet((flow) => performance.npshr.at(flow), npshFlows),
    requiredNpsha: ofSet(required, npshFlows),
    corners: demand.conditions
      .filter(({ caseName, cornerName }) => caseName === 'duty' && cornerName)
      .map((corner) => ({ name: corner.cornerName, ...ofPlant(corner.system) })),
    cases: demand.conditions
      .filter(({ name }) => ownCases.includes(name))
      .map((each) => ({ name: each.name, ...ofPlant(each.system) })),
    bepFlowM3h: bepFlow ? bepFlow * parallel : null,
    preferredRegion: region(minPct, maxPct),
    allowedRegion: region(service.rules.minBepFlowPct, service.rules.maxBepFlowPct),
    duty: { flowM3h: duty.condition.flow, headM: duty.condition.head },
    operatingPoint: { flowM3h: duty.setFlow, headM: duty.setHead },
  };
}
