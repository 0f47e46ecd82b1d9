// Finds the level and upright lines of a picture. All lengths are in pixels.
import type { Rule } from '../drawing';
import { medianOf } from '../text/numbers';
import type { Raster } from './raster';

export interface GridLine extends Rule {
  /** The first and the last row, or column, that it darkens. */
  first: number;
  last: number;
  /** Of its middle, where that is darker than usual. */
  tone: number;
}

/** A raster seen so that the lines that are sought run along its rows. */
export interface View {
  isUpright: boolean;
  length: number;
  rows: number;
  /** A pixel's index is `row * down + place * along`. */
  along: number;
  down: number;
}

const FAINT = 22;
const [SHORTEST, WIDEST_GAP, THICKEST] = [70, 7, 11];

export function viewOf({ width, height }: Raster, isUpright: boolean): View {
  return isUpright
    ? { isUpright, length: height, rows: width, along: width, down: 1 }
    : { isUpright, length: width, rows: height, along: 1, down: width };
}

export function gridOf(raster: Raster): GridLine[] {
  const lines = [false, true].flatMap((isUpright) => {
    const view = viewOf(raster, isUpright);
    const ridges = ridgesOf(raster.ink, view).filter((line) => !runsOn(raster.ink, view, line));
    return bridged(ridges.map((line) => withoutLabels(raster.ink, view, line)));
  });
  // A short line that meets no long one is the foot of a word, or a legend's sample.
  const long = lines.filter(({ from, to }) => to - from > 2.5 * SHORTEST);
  return lines.filter(
    (line) => line.to - line.from > 5 * SHORTEST || long.some((other) => meet(line, other)),
  );
}

export function meet(a: Rule, b: Rule): boolean {
  const reaches = ({ from, to }: Rule, { at }: Rule): boolean =>
    at > from - WIDEST_GAP && at < to + WIDEST_GAP;
  return a.isUpright !== b.isUpright && reaches(a, b) && reaches(b, a);
}

/** A solid line may have been run on into the label at its end. */
function withoutLabels(ink: Uint8Array, { along, down }: View, line: GridLine): GridLine {
  const row = Math.floor(line.at);
  const gaps: number[] = [];
  for (let place = line.from; place < line.to; place++)
    if (ink[row * down + place * along]! < FAINT) gaps.push(place);
  const [start, end] = [line.from + SHORTEST, line.to - SHORTEST];
  if (gaps.filter((place) => place > start && place < end).length > 0.03 * (end - start)) return line;
  return {
    ...line,
    from: (gaps.findLast((place) => place < start) ?? line.from - 1) + 1,
    to: gaps.find((place) => place > end) ?? line.to,
  };
}

/** Long runs of ink that are darker than the rows on either side. */
function ridgesOf(ink: Uint8Array, view: View): GridLine[] {
  const { isUpright, length, rows, along, down } = view;
  const usualInk = (row: number, from: number, to: number, rank = 0.6): number => {
    if (row < 0 || row >= rows) return 0;
    const samples: number[] = [];
    const step = Math.max(1, (to - from) / 61);
    for (let place = from; place < to; place += step)
      samples.push(ink[row * down + Math.floor(place) * along]!);
    // Above the middle, so that a dotted line has the tone of its dots.
    return samples.sort((a, b) => a - b)[Math.floor(rank * samples.length)]!;
  };
  const lines: GridLine[] = [];
  const consider = (row: number, from: number, to: number): void => {
    if (to - from < SHORTEST) return;
    const peak = usualInk(row, from, to);
    if (peak < FAINT || usualInk(row - 1, from, to) > peak || usualInk(row + 1, from, to) > peak) return;
    let [first, last, sum, moment] = [row, row, peak, peak * row];
    for (const side of [-1, 1]) {
      for (let next = row + side, before = peak; last - first <= THICKEST; next += side) {
        const tone = usualInk(next, from, to);
        if (tone < Math.max(0.12 * peak, 10) || (tone > before + 5 && before < 0.6 * peak)) break;
        [first, last, sum, moment, before] = [
          Math.min(first, next),
          Math.max(last, next),
          sum + tone,
          moment + tone * next,
          tone,
        ];
      }
    }
    if (last - first < THICKEST)
      lines.push({
        isUpright,
        at: moment / sum + 0.5,
        from,
        to,
        first,
        last,
        weight: sum,
        tone: usualInk(row, from, to, 0.75),
      });
  };
  for (let row = 0; row < rows; row++) {
    let from = -1;
    let to = -1;
    for (let place = 0, at = row * down; place < length; place++, at += along) {
      if (ink[at]! < FAINT) continue;
      if (from >= 0 && place - to > WIDEST_GAP) {
        consider(row, from, to);
        from = -1;
      }
      if (from < 0) from = place;
      to = place + 1;
    }
    if (from >= 0) consider(row, from, to);
  }
  return lines.filter((line) => isStraight(ink, view, line));
}

/** The flat part of a curve drifts across its rows, and a line of text fills the rows on one side of it. */
function isStraight(
  ink: Uint8Array,
  { along, down, rows }: View,
  { from, to, first, last }: GridLine,
): boolean {
  const parts = 6;
  const centres: number[] = [];
  const [top, bottom] = [Math.max(0, first - 2), Math.min(rows - 1, last + 2)];
  let crowded = 0;
  for (let part = 0; part < parts; part++) {
    const own: number[] = [];
    const step = Math.max(1, (to - from) / parts / 25);
    for (
      let place = from + ((to - from) * part) / parts;
      place < from + ((to - from) * (part + 1)) / parts;
      place += step
    ) {
      let [sum, moment, peak] = [0, 0, 0];
      const start = Math.floor(place) * along;
      for (let row = top; row <= bottom; row++) {
        const tone = ink[row * down + start]!;
        [sum, moment, peak] = [sum + tone, moment + tone * row, Math.max(peak, tone)];
      }
      if (peak >= FAINT) own.push(moment / sum);
      if (Math.max(ink[top * down + start]!, ink[bottom * down + start]!) > Math.max(FAINT, peak / 2))
        crowded += step;
    }
    if (own.length > 0) centres.push(medianOf(own));
  }
  const middle = medianOf(centres);
  const strays = centres.filter((centre) => Math.abs(centre - middle) > 0.7 + (to - from) / 2500).length;
  return strays <= 1 && crowded < (to - from > 5 * SHORTEST ? 0.5 : 0.3) * (to - from);
}

/** A rule ends; the flat part of a curve goes on in the next rows. */
function runsOn(
  ink: Uint8Array,
  { along, down, length, rows }: View,
  { from, to, first, last }: GridLine,
): boolean {
  const reach = 24;
  return [
    [from - reach, from],
    [to, to + reach],
  ].some(([start, end]) => {
    if (start! < 0 || end! > length) return false;
    let inked = 0;
    for (let place = start!; place < end!; place++) {
      let peak = 0;
      for (let row = Math.max(0, first - 4); row <= Math.min(rows - 1, last + 4); row++)
        peak = Math.max(peak, ink[row * down + place * along]!);
      if (peak > 80) inked++;
    }
    return inked > 0.9 * reach && to - from < length / 3;
  });
}

/** A thick line is found in each of its darkest rows. */
function bridged(lines: GridLine[]): GridLine[] {
  const whole: GridLine[] = [];
  for (const line of lines.toSorted((a, b) => b.to - b.from - (a.to - a.from))) {
    const same = whole.find(
      (other) =>
        Math.abs(other.at - line.at) < 1.5 &&
        line.from <= other.to + WIDEST_GAP &&
        line.to >= other.from - WIDEST_GAP,
    );
    if (same) [same.from, same.to] = [Math.min(same.from, line.from), Math.max(same.to, line.to)];
    else whole.push({ ...line });
  }
  return whole;
}
