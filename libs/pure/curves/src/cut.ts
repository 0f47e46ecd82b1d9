import type { Impeller } from './impeller';
import { parabolaCrossing, type Performance, sideOf } from './performance';
import { PRECISION, ROUNDING } from './precision';
import type { Pump } from './pump';
import { atSpeed } from './speed';
import { CutDown, TRIM_EXPONENTS, Trimmed } from './trim';
import { inLiquid, THIN_LIQUID_CST } from './viscosity';

/** An impeller as it is supplied: as published, trimmed between two published ones, or cut below the smallest. */
export type Cut =
  | { kind: 'published'; impeller: Impeller }
  | { kind: 'between'; impeller: Impeller; larger: Impeller; t: number }
  | { kind: 'below'; impeller: Impeller; ratio: number };

/**
 * Each published impeller is taken to the running speed, then corrected for viscosity, then trimmed. A trim at another
 * speed is made on water first, since its NPSHr is read from the curves of the published speed.
 */
export function performanceOf(pump: Pump, cut: Cut, viscosityCst: number, speedRatio = 1): Performance {
  const base = inLiquid(atSpeed(cut.impeller, speedRatio), viscosityCst, pump.data);
  if (cut.kind === 'published') return base;
  if (speedRatio !== 1) return inLiquid(atSpeed(onWater(pump, cut), speedRatio), viscosityCst, pump.data);
  if (cut.kind === 'below') return new CutDown(base, cut.ratio, pump.npshrCurves);
  return new Trimmed(base, inLiquid(cut.larger, viscosityCst, pump.data), cut.t, pump.npshrCurves);
}

export function onWater(pump: Pump, cut: Cut): Performance {
  return performanceOf(pump, cut, THIN_LIQUID_CST);
}

/** The impeller of this diameter, if the published curves tell how it runs. `leastCut` is a part of the smallest. */
export function cutOf({ impellers, data }: Pump, impellerMm: number, leastCut: number): Cut | undefined {
  const place = impellers.findIndex((each) => (each.impellerMm ?? 0) >= impellerMm);
  const [impeller, larger] = [impellers[place - 1], impellers[place]];
  if (!larger) return undefined;
  if (larger.impellerMm === impellerMm) return { kind: 'published', impeller: larger };
  if (data.trimmable === false) return undefined;
  const ratio = impellerMm / larger.impellerMm!;
  if (!impeller)
    return ratio >= leastCut * (1 - PRECISION) ? { kind: 'below', impeller: larger, ratio } : undefined;
  const flow = impeller.bepFlow ?? (impeller.minFlow + impeller.maxFlow) / 2;
  const similar = parabolaCrossing(larger, impeller.head(flow) / (flow * flow));
  if (!similar || !areTrims(similar / flow, larger.impellerMm! / impeller.impellerMm!)) return undefined;
  const t = (impellerMm - impeller.impellerMm!) / (larger.impellerMm! - impeller.impellerMm!);
  return { kind: 'between', impeller, larger, t };
}

/** A diameter on a nameplate or in a quotation is rounded, and may be in inches. */
const SAME_DIAMETER_MM = 0.5;
/** An impeller that is cut below the smallest published one is estimated down to this part of it. */
const LEAST_ESTIMATED_CUT = 0.8;

/** The impeller of a pump that is installed or offered. Undefined where its curves do not tell how that one runs. */
export function cutOfSize(pump: Pump, impellerMm: number | null): Cut | undefined {
  const { impellers } = pump;
  const [only] = impellers;
  // A single curve with no diameter is that of the pump as it is sold.
  if (only && impellers.length === 1 && (impellerMm === null || only.impellerMm === null))
    return { kind: 'published', impeller: only };
  if (impellerMm === null) return undefined;
  const published = impellers.find((each) => Math.abs(each.impellerMm! - impellerMm) <= SAME_DIAMETER_MM);
  return cutOf(pump, published?.impellerMm ?? impellerMm, Math.min(pump.smallestCut, LEAST_ESTIMATED_CUT));
}

export interface Trim {
  cut: Cut;
  performance: Performance;
}

/** The diameters whose curve passes through a point: one at most, unless the published curves cross each other. */
export function trimsThrough(pump: Pump, flow: number, head: number, viscosityCst: number): Trim[] {
  const { impellers, data, npshrCurves } = pump;
  const k = head / (flow * flow);
  const trims: Trim[] = [];
  let smaller: Performance | undefined;
  let smallerSide = 0;
  for (let i = 0; i < impellers.length; i++) {
    const impeller = impellers[i]!;
    const performance = inLiquid(impeller, viscosityCst, data);
    const side = sideOf(performance, flow, head);
    if (side === 0) {
      trims.push({ cut: { kind: 'published', impeller }, performance });
    } else if (side > 0 && !smaller && pump.smallestCut < 1) {
      const ratio = flow / (parabolaCrossing(performance, k) ?? Infinity);
      if (ratio >= pump.smallestCut * (1 - PRECISION) && ratio < 1) {
        const cut: Cut = { kind: 'below', impeller, ratio };
        trims.push({ cut, performance: new CutDown(performance, ratio, npshrCurves) });
      }
    } else if (side > 0 && smaller && smallerSide < 0 && data.trimmable !== false) {
      const q1 = parabolaCrossing(smaller, k);
      const q2 = q1 && parabolaCrossing(performance, k);
      if (
        q1 &&
        q2 &&
        q1 < flow &&
        flow < q2 &&
        areTrims(q2 / q1, impeller.impellerMm! / smaller.impellerMm!)
      ) {
        const t = (flow - q1) / (q2 - q1);
        trims.push({
          cut: { kind: 'between', impeller: impellers[i - 1]!, larger: impeller, t },
          performance: new Trimmed(smaller, performance, t, npshrCurves, { smaller: q1, larger: q2 }),
        });
      }
    }
    smaller = performance;
    smallerSide = side;
  }
  return trims;
}

function areTrims(flowRatio: number, diameterRatio: number): boolean {
  const exponent = Math.log(flowRatio) / Math.log(diameterRatio);
  return exponent >= TRIM_EXPONENTS.min && exponent <= TRIM_EXPONENTS.max;
}

const MOST_SPEED_STEPS = 40;
const CLOSE_TO_SPEED = 0.01;

/** The speed, as a ratio to the published one, at which an impeller's curve passes through a point. */
export function speedThrough(
  pump: Pump,
  impeller: Performance,
  flow: number,
  head: number,
  viscosityCst: number,
): number | undefined {
  const k = head / (flow * flow);
  // The viscosity correction depends on the speed, though weakly, so the speed is found again until it settles.
  let ratio = 1;
  let before: { ratio: number; change: number } | undefined;
  for (let step = 0; step < MOST_SPEED_STEPS; step++) {
    const water = atSpeed(impeller, ratio);
    const performance = inLiquid(water, viscosityCst, pump.data);
    const similar = parabolaCrossing(performance, k);
    if (!similar) return undefined;
    const change = flow / similar - 1;
    const next = ratio * (flow / similar);
    if (performance === water || Math.abs(change) < ROUNDING / 10) return next;
    // Close to the answer, the secant through the last two steps gets there sooner.
    const isClose = before && Math.abs(change) < Math.min(Math.abs(before.change) / 2, CLOSE_TO_SPEED);
    const secant = isClose && ratio - (change * (ratio - before!.ratio)) / (change - before!.change);
    before = { ratio, change };
    ratio = secant || next;
  }
  return undefined;
}
