import { crossing, exceeds, type Performance, reaches } from '@pumpselect/curves';
import { hydraulicPowerKw, type System } from '@pumpselect/hydraulics';
import type { Running, Share } from '../controls/control';
import type { CurveEnd } from '../result/offer';
import type { Condition } from './demand';

/** The preferred operating region, in % of the best-efficiency flow. Based on ANSI/HI 9.6.3. */
export const PREFERRED_REGION = { minPct: 70, maxPct: 120 };

export function isPreferredFlow(bepFlowPct: number | undefined): boolean {
  const { minPct, maxPct } = PREFERRED_REGION;
  return bepFlowPct !== undefined && reaches(bepFlowPct, minPct) && reaches(maxPct, bepFlowPct);
}

/** How a set meets a flow by starting and stopping a pump. */
export interface Cycle {
  /** The part of the time for which the cycling pump runs. */
  runTime: number;
  /** Where the rest run meanwhile. Undefined where there are none, or where they leave their curve. */
  rest: OperatingPoint | undefined;
  restIsOffCurve: boolean;
}

/** Where a set of equal pumps runs in one condition. Flow, head and power are of one pump, unless named otherwise. */
export class OperatingPoint {
  readonly performance: Performance;
  readonly flow: number;
  readonly head: number;
  readonly delivered: number;
  /** A fraction. Undefined off the efficiency curve, and where that is zero. */
  readonly efficiency: number | undefined;
  readonly offCurve: CurveEnd | undefined;
  /** A minimum-flow line returns what is not delivered. */
  readonly recirculates: boolean;
  readonly cycle: Cycle | undefined;
  /** How many run side by side. */
  readonly parallel: number;
  /** The head that its energy is counted for, over the head that it gives. */
  private readonly chargedHead: number;
  private available: number | undefined = undefined;
  private required: number | undefined | null = null;
  private stopped: OperatingPoint | undefined | null = null;

  constructor(
    readonly share: Share,
    running: Running,
    how?: { parallel?: number; recirculates?: boolean; cycle?: Cycle },
  ) {
    this.parallel = how?.parallel ?? share.parallel;
    this.recirculates = how?.recirculates ?? false;
    this.cycle = how?.cycle;
    this.offCurve = running.offCurve;
    this.performance = running.performance;
    this.flow = running.flow;
    this.head = running.head;
    this.delivered = running.delivered;
    this.chargedHead = running.paysForFullHead ? Math.max(share.head / running.head, 1) : 1;
    this.efficiency = (!running.offCurve && running.performance.efficiency(running.flow)) || undefined;
    if (running.offCurve) this.required = undefined;
  }

  get condition(): Condition {
    return this.share.condition;
  }

  get system(): System {
    return this.share.condition.system;
  }

  /** Through the suction line. */
  get setFlow(): number {
    return this.flow * this.parallel;
  }

  get setHead(): number {
    return this.head * this.share.series;
  }

  /** Itself and, where a pump cycles, the state in which that pump is stopped. */
  get states(): OperatingPoint[] {
    return this.cycle?.rest ? [this, this.cycle.rest] : [this];
  }

  get fallsShort(): boolean {
    return !reaches(this.delivered / this.share.flow, 1);
  }

  /** The head that a valve burns, a control valve's least loss included. */
  get valveLoss(): number {
    return this.spareHead + (this.system.installation.controlValveLossM ?? 0);
  }

  get isThrottled(): boolean {
    return exceeds(this.spareHead / this.setHead, 0);
  }

  /** What the pumps give beyond the system's head. */
  private get spareHead(): number {
    const { flow, head, series } = this.share;
    return this.delivered === flow ? Math.max(this.head - head, 0) * series : 0;
  }

  get shaftKw(): number | undefined {
    const { efficiency, flow, head } = this;
    return efficiency && hydraulicPowerKw(flow, head, this.system.liquid.densityKgM3) / efficiency;
  }

  get setShaftKw(): number | undefined {
    const { shaftKw } = this;
    return shaftKw && shaftKw * this.parallel * this.share.series;
  }

  /** The shaft power of the set, for the flow that is asked for: a pump that gives more runs for less of the time. */
  get spentKw(): number | undefined {
    const { shaftKw, share, cycle } = this;
    if (cycle?.rest) {
      const [all, rest] = [this.setShaftKw, cycle.rest.setShaftKw];
      return all && rest && cycle.runTime * all + (1 - cycle.runTime) * rest;
    }
    return (
      shaftKw && (shaftKw * this.chargedHead * share.parallel * share.series * share.flow) / this.delivered
    );
  }

  /** What the plant needs. */
  get neededKw(): number {
    const { flow, head } = this.condition;
    return hydraulicPowerKw(flow, Math.max(head, 0), this.system.liquid.densityKgM3);
  }

  get bepFlowPct(): number | undefined {
    const { bepFlow } = this.performance;
    return bepFlow && (100 * this.flow) / bepFlow;
  }

  get isPreferred(): boolean {
    return isPreferredFlow(this.bepFlowPct);
  }

  get npsha(): number {
    const { condition, setFlow } = this;
    return (this.available ??= setFlow === condition.flow ? condition.npsha : this.system.npsha(setFlow));
  }

  get npshr(): number | undefined {
    if (this.required === null) this.required = this.performance.npshr.at(this.flow);
    return this.required;
  }

  /** The head that one pump must give at a flow, while valve and bypass stay as they are set. */
  resistance(flow: number, parallel = this.parallel): number {
    const ratio = (flow * parallel) / this.setFlow;
    const plant = this.system.head(ratio * this.delivered * this.parallel);
    return (plant + this.spareHead * ratio * ratio) / this.share.series;
  }

  /** Where the rest run with one of them stopped, at the same speed. Undefined where that is off their curve. */
  get runOut(): OperatingPoint | undefined {
    if (this.stopped !== null) return this.stopped;
    const { performance, share } = this;
    const left = this.parallel - 1;
    const flow =
      left > 0 && !this.offCurve ? crossing(performance, (each) => this.resistance(each, left)) : undefined;
    if (!flow) return (this.stopped = undefined);
    const running = { performance, flow, head: performance.head(flow), delivered: flow };
    return (this.stopped = new OperatingPoint(share, running, { parallel: left }));
  }
}

/**
 * Where a case leaves the preferred region at any corner, it crosses the region's edge somewhere between them. So a
 * point counts as preferred only if its case is so wherever the same number of pumps run.
 */
export function staysPreferred(point: OperatingPoint, states: readonly OperatingPoint[]): boolean {
  const { condition, parallel } = point;
  return (
    point.isPreferred &&
    states.every(
      (other) =>
        other.condition.caseName !== condition.caseName || other.parallel !== parallel || other.isPreferred,
    )
  );
}

export function statesOf(points: readonly (OperatingPoint | undefined)[]): OperatingPoint[] {
  const states: OperatingPoint[] = [];
  for (const point of points) {
    if (point) states.push(point);
    if (point?.cycle?.rest) states.push(point.cycle.rest);
  }
  return states;
}
