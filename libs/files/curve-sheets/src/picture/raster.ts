// A page as pixels, turned so that its grid is level.
import type { Canvas } from '@napi-rs/canvas';
import { whiteCanvas } from '../files/packages';
import type { SheetFile } from '../files/sheet-file';
import type { Box } from '../geometry';

export interface Raster {
  width: number;
  height: number;
  /** Pixels to a unit of the page. */
  scale: number;
  /** In degrees, clockwise. */
  turn: number;
  /** How much darker each pixel is than the paper around it, from 0 to 255. */
  ink: Uint8Array;
  rgba: Uint8ClampedArray;
}

/** Every page is painted about this large, so that lines and letters have known sizes in pixels. */
const PIXELS = 3_800_000;
const MOST_ENLARGED = 4;
/** In degrees. */
const [WIDEST_TURN, LEAST_TURN] = [3, 0.025];
/** The paper's tone is measured in squares of this side. A darker tone than this is no paper. */
const [TILE, DARKEST_PAPER] = [32, 70];

/** With no `turn`, it is found from the page. */
export async function rasterOf(sheet: SheetFile, page: number, turn?: number): Promise<Raster> {
  const size = await sheet.sizeOf(page);
  const scale = Math.min(MOST_ENLARGED, Math.sqrt(PIXELS / (size.width * size.height)));
  const painted = await sheet.paint(page, scale);
  const plain = pixelsOf(painted);
  const angle = turn ?? turnOf(plain);
  return Math.abs(angle) < LEAST_TURN
    ? { ...plain, scale, turn: 0 }
    : { ...pixelsOf(turned(painted, angle)), scale, turn: angle };
}

type Pixels = Omit<Raster, 'scale' | 'turn'>;

function pixelsOf(canvas: Canvas): Pixels {
  const { width, height } = canvas;
  const rgba = canvas.getContext('2d').getImageData(0, 0, width, height).data;
  const ink = new Uint8Array(width * height);
  for (let at = 0; at < ink.length; at++) {
    const red = rgba[4 * at]!;
    const green = rgba[4 * at + 1]!;
    const blue = rgba[4 * at + 2]!;
    // Between its lightness and its darkest colour, so that an orange line counts for more than a pale grid.
    ink[at] = 255 - (((red + 2 * green + blue + 2 * Math.min(red, green, blue)) / 6 + 0.5) | 0);
  }
  subtractPaper(ink, width, height);
  return { width, height, ink, rgba };
}

/** A plot may be tinted, and a scan grey. */
function subtractPaper(ink: Uint8Array, width: number, height: number): void {
  const counts = new Uint16Array(256);
  for (let top = 0; top < height; top += TILE) {
    for (let left = 0; left < width; left += TILE) {
      const [right, bottom] = [Math.min(width, left + TILE), Math.min(height, top + TILE)];
      counts.fill(0);
      for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) counts[ink[y * width + x]!]!++;
      let tone = 0;
      for (let seen = counts[0]!; seen < 0.35 * (right - left) * (bottom - top);) seen += counts[++tone]!;
      if (tone === 0 || tone > DARKEST_PAPER) continue;
      for (let y = top; y < bottom; y++)
        for (let x = left; x < right; x++) ink[y * width + x] = Math.max(0, ink[y * width + x]! - tone);
    }
  }
}

/** The angle at which the ink falls into the sharpest rows and columns. */
function turnOf({ width, height, ink }: Pixels): number {
  const dark: number[] = [];
  for (let at = 0; at < ink.length; at += 3) if (ink[at]! > 90) dark.push(at);
  const every = Math.ceil(dark.length / 40_000);
  const some = dark.filter((_, index) => index % every === 0);
  const [xs, ys] = [some.map((at) => at % width), some.map((at) => Math.floor(at / width))];
  const margin = Math.ceil(0.1 * Math.max(width, height));
  const sharpnessAt = (degrees: number): number => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    const counts = new Float32Array(width + height + 4 * margin);
    const add = (place: number): void => {
      const whole = Math.floor(place);
      counts[whole]! += 1 - (place - whole);
      counts[whole + 1]! += place - whole;
    };
    for (let at = 0; at < xs.length; at++) {
      add(margin + ys[at]! + slope * xs[at]!);
      add(3 * margin + height + xs[at]! - slope * ys[at]!);
    }
    // Neighbours are summed, or whole pixels would favour no turn at all.
    let sum = 0;
    for (let at = 2; at < counts.length; at++)
      sum += (counts[at - 2]! + 2 * counts[at - 1]! + counts[at]!) ** 2;
    return sum;
  };
  let best = 0;
  for (const [reach, step] of [
    [WIDEST_TURN, 0.15],
    [0.15, 0.01],
  ] as const) {
    const [centre, steps] = [best, Math.round(reach / step)];
    let most = sharpnessAt(centre);
    for (let at = -steps; at <= steps; at++) {
      const sharpness = sharpnessAt(centre + at * step);
      if (sharpness > most) [best, most] = [centre + at * step, sharpness];
    }
  }
  return Math.round(best * 100) / 100;
}

function turned(canvas: Canvas, degrees: number): Canvas {
  const { width, height } = canvas;
  const level = whiteCanvas(width, height);
  const context = level.getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.translate(width / 2, height / 2);
  context.rotate((degrees * Math.PI) / 180);
  context.drawImage(canvas, -width / 2, -height / 2);
  return level;
}

/** The box is in pixels. */
export function erase({ ink, width, height }: Raster, { left, top, right, bottom }: Box): void {
  const [from, to] = [Math.max(0, Math.floor(left)), Math.min(width, Math.ceil(right))];
  for (let y = Math.max(0, Math.floor(top)); y < Math.min(height, bottom) && from < to; y++)
    ink.fill(0, y * width + from, y * width + to);
}

export function scaled({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left * by, top: top * by, right: right * by, bottom: bottom * by };
}
