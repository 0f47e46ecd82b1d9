import type { Point } from './point';
import type { SvgNode } from './svg';
import { FONT_SIZE, text, textWidth } from './text';

interface Box {
  left: number;
  top: number;
  width: number;
}

const GAP = 8;
/** Between the points at which a curve is tested against a label, in pixels. */
const STEP = 5;
const MOST_STEPS = 200;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && Math.abs(a.top - b.top) < FONT_SIZE;

const holds = ({ left, top, width }: Box, [x, y]: Point): boolean =>
  x > left && x < left + width && y > top - 1 && y < top + FONT_SIZE + 1;

/** Keeps the labels of one panel inside it, clear of each other, and off its curves as far as it can. */
export class Labels {
  private readonly wanted: { at: Point; content: string; colour: string }[] = [];
  private readonly obstacles: Point[] = [];

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  add(at: Point, content: string, colour: string): void {
    this.wanted.push({ at, content, colour });
  }

  avoid(curve: readonly Point[]): void {
    for (const [i, [x, y]] of curve.entries()) {
      const [fromX, fromY] = curve[i - 1] ?? [x, y];
      const steps = Math.min(Math.ceil(Math.hypot(x - fromX, y - fromY) / STEP), MOST_STEPS);
      for (let step = 0; step < steps; step++) {
        this.obstacles.push([x + ((fromX - x) * step) / steps, y + ((fromY - y) * step) / steps]);
      }
    }
  }

  /** What was drawn last matters most, and is placed first. A label with no free place is left out. */
  nodes(): SvgNode[] {
    const taken: Box[] = [];
    return this.wanted.toReversed().flatMap(({ at, content, colour }) => {
      const [best] = this.placesBeside(at, textWidth(content))
        .filter((box) => !taken.some((other) => overlap(box, other)))
        .map((box) => ({ box, crossings: this.obstacles.filter((point) => holds(box, point)).length }))
        .sort((a, b) => a.crossings - b.crossings);
      if (!best) return [];
      taken.push(best.box);
      const start = [best.box.left, best.box.top + FONT_SIZE - 2] as const;
      const halo = { fill: '#ffffff', stroke: '#ffffff', strokeWidth: 3, strokeLinejoin: 'round' };
      return [text(...start, content, halo), text(...start, content, { fill: colour })];
    });
  }

  private placesBeside([x, y]: Point, width: number): Box[] {
    const [right, centre, left] = [x + GAP, x - width / 2, x - GAP - width];
    const [above, level, below] = [y - FONT_SIZE - 5, y - FONT_SIZE / 2, y + 6];
    const corners: Point[] = [
      [right, level],
      [right, above],
      [x + 3, below],
      [left, above],
      [centre, below + 3],
      [centre, above - 10],
      [left, below],
    ];
    return corners
      .map(([start, top]) => ({ left: start, top, width }))
      .filter(
        (box) =>
          box.left >= 0 &&
          box.top >= 0 &&
          box.left + width <= this.width &&
          box.top + FONT_SIZE <= this.height,
      );
  }
}
