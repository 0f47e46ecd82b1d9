import { type CurveData, Pchip, type Quantity } from '@pumpselect/curves';
import { describePlace } from '@pumpselect/tables';
import { amount, counted, figure, QUANTITY_WORDS } from '../report/wording';
import { unitShownBy } from '../vocabulary/roles';
import { rounded } from '../vocabulary/units';
import type { DraftCurve } from './drafts';
import type { PumpFindings, Spot } from './pump-findings';
import { MOST_POINTS, thin } from './thin';

/** As parts of a curve's full scale: a tracer's miss of an axis, and the most that two readings of a point differ. */
const HAIR = 0.02;
const SAME_POINT = 0.05;
const HIGHEST_FLOW_M3H = 500_000;
const HIGHEST: Record<Quantity, number> = {
  head_m: 10_000,
  efficiency_pct: 100,
  power_kw: 200_000,
  npshr_m: 300,
};

type Point = [flow: number, value: number];

/** One sound curve, with rising flows, from what the files give for it. Undefined after an error. */
export function finishCurve(parts: DraftCurve[], findings: PumpFindings): CurveData | undefined {
  const { quantity, impellerMm } = parts[0]!;
  const sound = parts.map((part) => soundPoints(part, findings));
  if (sound.includes(undefined)) return undefined;
  const points = joined(parts, sound as Point[][], findings);
  const curve = points && averaged({ quantity, impellerMm }, points, findings);
  if (!curve) return undefined;
  const count = curve.values.length;
  if (count < 2) {
    const spot = { ...curve, flowM3h: curve.flowsM3h[0], value: curve.values[0] };
    findings.error(
      'too-few-points',
      `it has ${counted(count, 'point')}; a curve needs at least two, at different flows`,
      spot,
    );
    return undefined;
  }
  if (count <= MOST_POINTS) return curve;
  const thinned = thin(curve);
  if (thinned)
    findings.note(
      'curve-thinned',
      `its ${count} points are thinned to ${thinned.values.length}, within 1 % of full scale of each`,
      curve,
    );
  else
    findings.warn(
      'noisy-curve',
      `its ${count} points scatter too much to be thinned, and are all kept; look for stray ones`,
      curve,
    );
  return thinned ?? curve;
}

/** In order of flow. Undefined if one is impossible. */
function soundPoints(part: DraftCurve, findings: PumpFindings): Point[] | undefined {
  const { quantity, impellerMm, flows, rows, place } = part;
  const isFraction =
    quantity === 'efficiency_pct' &&
    !part.unitStated &&
    unitShownBy('efficiency', part.values) === 'fraction';
  const values = isFraction ? part.values.map((value) => rounded(value * 100)) : part.values;
  const [lastFlow, fullScale] = [Math.max(...flows), Math.max(...values)];
  const points: Point[] = [];
  for (let at = 0; at < flows.length; at++) {
    const flow = flows[at]! < 0 && flows[at]! >= -HAIR * lastFlow ? 0 : flows[at]!;
    const mayBeZero = quantity === 'head_m' || quantity === 'efficiency_pct';
    const atAnAxis = quantity === 'head_m' ? flow === lastFlow : flow <= HAIR * lastFlow;
    const value =
      mayBeZero && atAnAxis && values[at]! < 0 && values[at]! >= -HAIR * fullScale ? 0 : values[at]!;
    // Tables often fill in a zero for the NPSHr and the power that nobody measured at shut-off.
    if (flow === 0 && value === 0 && !mayBeZero) continue;
    const fault = faultOf(quantity, flow, value, mayBeZero && fullScale > 0);
    if (fault) {
      findings.error(...fault, { quantity, impellerMm, flowM3h: flow, value, ...place, row: rows[at] });
      return undefined;
    }
    points.push([flow, value]);
  }
  return points.sort((a, b) => a[0] - b[0]);
}

function faultOf(
  quantity: Quantity,
  flow: number,
  value: number,
  mayBeZero: boolean,
): [code: string, message: string] | undefined {
  if (
    flow >= 0 &&
    flow <= HIGHEST_FLOW_M3H &&
    (value > 0 || (mayBeZero && value === 0)) &&
    value <= HIGHEST[quantity]
  )
    return undefined;
  const point = `${QUANTITY_WORDS[quantity].name} is ${amount(value, quantity)} at ${figure(flow)} m³/h`;
  if (flow < 0 || value < 0)
    return [
      'negative-value',
      `${point}, and ${flow < 0 ? 'a flow' : 'it'} cannot be negative; correct it, or check the axes of the tracing`,
    ];
  if (value === 0 && flow <= HIGHEST_FLOW_M3H)
    return ['impossible-value', `${point}, which no pump has; where it is not known, leave the cell empty`];
  if (quantity === 'efficiency_pct' && value > 100)
    return [
      'efficiency-above-100',
      `${point}, above 100 %; correct it, or check its unit and its decimal mark`,
    ];
  return ['impossible-value', `${point}, beyond any pump; check the units and the decimal marks`];
}

/** Parts that follow one another are one curve. One that repeats another is left out, and one that differs is an error. */
function joined(parts: DraftCurve[], sound: Point[][], findings: PumpFindings): Point[] | undefined {
  let all = sound[0]!;
  for (const [at, points] of sound.entries()) {
    if (at === 0 || points.length === 0) continue;
    const { quantity, impellerMm, place, rows } = parts[at]!;
    const spot: Spot = { quantity, impellerMm, ...place, row: rows[0] };
    const first = describePlace(parts[0]!.place, parts[0]!.rows[0]);
    const overlaps = all.length > 0 && points[0]![0] < all.at(-1)![0] && points.at(-1)![0] > all[0]![0];
    if (!overlaps || points.length === 1) all = [...all, ...points].sort((a, b) => a[0] - b[0]);
    else if (repeats(points, all))
      findings.note('curve-repeated', `it repeats the curve at ${first}, and is left out`, spot);
    else {
      findings.merged(
        'curve-twice',
        `it is also given, with other points, at ${first}; tell the two apart by model, speed or impeller, or remove one`,
        spot,
      );
      return undefined;
    }
  }
  return all;
}

function repeats(points: Point[], earlier: Point[]): boolean {
  const distinct = [...new Map(earlier)];
  const line = new Pchip(
    distinct.map(([flow]) => flow),
    distinct.map(([, value]) => value),
  );
  const slack = (HAIR / 2) * Math.max(...line.ys);
  const covered = (flow: number): boolean =>
    flow >= line.min - HAIR * line.max && flow <= (1 + HAIR) * line.max;
  return points.every(([flow, value]) => covered(flow) && Math.abs(line.nearest(flow) - value) <= slack);
}

/** Two points at one flow are averaged. Where they differ at several flows, they are those of two curves. */
function averaged(name: Spot, points: Point[], findings: PumpFindings): CurveData | undefined {
  const curve: CurveData = { quantity: name.quantity, impellerMm: name.impellerMm, flowsM3h: [], values: [] };
  const fullScale = points.reduce((most, [, value]) => Math.max(most, value), 0);
  const conflicts: [flow: number, low: number, high: number][] = [];
  for (let from = 0, to = 1; from < points.length; from = to++) {
    const [flow, first] = points[from]!;
    let [sum, low, high] = [first, first, first];
    for (; points[to]?.[0] === flow; to++) {
      const value = points[to]![1];
      [sum, low, high] = [sum + value, Math.min(low, value), Math.max(high, value)];
    }
    if (high - low > SAME_POINT * fullScale) conflicts.push([flow, low, high]);
    curve.flowsM3h.push(flow);
    curve.values.push(low === high ? low : rounded(sum / (to - from)));
  }
  if (!conflicts[0]) return curve;
  const [flowM3h, low, value] = conflicts[0];
  const both = `it has both ${amount(low, name.quantity)} and ${amount(value, name.quantity)} at ${figure(flowM3h)} m³/h`;
  if (conflicts.length === 1)
    findings.warn('conflicting-points', `${both}, which are averaged; remove the wrong one`, {
      ...name,
      flowM3h,
      value,
    });
  else
    findings.merged(
      'conflicting-points',
      `${both}, and two values at other flows too; if these are two curves, give each its impeller, speed or model`,
      { ...name, flowM3h, value },
    );
  return conflicts.length === 1 ? curve : undefined;
}
