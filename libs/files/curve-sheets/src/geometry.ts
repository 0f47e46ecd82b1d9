import type { PageBox, PagePoint } from '@pumpselect/tracing';

export type Box = PageBox;
export type Point = PagePoint;
export type Range = [low: number, high: number];

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
export const areaOf = (box: Box): number => Math.max(0, widthOf(box)) * Math.max(0, heightOf(box));
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function centreOf({ left, top, right, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return { left, top, right, bottom };
}

export function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [left, right].flatMap((x) => [top, bottom].map((y) => ({ x, y })));
}

export function unionOf(boxes: readonly Box[]): Box {
  return boxAround(boxes.flatMap(cornersOf));
}

export function intersectionOf(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function grown({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function encloses(outer: Box, inner: Box): boolean {
  return (
    inner.left >= outer.left &&
    inner.right <= outer.right &&
    inner.top >= outer.top &&
    inner.bottom <= outer.bottom
  );
}

/** Negative where there is a gap between them. */
export function overlapOf(a: Range, b: Range): number {
  return Math.min(a[1], b[1]) - Math.max(a[0], b[0]);
}

export function gapBetween(a: Box, b: Box): number {
  const common = intersectionOf(a, b);
  return Math.hypot(Math.min(0, widthOf(common)), Math.min(0, heightOf(common)));
}

export function gapToPoint(box: Box, { x, y }: Point): number {
  return gapBetween(box, { left: x, right: x, top: y, bottom: y });
}

/** The y of a line whose points run from left to right. Beyond its ends, that of the nearer end. */
export function yAt(points: readonly Point[], x: number): number {
  let [low, high] = [0, points.length - 1];
  if (x <= points[low]!.x) return points[low]!.y;
  if (x >= points[high]!.x) return points[high]!.y;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle]!.x <= x) low = middle;
    else high = middle;
  }
  const [a, b] = [points[low]!, points[high]!];
  return a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x || 1);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, at) => sum + (at > 0 ? distance(point, points[at - 1]!) : 0), 0);
}

/** This many points, evenly spaced along a line. */
export function spacedAlong(points: readonly Point[], count: number): Point[] {
  const step = lengthOf(points) / (count - 1);
  const spaced = [points[0]!];
  let gone = 0;
  for (let at = 1; at < points.length; at++) {
    const length = distance(points[at - 1]!, points[at]!);
    while (spaced.length < count - 1 && spaced.length * step < gone + length)
      spaced.push(between(points[at - 1]!, points[at]!, (spaced.length * step - gone) / length));
    gone += length;
  }
  return [...spaced, points.at(-1)!];
}

/** The parts of a line that lie within a box (Liang and Barsky's method). */
export function clipped(points: readonly Point[], box: Box): Point[][] {
  const parts: Point[][] = [];
  let isOpen = false;
  for (let at = 1; at < points.length; at++) {
    const [a, b] = [points[at - 1]!, points[at]!];
    let [enters, leaves] = [0, 1];
    for (const [outward, room] of [
      [a.x - b.x, a.x - box.left],
      [b.x - a.x, box.right - a.x],
      [a.y - b.y, a.y - box.top],
      [b.y - a.y, box.bottom - a.y],
    ] as const) {
      if (outward < 0) enters = Math.max(enters, room / outward);
      else if (outward > 0) leaves = Math.min(leaves, room / outward);
      else if (room < 0) leaves = -1;
    }
    if (enters <= leaves) {
      if (!isOpen || enters > 0) parts.push([between(a, b, enters)]);
      parts.at(-1)!.push(between(a, b, leaves));
    }
    isOpen = enters <= leaves && leaves === 1;
  }
  return parts;
}
