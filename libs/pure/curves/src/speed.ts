import { type Npshr, ScaledNpshr } from './npshr';
import type { Performance } from './performance';
import { ScaledCurve } from './scaled';

/** What a pump's losses are multiplied by at a lower speed. */
export function lossFactorAtSpeed(ratio: number): number {
  return ratio >= 1 ? 1 : ratio ** -0.1;
}

/** η' = 1 − (1 − η) s^−0.1 (Sârbu and Borza), never above η and never below 0. */
export function efficiencyAtSpeed(efficiency: number, ratio: number): number {
  return ratio >= 1 ? efficiency : Math.max(1 - (1 - efficiency) * lossFactorAtSpeed(ratio), 0);
}

/** s² above the published speed, but only s^1.5 below it, where tests show less gain than similarity promises. */
export function npshrFactorAtSpeed(ratio: number): number {
  return ratio * (ratio < 1 ? Math.sqrt(ratio) : ratio);
}

/** A pump at `ratio` times its speed, by the similarity laws: Q ∝ s and H ∝ s². */
export function atSpeed(base: Performance, ratio: number): Performance {
  return ratio === 1 ? base : new AtSpeed(base, ratio);
}

class AtSpeed extends ScaledCurve implements Performance {
  readonly impellerMm: number | null;
  readonly speedRpm: number;
  readonly npshr: Npshr;
  readonly viscosity = undefined;

  constructor(base: Performance, ratio: number) {
    super(base, ratio);
    this.impellerMm = base.impellerMm;
    this.speedRpm = base.speedRpm * ratio;
    this.npshr = new ScaledNpshr(base.npshr, ratio, npshrFactorAtSpeed(ratio));
  }

  efficiency(flow: number): number | undefined {
    const efficiency = this.base.efficiency(flow / this.ratio);
    return efficiency && efficiencyAtSpeed(efficiency, this.ratio);
  }
}
