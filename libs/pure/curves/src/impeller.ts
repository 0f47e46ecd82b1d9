import { bestEfficiencyFlow } from './efficiency';
import { ImpellerNpshr, type Npshr, type NpshrCurves } from './npshr';
import type { Pchip } from './pchip';
import type { Performance } from './performance';
import type { PumpIdentity } from './pump-data';
import { evenlySpaced } from './root';
import { viscosityParameter } from './viscosity';

/** A curve that starts within this part of its last flow reaches shut-off: tracing seldom hits zero exactly. */
const NEAR_ZERO_FLOW = 0.01;
const STEPS_WHERE_RISING = 4;

/** One published impeller, at the published speed, in cold water. */
export class Impeller implements Performance {
  readonly speedRpm: number;
  readonly minFlow: number;
  readonly maxFlow: number;
  readonly falling: boolean;
  readonly knots: readonly number[];
  readonly highestHead: number;
  readonly shutOffHead: number | undefined;
  readonly bepFlow: number | undefined;
  /** The viscosity parameter B at 1 cSt. */
  readonly unitB: number | undefined;
  readonly npshr: Npshr;
  readonly viscosity = undefined;

  constructor(
    readonly impellerMm: number | null,
    { speedRpm, stages }: PumpIdentity,
    readonly headCurve: Pchip,
    readonly efficiencyCurve: Pchip | undefined,
    npshrCurves: NpshrCurves,
    showsBestPoint = true,
  ) {
    this.speedRpm = speedRpm;
    this.minFlow = headCurve.min;
    this.maxFlow = headCurve.max;
    this.knots = knotsOf(headCurve);
    this.falling = this.knots.length === 2;
    this.highestHead = Math.max(...headCurve.ys);
    this.shutOffHead = this.minFlow <= NEAR_ZERO_FLOW * this.maxFlow ? headCurve.ys[0] : undefined;
    this.bepFlow = (showsBestPoint && efficiencyCurve && bestEfficiencyFlow(efficiencyCurve)) || undefined;
    this.unitB =
      this.bepFlow && viscosityParameter(1, this.bepFlow, this.head(this.bepFlow) / stages, speedRpm);
    this.npshr = new ImpellerNpshr(npshrCurves, impellerMm, this);
  }

  head(flow: number): number {
    return this.headCurve.nearest(flow);
  }

  efficiency(flow: number): number | undefined {
    return this.efficiencyCurve?.at(flow);
  }
}

/** A falling stretch needs only its ends; a rising one can meet a system curve twice, and is divided. */
function knotsOf({ xs, ys, min, max }: Pchip): number[] {
  const knots = [min];
  for (let i = 1; i < xs.length; i++) {
    if (ys[i]! <= ys[i - 1]!) continue;
    const stretch = evenlySpaced(xs[i - 1]!, xs[i]!, STEPS_WHERE_RISING);
    knots.push(...stretch.filter((flow) => flow > knots.at(-1)!));
  }
  if (knots.at(-1) !== max) knots.push(max);
  return knots;
}
