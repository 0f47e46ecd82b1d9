// Settles what each line shows, where its panel has several axes: by its label, its colour, its shape and physics.
import type { CurveKind } from '@pumpselect/tracing';
import type { Axis } from '../chart/axis-titles';
import { colourGap } from '../drawing';
import { boxAround, widthOf } from '../geometry';
import { leastBy } from '../text/numbers';
import {
  type Curve,
  curveOf,
  gapToLine,
  imbalanceOf,
  impliedEfficiency,
  type Line,
  sharedFlows,
} from './curve';
import type { Label } from './labels';
import { byPen, type LegendEntry } from './legend';
import { shapeCost } from './shapes';

interface Option {
  line: Line;
  axis: Axis;
  curve: Curve;
  cost: number;
}

/** What each piece of evidence takes off an option's cost. */
const EVIDENCE = { label: 6, physics: 5, axisColour: 3, notNamed: 3, onlyOne: 2 };
/** The best option must beat the next by this much. */
const CLEAR = 1.75;
/** Head, efficiency and power agree within this part of the peak efficiency. */
export const BALANCED = 0.025;
/** In sizes of the label's font. */
const FARTHEST_LABEL = 3;

/** Gives an axis to each line that is one of the pump's curves. */
export function settleKinds(
  lines: Line[],
  labels: readonly Label[],
  legend: readonly LegendEntry[],
  doubts: string[],
): void {
  let options = lines.flatMap(optionsOf);
  const named = new Set<Option>();
  for (const [line, label] of labelled(options, labels, legend)) {
    if (label.isOther) options = options.filter((option) => option.line !== line);
    for (const option of options.filter((one) => one.line === line && one.axis.measures === label.kind)) {
      option.cost -= EVIDENCE.label;
      line.includesMotor ||= label.includesMotor;
      named.add(option);
    }
  }
  const ofKind = (kind: CurveKind): Option[] => options.filter(({ axis }) => axis.measures === kind);
  weighPhysics(ofKind('head'), ofKind('efficiency'), ofKind('power'));
  for (const option of options) {
    if (options.filter(({ axis }) => axis === option.axis).length === 1) option.cost -= EVIDENCE.onlyOne;
    // Where one line is labelled `NPSH` and others are not, the others are something else.
    if (!named.has(option) && [...named].some(({ axis }) => axis === option.axis))
      option.cost += EVIDENCE.notNamed;
    if (hasColourOf(option)) option.cost -= EVIDENCE.axisColour;
  }
  for (const line of lines) {
    const [best, second] = options.filter((option) => option.line === line).sort((a, b) => a.cost - b.cost);
    line.axis = best?.axis;
    line.includesMotor ||= best?.axis.includesMotor;
    if (best && second && second.cost - best.cost < CLEAR)
      doubts.push(`a line that is read as ${nameOf(best.axis)} could be ${nameOf(second.axis)}`);
  }
}

export function nameOf({ measures }: Pick<Axis, 'measures'>): string {
  return measures === 'npshr' ? 'NPSHr' : (measures ?? 'something else');
}

function optionsOf(line: Line): Option[] {
  const box = boxAround(line.points);
  return line.panel.axes.flatMap((axis) => {
    const slack = 0.02 * (axis.extent[1] - axis.extent[0]) + widthOf(line.panel.frame) / 200;
    if (!axis.measures || box.top < axis.extent[0] - slack || box.bottom > axis.extent[1] + slack) return [];
    const curve = curveOf(line, axis);
    const cost = shapeCost(axis.measures as CurveKind, curve);
    return cost < Infinity ? { line, axis, curve, cost } : [];
  });
}

/** The lines that a label plainly names. */
function labelled(
  options: Option[],
  labels: readonly Label[],
  legend: readonly LegendEntry[],
): [Line, Label][] {
  const lines = [...new Set(options.map(({ line }) => line))];
  const entries = legend.filter(({ label }) => label.kind ?? label.isOther);
  const byLegend = lines.flatMap((line): [Line, Label][] => {
    const own = entries.filter(
      ({ label }) => label.isOther ?? line.panel.axes.some(({ measures }) => measures === label.kind),
    );
    const entry = byPen(line, own, ({ pen }) => pen);
    // A legend of one entry does not tell it from lines of the same pen.
    const isTelling =
      own.length > 1 ||
      lines.filter((other) => other.panel === line.panel && byPen(other, own, ({ pen }) => pen)).length === 1;
    return entry && isTelling ? [[line, entry.label]] : [];
  });
  const byPlace = labels.flatMap((label): [Line, Label][] => {
    const { box, size, colour } = label.text;
    const kind = label.isPlant ? 'npshr' : label.kind;
    // `NPSHa = 7 m` is a remark, or names a level line.
    if (!kind || (label.isPlant && /\d/.test(label.text.text))) return [];
    const [best, second] = lines
      .filter((line) => line.panel.axes.some(({ measures }) => measures === kind))
      .map((line) => ({
        line,
        gap:
          gapToLine(line, box) / size +
          (colour && colourGap(colour, line.colour) > 30 && isColoured(colour) ? 2 : 0),
      }))
      .sort((a, b) => a.gap - b.gap);
    return best && best.gap < FARTHEST_LABEL && (second?.gap ?? Infinity) > 1.2 * best.gap + 0.1
      ? [[best.line, label]]
      : [];
  });
  return [...byLegend, ...byPlace];
}

export function isColoured(colour: string): boolean {
  return colourGap(colour, `#${colour.slice(1, 3).repeat(3)}`) > 30;
}

function hasColourOf({ line, axis }: Option): boolean {
  const isPaintedLike = ({ titles, labels }: Axis): boolean =>
    [...titles, labels[0]!.word].some(
      ({ colour }) => colour && isColoured(colour) && colourGap(colour, line.colour) < 20,
    );
  return line.panel.axes.filter(isPaintedLike).every((one) => one === axis) && isPaintedLike(axis);
}

/** ρgQH/P must be the efficiency or, where none is drawn, one that a pump can have. */
function weighPhysics(heads: Option[], efficiencies: Option[], powers: Option[]): void {
  const balanced = new Set<Option>();
  for (const power of powers) {
    const others = heads.filter(({ line }) => line !== power.line);
    for (const head of others) {
      const efficiency = leastBy(
        efficiencies.filter(({ line }) => line !== power.line && line !== head.line),
        ({ curve }) => imbalanceOf(head.curve, curve, power.curve),
        BALANCED,
      );
      if (efficiency) for (const option of [head, efficiency, power]) balanced.add(option);
    }
    const hasUnits = [power, ...others].every(({ axis, line }) => axis.unit && line.panel.flow.unit);
    if (hasUnits && others.length > 0 && !others.some((head) => isPossible(head.curve, power.curve)))
      power.cost += 4;
  }
  for (const option of balanced) option.cost -= EVIDENCE.physics;
  // Beside a power curve that is proved, another can only be the motor's, which lies above it and rises as it does.
  const proved = powers.filter((power) => balanced.has(power));
  if (
    proved.length <
    new Set(heads.filter((head) => !proved.some(({ line }) => line === head.line)).map(({ line }) => line))
      .size
  )
    return;
  for (const power of powers)
    if (proved.length > 0 && !balanced.has(power))
      power.cost += proved.some(({ curve }) => runsAlike(curve, power.curve)) ? -2 : 3;
}

function isPossible(head: Curve, power: Curve): boolean {
  const peak = Math.max(...sharedFlows(head, power).map((flow) => impliedEfficiency(flow, head, power)));
  return peak > 5 && peak < 95;
}

/** As a motor's input and its output do. */
function runsAlike(a: Curve, b: Curve): boolean {
  const ratios = sharedFlows(a, b).map((flow) => b.at(flow) / a.at(flow));
  return (
    Math.max(...ratios) < 1.25 * Math.min(...ratios) && ratios.every((ratio) => ratio > 0.6 && ratio < 1.7)
  );
}
