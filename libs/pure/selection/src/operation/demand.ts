import { exceeds, reaches, THIN_LIQUID_CST } from '@pumpselect/curves';
import { type System, systemOf } from '@pumpselect/hydraulics';
import { formatQuantity, PA_PER_BAR } from '@pumpselect/units';
import type { NpshRequirement } from '../result/result';
import { npshRequirements } from '../service/presets';
import type { OperatingCase, Service } from '../service/service';
import { asMetBy, cornersOf, edgesOf, hasOwnState } from './corners';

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

function highestFlow(cases: readonly OperatingCase[]): OperatingCase {
  return cases.reduce((most, next) => (next.flowM3h > most.flowM3h ? next : most));
}

function highestHead(conditions: readonly Condition[]): Condition {
  return conditions.reduce((most, next) => (next.head > most.head ? next : most));
}

/** Whether a pump that meets `one` has the head for `other` too. */
function outweighs(one: Condition, other: Condition): boolean {
  const viscosity = ({ system }: Condition): number => Math.max(system.liquid.viscosityCst, THIN_LIQUID_CST);
  return reaches(one.flow, other.flow) && reaches(one.head, other.head) && viscosity(one) >= viscosity(other);
}

/** All that a service asks of a pump. */
export class Demand {
  /** The duty first. */
  readonly conditions: Condition[];
  /** The impeller is chosen for this one: the highest flow, against the highest head. */
  readonly sizing: Condition;
  /** That one, and each case with its own head or liquid that may ask more of some pumps. */
  readonly sizings: Condition[];
  readonly npsh: NpshRequirement[];
  /** Why a missing rating rejects a pump; empty for an ordinary service. */
  readonly severe: string[];
  private readonly fullFlow: OperatingCase;
  /** The cases that share a system. The first are those with no state of their own. */
  private readonly groups: OperatingCase[][];
  private inner: Condition[] | undefined = undefined;

  constructor(readonly service: Service) {
    const { installation, hoursPerYear } = service;
    const cases = [{ name: 'duty', flowM3h: installation.flowM3h, hoursPerYear }, ...service.cases];
    this.fullFlow = highestFlow(cases);
    this.groups = [
      cases.filter((each) => !hasOwnState(each)),
      ...cases.filter(hasOwnState).map((each) => [each]),
    ];
    const grouped = this.groups.map((group) => this.conditionsOf(group));
    const place = ({ cornerName, caseName }: Condition): number =>
      cornerName ? cases.length : cases.findIndex(({ name }) => name === caseName);
    this.conditions = grouped.length > 1 ? grouped.flat().sort((a, b) => place(a) - place(b)) : grouped[0]!;

    const hardest = grouped.map((conditions, i) => {
      const most = highestFlow(this.groups[i]!).flowM3h;
      return highestHead(conditions.filter(({ flow }) => reaches(flow / most, 1)));
    });
    const pumped = hardest.filter((condition) => !flowsByItself(condition));
    const atFullFlow = pumped.filter(({ isFullFlow }) => isFullFlow);
    this.sizing = highestHead([atFullFlow, pumped, hardest].find(({ length }) => length > 0)!);
    this.sizings = pumped.reduce(
      (kept, next) => (kept.some((each) => outweighs(each, next)) ? kept : [...kept, next]),
      [this.sizing],
    );
    this.npsh = npshRequirements(service.rules);
    this.severe = this.severities();
  }

  get duty(): Condition {
    return this.conditions[0]!;
  }

  get hasLowerFlows(): boolean {
    return this.conditions.some(({ isFullFlow }) => !isFullFlow);
  }

  /** The highest flow on each system, between the corners. */
  get between(): Condition[] {
    return (this.inner ??= this.groups
      .map(highestFlow)
      .flatMap((of) =>
        edgesOf(asMetBy(of, this.service)).map(({ name, installation }) =>
          this.conditionOf(of, name, systemOf(installation)),
        ),
      ));
  }

  private conditionsOf(cases: readonly OperatingCase[]): Condition[] {
    const met = asMetBy(cases[0]!, this.service);
    return [{ name: '', installation: met.installation }, ...cornersOf(met)].flatMap((corner) => {
      const system = systemOf(corner.installation);
      return cases.map((each) => this.conditionOf(each, corner.name, system));
    });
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
    const { flammable, corrosive, solids, units } = this.service;
    const any = (holds: (system: System) => boolean): boolean =>
      this.conditions.some(({ system }) => holds(system));
    const { aboveC, belowC, aboveBarG } = SEVERE;
    return [
      any(({ liquid }) => exceeds(liquid.temperatureC ?? 0, aboveC)) &&
        `above ${formatQuantity(aboveC, 'temperature', units)}`,
      any(({ liquid }) => !reaches(liquid.temperatureC ?? 0, belowC)) &&
        `below ${formatQuantity(belowC, 'temperature', units)}`,
      any((system) => exceeds(leastSuctionPaG(system) / PA_PER_BAR, aboveBarG)) &&
        `above ${formatQuantity(aboveBarG, 'gaugePressure', units)} at suction`,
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
