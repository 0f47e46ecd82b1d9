import { hydraulicPowerKw, lineSizes, minSubmergenceM, velocityHeadM } from '@pumpselect/hydraulics';
import { Demand } from '../operation/demand';
import type { Duty, DutyDescription } from '../result/result';
import type { Service } from '../service/service';
import { rounded, roundedOrNull } from '../words';
import { demandWarnings } from './demand-warnings';

function allRounded<T extends object>(figures: T): T {
  const entries = Object.entries(figures) as [string, unknown][];
  return Object.fromEntries(
    entries.map(([name, value]) => [name, typeof value === 'number' ? Math.round(value * 1e6) / 1e6 : value]),
  ) as T;
}

function dutyOf({ duty, sizing, service }: Demand): Duty {
  const { system, flow, head, npsha } = duty;
  const { suction } = service.installation;
  const intakeMm =
    service.intakeDiameterMm ?? (suction.form === 'piped' ? suction.pipes[0]?.diameterMm : undefined);
  const inletMm = system.inletDiameterMm;
  return {
    flowM3h: rounded(flow),
    headM: rounded(head),
    staticHeadM: rounded(system.staticHeadM),
    npshaM: rounded(npsha),
    npshaStaticM: roundedOrNull(inletMm && npsha - velocityHeadM(flow, inletMm)),
    suctionLossM: rounded(system.suctionLoss(flow)),
    hydraulicPowerKw: rounded(hydraulicPowerKw(flow, head, system.liquid.densityKgM3)),
    minSubmergenceM: roundedOrNull(intakeMm && minSubmergenceM(sizing.flow, intakeMm)),
  };
}

export function describeDemand(demand: Demand): DutyDescription {
  const { service, conditions, duty, sizing } = demand;
  const { liquid } = duty.system;
  const sizes = lineSizes(duty.flow);
  return {
    tag: service.tag,
    units: service.units,
    duty: dutyOf(demand),
    fluid: {
      name: service.installation.fluid.name ?? service.liquidName,
      temperatureC: roundedOrNull(liquid.temperatureC),
      densityKgM3: rounded(liquid.densityKgM3),
      viscosityCst: rounded(liquid.viscosityCst),
      vapourPressurePa: rounded(liquid.vapourPressurePa),
    },
    severe: demand.severe,
    cases: (conditions.length > 1 ? conditions : []).map((condition) => ({
      name: condition.name,
      hoursPerYear: condition.hours,
      flowM3h: rounded(condition.flow),
      headM: rounded(condition.head),
      npshaM: rounded(condition.npsha),
      sizes: condition === sizing,
    })),
    pipes: duty.system.pipes(duty.flow).map(allRounded),
    lineSizes: { suction: sizes.suction.map(allRounded), discharge: sizes.discharge.map(allRounded) },
    warnings: demandWarnings(demand),
  };
}

/** What a service asks of any pump. It needs no catalog. */
export function describeDuty(service: Service): DutyDescription {
  return describeDemand(new Demand(service));
}
