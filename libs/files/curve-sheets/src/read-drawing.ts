// Reads one page, once it is lines and words: its axes, its panels, its curves, its tables and its data.
import type { PrintedCurve, TracedAxis, TracedCurve } from '@pumpselect/tracing';
import { chartsOf } from './chart/charts';
import { groupsOf } from './chart/groups';
import type { PageLines } from './chart/lines';
import { kindOf } from './curves/curve';
import { readCurves } from './curves/read-curves';
import type { Text } from './drawing';
import { pageStatements } from './facts/group-facts';
import type { Statement } from './facts/page-facts';
import { type Box, centreOf, contains, lengthOf, widthOf } from './geometry';
import { describeUnknown, doubtsOfAxes, doubtsOfWords, strayCurveDoubt } from './page-doubts';
import { tablesIn } from './tables/printed-curves';
import { tracedAxis, tracedCurve } from './traced';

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

const MOST_LINES = 200;

export function readDrawing(content: PageContent): PageFindings {
  const { words, rules, precision } = content;
  const doubts: string[] = [];
  const { panels, texts } = chartsOf(words, rules, precision, doubts);
  const frames = panels.map(({ frame }) => frame);
  const axes = [...new Set(panels.flatMap((panel) => [panel.flow, ...panel.axes]))];
  const groups = groupsOf(panels, texts).map((group) => ({
    ...group,
    ...readCurves(group.panels, { ...content, texts: group.texts }, doubts),
  }));
  const statements = pageStatements(groups, doubts);

  const lines = groups.flatMap((group) => group.lines);
  const used = lines.filter(({ axis }) => axis);
  const spare = lines.filter(
    ({ axis, points, panel }) => !axis && lengthOf(points) > widthOf(panel.frame) / 12,
  );
  const labels = new Set(axes.flatMap((axis) => axis.labels.map(({ word }) => word)));
  const printed = tablesIn(
    words.filter((word) => !labels.has(word) && !frames.some((frame) => contains(frame, centreOf(word.box)))),
  );
  if (used.length > 0)
    doubts.push(
      ...doubtsOfAxes(
        panels,
        used,
        words.filter((word) => !labels.has(word)),
      ),
      ...strayCurveDoubt(content.lines, frames),
    );
  if (used.length + printed.length > 0)
    doubts.push(...doubtsOfWords([...texts, ...axes.flatMap(({ titles }) => titles)]));

  const unknown = axes.find(({ isUpright, measures }) => isUpright && !measures);
  const reason =
    panels.length === 0
      ? 'no chart was found on it'
      : unknown
        ? describeUnknown(unknown)
        : 'no curve was found on its chart';
  return {
    frames,
    axes: axes.map(tracedAxis),
    curves: [...used, ...spare]
      .slice(0, Math.max(used.length, MOST_LINES))
      .map((line) => tracedCurve(line, axes)),
    printed,
    statements,
    doubts: [...new Set(doubts)],
    remarks: [...new Set(groups.flatMap(({ remarks }) => remarks))],
    reason: used.some(kindOf) ? undefined : reason,
  };
}
