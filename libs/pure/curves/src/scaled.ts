import type { Performance } from './performance';

/** A head curve moved by the affinity laws: Q ∝ ratio and H ∝ ratio². */
export abstract class ScaledCurve {
  readonly minFlow: number;
  readonly maxFlow: number;
  readonly falling: boolean;
  readonly highestHead: number;
  readonly shutOffHead: number | undefined;
  readonly bepFlow: number | undefined;

  constructor(
    protected readonly base: Performance,
    protected readonly ratio: number,
  ) {
    this.minFlow = base.minFlow * ratio;
    this.maxFlow = base.maxFlow * ratio;
    this.falling = base.falling;
    this.highestHead = base.highestHead * ratio * ratio;
    this.shutOffHead = base.shutOffHead && base.shutOffHead * ratio * ratio;
    this.bepFlow = base.bepFlow && base.bepFlow * ratio;
  }

  get knots(): number[] {
    return this.base.knots.map((flow) => flow * this.ratio);
  }

  head(flow: number): number {
    return this.base.head(flow / this.ratio) * this.ratio * this.ratio;
  }
}
