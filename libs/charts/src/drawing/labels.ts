import type { Point } from './marks';
import type { SvgNode } from './svg';
import { FONT_SIZE, text, textWidth } from './text';

interface Box {
  left: number;
  top: number;
  width: number;
}

const GAP = 8;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && Math.abs(a.top - b.top) < FONT_SIZE;

/** Keeps the labels of one panel inside it, and clear of each other. */
export class Labels {
  private readonly taken: Box[] = [];

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  beside([x, y]: Point, content: string, colour: string): SvgNode[] {
    const width = textWidth(content);
    const [right, left, above, below] = [x + GAP, x - GAP - width, y - FONT_SIZE - 5, y + 5];
    const corners: Point[] = [
      [right, above],
      [right, y - FONT_SIZE / 2],
      [right, below],
      [left, below],
      [left, above],
    ];
    const box = corners
      .map(([left, top]) => ({ left, top, width }))
      .find((candidate) => this.isFree(candidate));
    if (!box) return [];
    this.taken.push(box);
    const at = [box.left, box.top + FONT_SIZE - 2] as const;
    const halo = { fill: '#ffffff', stroke: '#ffffff', strokeWidth: 3, strokeLinejoin: 'round' };
    return [text(...at, content, halo), text(...at, content, { fill: colour })];
  }

  private isFree(box: Box): boolean {
    const { left, top, width } = box;
    const inside = left >= 0 && top >= 0 && left + width <= this.width && top + FONT_SIZE <= this.height;
    return inside && !this.taken.some((other) => overlap(box, other));
  }
}
