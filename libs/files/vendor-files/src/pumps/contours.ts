import { type CurveData, Pchip } from '@pumpselect/curves';
import { rounded } from '../vocabulary/units';
import type { ContourPoint } from './drafts';

/** As parts of the chart: a longer step joins two branches of a contour, and a point this near a curve is on it. */
const LONGEST_STEP = 0.25;
const ON_THE_CURVE = 0.012;
/** Crossings nearer than this part of the last flow are one. */
const SAME_CROSSING = 0.06;
const FEWEST_CROSSINGS = 3;

type Crossing = [flow: number, level: number];

/**
 * An impeller's efficiency, from where the contours cross its head curve. Its peak is the highest contour that it
 * meets, and so errs low. Undefined if too few cross it.
 */
export function efficiencyFromContours(head: CurveData, contours: ContourPoint[]): CurveData | undefined {
  const line = new Pchip(head.flowsM3h, head.values);
  const levels = [...new Set(contours.map(({ level }) => level))].filter(
    (level) => level > 0 && level <= 100,
  );
  const crossings = levels.flatMap((level) => {
    const flows = crossingFlows(
      line,
      contours.filter((point) => point.level === level),
    );
    if (flows.length === 0) return [];
    const [first, last] = [Math.min(...flows), Math.max(...flows)];
    const sides = last - first > SAME_CROSSING * line.max ? [first, last] : [(first + last) / 2];
    return sides.map((flow): Crossing => [rounded(flow), level]);
  });
  const points = withOnePeak([...new Map(crossings)].sort((a, b) => a[0] - b[0]));
  if (points.length < FEWEST_CROSSINGS) return undefined;
  const [flowsM3h, values] = [points.map(([flow]) => flow), points.map(([, level]) => level)];
  return { quantity: 'efficiency_pct', impellerMm: head.impellerMm, flowsM3h, values };
}

function crossingFlows(line: Pchip, points: ContourPoint[]): number[] {
  const fullScale = Math.max(...line.ys);
  const above = ({ flow, head }: ContourPoint): number => (head - line.nearest(flow)) / fullScale;
  const crossed: number[] = [];
  for (const [at, to] of points.entries()) {
    const from = points[at - 1];
    if (!from || above(from) * above(to) >= 0) continue;
    if (Math.hypot((to.flow - from.flow) / line.max, (to.head - from.head) / fullScale) > LONGEST_STEP)
      continue;
    crossed.push(from.flow + ((to.flow - from.flow) * above(from)) / (above(from) - above(to)));
  }
  // Contours end on the outer curves, where they touch without crossing.
  const touching = points
    .filter((point) => Math.abs(above(point)) <= ON_THE_CURVE)
    .map(({ flow }) => flow)
    .filter((flow) => crossed.every((other) => Math.abs(other - flow) > SAME_CROSSING * line.max));
  return [...crossed, ...touching].filter((flow) => flow >= line.min && flow <= line.max);
}

/** Going out from the peak, a level that rises again is a stray crossing. */
function withOnePeak(points: Crossing[]): Crossing[] {
  const levels = points.map(([, level]) => level);
  const peak = levels.indexOf(Math.max(...levels));
  return points.filter(
    ([, level], at) => level <= Math.min(...levels.slice(Math.min(at, peak), Math.max(at, peak) + 1)),
  );
}
