// Sets a run of labels on the ticks or grid lines that they name. Labels often stand a few points off.
import { type Calibration, placeOf } from '@pumpselect/tracing';
import type { Rule } from '../drawing';
import { type Box, overlapOf, type Range, unionOf } from '../geometry';
import { leastBy, medianOf } from '../text/numbers';
import { type AxisLabel, type Fit, fitOf, type LabelRun, measured, narrowed } from './label-runs';

export interface Scale extends Calibration, LabelRun {
  /** Of the labels' font. */
  size: number;
  labelBox: Box;
  /** The place of its line, or of its labels' inner edge. */
  across: number;
  /** 1 where the plot lies to the right of the labels or below them, else -1. */
  facing: 1 | -1;
  /** The places along it that a curve may reach. */
  extent: Range;
  /** Whether ticks or grid lines fix it, and not the labels alone. */
  isOnRules: boolean;
}

/** In sizes of the labels' font: how far off their line may be, and the nearest end of a tick. */
const [FARTHEST_LINE, FARTHEST_TICK] = [3, 2.5];
/** The share of the labels that must have a tick or a grid line. */
const ENOUGH_MARKED = 0.6;

/** `precision` is how exactly rules are placed. Undefined where nothing is drawn beside the labels. */
export function scaleOf(found: LabelRun, rules: readonly Rule[], precision: number): Scale | undefined {
  const run = alongOneLine(found, rules);
  const { isUpright, scale, labels } = run;
  const size = medianOf(labels.map(({ word }) => word.size));
  const labelBox = unionOf(labels.map(({ word }) => word.box));
  const band: Range = isUpright ? [labelBox.left, labelBox.right] : [labelBox.top, labelBox.bottom];
  const span: Range = [labels[0]!.at, labels.at(-1)!.at];
  const middle = (band[0] + band[1]) / 2;
  const marks = rules.filter(
    ({ isUpright: upright, from, to, at }) =>
      upright !== isUpright &&
      at > span[0] - size &&
      at < span[1] + size &&
      overlapOf([from, to], band) > -FARTHEST_TICK * size &&
      // A table's lines pass between its numbers.
      !(from < band[0] - size && to > band[1] + size),
  );
  const snapped = [1, 3].map((times) => snap(run, marks, band, times * precision)).find(Boolean);
  const sides = snapped?.rules.map(({ from, to }) => Math.sign((from + to) / 2 - middle));
  const side = sides && medianOf(sides);
  const line = leastBy(
    rules.filter(
      (rule) =>
        rule.isUpright === isUpright &&
        overlapOf([rule.from, rule.to], span) > 0.7 * (span[1] - span[0]) &&
        (!side || Math.sign(rule.at - middle) === side),
    ),
    ({ at }) => -overlapOf([at, at], band),
    FARTHEST_LINE * size,
  );
  if (
    labels.length > 2
      ? !snapped && !line
      : !snapped || !line || line.to - line.from < 0.95 * (span[1] - span[0])
  )
    return undefined;
  const facing = (side ?? line!.at - middle) > 0 ? 1 : -1;
  const { offset, slope } = snapped?.fit ?? fitOf(scale, labels);
  const [from, to] = [labels[0]!, labels.at(-1)!]
    .map(({ value }) => ({ at: offset + slope * measured(scale, value), value }))
    .sort((a, b) => a.value - b.value);
  const calibration = { scale, from: from!, to: to! };
  const across = line?.at ?? band[facing > 0 ? 1 : 0] + (facing * size) / 2;
  const extent = extentOf(calibration, labels.length, line);
  return { ...run, ...calibration, size, labelBox, across, facing, extent, isOnRules: snapped !== undefined };
}

/** A number beyond the end of the axis's line is another axis's, even if it happens to fit. */
function alongOneLine(run: LabelRun, rules: readonly Rule[]): LabelRun {
  const besideOf = ({ at, from, to }: Rule): AxisLabel[] =>
    run.labels.filter(({ at: place, word: { box, size } }) => {
      const gap = -overlapOf([at, at], run.isUpright ? [box.left, box.right] : [box.top, box.bottom]);
      return place > from - size && place < to + size && gap < FARTHEST_LINE * size;
    });
  const labels =
    leastBy(
      rules.filter(({ isUpright }) => isUpright === run.isUpright).map(besideOf),
      ({ length }) => -length,
    ) ?? [];
  return labels.length >= Math.max(3, ENOUGH_MARKED * run.labels.length) ? narrowed(run, labels) : run;
}

/** The top of an axis often has no label. */
function extentOf(calibration: Calibration, count: number, line: Rule | undefined): Range {
  const { from, to, scale } = calibration;
  const step = (to.at - from.at) / (count - 1);
  const beyond = line ? Math.max(2.5, 2 * count) : 1;
  let start = from.at - step * beyond;
  if (scale === 'linear' && from.value >= 0)
    start = (step > 0 ? Math.max : Math.min)(start, placeOf(calibration, 0));
  const [low, high] = [start, to.at + beyond * step].sort((a, b) => a - b) as Range;
  if (!line) return [low, high];
  return [
    Math.max(low, Math.min(line.from, from.at, to.at)),
    Math.min(high, Math.max(line.to, from.at, to.at)),
  ];
}

/** Tries each way to put two labels on rules, and keeps the one that puts the most on rules with the least shift. */
function snap(
  { scale, labels }: LabelRun,
  rules: Rule[],
  band: Range,
  precision: number,
): { fit: Fit; rules: Rule[] } | undefined {
  const step = medianOf(labels.slice(1).map(({ at }, index) => at - labels[index]!.at));
  const size = medianOf(labels.map(({ word }) => word.size));
  const near = labels.map((label) =>
    rules.filter(({ at }) => Math.abs(at - label.at) <= Math.min(0.35 * step, 0.65 * size)),
  );
  // A tick, or the longer of two, reaches nearer to the labels than a line of the grid.
  const gapOf = ({ from, to }: Rule): number => Math.max(0, -overlapOf([from, to], band)) / size;
  const heaviest = Math.max(1, ...near.flat().map(({ weight = 0 }) => weight));
  const weightAt = (place: number): number =>
    Math.max(0, ...rules.map(({ at, weight = 0 }) => (Math.abs(at - place) <= precision ? weight : 0))) /
    heaviest;
  const anchors = (from: number, to: number): (AxisLabel & { index: number })[] =>
    labels.flatMap((label, index) =>
      index >= from && index < to ? near[index]!.slice(0, 8).map(({ at }) => ({ ...label, at, index })) : [],
    );
  let best: { score: number; marks: (AxisLabel & { rule: Rule })[] } | undefined;
  for (const first of anchors(0, 2)) {
    for (const last of anchors(labels.length - 2, labels.length)) {
      if (last.index <= first.index) continue;
      const { offset, slope } = fitOf(scale, [first, last]);
      let score = 0;
      const marks = labels.flatMap((label, index) => {
        const place = offset + slope * measured(scale, label.value);
        const fitting = near[index]!.filter(({ at }) => Math.abs(at - place) <= precision);
        const rule = leastBy(fitting, (one) => gapOf(one) + Math.abs(one.at - place) / size);
        if (rule) score += 3 - Math.abs(rule.at - label.at) / size - gapOf(rule) + weightAt(place);
        return rule ? { ...label, at: rule.at, rule } : [];
      });
      // Labels stand off their ticks by about the same. Where they drift, the lines are another axis's.
      const shifts = marks.map(({ at, word }) => at - labels.find((label) => label.word === word)!.at);
      if (Math.max(...shifts) - Math.min(...shifts) > 0.7 * size) continue;
      if (score > (best?.score ?? -Infinity)) best = { score, marks };
    }
  }
  if (!best || best.marks.length < Math.max(Math.min(3, labels.length), ENOUGH_MARKED * labels.length))
    return undefined;
  return { fit: fitOf(scale, best.marks), rules: best.marks.map(({ rule }) => rule) };
}

/** Of runs that share labels, the longest. Axes that stand one above another on a line end at each other's labels. */
export function apart(scales: Scale[]): Scale[] {
  const kept: Scale[] = [];
  const byMerit = scales.toSorted((a, b) => +b.isOnRules - +a.isOnRules || b.labels.length - a.labels.length);
  for (const scale of byMerit) {
    const isShared = ({ word }: AxisLabel): boolean =>
      kept.some(
        (other) => other.isUpright === scale.isUpright && other.labels.some((label) => label.word === word),
      );
    // A misread label may have broken one axis into two runs.
    const isPartOf = (other: Scale): boolean =>
      other.isUpright === scale.isUpright &&
      other.facing === scale.facing &&
      Math.abs(other.across - scale.across) < scale.size &&
      [scale.from, scale.to].every(({ at, value }) => Math.abs(placeOf(other, value) - at) < scale.size / 2);
    if (!kept.some(isPartOf) && scale.labels.filter(isShared).length <= (scale.labels.length > 2 ? 1 : 0))
      kept.push(scale);
  }
  const placesOf = ({ from, to }: Scale): Range => [Math.min(from.at, to.at), Math.max(from.at, to.at)];
  return kept.map((scale) => {
    const extent: Range = [...scale.extent];
    for (const other of kept) {
      if (other.isUpright !== scale.isUpright || other.facing !== scale.facing) continue;
      if (Math.abs(other.across - scale.across) > scale.size) continue;
      const [own, others] = [placesOf(scale), placesOf(other)];
      if (others[1] <= own[0] + 1) extent[0] = Math.max(extent[0], others[1]);
      else if (others[0] >= own[1] - 1) extent[1] = Math.min(extent[1], others[0]);
    }
    return { ...scale, extent };
  });
}
