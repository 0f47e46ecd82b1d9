// Reads from labels and legends which trim, speed, stage count or model each curve is of.
import { M_PER_INCH } from '@pumpselect/units';
import { colourGap, type Pen } from '../drawing';
import { leastBy, meanOf } from '../text/numbers';
import { curveOf, gapToEnds, gapToLine, highestFirst, kindOf, type Line } from './curve';
import { isColoured } from './kinds';
import { keyOf, type Label, type Member } from './labels';
import { byPen, type LegendEntry } from './legend';
import { matched } from './matching';

/** In sizes of the label's font. */
const FARTHEST_LABEL = 6;

/** Gives `member` to the lines that a label or a legend names. Returns the labels that name no line. */
export function readMembers(
  lines: Line[],
  labels: readonly Label[],
  legend: readonly LegendEntry[],
): Label[] {
  const entries = legend.filter(({ label }) => label.member);
  for (const line of entries.length > 1 ? lines : []) {
    const own = entries.filter(({ label }) => (label.kind ?? kindOf(line)) === kindOf(line));
    // A legend may stand in each panel.
    const distinct = [...new Map(own.map((entry) => [keyOf(entry.label.member!), entry])).values()];
    const entry =
      distinct.length > 1 || distinct[0]?.label.kind ? byPen(line, distinct, ({ pen }) => pen) : undefined;
    // One plain curve for the whole family is not the first trim's just because both are solid.
    const isAlone = lines.filter((other) => kindOf(other) === kindOf(line)).length === 1;
    const isTelling = (pen: Pen): boolean =>
      colourGap(pen.colour, line.colour) < 20 &&
      isColoured(pen.colour) &&
      distinct.some((other) => colourGap(other.pen.colour, pen.colour) > 30);
    if (entry && (!isAlone || entry.label.kind || isTelling(entry.pen))) line.member = entry.label.member;
  }
  const naming = labels.filter(({ member }) => member);
  const unused = new Set(naming);
  for (const panel of new Set(lines.map((line) => line.panel))) {
    const own = lines.filter((line) => line.panel === panel && !line.member);
    const near = naming.filter(
      (label) => leastBy(lines, (line) => costOf(line, label), FARTHEST_LABEL)?.panel === panel,
    );
    // A stray piece of a line must not take the label of the whole.
    const widest = Math.max(...own.map(spanOf));
    const costWithLength = (line: Line, label: Label): number =>
      costOf(line, label) + (1 - spanOf(line) / widest) / 2;
    matched(own, near, costWithLength, FARTHEST_LABEL).forEach((label, at) => {
      own[at]!.member = label?.member;
      if (label) unused.delete(label);
    });
  }
  return [...unused];
}

const spanOf = ({ points }: Line): number => points.at(-1)!.x - points[0]!.x;

/** A label stands at an end of its curve, or on it. */
function costOf(line: Line, { text: { box, size, colour }, kind }: Label): number {
  if (kind && kind !== kindOf(line)) return Infinity;
  const isOtherColour = colour !== undefined && isColoured(colour) && colourGap(colour, line.colour) > 40;
  return (
    (gapToLine(line, box) + Math.min(gapToEnds(line, box), 3 * size) / 3) / size + (isOtherColour ? 2 : 0)
  );
}

/**
 * Bare numbers at the head curves are stage counts where the heads follow them, and diameters or speeds where the
 * heads follow their squares. Returns the labels with that meaning.
 */
export function withBareMembers(lines: Line[], labels: readonly Label[], doubts: string[]): Label[] {
  const heads = highestFirst(lines.filter((line) => kindOf(line) === 'head'));
  const bare = labels.filter((label) => label.bare);
  const atEnds = matched(heads, bare, (line, { text }) => gapToEnds(line, text.box) / text.size, 3);
  if (heads.length < 2 || atEnds.includes(undefined)) return [];
  const figures = atEnds.map((label) => label!.bare!);
  const tops = heads.map((line) => curveOf(line)).map((curve) => curve.at(curve.flows[0]));
  const powers = figures
    .slice(1)
    .map((figure, at) => Math.log(tops[at + 1]! / tops[0]!) / Math.log(figure / figures[0]!));
  const [power, largest] = [meanOf(powers), figures[0]!];
  let memberOf: (figure: number) => Member;
  if (powers.every((one) => Math.abs(one - 1) < 0.15) && figures.every(Number.isInteger) && largest < 100)
    memberOf = (stages) => ({ stages });
  else if (!(power > 1.5 && power < 3.2)) return [];
  else if (largest >= 900) memberOf = (speedRpm) => ({ speedRpm });
  else if (largest > 60) memberOf = (impellerMm) => ({ impellerMm });
  else {
    memberOf = (inches) => ({ impellerMm: Number((inches * M_PER_INCH * 1000).toFixed(2)) });
    doubts.push('the numbers at its curves are taken for diameters in inches');
  }
  return bare
    .filter((label) => figures.includes(label.bare!))
    .map((label) => ({ ...label, member: memberOf(label.bare!) }));
}
