// What both the PDF and the picture are painted from. Lengths are in points, from the top left of the page.
import type { Face } from './fonts';

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Pen {
  colour: string;
  width: number;
  dash?: number[];
}

export type Segment = Point | [control1: Point, control2: Point, end: Point];

export type Operation =
  | { kind: 'path'; start: Point; segments: Segment[]; pen: Pen }
  | { kind: 'box'; box: Box; pen?: Pen; fill?: string }
  | { kind: 'dot'; at: Point; radius: number; fill: string }
  /** `at` is the start of the baseline. Turned text reads upwards. */
  | { kind: 'text'; text: string; at: Point; face: Face; size: number; colour: string; turned: boolean };

export interface Drawing {
  width: number;
  height: number;
  operations: Operation[];
}

/** What pdfkit's document and a canvas's context have in common. */
interface PathBuilder {
  moveTo(x: number, y: number): unknown;
  lineTo(x: number, y: number): unknown;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): unknown;
}

export function buildPath(builder: PathBuilder, start: Point, segments: Segment[]): void {
  builder.moveTo(...start);
  for (const segment of segments) {
    if (segment.length === 2) builder.lineTo(...segment);
    else builder.bezierCurveTo(...segment[0], ...segment[1], ...segment[2]);
  }
}

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function isInside(inner: Box, outer: Box): boolean {
  const fitsAcross = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return fitsAcross && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

/** Whether any of a line's points, which lie close together, is within `margin` of the box. */
export function comesNear(points: Point[], box: Box, margin: number): boolean {
  const { x, y, width, height } = grown(box, margin);
  return points.some(
    (point) => point[0] > x && point[0] < x + width && point[1] > y && point[1] < y + height,
  );
}

/** `steps + 1` numbers, from `from` to `to`. */
export function evenly(from: number, to: number, steps: number): number[] {
  const numbers = [];
  for (let step = 0; step <= steps; step++) numbers.push(from + ((to - from) * step) / steps);
  return numbers;
}
