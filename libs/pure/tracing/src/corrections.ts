// Carries what a person changed on one page over to other pages of the same layout.
import type { AttributeField } from '@pumpselect/curves';
import { type Shown, withAxis, withNewAxis, withShown } from './edits';
import { boxHolds, centreOf, indexOfLeast, isFlowAxis, spanOf } from './places';
import type { SheetPage } from './sheet-page';
import type { PageTracing, TracedAxis, TracedCurve, TracedPump } from './tracing';

export type PageLayout = Pick<SheetPage, 'width' | 'height' | 'frames'>;

const PUMP_FIELDS = ['vendor', 'speedRpm', 'stages', 'model', 'impellerMm'] as const;
const AXIS_FIELDS = ['measures', 'unit', 'scale'] as const;
const SIDES = ['left', 'top', 'right', 'bottom'] as const;

/** Shares of a page's longer side. */
const [SAME_SIZE, SAME_PLACE] = [0.005, 0.03];

type Change =
  | { of: 'pump'; field: (typeof PUMP_FIELDS)[number] }
  | { of: 'data'; field: AttributeField }
  | { of: 'axis'; field: (typeof AXIS_FIELDS)[number]; axis: TracedAxis }
  | { of: 'new-axis'; axis: TracedAxis }
  | { of: 'curve'; shows: Shown | undefined; rank: number; frame: number };

export type Correction = Change & {
  /** It is about the layout or the vendor. Any other holds for another page only by chance. */
  isGeneral: boolean;
  /** Gives the same object where the correction does not concern that page. */
  applyTo(other: PageTracing): PageTracing;
};

/** Whether two pages have one size, and their charts in the same places. */
export function haveSameLayout(a: PageLayout, b: PageLayout): boolean {
  const side = Math.max(a.width, a.height);
  const isNear = (p: number, q: number, share: number): boolean => Math.abs(p - q) <= share * side;
  const covers = (one: PageLayout, other: PageLayout): boolean =>
    one.frames.every((frame) =>
      other.frames.some((each) => SIDES.every((key) => isNear(frame[key], each[key], SAME_PLACE))),
    );
  return (
    isNear(a.width, b.width, SAME_SIZE) &&
    isNear(a.height, b.height, SAME_SIZE) &&
    a.frames.length > 0 &&
    a.frames.length === b.frames.length &&
    covers(a, b) &&
    covers(b, a)
  );
}

/** The axis of a tracing that is drawn where this one is. */
function axisAt({ axes }: PageTracing, axis: TracedAxis, { width, height }: PageLayout): number | undefined {
  const [low, high] = spanOf(axis);
  const costOf = (other: TracedAxis): number => {
    const [otherLow, otherHigh] = spanOf(other);
    const overlap = Math.min(high, otherHigh) - Math.max(low, otherLow);
    const isBeside = overlap > Math.min(high - low, otherHigh - otherLow) / 2;
    return isBeside && isFlowAxis(other) === isFlowAxis(axis)
      ? Math.abs(other.across - axis.across)
      : Infinity;
  };
  return indexOfLeast(axes, costOf, SAME_PLACE * Math.max(width, height));
}

function pumpCorrections(before: TracedPump, after: TracedPump): Correction[] {
  const own = PUMP_FIELDS.filter((field) => after[field] !== undefined && after[field] !== before[field]).map(
    (field): Correction => {
      const namesOnePump = field === 'model' || field === 'impellerMm';
      const takes = ({ pump, curves }: PageTracing): boolean =>
        namesOnePump
          ? pump[field] === undefined && curves.every((curve) => curve[field] === undefined)
          : pump[field] === undefined || pump[field] === before[field];
      return {
        of: 'pump',
        field,
        isGeneral: field === 'vendor' || field === 'speedRpm',
        applyTo: (other) =>
          takes(other) ? { ...other, pump: { ...other.pump, [field]: after[field] } } : other,
      };
    },
  );
  const data = (Object.keys(after.data ?? {}) as AttributeField[])
    .filter((field) => after.data![field] !== undefined && after.data![field] !== before.data?.[field])
    .map((field): Correction => ({
      of: 'data',
      field,
      isGeneral: false,
      applyTo(other) {
        const { pump } = other;
        if (pump.data?.[field] !== undefined && pump.data[field] !== before.data?.[field]) return other;
        return { ...other, pump: { ...pump, data: { ...pump.data, [field]: after.data![field] } } };
      },
    }));
  return [...own, ...data];
}

function axisCorrections(before: PageTracing, after: PageTracing, layout: PageLayout): Correction[] {
  return after.axes.flatMap((axis, index): Correction[] => {
    const old = before.axes[axisAt(before, axis, layout) ?? -1];
    const isNew = !old || axisAt(after, old, layout) !== index;
    const titles = AXIS_FIELDS.filter((field) => axis[field] !== undefined && axis[field] !== old?.[field])
      .filter((field) => !isNew || (!old && field !== 'scale'))
      .map((field): Correction => ({
        of: 'axis',
        field,
        axis,
        isGeneral: true,
        applyTo(other) {
          const at = axisAt(other, old ?? axis, layout);
          const own = other.axes[at ?? -1];
          if (at === undefined || !own || (own[field] !== undefined && own[field] !== old?.[field]))
            return other;
          // A unit or a scale means nothing on an axis of something else.
          if (field !== 'measures' && own.measures !== axis.measures && own.measures !== old?.measures)
            return other;
          return withAxis(other, at, { [field]: axis[field] });
        },
      }));
    const whole: Correction = {
      of: 'new-axis',
      axis,
      isGeneral: false,
      applyTo: (other) => (axisAt(other, axis, layout) === undefined ? withNewAxis(other, axis) : other),
    };
    return old ? titles : [...titles, whole];
  });
}

/** The indexes of the lines within a frame, from the top down. */
function linesIn({ curves }: PageTracing, frame: PageLayout['frames'][number]): number[] {
  return curves
    .map(({ points }, index) => ({ index, centre: centreOf(points) }))
    .filter(({ centre }) => boxHolds(frame, centre))
    .sort((a, b) => a.centre.y - b.centre.y)
    .map(({ index }) => index);
}

function isSameLine({ points: a }: TracedCurve, { points: b }: TracedCurve): boolean {
  return [0, -1].some((end) => a.at(end)?.x === b.at(end)?.x && a.at(end)?.y === b.at(end)?.y);
}

/** A line is known by its rank in its chart, so only a chart with the same kinds of line in the same order takes it. */
function curveCorrections(before: PageTracing, after: PageTracing, { frames }: PageLayout): Correction[] {
  return frames.flatMap((box, frame) => {
    const lines = linesIn(before, box).map((index) => before.curves[index]!);
    const now = lines.map((line) => after.curves.find((curve) => isSameLine(curve, line))?.shows);
    return lines.flatMap((line, rank): Correction[] => {
      const shows = now[rank];
      if (shows === line.shows) return [];
      const applyTo = (other: PageTracing): PageTracing => {
        const own = linesIn(other, box);
        const kinds = own.map((index) => other.curves[index]!.shows);
        const isAlike =
          own.length === lines.length &&
          kinds.every((kind, at) => kind === lines[at]!.shows || kind === now[at]);
        return isAlike && kinds[rank] !== shows ? withShown(other, own[rank]!, shows) : other;
      };
      return [{ of: 'curve', shows, rank, frame, isGeneral: true, applyTo }];
    });
  });
}

/** What was changed on a page, as far as it can hold for others. Points and a page's own axis numbers never do. */
export function correctionsOf(before: PageTracing, after: PageTracing, layout: PageLayout): Correction[] {
  return [
    ...pumpCorrections(before.pump, after.pump),
    ...axisCorrections(before, after, layout),
    ...curveCorrections(before, after, layout),
  ];
}

/** Nobody has seen a page as it is after a correction. One that a person left out stays out. */
export function withCorrections(tracing: PageTracing, corrections: readonly Correction[]): PageTracing {
  if (tracing.seen && !tracing.curves.some(({ shows }) => shows)) return tracing;
  const corrected = corrections.reduce((result, correction) => correction.applyTo(result), tracing);
  return corrected === tracing ? tracing : { ...corrected, seen: undefined };
}
