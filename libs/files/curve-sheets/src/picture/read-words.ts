// Reads each line of text by itself, enlarged: OCR of a whole chart finds fewer than half of its numbers.
import type { Text } from '../drawing';
import { type Box, centreOf, heightOf, unionOf, widthOf } from '../geometry';
import { isNumber, leastBy, meanOf, medianOf } from '../text/numbers';
import { titleOf } from '../text/titles';
import type { Blot } from './blots';
import { mended } from './misreadings';
import type { Ocr } from './ocr';
import { MARGIN, type Source, stripOf } from './strip';
import type { TextLine } from './text-lines';

/** A word, in pixels. */
export interface FoundWord extends Text {
  blots: Blot[];
  confidence: number;
}

/** In a strip's pixels. */
const LETTER_HEIGHT = 34;
const CAPITAL_HEIGHT = 0.72;
const SURE = 75;

interface Way {
  runs: Text['runs'];
  zoom?: number;
  asFigures?: boolean;
}

const meritOf = (words: FoundWord[]): number =>
  words.length > 0 ? meanOf(words.map(({ confidence }) => confidence)) : 0;

export async function wordsIn(lines: readonly TextLine[], source: Source, ocr: Ocr): Promise<FoundWord[]> {
  const found = new Map<TextLine, FoundWord[]>();
  for (const line of lines)
    found.set(line, await readAs(line, { runs: line.isUpright ? 'up' : 'right' }, source, ocr));
  const isFigure = (line: TextLine): boolean =>
    found.get(line)!.length === 1 && isNumber(found.get(line)![0]!.text);
  const figures = lines.filter(isFigure);
  for (const [line, first] of found) {
    // `G0` among the numbers of an axis is 60.
    const isAmongFigures =
      !line.isUpright &&
      line.blots.length <= 5 &&
      figures.filter((other) => isInLine(line, other)).length >= 2;
    const isSure = meritOf(first) >= (isAmongFigures && !isFigure(line) ? 92 : SURE);
    const isTitle = first.some(({ text }) => titleOf(text).unit ?? titleOf(text).measures);
    if (
      isSure ||
      isTitle ||
      (line.blots.length === 1 && !isAmongFigures) ||
      first.some(({ text }) => text.startsWith('Ø'))
    )
      continue;
    const asFigures = isAmongFigures && first.length <= 1;
    const second = await readAs(
      line,
      line.isUpright ? { runs: 'down' } : { runs: 'right', zoom: 0.72, asFigures },
      source,
      ocr,
    );
    const isBetter =
      asFigures && !isFigure(line)
        ? second.length === 1 && isNumber(second[0]!.text)
        : meritOf(second) > meritOf(first) + (line.isUpright ? 10 : 0);
    if (isBetter) found.set(line, second);
  }
  return [...found.values()].flat();
}

/** In one row, or flush right or centred in one column, and of one size. */
function isInLine({ box }: TextLine, { box: other }: TextLine): boolean {
  const slack = heightOf(box) / 4;
  const offsets = [box.top - other.top, box.right - other.right, centreOf(box).x - centreOf(other).x];
  return (
    box !== other &&
    Math.abs(heightOf(box) - heightOf(other)) < slack &&
    offsets.some((offset) => Math.abs(offset) < slack)
  );
}

async function readAs(
  line: TextLine,
  { runs, zoom = 1, asFigures }: Way,
  source: Source,
  ocr: Ocr,
): Promise<FoundWord[]> {
  const { box, blots } = line;
  const scale = (zoom * LETTER_HEIGHT) / (runs === 'right' ? heightOf(box) : widthOf(box));
  const read = await ocr.read(stripOf(line, runs, scale, source), asFigures);
  const placeOf = (blot: Blot): number => {
    const { x, y } = centreOf(blot.box);
    return MARGIN + scale * (runs === 'right' ? x - box.left : runs === 'up' ? box.bottom - y : y - box.top);
  };
  const owners = blots.map((blot) =>
    leastBy(read, ({ left, right }) => Math.max(left - placeOf(blot), placeOf(blot) - right)),
  );
  const heights = blots
    .map((blot) => (runs === 'right' ? heightOf(blot.box) : widthOf(blot.box)))
    .sort((a, b) => b - a);
  const size = heights[Math.floor(heights.length / 5)]! / CAPITAL_HEIGHT;
  return read.flatMap(({ text, confidence }, at) => {
    const own = blots
      .filter((_, index) => owners[index] === read[at])
      .sort((a, b) => placeOf(a) - placeOf(b));
    if (own.length === 0) return [];
    const hasSign = runs === 'right' && isDiameterSign(own[0]!, source);
    const word = mended(runs === 'right' ? withDecimalMark(text, own) : text, {
      hasSign,
      letters: own.length,
    });
    return {
      text: word,
      box: runs === 'right' ? lettersBox(own) : unionOf(own.map((blot) => blot.box)),
      size,
      runs,
      blots: own,
      confidence,
    };
  });
}

/** Without the tails of commas. */
function lettersBox(blots: Blot[]): Box {
  const tallest = Math.max(...blots.map(({ box }) => heightOf(box)));
  const letters = blots.filter(({ box }) => heightOf(box) > 0.55 * tallest).map(({ box }) => box);
  return {
    ...unionOf(blots.map(({ box }) => box)),
    top: unionOf(letters).top,
    bottom: medianOf(letters.map(({ bottom }) => bottom)),
  };
}

/** OCR often drops a decimal mark, which shows as a speck at the foot of the figures. */
function withDecimalMark(text: string, blots: Blot[]): string {
  if (!/^\d+$/.test(text) || blots.length !== text.length + 1) return text;
  const { top, bottom } = lettersBox(blots);
  const at = blots.findIndex(({ box }) => box.top > bottom - 0.35 * (bottom - top));
  return at > 0 && at < text.length ? `${text.slice(0, at)}.${text.slice(at)}` : text;
}

/** `Ø` and `φ` have two holes side by side; those of `8` and `B` are one above the other. */
function isDiameterSign({ box }: Blot, { original, width }: Source): boolean {
  // Two figures that have run together have two holes as well.
  if (widthOf(box) > 1.1 * heightOf(box)) return false;
  const [across, down] = [widthOf(box) + 2, heightOf(box) + 2];
  const tones = Array.from(
    { length: across * down },
    (_, at) => original[(box.top - 1 + Math.floor(at / across)) * width + box.left - 1 + (at % across)] ?? 0,
  );
  const darkest = Math.max(...tones);
  return [0.4, 0.6, 0.8].some((share) => {
    const open = tones.map((tone) => tone < share * darkest);
    const patches: number[][] = [];
    for (const seed of open.keys()) {
      const patch = open[seed] ? [seed] : [];
      open[seed] = false;
      for (const at of patch) {
        for (const next of [at - 1, at + 1, at - across, at + across].filter((one) => open[one])) {
          open[next] = false;
          patch.push(next);
        }
      }
      if (patch.length > 2 && seed > 0) patches.push(patch);
    }
    const [a, b] = patches.map((patch) => meanOf(patch.map((at) => at % across)));
    return patches.length === 2 && Math.abs(a! - b!) > 0.17 * across;
  });
}
