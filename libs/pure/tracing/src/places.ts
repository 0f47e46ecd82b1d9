// Which point, line or axis of a tracing lies where.
import type { Measure, PageBox, PagePoint, PageTracing, TracedAxis } from './tracing';

export function distanceBetween(a: PagePoint, b: PagePoint): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** How far a place is from a line through `points`, and the point that begins the nearest stretch. */
export function nearestStretch(
  points: readonly PagePoint[],
  place: PagePoint,
): { index: number; distance: number } {
  let nearest = { index: 0, distance: points[0] ? distanceBetween(points[0], place) : Infinity };
  for (let index = 0; index + 1 < points.length; index++) {
    const [a, b] = [points[index]!, points[index + 1]!];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = ((place.x - a.x) * dx + (place.y - a.y) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.min(1, Math.max(0, along));
    const distance = distanceBetween({ x: a.x + share * dx, y: a.y + share * dy }, place);
    if (distance < nearest.distance) nearest = { index, distance };
  }
  return nearest;
}

/** The index of the item with the lowest finite cost, if it is at most `limit`. */
export function indexOfLeast<T>(
  items: readonly T[],
  costOf: (item: T, index: number) => number,
  limit = Number.MAX_VALUE,
): number | undefined {
  let best: { index: number; cost: number } | undefined;
  for (const [index, item] of items.entries()) {
    const cost = costOf(item, index);
    if (cost <= limit && (!best || cost < best.cost)) best = { index, cost };
  }
  return best?.index;
}

export function centreOf(points: readonly PagePoint[]): PagePoint {
  const mean = (key: keyof PagePoint): number =>
    points.reduce((sum, point) => sum + point[key], 0) / (points.length || 1);
  return { x: mean('x'), y: mean('y') };
}

export function boxHolds({ left, top, right, bottom }: PageBox, { x, y }: PagePoint): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function isFlowAxis({ measures }: Pick<TracedAxis, 'measures'>): boolean {
  return measures === 'flow';
}

/** The place on the page of a position along an axis. */
export function pointOnAxis(axis: Pick<TracedAxis, 'measures' | 'across'>, at: number): PagePoint {
  return isFlowAxis(axis) ? { x: at, y: axis.across } : { x: axis.across, y: at };
}

export function spanOf({ from, to }: TracedAxis): [low: number, high: number] {
  return [Math.min(from.at, to.at), Math.max(from.at, to.at)];
}

/** Lying beside an axis counts for more than lying near it. */
const BESIDE_WEIGHT = 20;
/** A flow axis is usually drawn under its panel, so the one above belongs to another. */
const ABOVE_WEIGHT = 4;

function costOfAxis(axis: TracedAxis, points: readonly PagePoint[]): number {
  const [low, high] = spanOf(axis);
  const along = points.map((point) => (isFlowAxis(axis) ? point.x : point.y));
  const outside = along.reduce((sum, at) => sum + Math.max(low - at, at - high, 0), 0) / (along.length || 1);
  const { x, y } = centreOf(points);
  const away = isFlowAxis(axis)
    ? Math.max(axis.across - y, ABOVE_WEIGHT * (y - axis.across))
    : Math.abs(axis.across - x) / ABOVE_WEIGHT;
  return BESIDE_WEIGHT * outside + away;
}

/** The axis of this measure that a line most likely belongs to. Without a measure: among all upright axes. */
export function likelyAxis(
  { axes }: Pick<PageTracing, 'axes'>,
  points: readonly PagePoint[],
  measure?: Measure,
): number | undefined {
  const fits = (axis: TracedAxis): boolean => (measure ? axis.measures === measure : !isFlowAxis(axis));
  return indexOfLeast(axes, (axis) => (fits(axis) ? costOfAxis(axis, points) : Infinity));
}
