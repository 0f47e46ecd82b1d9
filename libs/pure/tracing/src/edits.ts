// The changes that a person makes to a tracing. Each gives a new one, whose curves still agree with its axes.
import { type Quantity, QUANTITY_OF } from '@pumpselect/curves';
import { calibrationFault, placeOf, valueAt } from './axis';
import { distanceBetween, indexOfLeast, isFlowAxis, likelyAxis, nearestStretch } from './places';
import type { CurveKind, PagePoint, PageTracing, TracedAxis, TracedCurve } from './tracing';

export type Shown = NonNullable<TracedCurve['shows']>;

/** The curve of the catalog that each kind gives. */
export const QUANTITY_SHOWN: Record<Shown, Quantity> = { ...QUANTITY_OF, contour: 'efficiency_pct' };

/** What the upright axis of such a curve measures. */
export function measureOf(shows: Shown): CurveKind {
  return shows === 'contour' ? 'head' : shows;
}

export function withCurve(tracing: PageTracing, index: number, change: Partial<TracedCurve>): PageTracing {
  const curves = tracing.curves.map((curve, at) => (at === index ? { ...curve, ...change } : curve));
  return { ...tracing, curves };
}

export function withoutCurve(tracing: PageTracing, index: number): PageTracing {
  return { ...tracing, curves: tracing.curves.filter((_, at) => at !== index) };
}

/** Keeps the axes that suit the curve, and finds the others. */
function attached(tracing: PageTracing, curve: TracedCurve): TracedCurve {
  if (!curve.shows) return curve;
  const suited = (index: number | undefined, measure: CurveKind | 'flow'): number | undefined =>
    index !== undefined && tracing.axes[index]?.measures === measure
      ? index
      : likelyAxis(tracing, curve.points, measure);
  return {
    ...curve,
    flowAxis: suited(curve.flowAxis, 'flow'),
    valueAxis: suited(curve.valueAxis, measureOf(curve.shows)),
  };
}

/** Says what a curve shows, or that it is not used. */
export function withShown(tracing: PageTracing, index: number, shows: Shown | undefined): PageTracing {
  const curve = tracing.curves[index];
  if (!curve) return tracing;
  const changed = attached(tracing, {
    ...curve,
    shows,
    ...(shows && shows !== 'contour' && { levelPct: undefined }),
    ...(shows && shows !== 'head' && { minFlowAt: undefined }),
  });
  return withCurve(tracing, index, changed);
}

/** Every line stays, to be picked again. */
export function withNoneUsed(tracing: PageTracing): PageTracing {
  return { ...tracing, curves: tracing.curves.map((curve) => ({ ...curve, shows: undefined })) };
}

/** Uses a line, as what its axis measures. */
export function withPicked(tracing: PageTracing, index: number): PageTracing {
  const curve = tracing.curves[index];
  if (!curve) return tracing;
  const measures = tracing.axes[curve.valueAxis ?? likelyAxis(tracing, curve.points) ?? -1]?.measures;
  const kind = measures && measures !== 'flow' ? measures : 'head';
  return withShown(tracing, index, kind === 'head' && curve.levelPct !== undefined ? 'contour' : kind);
}

/** Adds a curve as the last. Without `shows`, it is what the axis beside it measures. */
export function withNewCurve(tracing: PageTracing, points: PagePoint[], shows?: Shown): PageTracing {
  const added = { ...tracing, curves: [...tracing.curves, { points }] };
  return shows ? withShown(added, tracing.curves.length, shows) : withPicked(added, tracing.curves.length);
}

/** Where a new point belongs. A contour may turn back, so its points go by nearness; all others by flow. */
export function placeForPoint({ points, shows }: TracedCurve, point: PagePoint): number {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length === 1) return points.length;
  if (shows !== 'contour') {
    const direction = Math.sign(last.x - first.x) || 1;
    const next = points.findIndex(({ x }) => direction * (x - point.x) > 0);
    return next < 0 ? points.length : next;
  }
  const { index, distance } = nearestStretch(points, point);
  const isNearest = (end: PagePoint): boolean => distanceBetween(end, point) <= distance * (1 + 1e-9);
  return isNearest(last) ? points.length : isNearest(first) ? 0 : index + 1;
}

/** A curve's points with another piece of the same line, which holds where the two overlap. */
export function joinedPoints({ points, shows }: TracedCurve, piece: PagePoint[]): PagePoint[] {
  if (piece.length === 0 || points.length === 0) return [...points, ...piece];
  if (shows !== 'contour') {
    const sorted = piece.toSorted((a, b) => a.x - b.x);
    const kept = points.filter(({ x }) => x < sorted[0]!.x || x > sorted.at(-1)!.x);
    return [...kept, ...sorted].sort((a, b) => a.x - b.x);
  }
  const ways = [points, points.toReversed()].flatMap((start) =>
    [piece, piece.toReversed()].map((end) => [start, end] as const),
  );
  return ways[indexOfLeast(ways, ([start, end]) => distanceBetween(start.at(-1)!, end[0]!)) ?? 0]!.flat();
}

/** The part of a traced line that lies right of zero flow: beyond the axis, it ran on into a tick or a number. */
export function fromZeroFlow(tracing: PageTracing, points: PagePoint[]): PagePoint[] {
  const axis = tracing.axes[likelyAxis(tracing, points, 'flow') ?? -1];
  if (axis?.scale !== 'linear' || calibrationFault(axis)) return points;
  const zero = placeOf(axis, 0);
  const first = points.findIndex(({ x }) => x > zero);
  const [before, after] = [points[first - 1], points[first]];
  if (!before || !after || valueAt(axis, after.x) < 0) return points;
  const y = before.y + ((after.y - before.y) * (zero - before.x)) / (after.x - before.x);
  return [{ x: zero, y }, ...points.slice(first)];
}

/** The `count` points that keep a line's shape best, its ends among them. */
export function fewerPoints(points: readonly PagePoint[], count: number): PagePoint[] {
  const kept = [...points];
  while (kept.length > Math.max(count, 2)) {
    // Visvalingam's method: drop the point whose triangle with its neighbours is smallest.
    const least = indexOfLeast(kept, ({ x, y }, index) => {
      const [a, b] = [kept[index - 1], kept[index + 1]];
      return a && b ? Math.abs((a.x - x) * (b.y - y) - (b.x - x) * (a.y - y)) : Infinity;
    });
    kept.splice(least ?? 1, 1);
  }
  return kept;
}

/** Adds an axis as the last. Curves that lacked such an axis take it. */
export function withNewAxis(tracing: PageTracing, axis: TracedAxis): PageTracing {
  const added = { ...tracing, axes: [...tracing.axes, axis] };
  const key = isFlowAxis(axis) ? 'flowAxis' : 'valueAxis';
  const takes = (curve: TracedCurve): boolean =>
    curve.shows !== undefined &&
    curve[key] === undefined &&
    (isFlowAxis(axis) || measureOf(curve.shows) === axis.measures);
  const curves = added.curves.map((curve) =>
    takes(curve) ? { ...curve, [key]: tracing.axes.length } : curve,
  );
  return { ...added, curves };
}

/** Changes an axis. Where it comes to measure something else, so do its curves. */
export function withAxis(tracing: PageTracing, index: number, change: Partial<TracedAxis>): PageTracing {
  const old = tracing.axes[index];
  if (!old) return tracing;
  const axis = { ...old, ...change };
  const changed = { ...tracing, axes: tracing.axes.with(index, axis) };
  const { measures } = axis;
  if (measures === old.measures || measures === 'flow' || isFlowAxis(old)) return changed;
  const follows = ({ shows, valueAxis }: TracedCurve): boolean =>
    valueAxis === index && (shows !== undefined || old.measures === undefined);
  return tracing.curves.reduce((result, curve, at) => {
    if (!follows(curve)) return result;
    const isContour = curve.shows === 'contour' || curve.levelPct !== undefined;
    return withShown(result, at, !isContour ? measures : measures === 'head' ? 'contour' : undefined);
  }, changed);
}

/** Removes an axis. Its curves wait for another: a neighbour's scale is never taken for theirs. */
export function withoutAxis(tracing: PageTracing, index: number): PageTracing {
  const moved = (at: number | undefined): number | undefined =>
    at === undefined || at === index ? undefined : at > index ? at - 1 : at;
  return {
    ...tracing,
    axes: tracing.axes.filter((_, at) => at !== index),
    curves: tracing.curves.map((curve) => ({
      ...curve,
      flowAxis: moved(curve.flowAxis),
      valueAxis: moved(curve.valueAxis),
    })),
  };
}
