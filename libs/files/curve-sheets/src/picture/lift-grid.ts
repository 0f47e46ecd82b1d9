// Takes a picture's grid out of its ink, so that the curves and the words are left. All lengths are in pixels.
import { type Box, widthOf } from '../geometry';
import { medianOf } from '../text/numbers';
import { type GridLine, type View, viewOf } from './grid';
import type { Raster } from './raster';

const SHORTEST_THICKENING = 30;

/** Beyond a label on white, the rest of a level line may be too short to be found. It ends where its neighbours do. */
export function restOfLines(lines: readonly GridLine[], frame: Box): GridLine[] {
  return lines
    .filter(
      ({ isUpright, at, from, to }) =>
        !isUpright &&
        at > frame.top &&
        at < frame.bottom &&
        Math.min(to, frame.right) - Math.max(from, frame.left) > widthOf(frame) / 4,
    )
    .map((line) => ({ ...line, from: Math.max(0, Math.floor(frame.left)), to: Math.floor(frame.right) }));
}

/**
 * Takes the lines out of the raster's ink, but leaves what crosses them or is darker. Returns a mask of the pixels
 * where a dark line may hide a curve.
 */
export function liftGrid(raster: Raster, lines: readonly GridLine[]): Uint8Array {
  const { ink } = raster;
  const tones = new Uint8Array(ink.length);
  const eachPlace = (line: GridLine, visit: (start: number, view: View) => void): void => {
    const view = viewOf(raster, line.isUpright);
    if (line.first < 3 || line.last > view.rows - 4) return;
    for (let place = line.from; place < line.to; place++) visit(place * view.along, view);
  };
  for (const line of lines) {
    const { along, down, rows } = viewOf(raster, line.isUpright);
    for (let row = Math.max(0, line.first - 1); row <= Math.min(rows - 1, line.last + 1); row++) {
      // A scanned line wanders between its rows, so all of them count as dark as its middle.
      const tone = row < line.first || row > line.last ? 0.45 * line.tone : line.tone;
      for (let at = row * down + line.from * along, place = line.from; place < line.to; place++, at += along)
        tones[at] = 255 - ((255 - tones[at]!) * (255 - tone)) / 255;
    }
  }
  const original = ink.slice();
  const hidden = new Uint8Array(ink.length);
  for (let at = 0; at < ink.length; at++) {
    const tone = tones[at]!;
    if (tone === 0) continue;
    if (tone > 90) hidden[at] = 1;
    if (ink[at]! < 1.1 * tone + 30) ink[at] = 0;
  }
  for (const line of lines) {
    eachPlace(line, (start, { down }) => {
      const [before, after] = [ink[(line.first - 2) * down + start]!, ink[(line.last + 2) * down + start]!];
      if (Math.min(before, after) < 70) return;
      for (let row = line.first - 1; row <= line.last + 1; row++)
        ink[row * down + start] = original[row * down + start]!;
    });
  }
  for (const line of lines.filter(({ isUpright }) => !isUpright)) restoreThickened(line, raster, original);
  return hidden;
}

/** A flat curve that runs along a dark line shows only by making it thicker. */
function restoreThickened(
  { from, to, first, last }: GridLine,
  { ink, width, height }: Raster,
  original: Uint8Array,
): void {
  const [top, bottom] = [Math.max(0, first - 2), Math.min(height - 1, last + 2)];
  const masses = Array.from({ length: to - from }, (_, at) => {
    let mass = 0;
    for (let row = top; row <= bottom; row++) mass += original[row * width + from + at]!;
    return mass;
  });
  const thicker = 1.35 * medianOf(masses) + 60;
  for (let [start, at] = [0, 0]; at <= masses.length; at++) {
    if (masses[at]! > thicker) continue;
    for (let row = top; row <= bottom && at - start >= SHORTEST_THICKENING; row++)
      ink.set(
        original.subarray(row * width + from + start, row * width + from + at),
        row * width + from + start,
      );
    start = at + 1;
  }
}
