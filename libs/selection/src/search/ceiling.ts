import { flowFactor, HIGHEST_B, type Pump, THIN_LIQUID_CST } from '@pumpselect/curves';
import type { Options } from '../operation/options';

/** The highest flow, on a water curve at the published speed, at which a ranked efficiency may be read. */
function highestFlowRead({ service, demand }: Options): number {
  const { controls, rules } = service;
  const { flow, cornerName, system } = demand.sizing;
  // Sized for a corner, or with a bypass, a pump may run at any flow.
  if (cornerName || controls.includes('bypass')) return Infinity;
  const widest = Math.max(
    controls.includes('fixed') ? 1 + rules.maxExcessFlowPct / 100 : 1,
    controls.includes('speed') ? 100 / rules.minSpeedPct : 1,
  );
  return (flow * widest) / (system.liquid.viscosityCst > THIN_LIQUID_CST ? flowFactor(HIGHEST_B) : 1);
}

/** For one service, what a pump's efficiency cannot exceed. It is much tighter than the pump's peak. */
export function ceilingFor(options: Options): (pump: Pump) => number {
  const { controls, rules } = options.service;
  const logFlow = Math.log(highestFlowRead(options)) + 1e-6;
  const fastest = controls.includes('speed') ? Math.max(rules.maxSpeedPct / 100, 1) : 1;
  const { viscosityCst } = options.demand.duty.system.liquid;
  return ({ ceiling }) => ceiling.upTo(logFlow) * ceiling.viscosityFactor(viscosityCst, fastest);
}
