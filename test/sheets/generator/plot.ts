import type { Curve } from './curves';
import { type Box, evenly, type Point, type Segment } from './drawing';
import type { Page } from './page';
import type { Scale } from './scale';

/** A panel with one of its value axes. */
export class Plot {
  constructor(
    readonly box: Box,
    readonly flow: Scale,
    readonly values: Scale,
  ) {}

  pointOf(flowM3h: number, value: number): Point {
    const { x, y, width, height } = this.box;
    return [x + width * this.flow.partOf(flowM3h), y + height * (1 - this.values.partOf(value))];
  }

  /** `part` is 0 at the curve's start and 1 at its end, evenly across the page. */
  pointAlong(curve: Curve, part: number): Point {
    const [from, to] = [this.flow.partOf(curve.fromM3h), this.flow.partOf(curve.toM3h)];
    const flowM3h = this.flow.valueAt(from + (to - from) * part);
    return this.pointOf(flowM3h, curve.at(flowM3h));
  }

  pointsOf(curve: Curve, steps: number): Point[] {
    return evenly(0, 1, steps).map((part) => this.pointAlong(curve, part));
  }
}

export function drawCurve(page: Page, plot: Plot, curve: Curve): void {
  const { pen } = curve;
  switch (page.style.paths) {
    case 'polyline':
      return page.line(plot.pointsOf(curve, 48), pen);
    case 'beziers':
      page.operations.push({
        kind: 'path',
        start: plot.pointAlong(curve, 0),
        segments: beziersOf(plot, curve),
        pen,
      });
      return;
    case 'strokes': {
      const strokes = pen.dash
        ? dashesOf(plot.pointsOf(curve, 1500), pen.dash)
        : pairsOf(plot.pointsOf(curve, 90));
      for (const stroke of strokes) page.line(stroke, { colour: pen.colour, width: pen.width });
    }
  }
}

/** Hermite pieces, which have the curve's own slope at each joint. */
function beziersOf(plot: Plot, curve: Curve): Segment[] {
  const [pieces, nudge] = [6, 1e-5];
  const control = (part: number, towards: 1 | -1): Point => {
    const [[x, y], [nextX, nextY]] = [
      plot.pointAlong(curve, part),
      plot.pointAlong(curve, part + towards * nudge),
    ];
    const reach = 1 / (3 * pieces * nudge);
    return [x + (nextX - x) * reach, y + (nextY - y) * reach];
  };
  return pairsOf(evenly(0, 1, pieces)).map(([from, to]) => [
    control(from, 1),
    control(to, -1),
    plot.pointAlong(curve, to),
  ]);
}

function pairsOf<T>(items: T[]): [T, T][] {
  return items.slice(1).map((item, at) => [items[at]!, item]);
}

/** Each dash as a stroke of its own, as CAD programs write them. */
function dashesOf(points: Point[], pattern: number[]): Point[][] {
  const dashes: Point[][] = [];
  let [start, phase] = [points[0]!, 0];
  for (const point of points) {
    const length = Math.hypot(point[0] - start[0], point[1] - start[1]);
    if (length < pattern[phase % pattern.length]! && point !== points.at(-1)) continue;
    if (phase++ % 2 === 0) dashes.push([start, point]);
    start = point;
  }
  return dashes;
}
