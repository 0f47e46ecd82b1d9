import { TEST_WATER_DENSITY } from '@pumpselect/curves';
import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import { type CurveKind, placeOf } from '@pumpselect/tracing';
import type { Axis } from '../chart/axis-titles';
import { type Panel, readingOf } from '../chart/panels';
import type { PlotLine } from '../chart/plot-lines';
import { type Box, distance, gapToPoint, type Point, type Range, spacedAlong, yAt } from '../geometry';
import { meanOf } from '../text/numbers';
import { factorOf } from '../text/titles';
import type { Member } from './labels';

/** A line of a plot, with what has been settled of it. */
export interface Line extends PlotLine {
  panel: Panel;
  /** Evenly spaced along it, for measuring distances. */
  outline: Point[];
  /** The axis that it is read on, once it is taken for one of the pump's curves. */
  axis?: Axis;
  includesMotor?: boolean;
  member?: Member;
  /** Of a contour. */
  levelPct?: number;
}

/** A line as read on one axis, in the catalog's units. */
export interface Curve {
  flows: Range;
  at(flowM3h: number): number;
}

const OUTLINE_POINTS = 150;
const STEPS = 20;

export function lineIn(panel: Panel, line: PlotLine): Line {
  return { ...line, panel, outline: spacedAlong(line.points, OUTLINE_POINTS) };
}

export function kindOf({ axis, levelPct }: Line): CurveKind | undefined {
  return levelPct ? undefined : (axis?.measures as CurveKind | undefined);
}

export function curveOf({ points, panel: { flow }, axis: own }: Line, axis = own!): Curve {
  const factor = flow.unit ? factorOf(flow.unit) : 1;
  return {
    flows: [readingOf(flow, points[0]!.x), readingOf(flow, points.at(-1)!.x)],
    at: (flowM3h) => readingOf(axis, yAt(points, placeOf(flow, flowM3h / factor))),
  };
}

/** Evenly over the flows that all the curves cover. Empty where they share less than a third of the shortest. */
export function sharedFlows(...curves: Curve[]): number[] {
  const [low, high] = [
    Math.max(...curves.map(({ flows }) => flows[0])),
    Math.min(...curves.map(({ flows }) => flows[1])),
  ];
  if (high - low < Math.min(...curves.map(({ flows }) => flows[1] - flows[0])) / 3) return [];
  return Array.from({ length: STEPS + 1 }, (_, step) => low + ((high - low) * step) / STEPS);
}

/** η = ρgQH/P, in %. */
export function impliedEfficiency(flowM3h: number, head: Curve, power: Curve): number {
  return (100 * hydraulicPowerKw(flowM3h, head.at(flowM3h), TEST_WATER_DENSITY)) / power.at(flowM3h);
}

/** The mean gap between an efficiency curve and ρgQH/P, as a part of its peak. */
export function imbalanceOf(head: Curve, efficiency: Curve, power: Curve): number {
  const flows = sharedFlows(head, efficiency, power);
  if (flows.length === 0) return Infinity;
  const gaps = flows.map((flow) => Math.abs(impliedEfficiency(flow, head, power) - efficiency.at(flow)));
  return meanOf(gaps) / Math.max(...flows.map((flow) => efficiency.at(flow)));
}

/** Positive where the first lies above the second, over the flows that they share. */
export function heightOver(a: Curve, b: Curve): number {
  const flows = sharedFlows(a, b);
  const middleOf = (curve: Curve): number => curve.at((curve.flows[0] + curve.flows[1]) / 2);
  return flows.length > 0 ? meanOf(flows.map((flow) => a.at(flow) - b.at(flow))) : middleOf(a) - middleOf(b);
}

export function highestFirst(lines: readonly Line[]): Line[] {
  return lines.toSorted((a, b) => heightOver(curveOf(b), curveOf(a)));
}

export function gapToEnds({ points }: Line, box: Box): number {
  return Math.min(gapToPoint(box, points[0]!), gapToPoint(box, points.at(-1)!));
}

/** From a label's box. Measuring from its middle too tells apart two lines that both touch it. */
export function gapToLine({ outline }: Line, box: Box): number {
  const y = (box.top + box.bottom) / 2;
  let least = Infinity;
  for (const point of outline) {
    const middle = { x: Math.min(Math.max(point.x, box.left), box.right), y };
    least = Math.min(least, 0.6 * gapToPoint(box, point) + 0.4 * distance(point, middle));
  }
  return least;
}
