// Joins the pieces of each line within a plot: a thin or dashed start, and the parts on either side of a label.
import { colourGap, type Pen, type Stroke, type Text } from '../drawing';
import {
  between,
  type Box,
  boxAround,
  clipped,
  distance,
  gapToPoint,
  grown,
  heightOf,
  lengthOf,
  type Point,
  widthOf,
  yAt,
} from '../geometry';
import { isSamePen } from './lines';

export interface PlotLine extends Pen {
  points: Point[];
  /** It runs from left to right, as a curve over flow must. A contour may not. */
  isFunction: boolean;
  /** The x up to which it is drawn thin or dashed. */
  thinUntil?: number;
}

/** As parts of the plot's width. */
const [WIDEST_GAP, WIDEST_LABEL, SHORTEST_PIECE] = [0.025, 0.25, 0.004];
const MOST_PIECES = 1500;

/** `precision` is how exactly lines are placed. */
export function linesIn(
  frame: Box,
  strokes: readonly Stroke[],
  texts: readonly Text[],
  precision: number,
): PlotLine[] {
  const room = grown(frame, 2 * precision + 1);
  const pieces = strokes
    .flatMap(({ points, width, colour, dash }) => {
      const inside = clipped(points, room);
      // A line that is mostly outside is no part of this plot.
      if (inside.reduce((sum, part) => sum + lengthOf(part), 0) < 0.6 * lengthOf(points)) return [];
      return inside.map((part) => lineOf(part, { width, colour, dash }, precision));
    })
    .filter(({ points }) => lengthOf(points) > SHORTEST_PIECE * widthOf(frame))
    .sort((a, b) => lengthOf(b.points) - lengthOf(a.points))
    .slice(0, MOST_PIECES);
  const lines = withoutOverpainting(
    pieces.filter(({ isFunction }) => isFunction),
    precision,
  );
  return [...joined(lines, frame, texts, precision), ...pieces.filter(({ isFunction }) => !isFunction)];
}

function lineOf(part: Point[], pen: Pen, precision: number): PlotLine {
  const points = part.at(-1)!.x < part[0]!.x ? part.toReversed() : part;
  const rising = [points[0]!];
  for (const point of points.slice(1)) {
    const step = point.x - rising.at(-1)!.x;
    if (step < -2 * precision) return { ...pen, points, isFunction: false };
    if (step > 0) rising.push(point);
  }
  const box = boxAround(points);
  const isFunction = rising.length > 1 && heightOf(box) < 6 * widthOf(box);
  return { ...pen, points: isFunction ? rising : points, isFunction };
}

export const isLighter = (a: Pen, b: Pen): boolean =>
  a.width < 0.8 * b.width || (a.dash.length > 0 && b.dash.length === 0);

/** A curve may be painted thin over its whole length, and then thick over its allowed range. */
function withoutOverpainting(lines: PlotLine[], precision: number): PlotLine[] {
  const kept: PlotLine[] = [];
  for (const line of lines) {
    const [start, end] = [line.points[0]!, line.points.at(-1)!];
    const under = kept.find(({ points, ...pen }) => {
      const hasSameEnds = distance(start, points[0]!) + distance(end, points.at(-1)!) < 4 * precision;
      if (!hasSameEnds && (isSamePen(pen, line) || colourGap(pen.colour, line.colour) > 30)) return false;
      if (start.x < points[0]!.x - 1 || end.x > points.at(-1)!.x + 1) return false;
      return line.points.every(({ x, y }) => Math.abs(yAt(points, x) - y) < 2 * precision);
    });
    if (!under) kept.push(line);
    else if (isLighter(under, line)) {
      const startsLater = start.x > under.points[0]!.x + 4 * precision;
      Object.assign(under, { width: line.width, dash: line.dash }, startsLater && { thinUntil: start.x });
    }
  }
  return kept;
}

function joined(lines: PlotLine[], frame: Box, texts: readonly Text[], precision: number): PlotLine[] {
  const width = widthOf(frame);
  const links: { from: PlotLine; to: PlotLine; cost: number }[] = [];
  for (const from of lines) {
    for (const to of lines) {
      const [end, start] = [from.points.at(-1)!, to.points[0]!];
      const gap = start.x - end.x;
      if (
        from === to ||
        gap < -WIDEST_GAP * width ||
        gap > WIDEST_LABEL * width ||
        to.points.at(-1)!.x <= end.x
      )
        continue;
      if (start.x <= from.points[0]!.x || colourGap(from.colour, to.colour) > 60) continue;
      const isAtLabel = (): boolean =>
        Math.abs(from.width - to.width) <= precision &&
        texts.some(({ box, size }) => gapToPoint(box, between(end, start, 0.5)) < size / 2);
      if (gap > WIDEST_GAP * width && !isAtLabel()) continue;
      const run = Math.max(WIDEST_GAP * width, gap / 2);
      const [left, right] = [stretchOf(from.points, -1, run), stretchOf(to.points, 0, run)];
      const [before, after] = [left.slope, right.slope];
      const turn = Math.abs(Math.atan(before) - Math.atan(after));
      const slope = (before + after) / 2;
      const miss = Math.abs(left.y + slope * (right.x - left.x) - right.y) / Math.hypot(1, slope);
      if (turn < 0.35 + (2 * Math.abs(gap)) / width && miss < 3 * precision + 0.05 * Math.abs(gap))
        links.push({ from, to, cost: miss + 10 * turn + Math.abs(gap) / 5 });
    }
  }
  const [next, hasBefore] = [new Map<PlotLine, PlotLine>(), new Set<PlotLine>()];
  for (const { from, to } of links.sort((a, b) => a.cost - b.cost)) {
    if (next.has(from) || hasBefore.has(to)) continue;
    next.set(from, to);
    hasBefore.add(to);
  }
  return lines
    .filter((line) => !hasBefore.has(line))
    .map((first) => {
      const parts = [first];
      for (let part; (part = next.get(parts.at(-1)!));) parts.push(part);
      return wholeOf(parts);
    });
}

function wholeOf(parts: PlotLine[]): PlotLine {
  const main = parts.reduce((best, part) => (lengthOf(part.points) > lengthOf(best.points) ? part : best));
  const heavy = parts.find((part) => isLighter(main, part)) ?? main;
  const firstHeavy = parts.find((part) => !isLighter(part, heavy))!;
  const points: Point[] = [];
  for (const part of parts)
    for (const point of part.points) if (point.x > (points.at(-1)?.x ?? -Infinity)) points.push(point);
  return {
    ...heavy,
    points,
    thinUntil: firstHeavy === parts[0] ? firstHeavy.thinUntil : firstHeavy.points[0]!.x,
  };
}

/** The middle and the slope of its start (0) or its end (-1), over at most this width. The very tip may be blurred by a label. */
function stretchOf(points: Point[], end: 0 | -1, longest: number): Point & { slope: number } {
  const [first, last] = [points[0]!.x, points.at(-1)!.x];
  const run = Math.min(last - first, longest);
  const from = end === 0 ? first : last - run;
  return {
    x: from + run / 2,
    y: yAt(points, from + run / 2),
    slope: (yAt(points, from + run) - yAt(points, from)) / run,
  };
}
