// A quotation states a guaranteed point beside its curves. Where the two differ, the worse counts.
import {
  covers,
  type CurveData,
  type Performance,
  PRECISION,
  Pump,
  type PumpRevision,
  type Quantity,
  THIN_LIQUID_CST,
} from '@pumpselect/curves';
import type { Judgement } from '@pumpselect/selection';
import type { BidTerms } from './quote';

export const GUARANTEED = ['head', 'efficiency', 'npshr'] as const;
export type Guaranteed = (typeof GUARANTEED)[number];

/** Heads in m, and the efficiency in %. */
export type Figures = Record<Guaranteed, number | undefined>;

/** A guarantee, and what the quoted curves give at its flow. */
export interface Guarantee {
  flow: number;
  stated: Figures;
  onCurve: Figures;
  /** Where the NPSHr curve does not reach `flow`: the flow at which the pump runs, and its NPSHr is read. */
  npshrFlow?: number;
  /** The running speed that it refers to, over that of the curves. */
  speedRatio: number;
}

/** A guaranteed figure with no curve is taken to hold down to this part of its flow: the widest tolerance. */
const HOLDS_FROM = 0.91;

export function figuresAt(performance: Performance, flow: number): Figures {
  const efficiency = performance.efficiency(flow);
  return {
    head: covers(performance, flow) ? performance.head(flow) : undefined,
    efficiency: efficiency && 100 * efficiency,
    npshr: performance.npshr.at(flow),
  };
}

/** Whether one figure is better than another by at least 1 % of head, 1 point of efficiency or 0.1 m of NPSHr. */
export function isClearlyBetter(quantity: Guaranteed, one: number, other: number): boolean {
  const steps = {
    head: (one - other) / (0.01 * Math.max(one, other)),
    efficiency: one - other,
    npshr: (other - one) / 0.1,
  };
  return steps[quantity] >= 1 - 10 * PRECISION;
}

function statedIn({ ratedHeadM, ratedEfficiencyPct, ratedNpshrM }: BidTerms): Figures {
  return { head: ratedHeadM, efficiency: ratedEfficiencyPct, npshr: ratedNpshrM };
}

/** On a drive, a guarantee may be at the running speed or at the full one: the curve that is nearest to it counts. */
export function guaranteeOf(terms: BidTerms, { performances, flows, offer }: Judgement): Guarantee {
  const flow = terms.ratedFlowM3h ?? flows[0]!;
  const stated = statedIn(terms);
  const gap = (each: Performance): number =>
    covers(each, flow) ? Math.abs(each.head(flow) - (stated.head ?? each.head(flow))) : Infinity;
  const nearest = performances.reduce((best, next) => (gap(next) < gap(best) ? next : best));
  const onCurve = figuresAt(nearest, flow);
  const running = onCurve.npshr === undefined ? performances[0]!.npshr.at(flows[0]!) : undefined;
  return {
    flow,
    stated,
    onCurve: { ...onCurve, npshr: onCurve.npshr ?? running },
    ...(running !== undefined && { npshrFlow: flows[0]! }),
    speedRatio: nearest.speedRpm / offer.ratedSpeedRpm,
  };
}

function level(quantity: Quantity, flow: number, value: number | undefined): CurveData[] {
  if (value === undefined) return [];
  return [{ quantity, impellerMm: null, flowsM3h: [HOLDS_FROM * flow, flow], values: [value, value] }];
}

/** A pump whose only curves end at its guaranteed point. */
export function pumpAtPoint(revision: PumpRevision, terms: BidTerms): Pump {
  const [flow, { head, efficiency, npshr }] = [terms.ratedFlowM3h!, statedIn(terms)];
  const curves = [
    ...level('head_m', flow, head),
    ...level('efficiency_pct', flow, efficiency),
    ...level('npshr_m', flow, npshr),
  ];
  return new Pump({ ...revision, data: { ...revision.data, curves, efficiencyIncludesMotor: false } }, false);
}

/** The factor that takes a curve through its guaranteed figure, where that is the worse. */
function worsening(quantity: Guaranteed, { stated, onCurve }: Guarantee): number {
  const ratio = (stated[quantity] ?? NaN) / (onCurve[quantity] || NaN);
  return (quantity === 'npshr' ? ratio > 1 + PRECISION : ratio < 1 - PRECISION) ? ratio : 1;
}

export function guaranteesLessHead(guarantee: Guarantee): boolean {
  return worsening('head', guarantee) < 1;
}

export function hasEfficiencyCurve({ impellers }: Pump): boolean {
  return impellers.some(({ efficiencyCurve }) => efficiencyCurve);
}

/**
 * The pump with its curves no better than its guarantee, and with a guaranteed figure in place of a curve that is
 * missing. A viscous liquid needs the efficiency curve itself, to correct the head.
 */
export function asGuaranteed(
  pump: Pump,
  guarantee: Guarantee,
  { lowersHead, viscosityCst }: { lowersHead: boolean; viscosityCst: number },
): Pump {
  const { flow, stated, speedRatio } = guarantee;
  const head = lowersHead ? worsening('head', guarantee) : 1;
  const efficiency = worsening('efficiency', guarantee);
  const factors: Record<Quantity, number> = {
    head_m: head,
    efficiency_pct: efficiency,
    power_kw: head / efficiency,
    npshr_m: worsening('npshr', guarantee),
  };
  const lacksEfficiency = !hasEfficiencyCurve(pump) && viscosityCst <= THIN_LIQUID_CST;
  const atFullSpeed = stated.npshr && stated.npshr / speedRatio ** (speedRatio < 1 ? 1.5 : 2);
  const curves = [
    ...pump.data.curves.map((curve) => ({
      ...curve,
      values: curve.values.map((value) => value * factors[curve.quantity]),
    })),
    ...(lacksEfficiency ? level('efficiency_pct', flow / speedRatio, stated.efficiency) : []),
    ...(pump.hasNpshr ? [] : level('npshr_m', flow / speedRatio, atFullSpeed)),
  ];
  const { pumpId, revisionId, doubts } = pump;
  const data = { ...pump.data, curves, ...(lacksEfficiency && { efficiencyIncludesMotor: false }) };
  return new Pump({ pumpId, revisionId, doubts, data }, !lacksEfficiency);
}
