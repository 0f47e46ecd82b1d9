import { type Npshr, ScaledNpshr } from './npshr';
import type { Performance } from './performance';

/** η' = 1 − (1 − η) s^−0.1 (Sârbu and Borza), never above η and never below 0. */
export function efficiencyAtSpeed(efficiency: number, ratio: number): number {
  return ratio >= 1 ? efficiency : Math.max(1 - (1 - efficiency) * ratio ** -0.1, 0);
}

/**
 * A pump at `ratio` times its speed, by the similarity laws: Q ∝ s and H ∝ s². NPSHr ∝ s² above the published
 * speed, but only s^1.5 below it, where tests show less gain than similarity promises.
 */
export function atSpeed(base: Performance, ratio: number): Performance {
  return ratio === 1 ? base : new AtSpeed(base, ratio);
}

class AtSpeed implements Performance {
  readonly impellerMm: number | null;
  readonly speedRpm: number;
  readonly minFlow: number;
  readonly maxFlow: number;
  readonly falling: boolean;
  readonly highestHead: number;
  readonly shutOffHead: number | undefined;
  readonly bepFlow: number | undefined;
  readonly npshr: Npshr;
  readonly viscosity = undefined;

  constructor(
    private readonly base: Performance,
    private readonly ratio: number,
  ) {
    this.impellerMm = base.impellerMm;
    this.speedRpm = base.speedRpm * ratio;
    this.minFlow = base.minFlow * ratio;
    this.maxFlow = base.maxFlow * ratio;
    this.falling = base.falling;
    this.highestHead = base.highestHead * ratio * ratio;
    this.shutOffHead = base.shutOffHead && base.shutOffHead * ratio * ratio;
    this.bepFlow = base.bepFlow && base.bepFlow * ratio;
    this.npshr = new ScaledNpshr(base.npshr, ratio, ratio * (ratio < 1 ? Math.sqrt(ratio) : ratio));
  }

  get knots(): number[] {
    return this.base.knots.map((flow) => flow * this.ratio);
  }

  head(flow: number): number {
    return this.base.head(flow / this.ratio) * this.ratio * this.ratio;
  }

  efficiency(flow: number): number | undefined {
    const efficiency = this.base.efficiency(flow / this.ratio);
    return efficiency && efficiencyAtSpeed(efficiency, this.ratio);
  }
}
