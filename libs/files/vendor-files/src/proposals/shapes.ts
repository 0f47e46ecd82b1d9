// What a column's numbers look like over rising flows. Each test takes the points of one curve, in order of flow.

export type Point = [flow: number, value: number];

const FEWEST_POINTS = 3;
/** As a part of the highest value: the scatter of a test, or of a tracing. */
const SCATTER = 0.04;
const [LOWEST_PEAK_PCT, HIGHEST_PEAK_PCT] = [10, 95];
/** A curve that levels off below this is likelier a power. */
const LOWEST_PLATEAU_PCT = 35;

const valuesOf = (points: Point[]): number[] => points.map(([, value]) => value);

/** It starts near its highest value, and falls. */
export function isLikeHead(points: Point[]): boolean {
  const values = valuesOf(points);
  const highest = Math.max(...values);
  return (
    hasOnePeak(values) &&
    values[0]! >= 0.85 * highest &&
    values.at(-1)! <= 0.95 * values[0]! &&
    Math.min(...values) >= 0
  );
}

export function startsAtItsPeak(points: Point[]): boolean {
  return points.every(([, value]) => value <= points[0]![1]);
}

/** `%` or `fraction`, if its peak could be a pump's efficiency. */
export function efficiencyUnit(points: Point[]): string | undefined {
  const peak = Math.max(...valuesOf(points));
  const isPeak = (pct: number): boolean => pct >= LOWEST_PEAK_PCT && pct <= HIGHEST_PEAK_PCT;
  return isPeak(peak) ? '%' : isPeak(100 * peak) ? 'fraction' : undefined;
}

/** It arches from zero at zero flow, over a peak, or up to one. */
export function isLikeEfficiency(points: Point[]): boolean {
  const values = valuesOf(points);
  const peak = Math.max(...values);
  if (!efficiencyUnit(points) || !hasOnePeak(values) || bulgeOf(points) < 0.02) return false;
  if (points[0]![0] === 0) return values[0]! <= SCATTER * peak;
  const slope = (at: number): number =>
    (values[at]! - values[at - 1]!) / (points[at]![0] - points[at - 1]![0]);
  return values.at(-1)! < peak || (peak >= LOWEST_PLATEAU_PCT && slope(points.length - 1) < 0.3 * slope(1));
}

/** It rises ever more steeply, perhaps after a dip. A loss does too, but from zero. */
export function isLikeNpshr(points: Point[]): boolean {
  return isSagging(points) && points[0]![1] > 0.08 * points.at(-1)![1];
}

function isSagging(points: Point[]): boolean {
  return rises(points) && bulgeOf(points) < -0.03;
}

/** It rises evenly or levels off, from well above zero. */
export function isLikePower(points: Point[]): boolean {
  if (!rises(points) || isSagging(points)) return false;
  const [[firstFlow, first], [lastFlow, last]] = [points[0]!, points.at(-1)!];
  // A second column of flows, in another unit, would start from zero.
  return first - ((last - first) * firstFlow) / (lastFlow - firstFlow) > 0.1 * last;
}

/** How far it lies above the line between its ends, on average, as a part of its highest value. */
export function bulgeOf(points: Point[]): number {
  if (points.length < FEWEST_POINTS) return 0;
  const [[firstFlow, first], [lastFlow, last]] = [points[0]!, points.at(-1)!];
  const above = points
    .slice(1, -1)
    .map(([flow, value]) => value - first - ((last - first) * (flow - firstFlow)) / (lastFlow - firstFlow));
  return above.reduce((sum, one) => sum + one, 0) / above.length / Math.max(...valuesOf(points));
}

function rises(points: Point[]): boolean {
  const values = valuesOf(points);
  const lowest = Math.min(...values);
  const highest = Math.max(...values);
  const turned = values.map((value) => highest + lowest - value);
  return lowest > 0 && values.at(-1)! >= 1.15 * values[0]! && hasOnePeak(turned);
}

function hasOnePeak(values: number[]): boolean {
  const highest = Math.max(...values);
  const peak = values.indexOf(highest);
  const climbs = (side: number[]): boolean => {
    let reached = -Infinity;
    return side.every((value) => value >= (reached = Math.max(reached, value)) - SCATTER * highest);
  };
  return (
    values.length >= FEWEST_POINTS && climbs(values.slice(0, peak)) && climbs(values.slice(peak).toReversed())
  );
}
