import type { Npshr } from './npshr';
import { PRECISION } from './precision';
import { findRoot } from './root';

export interface ViscosityFactors {
  b: number;
  /** C_Q, which is also the head factor at the best point. */
  flow: number;
  /** C_η. */
  efficiency: number;
  npshr: number;
}

/** What one pump does with one impeller, at one speed, in one liquid. Flows are in m³/h and heads in m. */
export interface Performance {
  readonly impellerMm: number | null;
  readonly speedRpm: number;
  /** The ends of the head curve. */
  readonly minFlow: number;
  readonly maxFlow: number;
  /** Head never rises with flow. */
  readonly falling: boolean;
  /** Rising flows from end to end, close enough that a system curve crosses at most once between two. */
  readonly knots: readonly number[];
  readonly highestHead: number;
  /** The head at zero flow. Undefined where the curve does not reach it. */
  readonly shutOffHead: number | undefined;
  /** Undefined without an efficiency curve. */
  readonly bepFlow: number | undefined;
  readonly npshr: Npshr;
  /** Undefined where no correction applies. */
  readonly viscosity: ViscosityFactors | undefined;
  /** For a flow that the curve `covers`. */
  head(flow: number): number;
  /** A fraction. Undefined off the efficiency curve. */
  efficiency(flow: number): number | undefined;
}

export function covers({ minFlow, maxFlow }: Performance, flow: number): boolean {
  return flow >= minFlow * (1 - PRECISION) && flow <= maxFlow * (1 + PRECISION);
}

/** No curve is so steep that the precision of a flow is worth this fraction of its head. */
const CLEARLY_APART = 1e-2;

/**
 * 1 if the curve lies beyond a point, −1 if it falls short of it, and 0 if it passes through it within the precision
 * of the data.
 */
export function sideOf(performance: Performance, flow: number, head: number): number {
  if (flow > performance.maxFlow * (1 + PRECISION)) return -1;
  if (flow < performance.minFlow * (1 - PRECISION)) return 1;
  const given = performance.head(flow);
  const gap = Math.abs(given - head);
  if (gap > CLEARLY_APART * head) return Math.sign(given - head);
  const fromFlow = Math.abs(performance.head(flow * (1 - PRECISION / 2)) - given);
  return gap <= (PRECISION / 2) * head + fromFlow ? 0 : Math.sign(given - head);
}

/**
 * The highest flow at which the pump's head equals `demand`, a head that never falls with flow. Undefined where
 * the pump stays below it, and where it is still above it at the curve's end.
 */
export function crossing(performance: Performance, demand: (flow: number) => number): number | undefined {
  const spare = (flow: number): number => performance.head(flow) - demand(flow);
  const { knots } = performance;
  const rounding = PRECISION * performance.highestHead;
  let above = performance.maxFlow;
  let spareAbove = spare(above);
  if (spareAbove >= 0) return spareAbove <= rounding ? above : undefined;
  for (let i = knots.length - 2; i >= 0; i--) {
    const flow = knots[i]!;
    const spareHere = spare(flow);
    if (spareHere >= 0) return findRoot(spare, flow, above, spareHere, spareAbove);
    above = flow;
    spareAbove = spareHere;
  }
  return spareAbove >= -rounding ? above : undefined;
}

/** The flow at which the curve cuts the parabola H = kQ², along which similar points lie. */
export function parabolaCrossing(performance: Performance, k: number): number | undefined {
  return crossing(performance, (flow) => k * flow * flow);
}

/** How many times the pump's curve and `demand` cross. */
export function countCrossings(performance: Performance, demand: (flow: number) => number): number {
  const above = performance.knots.map((flow) => performance.head(flow) > demand(flow));
  return above.filter((isAbove, i) => i > 0 && isAbove !== above[i - 1]).length;
}
