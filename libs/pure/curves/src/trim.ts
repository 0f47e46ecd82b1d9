import { ImpellerNpshr, type Npshr, type NpshrCurves, ScaledNpshr } from './npshr';
import { parabolaCrossing, type Performance, type ViscosityFactors } from './performance';
import { PRECISION, ROUNDING } from './precision';
import { evenlySpaced, findRoot } from './root';
import { ScaledCurve } from './scaled';

/** Two curves are trims of one impeller only if flow goes with a power of the diameter in this range. */
export const TRIM_EXPONENTS = { min: 0.5, max: 3 };

const DROOPING_STEPS = 24;
/** Below the smallest published impeller: 2 points of efficiency for each 10 % cut. This product's own assumption. */
const EFFICIENCY_LOSS_PER_CUT = 0.2;

/** The flows at which one parabola H = kQ² cuts the smaller and the larger curve. */
interface SimilarFlows {
  smaller: number;
  larger: number;
}

function between(from: number, to: number, t: number): number {
  return from + t * (to - from);
}

/** NPSHr does not shrink with a trim: it is read at the real flow, as for an impeller with no curve of its own. */
function trimmedNpshr(curves: NpshrCurves, trimmed: Performance): Npshr {
  const npshr = new ImpellerNpshr(curves, trimmed.impellerMm, trimmed);
  return trimmed.viscosity ? new ScaledNpshr(npshr, 1, trimmed.viscosity.npshr) : npshr;
}

/**
 * An impeller the fraction `t` of the way from one published diameter to the next. Along every parabola H = kQ²
 * that cuts both curves, its flow and its efficiency lie that fraction of the way between theirs.
 */
export class Trimmed implements Performance {
  readonly impellerMm: number;
  readonly speedRpm: number;
  readonly falling: boolean;
  readonly highestHead: number;
  readonly shutOffHead: number | undefined;
  readonly bepFlow: number | undefined;
  readonly viscosity: ViscosityFactors | undefined;
  private required: Npshr | undefined = undefined;
  private ends: [SimilarFlows, SimilarFlows] | undefined = undefined;

  /** `last` is a parabola already solved: the one through the duty point, so that the search solves no other. */
  constructor(
    private readonly smaller: Performance,
    private readonly larger: Performance,
    private readonly t: number,
    private readonly npshrCurves: NpshrCurves,
    private last?: SimilarFlows,
  ) {
    this.impellerMm = between(smaller.impellerMm!, larger.impellerMm!, t);
    this.speedRpm = smaller.speedRpm;
    this.falling = smaller.falling && larger.falling;
    this.highestHead = this.headBetween(smaller.highestHead, larger.highestHead);
    this.shutOffHead =
      smaller.shutOffHead && larger.shutOffHead && this.headBetween(smaller.shutOffHead, larger.shutOffHead);
    this.bepFlow = smaller.bepFlow && larger.bepFlow && between(smaller.bepFlow, larger.bepFlow, t);
    this.viscosity = factorsBetween(smaller.viscosity, larger.viscosity, t);
  }

  get npshr(): Npshr {
    return (this.required ??= trimmedNpshr(this.npshrCurves, this));
  }

  get minFlow(): number {
    return this.flowOf(this.findEnds()[0]);
  }

  get maxFlow(): number {
    return this.flowOf(this.findEnds()[1]);
  }

  get knots(): number[] {
    return evenlySpaced(this.minFlow, this.maxFlow, this.falling ? 1 : DROOPING_STEPS);
  }

  head(flow: number): number {
    const { smaller, larger } = this.similarTo(flow);
    return this.headBetween(this.smaller.head(smaller), this.larger.head(larger));
  }

  efficiency(flow: number): number | undefined {
    const similar = this.similarTo(flow);
    if (Math.abs(this.flowOf(similar) - flow) > PRECISION * flow) return undefined;
    const smaller = this.smaller.efficiency(similar.smaller);
    const larger = this.larger.efficiency(similar.larger);
    return smaller === undefined || larger === undefined ? undefined : between(smaller, larger, this.t);
  }

  /** On a parabola, flow goes with the root of head. */
  private headBetween(smaller: number, larger: number): number {
    return between(Math.sqrt(smaller), Math.sqrt(larger), this.t) ** 2;
  }

  private flowOf({ smaller, larger }: SimilarFlows): number {
    return between(smaller, larger, this.t);
  }

  private similarTo(flow: number): SimilarFlows {
    if (this.last && Math.abs(this.flowOf(this.last) - flow) <= 1e-3 * ROUNDING * flow) return this.last;
    const [first, final] = this.findEnds();
    if (flow <= this.flowOf(first)) return first;
    if (flow >= this.flowOf(final)) return final;
    // Both points are on one parabola where Q₁ √H₂ = Q₂ √H₁, and `flow` ties the one to the other: one unknown.
    const { t } = this;
    const at = (gap: number): SimilarFlows => ({ smaller: flow - t * gap, larger: flow + (1 - t) * gap });
    const mismatch = (gap: number): number => {
      const smaller = flow - t * gap;
      const larger = flow + (1 - t) * gap;
      return smaller * Math.sqrt(this.larger.head(larger)) - larger * Math.sqrt(this.smaller.head(smaller));
    };
    const narrowest = Math.max((flow - final.smaller) / t, (first.larger - flow) / (1 - t));
    const widest = Math.min((flow - first.smaller) / t, (final.larger - flow) / (1 - t));
    return (this.last = at(findRoot(mismatch, narrowest, widest)));
  }

  /** The steepest and the flattest parabola that cut both curves. */
  private findEnds(): [SimilarFlows, SimilarFlows] {
    if (this.ends) return this.ends;
    const { smaller, larger } = this;
    const k = (curve: Performance, flow: number): number => curve.head(flow) / (flow * flow);
    const cuts = (parabola: number, end: 'minFlow' | 'maxFlow'): SimilarFlows => {
      const cut = (curve: Performance): number =>
        parabola === k(curve, curve[end]) ? curve[end] : (parabolaCrossing(curve, parabola) ?? curve[end]);
      return { smaller: cut(smaller), larger: cut(larger) };
    };
    return (this.ends = [
      cuts(Math.min(k(smaller, smaller.minFlow), k(larger, larger.minFlow)), 'minFlow'),
      cuts(Math.max(k(smaller, smaller.maxFlow), k(larger, larger.maxFlow)), 'maxFlow'),
    ]);
  }
}

function factorsBetween(
  smaller: ViscosityFactors | undefined,
  larger: ViscosityFactors | undefined,
  t: number,
): ViscosityFactors | undefined {
  if (!smaller || !larger) return undefined;
  return {
    b: between(smaller.b, larger.b, t),
    flow: between(smaller.flow, larger.flow, t),
    efficiency: between(smaller.efficiency, larger.efficiency, t),
    npshr: Math.max(smaller.npshr, larger.npshr),
  };
}

/** The smallest published impeller, cut to `ratio` of its diameter: Q ∝ D and H ∝ D². */
export class CutDown extends ScaledCurve implements Performance {
  readonly impellerMm: number;
  readonly speedRpm: number;
  readonly viscosity: ViscosityFactors | undefined;
  readonly npshr: Npshr;

  constructor(base: Performance, ratio: number, npshrCurves: NpshrCurves) {
    super(base, ratio);
    this.impellerMm = base.impellerMm! * ratio;
    this.speedRpm = base.speedRpm;
    this.viscosity = base.viscosity;
    this.npshr = trimmedNpshr(npshrCurves, this);
  }

  efficiency(flow: number): number | undefined {
    const efficiency = this.base.efficiency(flow / this.ratio);
    return efficiency && Math.max(efficiency - EFFICIENCY_LOSS_PER_CUT * (1 - this.ratio), 0);
  }
}
