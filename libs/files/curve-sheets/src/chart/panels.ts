// Pairs each upright axis with a flow axis, and gathers those that share a plot area.
import { type CurveKind, valueAt } from '@pumpselect/tracing';
import type { Text } from '../drawing';
import { type Box, centreOf, contains, heightOf, overlapOf, unionOf } from '../geometry';
import { leastBy } from '../text/numbers';
import { factorOf, measuresIn, titleOf } from '../text/titles';
import type { Axis } from './axis-titles';

export interface Panel {
  frame: Box;
  flow: Axis;
  /** One for each measure, and any whose measure is not known. */
  axes: Axis[];
}

/** In sizes of the labels' font: how far an axis in a further unit may stand from the plot. */
const FARTHEST_AXIS = 16;
/** Two axes of one measure must agree within this part of their span. */
const AGREEMENT = 0.025;

/** From a place on the page to a value in the catalog's unit. */
export function readingOf(axis: Axis, at: number): number {
  return valueAt(axis, at) * (axis.unit ? factorOf(axis.unit) : 1);
}

export function panelsOf(axes: Axis[], phrases: readonly Text[], doubts: string[]): Panel[] {
  const flows = withSharedUnit(axes.filter((axis) => !axis.isUpright && (axis.isOnRules || axis.measures)));
  const panels: Panel[] = [];
  const tallestFirst = axes.filter(({ isUpright }) => isUpright).sort((a, b) => lengthOf(b) - lengthOf(a));
  for (const axis of tallestFirst) {
    const flow = flowAxisOf(axis, flows);
    if (!flow) continue;
    const frame = {
      left: flow.extent[0],
      right: flow.extent[1],
      top: axis.extent[0],
      bottom: axis.extent[1],
    };
    const panel = panels.find(
      ({ frame: other }) =>
        overlapOf([other.left, other.right], flow.extent) > lengthOf(flow) / 2 &&
        overlapOf([other.top, other.bottom], axis.extent) > 0.4 * lengthOf(axis),
    );
    if (!panel) panels.push({ frame, flow, axes: [axis] });
    else Object.assign(panel, { frame: unionOf([panel.frame, frame]), axes: [...panel.axes, axis] });
  }
  panels.sort((a, b) => a.frame.top - b.frame.top);
  for (const panel of panels) nameByCaption(panel, phrases);
  for (const panel of panels) {
    nameByUnit(panel, panels, phrases);
    panel.axes = oneForEachMeasure(panel.axes, doubts);
    const beside = flows.filter((flow) => flow !== panel.flow && isBeside(flow, panel));
    if (beside.some((flow) => agree(flow, panel.flow) === false))
      doubts.push('its two axes of flow do not agree');
  }
  return panels;
}

const lengthOf = ({ extent }: Axis): number => extent[1] - extent[0];

/** A panel's flow axis often has no title, where that of another panel has. */
function withSharedUnit(level: Axis[]): Axis[] {
  const flows = level.filter(
    (axis) =>
      axis.measures === 'flow' ||
      !(axis.isForeign || axis.measures) ||
      level.some((other) => other.measures === 'flow' && hasSameLabels(axis, other)),
  );
  const named = flows.filter(({ unit, measures }) => unit && measures === 'flow');
  const isOneUnit = new Set(named.map(({ unit }) => unit)).size === 1;
  return flows.map((axis) => {
    if (axis.unit && axis.measures === 'flow') return axis;
    const isAcross = (other: Axis): boolean =>
      Math.abs(other.across - axis.across) > 6 * axis.size && other.facing === axis.facing;
    const like =
      named.find((other) => hasSameLabels(axis, other)) ?? (isOneUnit ? named.find(isAcross) : undefined);
    return { ...axis, measures: axis.measures === 'flow' || like ? 'flow' : undefined, unit: like?.unit };
  });
}

function hasSameLabels(a: Axis, b: Axis): boolean {
  const common = a.labels.filter(({ value }) => b.labels.some((label) => label.value === value));
  const [one, other] = [a, b].map((axis) => valueAt(axis, axis.extent[1])) as [number, number];
  return common.length >= 2 && Math.abs(one - other) < 0.03 * one;
}

/** Its own, under or over it; else it borrows that of another panel. */
function flowAxisOf(axis: Axis, flows: Axis[]): Axis | undefined {
  const { across, facing, extent, size } = axis;
  const reaching = flows.filter((flow) => {
    const outside = facing * (flow.extent[facing > 0 ? 0 : 1] - across);
    return outside < FARTHEST_AXIS * size && outside > -0.25 * lengthOf(flow);
  });
  return leastBy(reaching, (flow) => {
    const gap = flow.facing < 0 ? flow.across - extent[1] : extent[0] - flow.across;
    const distance = Math.abs(gap) / size + (gap < -lengthOf(axis) / 2 ? 100 : 0);
    return (
      distance +
      (flow.unit ? 0 : 4) +
      (flow.isOnRules ? 0 : 4) +
      (flow.facing > 0 ? 1 : 0) +
      3 / flow.labels.length
    );
  });
}

function isBeside(flow: Axis, { frame, flow: own }: Panel): boolean {
  const isAligned = Math.abs(flow.extent[0] - own.extent[0]) < 2 * own.size;
  const gap = flow.facing < 0 ? flow.across - frame.bottom : frame.top - flow.across;
  return isAligned && flow.unit !== own.unit && gap > -own.size && gap < 6 * own.size;
}

/** Undefined where either has no unit. */
function agree(a: Axis, b: Axis): boolean | undefined {
  if (!a.unit || !b.unit) return undefined;
  const span = Math.abs(readingOf(b, b.extent[0]) - readingOf(b, b.extent[1]));
  return [a.from.at, a.to.at].every(
    (at) => Math.abs(readingOf(a, at) - readingOf(b, at)) <= AGREEMENT * span,
  );
}

/** A panel with one axis may have its title over it. */
function nameByCaption({ frame, axes }: Panel, phrases: readonly Text[]): void {
  const [axis] = axes;
  if (!axis || axes.length > 1 || (axis.measures && axis.unit)) return;
  const strip = {
    ...frame,
    top: frame.top - 3 * axis.size,
    bottom: frame.top + Math.min(2 * axis.size, heightOf(frame) / 4),
  };
  for (const text of phrases.filter(({ box }) => contains(strip, centreOf(box)))) {
    const { measures, unit, includesMotor, name } = titleOf(text.text);
    if (!measures || measures === 'flow' || /\d\d/.test(name) || (axis.measures ?? measures) !== measures)
      continue;
    if (axis.unit && !measuresIn(axis.unit).includes(measures)) continue;
    Object.assign(axis, {
      measures,
      unit: axis.unit ?? unit,
      includesMotor,
      isForeign: false,
      titles: [...axis.titles, text],
    });
  }
}

/** An axis that is titled only `m` is another axis in a second unit, or else is named by the words in its plot. */
function nameByUnit(panel: Panel, panels: Panel[], phrases: readonly Text[]): void {
  for (const axis of panel.axes) {
    if (axis.measures || axis.isForeign || !axis.unit || !measuresIn(axis.unit).includes('head')) continue;
    const twin = panel.axes.find(
      (other) =>
        other.measures && other.unit && measuresIn(other.unit).includes('head') && agree(axis, other),
    );
    const has = (kind: CurveKind): boolean =>
      panels.some(({ axes }) => axes.some(({ measures }) => measures === kind));
    const namesNpsh = phrases.some(
      ({ box, text }) => contains(panel.frame, centreOf(box)) && titleOf(text).measures === 'npshr',
    );
    const isTallest = panel === leastBy(panels, ({ frame }) => -heightOf(frame));
    axis.measures =
      twin?.measures ??
      (namesNpsh && !has('npshr') && (has('head') || panels.length === 1)
        ? 'npshr'
        : !has('head') && isTallest
          ? 'head'
          : undefined);
  }
}

function oneForEachMeasure(axes: Axis[], doubts: string[]): Axis[] {
  const merit = ({ unit, isOnRules, labels, facing }: Axis): number =>
    (unit ? 100 : 0) +
    (isOnRules ? 50 : 0) +
    (unit?.dimension === 'pressure' ? 0 : 20) +
    labels.length +
    facing;
  const kept: Axis[] = [];
  for (const axis of axes.toSorted((a, b) => +!a.measures - +!b.measures || merit(b) - merit(a))) {
    const same = axis.measures && kept.find(({ measures }) => measures === axis.measures);
    if (same && agree(axis, same) === false) doubts.push(`its two axes of ${axis.measures} do not agree`);
    if (!same && (axis.measures ?? !kept.some((other) => isSecondUnit(axis, other)))) kept.push(axis);
  }
  return kept;
}

/** An untitled axis that is another in ft, bar, kPa, psi or hp. */
function isSecondUnit(axis: Axis, other: Axis): boolean {
  const units = ['m', 'ft', 'bar', 'kPa', 'psi', 'kW', 'hp'].map((symbol) => titleOf(symbol).unit!);
  return units.some(
    (unit) => other.measures && measuresIn(unit).includes(other.measures) && agree({ ...axis, unit }, other),
  );
}
