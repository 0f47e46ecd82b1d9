// How well a line's shape suits each kind of curve.
import type { CurveKind } from '@pumpselect/tracing';
import { meanOf } from '../text/numbers';
import { type Curve, sharedFlows } from './curve';

/** All values are parts of the curve's highest. */
interface Shape {
  highest: number;
  start: number;
  end: number;
  lowest: number;
  /** How far along it the highest value is, from 0 to 1. */
  peakAt: number;
  /** How far it bulges above the straight line between its ends, on average. Negative where it sags. */
  bulge: number;
  startsAtShutOff: boolean;
}

const COSTS: Record<CurveKind, (shape: Shape) => number> = {
  head: ({ start, end, lowest, peakAt }) =>
    start < 0.75 || end > start + 0.03 || end > lowest + 0.03 || peakAt > 0.7
      ? Infinity
      : start < 0.9
        ? 1
        : 0,
  efficiency: ({ highest, start, bulge, startsAtShutOff, peakAt }) =>
    highest > 100 || bulge < 0.005 || peakAt < 0.12 || (startsAtShutOff && start > 0.3)
      ? Infinity
      : (peakAt === 1 ? 2 : 0) + (highest > 94 ? 3 : 0),
  // Power falls with flow in axial and regenerative pumps alone.
  power: ({ start, end, bulge, startsAtShutOff }) =>
    (start < 0.08 && startsAtShutOff ? 4 : 0) +
    (end < start ? 3 : end < 0.9 ? 1.5 : 0) +
    (bulge < -0.06 ? 2.5 : bulge < -0.025 ? 1 : 0),
  npshr: ({ end, bulge }) => (end < 0.9 ? 4 : 0) + (bulge > 0.01 ? 3 : bulge > -0.02 ? 1 : 0),
};

/** 0 for the usual shape of its kind, a few for an unusual one, and Infinity for one that it cannot have. */
export function shapeCost(kind: CurveKind, curve: Curve): number {
  const values = sharedFlows(curve).map((flow) => curve.at(flow));
  const highest = Math.max(...values);
  if (!(highest > 0)) return Infinity;
  const parts = values.map((value) => value / highest);
  const [start, end, last] = [parts[0]!, parts.at(-1)!, parts.length - 1];
  return COSTS[kind]({
    highest,
    start,
    end,
    lowest: Math.min(...parts),
    peakAt: parts.indexOf(1) / last,
    bulge: meanOf(parts.map((part, at) => part - (start + ((end - start) * at) / last))),
    startsAtShutOff: curve.flows[0] < 0.03 * curve.flows[1],
  });
}
