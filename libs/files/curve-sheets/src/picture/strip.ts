// Cuts one line of text out of a picture, enlarged and turned to read from left to right.
import type { Text } from '../drawing';
import { type Box, heightOf, widthOf } from '../geometry';
import type { Strip } from './ocr';
import type { Raster } from './raster';
import type { TextLine } from './text-lines';

/** `original` is the ink before the grid was lifted. */
export type Source = Raster & { original: Uint8Array };

/** In a strip's pixels. */
export const MARGIN = 14;

/** Its own blots alone, with the soft edges that they had before the grid was lifted. */
export function stripOf({ box, blots }: TextLine, runs: Text['runs'], scale: number, source: Source): Strip {
  const { original, width: rowLength } = source;
  const [across, down] = [widthOf(box) + 4, heightOf(box) + 4];
  const patch = new Uint8Array(across * down);
  let darkest = 1;
  for (const { pixels } of [...blots, { pixels: liftedByMistake(box, source) }]) {
    for (const at of pixels) {
      const place = (Math.floor(at / rowLength) - box.top + 2) * across + (at % rowLength) - box.left + 2;
      for (let row = -1; row <= 1; row++)
        for (let column = -1; column <= 1; column++)
          patch[place + row * across + column] = original[at + row * rowLength + column] ?? 0;
      darkest = Math.max(darkest, original[at]!);
    }
  }
  const [length, thickness] =
    runs === 'right' ? [widthOf(box), heightOf(box)] : [heightOf(box), widthOf(box)];
  const [width, height] = [Math.ceil(length * scale) + 2 * MARGIN, Math.ceil(thickness * scale) + 2 * MARGIN];
  const grey = new Uint8Array(width * height).fill(255);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const along = (column + 0.5 - MARGIN) / scale;
      const below = (row + 0.5 - MARGIN) / scale;
      const x = (runs === 'right' ? along : runs === 'up' ? below : thickness - below) + 1.5;
      const y = (runs === 'right' ? below : runs === 'up' ? length - along : along) + 1.5;
      if (x < 0 || y < 0 || x >= across - 1 || y >= down - 1) continue;
      const at = Math.floor(y) * across + Math.floor(x);
      const upper = patch[at]! + (patch[at + 1]! - patch[at]!) * (x % 1);
      const lower = patch[at + across]! + (patch[at + across + 1]! - patch[at + across]!) * (x % 1);
      const tone = (upper + (lower - upper) * (y % 1)) / darkest;
      grey[row * width + column] = 255 * Math.max(0, 1 - tone);
    }
  }
  return { width, height, grey };
}

/** Where a label on white breaks a line of the grid, its hyphen or the bar of a letter was lifted with that line. Or it was too faint for a blot. */
function liftedByMistake({ left, top, right, bottom }: Box, { ink, original, width }: Source): number[] {
  const shareOf = (start: number, step: number, count: number): number => {
    let inked = 0;
    for (let at = -4; at < count + 4; at++) if ((original[start + at * step] ?? 0) > 20) inked++;
    return inked / (count + 8);
  };
  const isGridColumn = Array.from(
    { length: right - left },
    (_, x) => shareOf(top * width + left + x, width, bottom - top) > 0.9,
  );
  const pixels: number[] = [];
  for (let y = top; y < bottom; y++) {
    if (shareOf(y * width + left, 1, right - left) > 0.9) continue;
    for (let x = left, at = y * width + left; x < right; x++, at++)
      if (!isGridColumn[x - left] && ink[at]! < 90 && original[at]! > 50) pixels.push(at);
  }
  return pixels;
}
