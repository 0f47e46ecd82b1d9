import { exceeds, reaches } from '@pumpselect/curves';
import { type System, systemOf } from '@pumpselect/hydraulics';
import { formatNumber, PA_PER_BAR } from '@pumpselect/units';
import type { NpshRequirement } from '../result/result';
import { npshRequirements } from '../service/presets';
import type { OperatingCase, Service } from '../service/service';
import { cornersOf, edgesOf } from './corners';

/** One case at one corner: a flow that the plant asks for, and the system that it meets there. */
export interface Condition {
  /** Such as `duty`, or `rated, low level, hot`. */
  name: string;
  caseName: string;
  cornerName: string;
  system: System;
  flow: number;
  head: number;
  npsha: number;
  /** 0 at a corner. */
  hours: number;
  /** No case asks for more flow, so nothing holds a pump back unless its control does. */
  isFullFlow: boolean;
}

const SEVERE = { aboveC: 80, belowC: -10, aboveBarG: 10 };

/** All that a service asks of a pump. */
export class Demand {
  /** The duty first. */
  readonly conditions: Condition[];
  /** The impeller is chosen for this one: the highest flow, against the highest head. */
  readonly sizing: Condition;
  readonly npsh: NpshRequirement[];
  /** Why a missing rating rejects a pump; empty for an ordinary service. */
  readonly severe: string[];
  private readonly fullFlow: OperatingCase;
  private inner: Condition[] | undefined = undefined;

  constructor(readonly service: Service) {
    const { installation, hoursPerYear } = service;
    const cases = [{ name: 'duty', flowM3h: installation.flowM3h, hoursPerYear }, ...service.cases];
    this.fullFlow = cases.reduce((most, next) => (next.flowM3h > most.flowM3h ? next : most));
    this.conditions = [{ name: '', installation }, ...cornersOf(service)].flatMap((corner) => {
      const system = systemOf(corner.installation);
      return cases.map((each) => this.conditionOf(each, corner.name, system));
    });
    this.sizing = this.conditions
      .filter(({ isFullFlow }) => isFullFlow)
      .reduce((most, next) => (next.head > most.head ? next : most));
    this.npsh = npshRequirements(service.rules);
    this.severe = this.severities();
  }

  get duty(): Condition {
    return this.conditions[0]!;
  }

  /** The highest flow, between the corners. */
  get between(): Condition[] {
    return (this.inner ??= edgesOf(this.service).map(({ name, installation }) =>
      this.conditionOf(this.fullFlow, name, systemOf(installation)),
    ));
  }

  private conditionOf(of: OperatingCase, cornerName: string, system: System): Condition {
    return {
      name: cornerName ? `${of.name}, ${cornerName}` : of.name,
      caseName: of.name,
      cornerName,
      system,
      flow: of.flowM3h,
      head: system.head(of.flowM3h),
      npsha: system.npsha(of.flowM3h),
      hours: cornerName ? 0 : of.hoursPerYear,
      isFullFlow: reaches(of.flowM3h / this.fullFlow.flowM3h, 1),
    };
  }

  private severities(): string[] {
    const { flammable, corrosive, solids } = this.service;
    const any = (holds: (system: System) => boolean): boolean =>
      this.conditions.some(({ system }) => holds(system));
    const { aboveC, belowC, aboveBarG } = SEVERE;
    return [
      any(({ liquid }) => exceeds(liquid.temperatureC ?? 0, aboveC)) && `above ${aboveC} °C`,
      any(({ liquid }) => !reaches(liquid.temperatureC ?? 0, belowC)) && `below ${formatNumber(belowC)} °C`,
      any((system) => exceeds(leastSuctionPaG(system) / PA_PER_BAR, aboveBarG)) &&
        `above ${aboveBarG} barg at suction`,
      flammable && 'flammable',
      corrosive && 'corrosive',
      solids !== null && 'with solids',
    ].filter((reason) => reason !== false);
  }
}

/** With a system head of zero or less, the liquid needs no pump. */
export function flowsByItself({ head }: Condition): boolean {
  return !exceeds(head, 0);
}

/** The highest gauge pressure at the inlet or, where the short form gives none, the least that keeps the liquid from boiling. */
export function leastSuctionPaG({ maxSuctionPressurePaG, liquid, installation }: System): number {
  return maxSuctionPressurePaG ?? Math.max(liquid.vapourPressurePa - installation.atmosphericPressurePa, 0);
}
