import type { Panel } from '../chart/panels';
import { linesIn } from '../chart/plot-lines';
import type { Stroke, Text } from '../drawing';
import { boxAround, centreOf, contains, grown, widthOf } from '../geometry';
import { markContours } from './contours';
import { kindOf, type Line, lineIn } from './curve';
import { settleFamilies } from './families';
import { nameOf, settleKinds } from './kinds';
import { keyOf, labelOf, withMeanDiameters } from './labels';
import { legendOf } from './legend';
import { readMembers, withBareMembers } from './members';
import { mendLostUnit } from './units-by-balance';
import { nameUntitledAxes } from './untitled-axes';

export interface PlotContent {
  lines: Stroke[];
  samples: Stroke[];
  /** All but the labels and titles of axes. */
  texts: Text[];
  /** How exactly lines are placed. */
  precision: number;
}

export interface ReadCurves {
  /** Those with no axis are not used. */
  lines: Line[];
  includesMotor: boolean;
  remarks: string[];
  /** The texts that name curves, and so say nothing of the page's pump as a whole. */
  labels: Set<Text>;
}

/** As parts of the plot's width: the narrowest curve, and the narrowest that is a straight stroke. */
const [NARROWEST, NARROWEST_STRAIGHT] = [0.1, 0.3];

export function readCurves(panels: Panel[], content: PlotContent, doubts: string[]): ReadCurves {
  const written = content.texts.map(labelOf);
  const all = withMeanDiameters(written) ?? written;
  const remarks =
    all === written
      ? []
      : [
          'trims that are cut on the slant share a first diameter, so each is named by the mean of its two; order by the label on the sheet',
        ];
  const legend = legendOf(all, content.samples);
  const isNear = ({ frame }: Panel, { box, size }: Text): boolean =>
    contains(
      { ...grown(frame, 1.3 * size), left: frame.left - 3 * size, right: frame.right + 8 * size },
      centreOf(box),
    );
  const inLegend = new Set(legend.length > 1 ? legend.map(({ label }) => label) : []);
  const labels = all.filter(
    (label) => !inLegend.has(label) && panels.some((panel) => isNear(panel, label.text)),
  );

  const lines: Line[] = [];
  const candidates = panels.flatMap((panel) => {
    const own = linesIn(panel.frame, content.lines, content.texts, content.precision).map((line) =>
      lineIn(panel, line),
    );
    lines.push(...own);
    return markContours(own, labels).filter(
      (line) => shareOf(line) > (line.points.length > 2 ? NARROWEST : NARROWEST_STRAIGHT),
    );
  });
  nameUntitledAxes(panels, candidates, doubts);
  settleKinds(candidates, labels, legend, doubts);
  const curves = candidates.filter(kindOf);
  mendLostUnit(curves, doubts);
  const heads = curves.filter((line) => kindOf(line) === 'head');
  let unused = readMembers(curves, labels, legend);
  if (heads.some(({ member }) => !member)) {
    const bare = withBareMembers(curves, labels, doubts);
    if (bare.length > 0) unused = readMembers(curves, bare, []);
  }
  const includesMotor = settleFamilies(
    curves,
    [...labels, ...inLegend].flatMap(({ member }) => member ?? []),
    doubts,
    remarks,
  );

  const named = new Set(heads.flatMap(({ member }) => (member ? keyOf(member) : [])));
  const fields = new Set(heads.flatMap(({ member }) => Object.keys(member ?? {})));
  for (const { member, text } of unused) {
    if (named.has(keyOf(member!)) || !Object.keys(member!).every((field) => fields.has(field))) continue;
    if (
      panels.some(({ frame }) => contains(frame, centreOf(text.box))) &&
      (heads.length > 1 || !member!.model)
    )
      doubts.push(`the label "${text.text}" has no head curve`);
  }
  for (const axis of panels.flatMap(({ axes }) => axes))
    if (
      axis.measures &&
      !curves.some((line) => line.axis === axis) &&
      !candidates.some((line) => line.panel.axes.includes(axis) && line.includesMotor)
    )
      doubts.push(`no curve is read on its axis of ${nameOf(axis)}`);
  const naming = [...labels, ...inLegend].filter(
    ({ member }) => member && heads.length > 1 && named.has(keyOf(member)),
  );
  return { lines, includesMotor, remarks, labels: new Set(naming.map(({ text }) => text)) };
}

function shareOf({ points, panel }: Line): number {
  return widthOf(boxAround(points)) / widthOf(panel.frame);
}
