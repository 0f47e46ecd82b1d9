import type { Rule, Text } from '../drawing';
import { centreOf, contains, grown } from '../geometry';
import { isNumber } from '../text/numbers';
import { phrasesOf } from '../text/phrases';
import { type Axis, titled } from './axis-titles';
import { labelRunsOf } from './label-runs';
import { type Panel, panelsOf } from './panels';
import { apart, type Scale, scaleOf } from './scales';

export interface Charts {
  panels: Panel[];
  /** The page's texts, but for the labels and titles of axes. */
  texts: Text[];
}

/** `precision` is how exactly the rules are placed. */
export function chartsOf(
  words: readonly Text[],
  rules: readonly Rule[],
  precision: number,
  doubts: string[],
): Charts {
  const textsBesides = (scales: readonly Scale[]): Text[] => {
    const labels = new Set(scales.flatMap((scale) => scale.labels.map(({ word }) => word)));
    return phrasesOf(
      words.filter((word) => !labels.has(word)),
      rules,
    );
  };
  const arranged = (scales: Scale[], noted: string[]): { axes: Axis[]; panels: Panel[] } => {
    const phrases = textsBesides(scales);
    const axes = titled(apart(scales), phrases).filter(
      ({ labels, measures }) => labels.length > 2 || measures,
    );
    return {
      axes,
      panels: panelsOf(axes, phrases, noted).filter((panel) => isChart(panel) && !isTable(panel, words)),
    };
  };
  const candidates = labelRunsOf(words).flatMap((run) => scaleOf(run, rules, precision) ?? []);
  // Numbers within a plot label its contours or its curves, even if they happen to line up.
  const plots = arranged(candidates, []).panels.map(({ frame }) => frame);
  const isInPlot = ({ labels, size }: Scale): boolean =>
    labels.filter(({ word }) => plots.some((plot) => contains(grown(plot, -size), centreOf(word.box))))
      .length >=
    labels.length / 3;
  const { axes, panels } = arranged(
    candidates.filter((scale) => !isInPlot(scale)),
    doubts,
  );
  if (panels.length === 0) return { panels, texts: textsBesides([]) };

  const isInPanel = (axis: Axis): boolean =>
    panels.some((panel) => [panel.flow, ...panel.axes].some(({ labels }) => labels === axis.labels));
  const inUse = axes.filter((axis) => axis.isOnRules || isInPanel(axis));
  const titles = inUse.flatMap((axis) => (axis.measures ? axis.titles : []));
  const isTitle = ({ box }: Text): boolean => titles.some((title) => contains(title.box, centreOf(box)));
  return { panels, texts: textsBesides(inUse).filter((text) => !isTitle(text)) };
}

/** Its plot would be full of numbers that stand in rows under those of its flow axis. */
function isTable({ frame, flow }: Panel, words: readonly Text[]): boolean {
  const inside = words.filter(({ text, box }) => isNumber(text) && contains(frame, centreOf(box)));
  const aligned = inside.filter(({ box }) =>
    flow.labels.some(({ at }) => Math.abs(at - centreOf(box).x) < flow.size / 4),
  );
  return aligned.length >= 2 * flow.labels.length && aligned.length > inside.length / 2;
}

/** Numbers beside lines are not yet a chart: a drawing's dimensions and a table's columns can be the same. */
function isChart({ flow, axes }: Panel): boolean {
  const all = [flow, ...axes];
  return all.some(({ measures, unit }) => measures && unit) || all.every(({ isOnRules }) => isOnRules);
}
