import { type CurveData, Pchip } from '@pumpselect/curves';

/** A curve of more points was traced, and carries the tracer's noise. */
export const MOST_POINTS = 30;
/** As parts of full scale. Points are added until all are within the first, or enough are within the second. */
const CLOSE = 0.003;
export const TOLERANCE = 0.01;
const ENOUGH_POINTS = 16;

/**
 * Some of a curve's points, its ends and its peak among them, whose interpolation passes within 1 % of full scale of
 * all the others. The point that is missed by most is added each time. Undefined if 30 points will not do.
 */
export function thin(curve: CurveData): CurveData | undefined {
  const { flowsM3h, values } = curve;
  const fullScale = Math.max(...values);
  const kept = new Set([0, values.indexOf(fullScale), values.length - 1]);
  while (kept.size <= MOST_POINTS) {
    const keep = (_: number, at: number): boolean => kept.has(at);
    const thinned = { ...curve, flowsM3h: flowsM3h.filter(keep), values: values.filter(keep) };
    const line = new Pchip(thinned.flowsM3h, thinned.values);
    const misses = flowsM3h.map((flow, at) => Math.abs(line.nearest(flow) - values[at]!));
    const worst = Math.max(...misses);
    if (worst <= fullScale * (kept.size < ENOUGH_POINTS ? CLOSE : TOLERANCE)) return thinned;
    kept.add(misses.indexOf(worst));
  }
  return undefined;
}
