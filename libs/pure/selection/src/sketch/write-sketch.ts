import { type Impeller, type NpshrCurves, type Pchip, type Pump, TRIM_EXPONENTS } from '@pumpselect/curves';
import {
  EFFICIENCY_UNIT,
  HEADER,
  HEADER_WORDS,
  IMPELLER,
  IMPELLER_WORDS,
  MOST_NODE,
  NODES,
  PADDING,
  STEPS,
} from './format';

interface Gaps {
  above: number;
  below: number;
}

/**
 * How far a curve can be from a straight line over a stretch. Between two of its points the difference is a cubic,
 * which stays within its four Bézier control values; and those follow from four even samples.
 */
function gapsFrom(curve: Pchip, [from, to]: [number, number], [first, last]: [number, number]): Gaps {
  const gaps = { above: 0, below: 0 };
  const gap = (flow: number): number =>
    curve.nearest(flow) - (to > from ? first + ((last - first) * (flow - from)) / (to - from) : first);
  let [start, d0] = [from, gap(from)];
  for (const end of [...curve.xs.filter((flow) => flow > from && flow < to), to]) {
    const third = (end - start) / 3;
    const [d1, d2, d3] = [gap(start + third), gap(end - third), gap(end)];
    const near = (-5 * d0 + 18 * d1 - 9 * d2 + 2 * d3) / 6;
    const far = (2 * d0 - 9 * d1 + 18 * d2 - 5 * d3) / 6;
    gaps.above = Math.max(gaps.above, d0, near, far, d3);
    gaps.below = Math.max(gaps.below, -d0, -near, -far, -d3);
    [start, d0] = [end, d3];
  }
  return gaps;
}

/** A curve's values at the nodes, and its gaps from the line through them, step by step. */
function lineOf(
  curve: Pchip,
  from: number,
  to: number,
  round = (value: number): number => value,
): { values: number[]; gaps: Gaps[] } {
  const flows = Array.from({ length: STEPS + 1 }, (_, i) => from + ((to - from) * i) / STEPS);
  const values = flows.map((flow) => round(curve.nearest(flow)));
  const gaps = flows
    .slice(1)
    .map((end, i) => gapsFrom(curve, [flows[i]!, end], [values[i]!, values[i + 1]!]));
  return { values, gaps };
}

/** Each node is moved by the larger gap of its two steps, so the line through them lies wholly on one side. */
function nodesOnSide(curve: Pchip, from: number, to: number, unit: number, side: keyof Gaps): number[] {
  const { values, gaps } = lineOf(curve, from, to);
  return values.map((value, i) => {
    const gap = Math.max(gaps[i - 1]?.[side] ?? 0, gaps[i]?.[side] ?? 0);
    const steps = side === 'above' ? Math.ceil((value + gap) / unit) : Math.floor((value - gap) / unit);
    return Math.min(Math.max(steps, 0), MOST_NODE);
  });
}

const unitFor = ({ ys }: Pchip): number => Math.fround((2 * Math.max(...ys, 1e-9)) / MOST_NODE);

/**
 * A curve that this impeller's NPSHr is never below where that curve has a value, nor that of a trim next to it: its
 * own, or one of those that it borrows the highest of. With a curve for a diameter that has no head curve, a trim may
 * go by that one, and none is sure.
 */
function npshrFloor(
  { impellerMm }: Impeller,
  { common, sized }: NpshrCurves,
  all: readonly Impeller[],
): Pchip | undefined {
  if (sized.some((each) => !all.some((impeller) => impeller.impellerMm === each.impellerMm)))
    return undefined;
  const own = sized.find((each) => each.impellerMm === impellerMm);
  const borrowed = sized.find((each) => each.impellerMm > (impellerMm ?? Infinity)) ?? sized.at(-1);
  return own?.curve ?? common ?? borrowed?.curve;
}

function writeImpeller(impeller: Impeller, npshr: Pchip | undefined, floats: Float32Array): void {
  const nodes = new Uint16Array(floats.buffer, floats.byteOffset, 2 * floats.length);
  const { headCurve, efficiencyCurve, highestHead } = impeller;
  const [from, to] = [Math.fround(impeller.minFlow), Math.fround(impeller.maxFlow)];
  const headUnit = unitFor(headCurve);
  const head = lineOf(headCurve, from, to, (value) => headUnit * Math.round(Math.max(value, 0) / headUnit));
  nodes.set(
    head.values.map((value) => Math.round(value / headUnit)),
    NODES.head,
  );
  floats[IMPELLER.minFlow] = from;
  floats[IMPELLER.maxFlow] = to;
  floats[IMPELLER.headUnit] = headUnit;
  floats[IMPELLER.headError] =
    Math.max(...head.gaps.map(({ above, below }) => Math.max(above, below))) + 2 * PADDING * highestHead;
  floats[IMPELLER.bepFlow] = impeller.bepFlow ?? 0;
  floats[IMPELLER.unitB] = impeller.unitB ?? 0;
  if (efficiencyCurve)
    nodes.set(nodesOnSide(efficiencyCurve, from, to, EFFICIENCY_UNIT, 'above'), NODES.efficiency);
  if (!npshr) return;
  const [first, last, unit] = [Math.fround(npshr.min), Math.fround(npshr.max), unitFor(npshr)];
  floats.set([first, last, unit], IMPELLER.npshrFrom);
  nodes.set(nodesOnSide(npshr, first, last, unit, 'below'), NODES.npshr);
}

function writeHeader(
  { data, smallestCut, npshrCurves }: Pump,
  impellers: readonly Impeller[],
  floats: Float32Array,
): void {
  const each = (figure: (impeller: Impeller) => number | undefined): number[] =>
    impellers.map((impeller) => figure(impeller) ?? 0);
  const npshrs = [
    ...(npshrCurves.common ? [npshrCurves.common] : []),
    ...npshrCurves.sized.map(({ curve }) => curve),
  ];
  floats[HEADER.impellers] = impellers.length;
  floats[HEADER.smallestCut] = smallestCut;
  floats[HEADER.price] = data.price ?? 0;
  floats[HEADER.peakEfficiency] = Math.max(
    0,
    ...each(({ efficiencyCurve }) => efficiencyCurve?.highest(0, Infinity)),
  );
  floats[HEADER.leastNpshr] =
    npshrs.length > 0 ? Math.min(...npshrs.map((curve) => curve.lowest(0, Infinity))) : 0;
  floats[HEADER.lowestB] = Math.min(...each(({ unitB }) => unitB));
  floats[HEADER.highestB] = Math.max(0, ...each(({ unitB }) => unitB));
  floats[HEADER.mostOfBep] = Math.max(0, ...each(({ maxFlow, bepFlow }) => bepFlow && maxFlow / bepFlow));
}

/** An estimate is on no shortlist, so its sketch has no impellers. */
export function sketchOf(pump: Pump): Uint8Array {
  const impellers = pump.data.estimated ? [] : pump.impellers;
  const floats = new Float32Array(HEADER_WORDS + IMPELLER_WORDS * impellers.length);
  writeHeader(pump, impellers, floats);
  impellers.forEach((impeller, i) => {
    const at = HEADER_WORDS + IMPELLER_WORDS * i;
    const larger = pump.data.trimmable === false ? undefined : impellers[i + 1];
    floats[at + IMPELLER.mostTrim] = larger
      ? (larger.impellerMm! / impeller.impellerMm!) ** TRIM_EXPONENTS.max
      : 1;
    writeImpeller(
      impeller,
      npshrFloor(impeller, pump.npshrCurves, impellers),
      floats.subarray(at, at + IMPELLER_WORDS),
    );
  });
  return new Uint8Array(floats.buffer);
}
