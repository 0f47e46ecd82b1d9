// Reads one page, once it is lines and words: its axes, its panels, its curves, its tables and its data.
import type { CurveKind, PrintedCurve, TracedAxis, TracedCurve } from '@pumpselect/tracing';
import type { Axis } from './chart/axis-titles';
import { chartsOf } from './chart/charts';
import type { PageLines } from './chart/lines';
import { kindOf, type Line } from './curves/curve';
import { nameOf } from './curves/kinds';
import { readCurves } from './curves/read-curves';
import type { Stroke, Text } from './drawing';
import { factsOfModel } from './facts/model-table';
import { type Statement, statementsOn } from './facts/page-facts';
import {
  type Box,
  boxAround,
  centreOf,
  contains,
  distance,
  gapBetween,
  lengthOf,
  type Point,
  spacedAlong,
  widthOf,
} from './geometry';
import { tablesIn } from './tables/printed-curves';

export interface PageContent extends PageLines {
  words: Text[];
  /** How exactly lines are placed, in the page's units. */
  precision: number;
}

export interface PageFindings {
  frames: Box[];
  axes: TracedAxis[];
  curves: TracedCurve[];
  printed: PrintedCurve[];
  statements: Statement[];
  doubts: string[];
  remarks: string[];
  /** Why it gives no curve. */
  reason?: string;
}

const POINTS_ON_A_CURVE = 28;
const MOST_LINES = 120;

export function readDrawing({ words, rules, lines, samples, precision }: PageContent): PageFindings {
  const doubts: string[] = [];
  const { panels, texts } = chartsOf(words, rules, precision, doubts);
  const read = readCurves(panels, { lines, samples, texts, precision }, doubts);
  const used = read.lines.filter(({ axis }) => axis);
  const axes = [...new Set(panels.flatMap((panel) => [panel.flow, ...panel.axes]))];
  for (const axis of new Set(used.flatMap((line) => [line.panel.flow, line.axis!]))) {
    if (!axis.isOnRules)
      doubts.push(
        `its axis of ${nameOf({ measures: axis.measures ?? 'flow' })} has no ticks at its numbers, and is set by where they stand`,
      );
    if (axis.isAmbiguous)
      doubts.push(`"${axis.labels[0]!.word.text}" on an axis is read with a thousands mark`);
  }
  const unknown = panels.flatMap((panel) => panel.axes).filter(({ measures }) => !measures);
  if (used.length > 0) doubts.push(...unknown.map(describeUnknown));
  const frames = panels.map(({ frame }) => frame);
  if (used.length > 0 && lines.some((line) => isStrayCurve(line, frames)))
    doubts.push('a curve stands outside the charts that were read; its axes may have been missed');
  addFactsOfModels(
    used,
    texts.filter((text) => !frames.some((frame) => contains(frame, centreOf(text.box)))),
  );
  const statements = statementsOn(
    texts.filter((text) => !read.labels.has(text)),
    frames,
  );
  if (read.includesMotor) statements.push({ name: 'efficiencyIncludesMotor', value: true, rank: 2 });
  const spare = read.lines.filter(
    (line) => !line.axis && lengthOf(line.points) > widthOf(line.panel.frame) / 12,
  );
  const axisLabels = new Set(axes.flatMap(({ labels }) => labels.map(({ word }) => word)));
  return {
    frames,
    axes: axes.map(tracedAxis),
    curves: [...used, ...spare].slice(0, MOST_LINES).map((line) => tracedCurve(line, axes)),
    printed: tablesIn(
      words.filter(
        (word) => !axisLabels.has(word) && !frames.some((frame) => contains(frame, centreOf(word.box))),
      ),
    ),
    statements,
    doubts: [...new Set(doubts)],
    remarks: read.remarks,
    reason: used.some(kindOf)
      ? undefined
      : panels.length === 0
        ? 'no chart was found on it'
        : unknown[0]
          ? describeUnknown(unknown[0])
          : 'no curve was found on its chart',
  };
}

/** A long line that runs from left to right, above or below a plot. */
function isStrayCurve({ points }: Stroke, frames: Box[]): boolean {
  const box = boxAround(points);
  const isFunction = points.length > 8 && lengthOf(points) < 1.3 * distance(points[0]!, points.at(-1)!);
  const isInLine = (frame: Box): boolean =>
    box.left > frame.left - 10 && box.right < frame.right + 10 && widthOf(box) > 0.35 * widthOf(frame);
  return isFunction && frames.some(isInLine) && !frames.some((frame) => gapBetween(frame, box) === 0);
}

function addFactsOfModels(lines: Line[], texts: Text[]): void {
  for (const member of new Set(lines.map((line) => line.member)))
    if (member?.model) Object.assign(member, { ...factsOfModel(member.model, texts), ...member });
}

function describeUnknown({ titles, isForeign }: Axis): string {
  const title = titles.map(({ text }) => text).join(' ');
  return isForeign
    ? `an axis is titled "${title}", which is no pump's head, efficiency, power or NPSHr`
    : `an axis ${title ? `is titled only "${title}"` : 'has no title'}, which does not say what it measures`;
}

const rounded = (place: number): number => Math.round(place * 100) / 100;

function tracedAxis({ isUpright, measures, unit, scale, from, to, across }: Axis): TracedAxis {
  return {
    measures: isUpright ? measures : 'flow',
    unit: unit?.symbol,
    scale,
    from: { ...from, at: rounded(from.at) },
    to: { ...to, at: rounded(to.at) },
    across: rounded(across),
  };
}

export function thinned(points: readonly Point[]): Point[] {
  return spacedAlong(points, POINTS_ON_A_CURVE).map(({ x, y }) => ({ x: rounded(x), y: rounded(y) }));
}

function tracedCurve(line: Line, axes: Axis[]): TracedCurve {
  const { axis, levelPct, member, thinUntil, panel } = line;
  const place = {
    flowAxis: axes.indexOf(panel.flow),
    valueAxis: axes.indexOf(axis ?? panel.axes[0]!),
    points: thinned(line.points),
  };
  if (!axis) return place;
  if (levelPct) return { shows: 'contour', levelPct, ...place };
  const shows = axis.measures as CurveKind;
  const marksMinimum =
    shows === 'head' && thinUntil !== undefined && thinUntil < centreOf(boxAround(line.points)).x;
  return { shows, ...member, ...(marksMinimum && { minFlowAt: rounded(thinUntil) }), ...place };
}
