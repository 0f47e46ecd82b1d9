import type { CurveData, PumpData, Quantity } from '../pump-data';
import type { GeometrySpec } from './geometry-spec';
import { impellerPerformance } from './impeller-performance';

const STEPS = 14;
/** At low flows recirculation, which the model does not follow, governs NPSHr. */
const FIRST_NPSH_STEP = 4;

const rounded = (value: number): number => Number(value.toPrecision(4));

/** A pump's curves on cold water, estimated from its impeller. It is marked `estimated`, and is on no shortlist. */
export function estimatePump(spec: GeometrySpec): PumpData {
  const pump = impellerPerformance(spec);
  const flows = Array.from({ length: STEPS + 1 }, (_, step) => rounded((pump.lastFlowM3h * step) / STEPS));
  const curve = (quantity: Quantity, firstStep: number, at: (flowM3h: number) => number): CurveData => {
    const flowsM3h = flows.slice(firstStep);
    return { quantity, impellerMm: spec.impellerMm, flowsM3h, values: flowsM3h.map((q) => rounded(at(q))) };
  };
  return {
    vendor: spec.vendor ?? 'Estimate from geometry',
    model: spec.model ?? `${spec.impellerMm} mm impeller`,
    speedRpm: spec.speedRpm,
    stages: spec.stages ?? 1,
    estimated: true,
    curves: [
      curve('head_m', 0, pump.headM),
      curve('efficiency_pct', 1, pump.efficiencyPct),
      curve('npshr_m', FIRST_NPSH_STEP, pump.npshrM),
    ],
  };
}
