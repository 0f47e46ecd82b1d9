import { crossing, type Performance, reaches } from '@pumpselect/curves';
import { hydraulicPowerKw, type System } from '@pumpselect/hydraulics';
import type { Running, Share } from '../controls/control';
import type { Condition } from './demand';

/** The preferred operating region, in % of the best-efficiency flow. Based on ANSI/HI 9.6.3. */
export const PREFERRED_REGION = { minPct: 70, maxPct: 120 };

export function isPreferredFlow(bepFlowPct: number | undefined): boolean {
  const { minPct, maxPct } = PREFERRED_REGION;
  return bepFlowPct !== undefined && reaches(bepFlowPct, minPct) && reaches(maxPct, bepFlowPct);
}

/** Where a set of equal pumps runs in one condition. Flow, head and power are of one pump, unless named otherwise. */
export class OperatingPoint {
  readonly performance: Performance;
  readonly flow: number;
  readonly head: number;
  readonly delivered: number;
  /** A fraction. Undefined off the efficiency curve, and where that is zero. */
  readonly efficiency: number | undefined;
  private available: number | undefined = undefined;
  private required: number | undefined | null = null;
  private stopped: OperatingPoint | undefined | null = null;

  constructor(
    readonly share: Share,
    running: Running,
    /** How many run side by side. */
    readonly parallel = share.parallel,
  ) {
    this.performance = running.performance;
    this.flow = running.flow;
    this.head = running.head;
    this.delivered = running.delivered;
    this.efficiency = running.performance.efficiency(running.flow) || undefined;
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

  /** The head that a valve burns. */
  get valveLoss(): number {
    const { flow, head, series } = this.share;
    return this.delivered === flow ? Math.max(this.head - head, 0) * series : 0;
  }

  get shaftKw(): number | undefined {
    const { efficiency, flow, head } = this;
    return efficiency && hydraulicPowerKw(flow, head, this.system.liquid.densityKgM3) / efficiency;
  }

  /** The shaft power of the set, for the flow that is asked for: a pump that gives more runs for less of the time. */
  get spentKw(): number | undefined {
    const { shaftKw, share } = this;
    return shaftKw && (shaftKw * share.parallel * share.series * share.flow) / this.delivered;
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
    return (plant + this.valveLoss * ratio * ratio) / this.share.series;
  }

  /** Where the rest run with one of them stopped, at the same speed. Undefined where that is off their curve. */
  get runOut(): OperatingPoint | undefined {
    if (this.stopped !== null) return this.stopped;
    const { performance, share } = this;
    const left = this.parallel - 1;
    const flow = left > 0 ? crossing(performance, (each) => this.resistance(each, left)) : undefined;
    if (!flow) return (this.stopped = undefined);
    const running = { performance, flow, head: performance.head(flow), delivered: flow };
    return (this.stopped = new OperatingPoint(share, running, left));
  }
}
