import {
  covers,
  crossing,
  type Cut,
  type Performance,
  type Pump,
  PRECISION,
  sideOf,
} from '@pumpselect/curves';
import type { Condition } from '../operation/demand';
import type { CurveEnd } from '../result/offer';
import type { Rules } from '../service/rules';
import type { ControlName } from '../service/service';
import type { Words } from '../words';

/** What one pump of a set must do in one condition. */
export class Share {
  readonly flow: number;
  readonly head: number;
  readonly viscosityCst: number;
  private excessHead: number | undefined = undefined;

  constructor(
    readonly condition: Condition,
    readonly parallel: number,
    readonly series: number,
    readonly rules: Rules,
    /** Nothing holds a pump back here, unless its control does. */
    readonly isFree: boolean,
  ) {
    this.flow = condition.flow / parallel;
    this.head = condition.head / series;
    this.viscosityCst = condition.system.liquid.viscosityCst;
  }

  /** The highest flow at which a pump without control may settle. */
  get mostFlow(): number {
    return this.flow * (1 + this.rules.maxExcessFlowPct / 100);
  }

  get headAtMostFlow(): number {
    return (this.excessHead ??= this.systemHead(this.mostFlow));
  }

  /** The same head at a higher flow through each pump, as where some of it is returned. */
  atFlow(flow: number): Share {
    const condition = { ...this.condition, flow: flow * this.parallel };
    return new Share(condition, this.parallel, this.series, this.rules, false);
  }

  /** What the published curve must do where the real one is `factor` times as high. */
  forCurveScaledBy(factor: number): Share {
    return new Share(this.condition, this.parallel, this.series * factor, this.rules, this.isFree);
  }

  /** The system curve, as one pump of the set meets it. */
  systemHead(flow: number): number {
    return this.condition.system.head(flow * this.parallel) / this.series;
  }
}

/** Where one pump runs. */
export interface Running {
  performance: Performance;
  flow: number;
  head: number;
  /** The part of `flow` that reaches the plant. */
  delivered: number;
  /** It runs past this end of its curve, and `flow` and `head` are those of the end. */
  offCurve?: CurveEnd;
  /** Its energy is for the head that is asked too, so that it gains nothing by falling short. */
  paysForFullHead?: boolean;
}

export interface Fit {
  cut: Cut;
  running: Running;
  /** Of a motor that does not turn at the published speed. */
  speedRatio?: number;
}

/** A pump with its impeller chosen. */
export interface Supplied {
  pump: Pump;
  cut: Cut;
  /** Without a drive. */
  performanceIn(viscosityCst: number): Performance;
}

/** How a pump is run, once its impeller is chosen. */
export interface Regulation {
  name: ControlName;
  hasDrive: boolean;
  /** Whether there is no valve, bypass or drive to hold its flow. Default: there is. */
  runsFreely?(share: Share): boolean;
  /** Where it runs in a condition, if it can. */
  run(supplied: Supplied, share: Share): Running | undefined;
}

/** A way to make a pump meet a duty. */
export interface Control extends Regulation {
  /** The impellers that meet the sizing condition. */
  size(pump: Pump, share: Share): Fit[];
  /** Why `size` finds nothing. */
  whyNot(pump: Pump, share: Share, words: Words): string;
}

/** At the flow that is asked for, with a valve that burns the spare head. */
export function throttled(performance: Performance, { flow, head }: Share): Running | undefined {
  if (!covers(performance, flow)) return undefined;
  const side = sideOf(performance, flow, head);
  if (side < 0) return undefined;
  return { performance, flow, head: side === 0 ? head : performance.head(flow), delivered: flow };
}

/** Where both curves are flat, the last digit of a head moves their crossing by up to this fraction of its flow. */
const NEARBY = 500 * PRECISION;

/**
 * The flow at which a pump's curve crosses `demand`. It is exactly `expected` where the curve passes through that
 * point within the precision of the data.
 */
export function crossingNear(
  performance: Performance,
  demand: (flow: number) => number,
  expected: number,
): number | undefined {
  const flow = crossing(performance, demand);
  const isNear = flow === undefined ? performance.falling : Math.abs(flow / expected - 1) < NEARBY;
  return isNear && sideOf(performance, expected, demand(expected)) === 0 ? expected : flow;
}

/** Where the pump's curve crosses the system's, whatever flow that is. */
export function onSystemCurve(performance: Performance, share: Share): Running | undefined {
  const flow = crossingNear(performance, (each) => share.systemHead(each), share.flow);
  if (flow === undefined) return undefined;
  return {
    performance,
    flow,
    head: flow === share.flow ? share.head : performance.head(flow),
    delivered: flow,
  };
}

/** Of a curve that does not cross the system's: the end that the pump runs past. */
export function endPassed(performance: Performance, share: Share): CurveEnd {
  const { maxFlow } = performance;
  return performance.head(maxFlow) > share.systemHead(maxFlow) ? 'high-flow' : 'low-flow';
}

/** The least that one pump is known to give on the system curve: past the high-flow end, the flow at that end. */
export function leastFreeFlow(performance: Performance, share: Share): number {
  const flow = onSystemCurve(performance, share)?.flow;
  return flow ?? (endPassed(performance, share) === 'high-flow' ? performance.maxFlow : 0);
}

/** Where the pump's curve crosses the system's, if that is enough flow. */
export function settled(performance: Performance, share: Share): Running | undefined {
  const running = onSystemCurve(performance, share);
  return running && running.flow >= share.flow ? running : undefined;
}

/** Without a control, a pump settles where it will at full flow, and a valve holds it at any lower flow. */
export const UNCONTROLLED: Omit<Regulation, 'name'> = {
  hasDrive: false,
  runsFreely: ({ isFree }) => isFree,
  run: (supplied, share) =>
    (share.isFree ? settled : throttled)(supplied.performanceIn(share.viscosityCst), share),
};
