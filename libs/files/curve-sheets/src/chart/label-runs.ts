// Finds the rows and columns of numbers whose places follow their values: the labels of axes.
import type { Text } from '../drawing';
import { centreOf, overlapOf } from '../geometry';
import { isNumber, mayBeThousands, meanOf, medianOf, numberOf } from '../text/numbers';

export interface AxisLabel {
  word: Text;
  /** Of its centre, along the axis. */
  at: number;
  value: number;
}

export interface LabelRun {
  isUpright: boolean;
  scale: 'linear' | 'log';
  /** By their places. */
  labels: AxisLabel[];
  /** Its numbers, such as 1,000 and 2,000, could be read with either a decimal or a thousands mark. */
  isAmbiguous: boolean;
}

/** place = offset + slope × value, or × its logarithm. */
export interface Fit {
  offset: number;
  slope: number;
}

const FEWEST_LABELS = 3;
/** More numbers in one line are a table's. */
const MOST_IN_LINE = 150;
/** How far a label may stand off its place, as a part of its size. */
const OFF_PLACE = 0.6;

export function labelRunsOf(words: readonly Text[]): LabelRun[] {
  const numbers = words.filter(({ text }) => isNumber(text));
  return [false, true].flatMap((isUpright) =>
    linesAmong(numbers, isUpright).flatMap((line) => {
      const runs: LabelRun[] = [];
      let left = line.length > MOST_IN_LINE ? [] : line;
      for (let run; (run = longestRun(left, isUpright)); ) {
        const { labels } = run;
        runs.push(run);
        left = left.filter((word) => !labels.some((label) => label.word === word));
      }
      return runs;
    }),
  );
}

export function measured(scale: LabelRun['scale'], value: number): number {
  return scale === 'log' ? Math.log(value) : value;
}

/** By least squares. */
export function fitOf(scale: LabelRun['scale'], marks: readonly { at: number; value: number }[]): Fit {
  const values = marks.map(({ value }) => measured(scale, value));
  const [value, at] = [meanOf(values), meanOf(marks.map((mark) => mark.at))];
  const slope =
    meanOf(marks.map((mark, index) => (mark.at - at) * (values[index]! - value))) /
    meanOf(values.map((one) => (one - value) ** 2));
  return { offset: at - slope * value, slope };
}

/** The numbers of a column may be set flush left, flush right or centred. */
function linesAmong(numbers: Text[], isUpright: boolean): Text[][] {
  const lines: Text[][] = [];
  const isBeside = (a: Text, b: Text): boolean => {
    if (Math.max(a.size, b.size) > 1.45 * Math.min(a.size, b.size)) return false;
    if (!isUpright) return Math.abs(centreOf(a.box).y - centreOf(b.box).y) < 0.45 * a.size;
    return overlapOf([a.box.left, a.box.right], [b.box.left, b.box.right]) > 0.2 * a.size;
  };
  const widestFirst = numbers.toSorted((a, b) => b.text.length - a.text.length);
  const taken = new Set<Text>();
  for (const seed of widestFirst) {
    if (taken.has(seed)) continue;
    const line = numbers.filter((word) => isBeside(seed, word));
    for (const word of line) taken.add(word);
    if (line.length >= FEWEST_LABELS) lines.push(line);
  }
  return lines;
}

function longestRun(words: Text[], isUpright: boolean): LabelRun | undefined {
  let best: { run: LabelRun; score: number } | undefined;
  for (const marksThousands of words.some(({ text }) => mayBeThousands(text)) ? [true, false] : [false]) {
    const all = words
      .map((word) => ({ word, at: centreOf(word.box)[isUpright ? 'y' : 'x'], value: numberOf(word.text, marksThousands) }))
      .sort((a, b) => a.at - b.at);
    for (const scale of ['linear', 'log'] as const) {
      const usable = all.filter(({ value }) => Number.isFinite(measured(scale, value)));
      for (const [at, first] of usable.entries()) {
        for (const second of usable.slice(at + 1, at + 5)) {
          const labels = labelsAlong(usable, scale, [first, second], isUpright);
          if (labels.length < FEWEST_LABELS || !isWrittenAlike(labels, marksThousands)) continue;
          const score = labels.length - misfitOf(scale, labels) - (scale === 'log' ? 0.1 : 0);
          if (score <= (best?.score ?? 0) + 1e-9) continue;
          const isAmbiguous = labels.every(({ word }) => mayBeThousands(word.text));
          best = { run: { isUpright, scale, labels, isAmbiguous }, score };
        }
      }
    }
  }
  return best?.run;
}

/** Beside `0,000`, `1,000` is one; beside a bare `0`, it is a thousand. */
function isWrittenAlike(labels: AxisLabel[], marksThousands: boolean): boolean {
  const texts = labels.map(({ word }) => word.text);
  return !marksThousands || !texts.some(mayBeThousands) || !texts.some((text) => /^0[.,]/.test(text));
}

function labelsAlong(all: AxisLabel[], scale: LabelRun['scale'], seeds: [AxisLabel, AxisLabel], isUpright: boolean): AxisLabel[] {
  const [first, second] = seeds;
  if (first.value === second.value || second.at - first.at < 0.7 * first.word.size) return [];
  if (!isUpright && second.value < first.value) return [];
  const labels = [first, second];
  // Each label that is added steadies the line for the next.
  for (const label of all.slice(all.indexOf(second) + 1)) {
    const last = labels.at(-1)!;
    const { offset, slope } = fitOf(scale, labels);
    const steps = labels.slice(1).map(({ at }, index) => at - labels[index]!.at);
    const step = label.at - last.at;
    if (step > 3.3 * Math.max(...steps)) break;
    const slack = Math.min(OFF_PLACE * label.word.size * (labels.length === 2 ? 1.5 : 1), step / 3, medianOf(steps) / 3);
    if (label.value !== last.value && Math.abs(offset + slope * measured(scale, label.value) - label.at) <= slack) labels.push(label);
  }
  return labels;
}

/** As a part of the labels' size. */
function misfitOf(scale: LabelRun['scale'], labels: AxisLabel[]): number {
  const { offset, slope } = fitOf(scale, labels);
  return (2 * meanOf(labels.map(({ at, value }) => Math.abs(offset + slope * measured(scale, value) - at)))) / labels[0]!.word.size;
}
