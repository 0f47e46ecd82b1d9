// The connected patches of ink that are left when the grid is gone: letters, ticks, dashes and curves.
import type { Rule } from '../drawing';
import { type Box, heightOf, widthOf } from '../geometry';
import type { GridLine } from './grid';
import type { Raster } from './raster';

export interface Blot {
  box: Box;
  /** Indexes into the raster. */
  pixels: number[];
}

/** A blot is made of pixels above the first tone, and has one above the second. */
const [EDGE, CORE] = [60, 90];
/** In pixels. */
const [THICKEST_TICK, LONGEST_TICK, WIDEST_DASH] = [7, 34, 8];

export function blotsOf({ ink, width, height }: Raster): Blot[] {
  const seen = new Uint8Array(ink.length);
  const blots: Blot[] = [];
  for (let seed = 0; seed < ink.length; seed++) {
    if (ink[seed]! < CORE || seen[seed]) continue;
    const pixels = [seed];
    const box = { left: width, top: height, right: 0, bottom: 0 };
    seen[seed] = 1;
    for (let next = 0; next < pixels.length; next++) {
      const x = pixels[next]! % width;
      const y = (pixels[next]! - x) / width;
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x + 1);
      box.top = Math.min(box.top, y);
      box.bottom = Math.max(box.bottom, y + 1);
      for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          const at = row * width + column;
          if (seen[at] || ink[at]! < EDGE) continue;
          seen[at] = 1;
          pixels.push(at);
        }
      }
    }
    if (pixels.length > 2) blots.push({ box, pixels });
  }
  return blots;
}

/** Undefined unless it is a short stroke that stands on a line. */
export function tickOf(
  { box, pixels }: Blot,
  grid: readonly GridLine[],
  { ink, width }: Raster,
): Rule | undefined {
  for (const line of grid) {
    const [thickness, length] = line.isUpright
      ? [heightOf(box), widthOf(box)]
      : [widthOf(box), heightOf(box)];
    if (thickness > THICKEST_TICK || length > LONGEST_TICK || length < 0.6 * thickness) continue;
    const [from, to, side] = line.isUpright
      ? [box.left, box.right, box.top]
      : [box.top, box.bottom, box.left];
    if (from > line.last + 3 || to < line.first - 2 || side < line.from - THICKEST_TICK || side > line.to + 2)
      continue;
    let [sum, moment] = [0, 0];
    for (const at of pixels)
      [sum, moment] = [
        sum + ink[at]!,
        moment + ink[at]! * (line.isUpright ? Math.floor(at / width) : at % width),
      ];
    return {
      isUpright: !line.isUpright,
      at: moment / sum + 0.5,
      from: Math.min(from, line.at),
      to: Math.max(to, line.at),
    };
  }
  return undefined;
}

/** Whether it is a thin, straight stroke, as a dash is. */
export function isStroke({ pixels }: Blot, width: number): boolean {
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (const at of pixels) {
    const [column, row] = [at % width, Math.floor(at / width)];
    [x, y, xx, xy, yy] = [x + column, y + row, xx + column * column, xy + column * row, yy + row * row];
  }
  const count = pixels.length;
  const [a, b, c] = [
    xx / count - (x / count) ** 2,
    xy / count - (x * y) / count ** 2,
    yy / count - (y / count) ** 2,
  ];
  const across = (a + c) / 2 - Math.hypot((a - c) / 2, b);
  if (across > WIDEST_DASH ** 2 / 12) return false;
  // A solid bar fills the rectangle of its own two spreads.
  return count > 0.85 * 12 * Math.sqrt(Math.max(across, 0.08) * (a + c - across));
}
