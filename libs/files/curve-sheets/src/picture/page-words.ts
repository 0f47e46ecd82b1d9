// The words of a picture: read line by line, and once more where an axis is left without its title.
import type { Axis } from '../chart/axis-titles';
import type { Text } from '../drawing';
import { encloses, gapBetween, grown, heightOf, unionOf, widthOf } from '../geometry';
import { titleOf } from '../text/titles';
import type { Blot } from './blots';
import type { Ocr } from './ocr';
import { type Raster, scaled } from './raster';
import { type FoundWord, wordsIn } from './read-words';
import type { Source } from './strip';
import { textLinesOf } from './text-lines';

/** A chart has fewer lines of text. */
const MOST_LINES = 400;
/** Below this confidence, what was read as a word may be a piece of a curve. */
const PLAINLY_TEXT = 35;
/** In sizes of the labels' font. */
const FARTHEST_TITLE = 4;

export async function wordsAmong(blots: readonly Blot[], source: Source, ocr: Ocr): Promise<FoundWord[]> {
  const found = await wordsIn(textLinesOf(blots, source.width).slice(0, MOST_LINES), source, ocr);
  return found
    .filter(({ text }) => /[\p{L}\d%"]/u.test(text))
    .filter(
      ({ confidence, text, blots: own }) =>
        confidence >= PLAINLY_TEXT || titleOf(text).unit || (/\d|Ø|\p{L}{3}/u.test(text) && own.length > 1),
    );
}

/** A short upright title, such as `P [W]`, is easily taken for loose marks. Here, all that stands beside the labels is read as one line. */
export async function withTitleOf(
  axis: Axis,
  words: FoundWord[],
  blots: readonly Blot[],
  source: Source,
  ocr: Ocr,
): Promise<FoundWord[]> {
  const { labelBox, extent, facing, size } = axis;
  const [left, right] =
    facing > 0
      ? [labelBox.left - FARTHEST_TITLE * size, labelBox.left]
      : [labelBox.right, labelBox.right + FARTHEST_TITLE * size];
  const beside = scaled({ left, right, top: extent[0], bottom: extent[1] }, source.scale);
  const inside = blots.filter(({ box, pixels }) => encloses(beside, box) && pixels.length > 8);
  const own = inside.filter((blot) =>
    inside.some((other) => other !== blot && gapBetween(other.box, blot.box) < size * source.scale),
  );
  if (own.length < 2) return words;
  const box = unionOf(own.map((blot) => blot.box));
  if (heightOf(box) < widthOf(box) || widthOf(box) > 2 * size * source.scale) return words;
  const title = await wordsIn([{ blots: own, box, isUpright: true }], source, ocr);
  if (!title.some(({ text }) => titleOf(text).unit)) return words;
  return [...words.filter((word) => !word.blots.some((blot) => own.includes(blot))), ...title];
}

/** In the page's units. */
export function textOf({ text, box, size, runs }: FoundWord, scale: number): Text {
  return { text, runs, box: scaled(box, 1 / scale), size: size / scale, isGuessed: true };
}

/** Takes them out of the ink, and marks where each may hide a curve, as a label on white does. */
export function liftWords(words: readonly FoundWord[], { ink, width }: Raster, hidden: Uint8Array): void {
  for (const { blots, box } of words) {
    for (const { pixels } of blots) for (const at of pixels) ink[at] = 0;
    const { left, right, top, bottom } = grown(box, 0.6 * Math.min(heightOf(box), 2 * widthOf(box)));
    for (let y = Math.max(0, Math.round(top)); y < bottom; y++)
      hidden.fill(1, y * width + Math.max(0, Math.round(left)), y * width + Math.round(right));
  }
}
