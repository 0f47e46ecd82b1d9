// Finds the rows and columns of numbers whose places follow their values: the labels of axes.
import type { Text } from '../drawing';
import { centreOf, gapBetween, overlapOf } from '../geometry';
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
  const others = words.filter(({ text }) => !isNumber(text) && text !== '%');
  const signs = others.filter(({ text }) => /^[øφϕ∅⌀=]$/i.test(text));
  const numbers = words.filter(
    ({ text, box, size }) =>
      isNumber(text) && !signs.some((sign) => sign.box.left < box.left && gapBetween(sign.box, box) < size),
  );
  // `3 stages`, `4 stages` and `5 stages` are the labels of curves.
  const hasWord = ({ word: { box, size, runs } }: AxisLabel): boolean =>
    others.some(
      (other) =>
        other.runs === runs &&
        Math.abs(other.box.bottom - box.bottom) < size / 4 &&
        gapBetween(other.box, box) < 0.7 * size,
    );
  const decimalMarks = new Set(numbers.flatMap(({ text }) => /^\d+([.,])\d\d?$/.exec(text)?.[1] ?? []));
  return [false, true].flatMap((isUpright) =>
    linesAmong(numbers, isUpright).flatMap((line) => {
      const runs: LabelRun[] = [];
      let left = line.length > MOST_IN_LINE ? [] : line;
      for (let run; (run = longestRun(left, isUpright, decimalMarks));) {
        const { labels } = run;
        if (labels.filter(hasWord).length <= labels.length / 2) runs.push(run);
        left = left.filter((word) => !labels.some((label) => label.word === word));
      }
      return isUpright ? [...runs, ...pairsFromZero(left)] : runs;
    }),
  );
}

/** A low panel may have only two labels. With a zero, its scale is linear. */
function pairsFromZero(column: Text[]): LabelRun[] {
  const labels = column
    .map((word) => ({ word, at: centreOf(word.box).y, value: numberOf(word.text) }))
    .sort((a, b) => a.at - b.at);
  return labels.flatMap((label, at) => {
    const upper = labels[at - 1];
    const isPair = label.value === 0 && upper && upper.value > 0 && !mayBeThousands(upper.word.text);
    return isPair ? { isUpright: true, scale: 'linear', labels: [upper, label], isAmbiguous: false } : [];
  });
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
    if (line.length > 1) lines.push(line);
  }
  return lines;
}

/** `decimalMarks` are those that the page's other numbers show. */
function longestRun(words: Text[], isUpright: boolean, decimalMarks: Set<string>): LabelRun | undefined {
  let best: { run: LabelRun; score: number } | undefined;
  const mark = words.find(({ text }) => mayBeThousands(text))?.text.at(-4);
  for (const marksThousands of !mark ? [false] : decimalMarks.has(mark) ? [false, true] : [true, false]) {
    const all = words
      .map((word) => ({
        word,
        at: centreOf(word.box)[isUpright ? 'y' : 'x'],
        value: numberOf(word.text, marksThousands),
      }))
      .sort((a, b) => a.at - b.at);
    for (const scale of ['linear', 'log'] as const) {
      const usable = all.filter(({ value }) => Number.isFinite(measured(scale, value)));
      for (const [at, first] of usable.entries()) {
        for (const second of usable.slice(at + 1, at + 5)) {
          const labels = unbroken(labelsAlong(usable, scale, [first, second], isUpright), scale);
          if (
            labels.length < FEWEST_LABELS ||
            !isWrittenAlike(labels, marksThousands) ||
            !isRound(labels, scale)
          )
            continue;
          const score = labels.length - misfitOf(scale, labels) - (scale === 'log' ? 0.1 : 0);
          if (score <= (best?.score ?? 0) + 1e-9) continue;
          const isAmbiguous =
            decimalMarks.size !== 1 && labels.every(({ word }) => mayBeThousands(word.text));
          best = { run: { isUpright, scale, labels, isAmbiguous }, score };
        }
      }
    }
  }
  return best?.run;
}

/** A label far beyond the others is another panel's. */
function unbroken(labels: AxisLabel[], scale: LabelRun['scale']): AxisLabel[] {
  const steps = labels.slice(1).map(({ at }, index) => at - labels[index]!.at);
  return Math.max(...steps) > (scale === 'log' ? 7 : 3.3) * medianOf(steps) ? [] : labels;
}

/** An axis is numbered in even steps, or in round figures. The labels of trims are not. */
function isRound(labels: AxisLabel[], scale: LabelRun['scale']): boolean {
  const values = labels.map(({ value }) => value);
  const isWhole = (figure: number): boolean => Math.abs(figure - Math.round(figure)) < 1e-6;
  if (scale === 'log')
    return values.every((value) => isWhole(value / 10 ** (Math.floor(Math.log10(value)) - 1)));
  const steps = values.slice(1).map((value, index) => Math.abs(value - values[index]!));
  const least = Math.min(...steps);
  return (
    [2, 3, 4].some((parts) => steps.every((step) => isWhole((parts * step) / least))) ||
    (values.length > 4 && Math.max(...steps) < 1.3 * least)
  );
}

/** Beside `0,000`, `1,000` is one; beside a bare `0`, it is a thousand. */
function isWrittenAlike(labels: AxisLabel[], marksThousands: boolean): boolean {
  const texts = labels.map(({ word }) => word.text);
  return !marksThousands || !texts.some(mayBeThousands) || !texts.some((text) => /^0[.,]/.test(text));
}

function labelsAlong(
  all: AxisLabel[],
  scale: LabelRun['scale'],
  seeds: [AxisLabel, AxisLabel],
  isUpright: boolean,
): AxisLabel[] {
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
    const slack = Math.min(
      OFF_PLACE * label.word.size * (labels.length === 2 ? 1.5 : 1),
      step / 3,
      medianOf(steps) / 3,
    );
    if (
      label.value !== last.value &&
      Math.abs(offset + slope * measured(scale, label.value) - label.at) <= slack
    )
      labels.push(label);
  }
  return labels;
}

/** With only some of its labels, which may no longer call for a logarithmic scale. */
export function narrowed(run: LabelRun, labels: AxisLabel[]): LabelRun {
  const isLog = run.scale === 'log' && misfitOf('log', labels) < misfitOf('linear', labels);
  return { ...run, labels, scale: isLog ? 'log' : 'linear' };
}

/** As a part of the labels' size. */
function misfitOf(scale: LabelRun['scale'], labels: AxisLabel[]): number {
  const { offset, slope } = fitOf(scale, labels);
  return (
    (2 * meanOf(labels.map(({ at, value }) => Math.abs(offset + slope * measured(scale, value) - at)))) /
    labels[0]!.word.size
  );
}
