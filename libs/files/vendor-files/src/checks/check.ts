import { type CurveData, Pchip, type PumpData, type Quantity, TEST_WATER_DENSITY } from '@pumpselect/curves';
import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import type { PumpFindings } from '../pumps/pump-findings';

const STEPS = 8;

/** A pump as the import would leave it. */
export interface ReadPump {
  data: PumpData;
  /** No curve was lost to an error, so what it lacks, the files lack. */
  whole: boolean;
  /** The curves that came from the files, not from the catalog. */
  brought: CurveData[];
  /** The highest level among the efficiency contours of its chart. */
  highestContourPct?: number;
}

/** One published diameter, with its own curves or those that hold for all. */
export interface Trim {
  head: CurveData;
  headLine: Pchip;
  efficiency?: CurveData;
  power?: CurveData;
  npshr?: CurveData;
  /** ρgQH/P in %, at flows that both the head and the power curve cover. */
  implied: EfficiencyPoint[];
  /** The highest stated efficiency, else the highest implied. */
  best?: EfficiencyPoint;
}

export interface EfficiencyPoint {
  flow: number;
  pct: number;
}

export type CheckFindings = Pick<PumpFindings, 'error' | 'merged' | 'warn' | 'doubt'>;

/** `trims` are in order of diameter, the largest first. */
export type Check = (pump: ReadPump & { trims: Trim[] }, findings: CheckFindings) => void;

export function trimsOf({ curves }: PumpData): Trim[] {
  const heads = curves.filter(({ quantity }) => quantity === 'head_m');
  const byQuantity = new Map<Quantity, Map<number | null, CurveData>>();
  for (const curve of curves) {
    byQuantity.set(
      curve.quantity,
      (byQuantity.get(curve.quantity) ?? new Map<number | null, CurveData>()).set(curve.impellerMm, curve),
    );
  }
  return heads.map((head) => {
    const own = (quantity: Quantity): CurveData | undefined =>
      byQuantity.get(quantity)?.get(head.impellerMm) ?? byQuantity.get(quantity)?.get(null);
    const [efficiency, power, npshr] = [own('efficiency_pct'), own('power_kw'), own('npshr_m')];
    const headLine = lineOf(head);
    const implied = power ? impliedEfficiency(headLine, lineOf(power)) : [];
    const stated = efficiency?.flowsM3h.map((flow, at) => ({ flow, pct: efficiency.values[at]! }));
    return { head, headLine, efficiency, power, npshr, implied, best: peakOf(stated ?? implied) };
  });
}

export function lineOf({ flowsM3h, values }: CurveData): Pchip {
  return new Pchip(flowsM3h, values);
}

export function peakOf(points: EfficiencyPoint[]): EfficiencyPoint | undefined {
  return points.length > 0
    ? points.reduce((best, point) => (point.pct > best.pct ? point : best))
    : undefined;
}

function impliedEfficiency(head: Pchip, power: Pchip): EfficiencyPoint[] {
  const [from, to] = [Math.max(head.min, power.min), Math.min(head.max, power.max)];
  const between = Array.from({ length: STEPS + 1 }, (_, step) => from + ((to - from) * step) / STEPS);
  return [...between, ...head.xs, ...power.xs]
    .filter((flow) => flow > 0 && flow >= from && flow <= to)
    .map((flow) => ({
      flow,
      pct: (100 * hydraulicPowerKw(flow, head.nearest(flow), TEST_WATER_DENSITY)) / power.nearest(flow),
    }));
}
