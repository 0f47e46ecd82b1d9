// What is drawn on a page of a vendor's sheet. The reader proposes a tracing, and a person may correct it.
// Places are measured from the page's top left corner: in points for a PDF, in pixels for a picture.
import type { PumpAttributes } from '@pumpselect/curves';

export const CURVE_KINDS = ['head', 'efficiency', 'power', 'npshr'] as const;
export type CurveKind = (typeof CURVE_KINDS)[number];
export type Measure = 'flow' | CurveKind;

export interface PagePoint {
  x: number;
  y: number;
}

export interface PageBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A place on an axis, with the number that it stands for. */
export interface AxisMark {
  /** The x of a flow axis, or the y of any other. */
  at: number;
  /** In the axis's unit. */
  value: number;
}

/** A flow axis runs across the page, and every other one up it. */
export interface TracedAxis {
  /** Absent for an upright axis whose title is not known. */
  measures?: Measure;
  /** Such as `m3/h` or `ft`. Absent where it is not known. */
  unit?: string;
  scale: 'linear' | 'log';
  from: AxisMark;
  to: AxisMark;
  /** Where it is drawn: the y of a flow axis, or the x of any other. */
  across: number;
}

export interface TracedCurve {
  /** Absent for a line that is not used. A `contour` is a line of equal efficiency, on an axis of head. */
  shows?: CurveKind | 'contour';
  /** Its place in `axes`, counted from 0. */
  flowAxis?: number;
  /** Its place in `axes`, counted from 0. */
  valueAxis?: number;
  points: PagePoint[];
  /** A contour's efficiency, in %. */
  levelPct?: number;
  impellerMm?: number;
  /** Where the page shows several models. A curve that names none holds for all of them; so too for speeds and stages. */
  model?: string;
  speedRpm?: number;
  stages?: number;
  /** Of a head curve: the x up to which it is drawn thin or dashed, as below the minimum flow. */
  minFlowAt?: number;
}

/** What the sheet says of the pump on a page. Options supply what is absent. */
export interface TracedPump {
  vendor?: string;
  model?: string;
  speedRpm?: number;
  stages?: number;
  /** For curves that name no impeller, where the page shows one. */
  impellerMm?: number;
  data?: PumpAttributes;
}

export interface PageTracing {
  /** Counted from 1. */
  page: number;
  /** Places are those on the page after it is turned about its centre by this many degrees, clockwise. */
  turn?: number;
  pump: TracedPump;
  axes: TracedAxis[];
  curves: TracedCurve[];
  /** A person has compared it with the page, which settles the reader's own doubts. The physical checks still hold. */
  seen?: boolean;
}
