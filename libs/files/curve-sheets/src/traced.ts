// From the reader's axes and lines to those of a tracing.
import type { CurveKind, TracedAxis, TracedCurve } from '@pumpselect/tracing';
import type { Axis } from './chart/axis-titles';
import type { Line } from './curves/curve';
import { boxAround, centreOf, type Point, spacedAlong } from './geometry';

/** Few enough that the import keeps them all, and that a person can drag them. */
const POINTS_ON_A_CURVE = 28;

const rounded = (place: number): number => Math.round(place * 100) / 100;

export function tracedAxis({ isUpright, measures, unit, scale, from, to, across }: Axis): TracedAxis {
  return {
    measures: isUpright ? measures : 'flow',
    unit: unit?.symbol,
    scale,
    from: { ...from, at: rounded(from.at) },
    to: { ...to, at: rounded(to.at) },
    across: rounded(across),
  };
}

export function thinned(points: readonly Point[]): Point[] {
  return spacedAlong(points, POINTS_ON_A_CURVE).map(({ x, y }) => ({ x: rounded(x), y: rounded(y) }));
}

export function tracedCurve(line: Line, axes: Axis[]): TracedCurve {
  const { axis, levelPct, member, thinUntil, panel } = line;
  const place = {
    flowAxis: axes.indexOf(panel.flow),
    valueAxis: axes.indexOf(axis ?? panel.axes[0]!),
    points: thinned(line.points),
  };
  if (!axis) return place;
  if (levelPct) return { shows: 'contour', levelPct, ...place };
  const shows = axis.measures as CurveKind;
  const marksMinimum =
    shows === 'head' && thinUntil !== undefined && thinUntil < centreOf(boxAround(line.points)).x;
  return { shows, ...member, ...(marksMinimum && { minFlowAt: rounded(thinUntil) }), ...place };
}
