// Gathers blots into lines of text, level or upright, before any is read. All lengths are in pixels.
import { type Box, gapBetween, heightOf, overlapOf, type Range, unionOf, widthOf } from '../geometry';
import { type Blot, isStroke } from './blots';

export interface TextLine {
  blots: Blot[];
  box: Box;
  isUpright: boolean;
}

const [LOWEST, HIGHEST, SHORTEST_UPRIGHT] = [8, 90, 28];
/** As parts of the height of the letters: the widest gaps within a word, and within a line. */
const [LETTER_GAP, WORD_GAP] = [0.45, 1.05];
const MOST_BLOTS = 12_000;

const alongOf = ({ box }: Pick<Blot, 'box'>, isUpright: boolean): Range =>
  isUpright ? [box.top, box.bottom] : [box.left, box.right];
const acrossOf = (one: Pick<Blot, 'box'>, isUpright: boolean): Range => alongOf(one, !isUpright);
const sizeOf = ([low, high]: Range): number => high - low;

export function textLinesOf(blots: readonly Blot[], rasterWidth: number): TextLine[] {
  const small = blots.filter(
    (blot) =>
      Math.min(heightOf(blot.box), sizeOf(alongOf(blot, false))) <= HIGHEST &&
      blot.pixels.length < HIGHEST ** 2,
  );
  if (small.length > MOST_BLOTS) return [];
  const strokes = new Set(small.filter((blot) => isStroke(blot, rasterWidth)));
  const isLetter = (blot: Blot, isUpright: boolean): boolean => {
    const [length, height] = [sizeOf(alongOf(blot, isUpright)), sizeOf(acrossOf(blot, isUpright))];
    if (height < LOWEST || height > HIGHEST) return false;
    // The end of a curve is long and thin, whichever way it runs.
    const diagonal = Math.hypot(length, height);
    if (diagonal > 45 && blot.pixels.length < 8 * diagonal && Math.min(length, height) > 22) return false;
    // A curve covers little of its box; a stroke that lies along the line is a dash.
    return strokes.has(blot)
      ? length < 0.7 * height
      : blot.pixels.length > 0.17 * length * height && length < 12 * height;
  };
  const slendernessOf = (isUpright: boolean): Map<Blot, number> => {
    const words = grouped(
      small.filter((blot) => isLetter(blot, isUpright)),
      isUpright,
      LETTER_GAP,
    );
    return new Map(
      words.flatMap((word) => {
        const isSolid = word.blots.every((blot) => strokes.has(blot));
        return word.blots.map(
          (blot) =>
            [
              blot,
              isSolid ? 0 : sizeOf(alongOf(word, isUpright)) / sizeOf(acrossOf(word, isUpright)),
            ] as const,
        );
      }),
    );
  };
  const [level, upright] = [slendernessOf(false), slendernessOf(true)];
  const isSurelyUpright = (blot: Blot): boolean =>
    (upright.get(blot) ?? 0) > Math.max(1.9, 1.25 * (level.get(blot) ?? 0)) && !isLoneLetter(blot, upright);
  const stacks = grouped(
    small.filter((blot) => isLetter(blot, true) && (isSurelyUpright(blot) || (level.get(blot) ?? 0) < 1.7)),
    true,
    WORD_GAP,
  );
  const sure = stacks
    .filter(
      (line) =>
        line.blots.filter(isSurelyUpright).length >= Math.min(2, line.blots.length) ||
        (line.blots.length > 3 && isTight(line)) ||
        hasBrackets(line),
    )
    .filter((line) => heightOf(line.box) > SHORTEST_UPRIGHT);
  // A short word, such as `[m]`, is upright only by the company that it keeps.
  const isWith = ({ box }: TextLine, other: TextLine): boolean =>
    gapBetween(box, other.box) < 1.8 * widthOf(other.box) &&
    overlapOf([box.left, box.right], [other.box.left, other.box.right]) >
      0.55 * Math.max(widthOf(box), widthOf(other.box));
  const company = stacks.filter((line) => sure.includes(line) || sure.some((other) => isWith(line, other)));
  const uprights = grouped(
    company.flatMap((line) => line.blots),
    true,
    1.9,
  );
  const taken = new Set(uprights.flatMap((line) => line.blots));
  const levels = grouped(
    small.filter((blot) => !taken.has(blot) && isLetter(blot, false)),
    false,
    WORD_GAP,
  );
  const lines = [...uprights, ...levels].filter(
    (line) =>
      !line.blots.every((blot) => strokes.has(blot)) ||
      (line.blots.every(
        ({ box }) =>
          heightOf(box) > 2.5 * (box.right - box.left) && heightOf(box) < 12 * (box.right - box.left),
      ) &&
        !line.isUpright),
  );
  const used = new Set(lines.flatMap((line) => line.blots));
  addMarks(
    lines,
    small.filter((blot) => !used.has(blot)),
  );
  return joinedAtMarks(lines);
}

/** A `1` or an `l` is as slender as an upright word whose letters have run together, but smaller. */
function isLoneLetter(blot: Blot, upright: Map<Blot, number>): boolean {
  const [length, height] = [sizeOf(alongOf(blot, true)), sizeOf(acrossOf(blot, true))];
  return upright.get(blot) === length / height && length < 40;
}

/** On its side, `[m]` is a letter between two bars. */
function hasBrackets({ blots, box }: TextLine): boolean {
  const isBar = ({ box: own }: Blot): boolean =>
    widthOf(own) > Math.max(2.2 * heightOf(own), 0.85 * widthOf(box));
  const [first, last] = [blots.findIndex(isBar), blots.findLastIndex(isBar)];
  return (
    blots.filter(isBar).length === 2 &&
    last - first > 1 &&
    blots[last]!.box.top - blots[first]!.box.bottom < 3 * widthOf(box)
  );
}

/** Its letters stand closer than the labels of an axis would. */
function isTight(line: TextLine): boolean {
  return (
    line.blots.reduce((sum, blot) => sum + sizeOf(alongOf(blot, true)), 0) >
      0.62 * sizeOf(alongOf(line, true)) && sizeOf(alongOf(line, true)) > 2.2 * sizeOf(acrossOf(line, true))
  );
}

function grouped(blots: Blot[], isUpright: boolean, widestGap: number): TextLine[] {
  const lines: TextLine[] = [];
  let open: TextLine[] = [];
  for (const blot of blots.toSorted((a, b) => alongOf(a, isUpright)[0] - alongOf(b, isUpright)[0])) {
    const [start, across] = [alongOf(blot, isUpright)[0], acrossOf(blot, isUpright)];
    open = open.filter((line) => start - alongOf(line, isUpright)[1] < HIGHEST * widestGap);
    const line = open.find((one) => {
      const own = acrossOf(one, isUpright);
      const [less, more] = [Math.min(sizeOf(own), sizeOf(across)), Math.max(sizeOf(own), sizeOf(across))];
      return (
        overlapOf(own, across) > 0.6 * less &&
        more < 2.6 * less &&
        start - alongOf(one, isUpright)[1] < widestGap * more
      );
    });
    if (line) Object.assign(line, { blots: [...line.blots, blot], box: unionOf([line.box, blot.box]) });
    else open.push(lines[lines.push({ blots: [blot], box: blot.box, isUpright }) - 1]!);
  }
  return lines;
}

/** Points, commas, hyphens, accents and raised figures are too small to be letters. */
function addMarks(lines: TextLine[], marks: Blot[]): void {
  const boxes = new Map(lines.map((line) => [line, { box: line.box }]));
  for (const mark of marks) {
    const line = lines.find((one) => {
      const [along, across] = [
        alongOf(boxes.get(one)!, one.isUpright),
        acrossOf(boxes.get(one)!, one.isUpright),
      ];
      const height = sizeOf(across);
      const [ownAlong, ownAcross] = [alongOf(mark, one.isUpright), acrossOf(mark, one.isUpright)];
      if (
        sizeOf(ownAlong) > height ||
        ownAcross[0] < across[0] - 0.35 * height ||
        ownAcross[1] > across[1] + 0.35 * height
      )
        return false;
      // At its start, a small stroke is a legend's or the end of a curve.
      return (
        ownAlong[0] >= along[0] - (one.isUpright ? 0.4 * height : 0) &&
        ownAlong[0] <= along[1] + (sizeOf(ownAlong) < 0.6 * height ? 0.5 : 0) * height
      );
    });
    if (line) Object.assign(line, { blots: [...line.blots, mark], box: unionOf([line.box, mark.box]) });
  }
}

/** In a font of even widths, a comma or a hyphen leaves a gap as wide as a space between labels. */
function joinedAtMarks(lines: TextLine[]): TextLine[] {
  const joined: TextLine[] = [];
  for (const line of lines.toSorted((a, b) => a.box.left - b.box.left)) {
    const before = joined.findLast(
      ({ isUpright, box }) =>
        !isUpright &&
        !line.isUpright &&
        line.box.left - box.right < 0.7 * heightOf(line.box) &&
        overlapOf([box.top, box.bottom], [line.box.top, line.box.bottom]) >
          0.7 * Math.max(heightOf(box), heightOf(line.box)),
    );
    if (before)
      Object.assign(before, {
        blots: [...before.blots, ...line.blots],
        box: unionOf([before.box, line.box]),
      });
    else joined.push(line);
  }
  return joined;
}
