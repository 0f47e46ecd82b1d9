// Turns what is traced on a page into pumps, in the catalog's units.
import type { CurveData, PumpAttributes, PumpIdentity } from '@pumpselect/curves';
import {
  type CurveKind,
  type Measure,
  type PageTracing,
  type TracedAxis,
  type TracedCurve,
  valueAt,
} from '@pumpselect/tracing';
import type { FileOptions } from '../options/import-options';
import type { ContourPoint } from '../pumps/drafts';
import { curveName } from '../report/wording';
import { QUANTITY_OF, unitFor } from '../vocabulary/roles';
import { convert, rounded, unitOf } from '../vocabulary/units';

export interface PagePump {
  identity: PumpIdentity;
  attributes: PumpAttributes;
  curves: CurveData[];
  contours: ContourPoint[];
}

/** Why a page's curves cannot be used as they stand. */
export class PageGap extends Error {
  constructor(
    message: string,
    /** The options that would supply what is missing, each with what it lacks in words. */
    readonly questions: [option: string, problem: string][] = [],
  ) {
    super(message);
  }

  /** For those of these options that have no value. */
  static of(values: Record<string, string | number | undefined>): PageGap {
    const missing = Object.keys(values).filter((option) => !values[option]);
    return new PageGap(
      `it does not plainly state the ${missing.join(' or the ')}`,
      missing.map((option) => [option, `the ${option} is not plainly stated`]),
    );
  }
}

const UNIT_OPTIONS = {
  flow: 'flowUnit',
  head: 'headUnit',
  efficiency: 'efficiencyUnit',
  power: 'powerUnit',
  npshr: 'npshUnit',
} as const;
const MEASURE_NAMES = {
  flow: 'flow',
  head: 'head',
  efficiency: 'efficiency',
  power: 'power',
  npshr: 'NPSHr',
};
const FAMILY_FIELDS = ['model', 'speedRpm', 'stages'] as const;

type Member = Pick<TracedCurve, (typeof FAMILY_FIELDS)[number]>;

/** Throws a PageGap. */
export function pumpsOnPage(tracing: PageTracing, options: FileOptions): PagePump[] {
  const used = tracing.curves.filter(({ shows }) => shows);
  const members = new Map<string, Member>();
  const heads = used.filter(({ shows }) => shows === 'head');
  // A curve that fits no head curve's pump is of a pump whose head stands on another page.
  for (const curve of [...heads, ...used]) {
    const { model, speedRpm, stages } = curve;
    if (curve.shows === 'head' || ![...members.values()].some((member) => belongsTo(curve, member)))
      members.set(JSON.stringify([model, speedRpm, stages]), { model, speedRpm, stages });
  }
  return [...members.values()].map((member) => {
    const own = used.filter((curve) => belongsTo(curve, member));
    const curves = own
      .filter(({ shows }) => shows !== 'contour')
      .map((curve) => curveOf(curve, tracing, options));
    const contours = own
      .filter(({ shows }) => shows === 'contour')
      .flatMap((curve) => contourOf(curve, tracing, options));
    refuseTwins(curves);
    const attributes = { ...minimumFlowOf(own, tracing, options), ...tracing.pump.data };
    return { identity: identityOf(member, tracing, options), attributes, curves, contours };
  });
}

/** The parts of one curve may follow one another, but not overlap. */
function refuseTwins(curves: CurveData[]): void {
  const overlap = (a: CurveData, b: CurveData): boolean =>
    a.flowsM3h[0]! < b.flowsM3h.at(-1)! && b.flowsM3h[0]! < a.flowsM3h.at(-1)!;
  const twin = curves.find((curve, at) =>
    curves.slice(0, at).some((other) => curveName(other) === curveName(curve) && overlap(curve, other)),
  );
  if (twin)
    throw new PageGap(
      `it has several ${curveName(twin)}s, and no impeller, speed, stage count or model that tells them apart`,
    );
}

function belongsTo(curve: TracedCurve, member: Member): boolean {
  return FAMILY_FIELDS.every(
    (field) => curve[field] === member[field] || (curve[field] === undefined && curve.shows !== 'head'),
  );
}

function identityOf(member: Member, { pump }: PageTracing, options: FileOptions): PumpIdentity {
  const vendor = pump.vendor ?? options.vendor;
  const model = member.model ?? pump.model ?? options.model;
  const speedRpm = member.speedRpm ?? pump.speedRpm ?? options.speed;
  if (!vendor || !model || !speedRpm) throw PageGap.of({ model, speed: speedRpm, vendor });
  return { vendor, model, speedRpm, stages: member.stages ?? pump.stages ?? options.stages ?? 1 };
}

function curveOf(curve: TracedCurve, tracing: PageTracing, options: FileOptions): CurveData {
  const kind = curve.shows as CurveKind;
  const flowAt = readerOf('flow', tracing.axes[curve.flowAxis ?? -1], options);
  const valueOf = readerOf(kind, tracing.axes[curve.valueAxis ?? -1], options);
  const points = curve.points.toSorted((a, b) => flowAt(a.x) - flowAt(b.x));
  return {
    quantity: QUANTITY_OF[kind],
    impellerMm: curve.impellerMm ?? impellerOfPage(curve, tracing, options) ?? null,
    flowsM3h: points.map(({ x }) => flowAt(x)),
    values: points.map(({ y }) => valueOf(y)),
  };
}

/** Among trims, a curve that names no impeller holds for all. */
function impellerOfPage(
  curve: TracedCurve,
  { pump, curves }: PageTracing,
  options: FileOptions,
): number | undefined {
  if (curve.shows !== 'head' && curves.some(({ shows, impellerMm }) => shows && impellerMm)) return undefined;
  const given =
    options.impeller && convert(options.impeller, unitOf('diameter', options.diameterUnit ?? 'mm')!);
  return pump.impellerMm ?? given;
}

function contourOf(
  { levelPct, points, flowAxis, valueAxis }: TracedCurve,
  { axes }: PageTracing,
  options: FileOptions,
): ContourPoint[] {
  if (!levelPct) throw new PageGap('a contour has no efficiency');
  const [flowAt, headAt] = [
    readerOf('flow', axes[flowAxis ?? -1], options),
    readerOf('head', axes[valueAxis ?? -1], options),
  ];
  return points.map(({ x, y }) => ({ flow: flowAt(x), head: headAt(y), level: levelPct }));
}

/** Of several trims, the highest. */
function minimumFlowOf(curves: TracedCurve[], { axes }: PageTracing, options: FileOptions): PumpAttributes {
  const flows = curves.flatMap(({ shows, minFlowAt, flowAxis }) =>
    shows === 'head' && minFlowAt !== undefined
      ? readerOf('flow', axes[flowAxis ?? -1], options)(minFlowAt)
      : [],
  );
  return Math.max(0, ...flows) > 0 ? { minFlowM3h: Number(Math.max(...flows).toPrecision(3)) } : {};
}

/** From a place on the page to a value in the catalog's unit. */
function readerOf(
  measure: Measure,
  axis: TracedAxis | undefined,
  options: FileOptions,
): (at: number) => number {
  const name = MEASURE_NAMES[measure];
  if (!axis) throw new PageGap(`a curve has no axis of ${name}`);
  if (axis.measures && axis.measures !== measure)
    throw new PageGap(`a curve's ${name} is read on an axis of ${MEASURE_NAMES[axis.measures]}`);
  const option = UNIT_OPTIONS[measure];
  const unit = unitFor(measure, axis.unit ?? options[option] ?? (measure === 'efficiency' ? '%' : undefined));
  const problem = `the unit of ${name} is not stated`;
  if (!unit) throw new PageGap(problem, [[option, problem]]);
  // A line cannot be placed more finely than this, and one that starts on an axis should start at zero.
  const hair = axis.scale === 'log' ? 0 : Math.abs(axis.to.value - axis.from.value) / 1000;
  return (at) => {
    const value = valueAt(axis, at);
    return Math.abs(value) < hair ? 0 : rounded(Number(convert(value, unit).toPrecision(5)));
  };
}
