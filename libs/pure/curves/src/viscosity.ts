// The correction of water curves for a viscous liquid, based on ANSI/HI 9.6.7.
import { type Npshr, ScaledNpshr } from './npshr';
import type { Performance, ViscosityFactors } from './performance';
import type { PumpData } from './pump-data';

/** In cSt. Up to here nothing is corrected: the formula would penalise even water in a small pump. */
export const THIN_LIQUID_CST = 4.3;
/** The method ends at this B. Beyond it, the factors are held at their last values. */
export const HIGHEST_B = 40;
/** Far beyond the best point the head factor would reach zero. A corrected curve ends where it falls to this. */
export const LOWEST_HEAD_FACTOR = 0.3;

/** B = 16.5 ν^0.5 H^0.0625 / (Q^0.375 N^0.25), from the best point in water: cSt, m for one stage, m³/h, rpm. */
export function viscosityParameter(cst: number, flow: number, stageHead: number, rpm: number): number {
  // Every power is a chain of square roots, which are far quicker.
  const { sqrt } = Math;
  return 16.5 * sqrt(cst * sqrt(sqrt(sqrt(stageHead) / (flow * flow * flow)) / rpm));
}

/** C_Q = exp(−0.165 (log₁₀ B)^3.15). */
export function flowFactor(b: number): number {
  return b <= 1 ? 1 : Math.exp(-0.165 * Math.log10(Math.min(b, HIGHEST_B)) ** 3.15);
}

/** C_H = 1 − (1 − C_Q) (Q / Q_BEP)^0.75, with both flows in water. */
export function headFactor(cQ: number, bepFraction: number): number {
  // A solver's zero flow may be a rounding below zero.
  const root = Math.sqrt(Math.max(bepFraction, 0));
  return 1 - (1 - cQ) * root * Math.sqrt(root);
}

/** C_η = B^(−0.0547 B^0.69). */
export function efficiencyFactor(b: number): number {
  const held = Math.min(b, HIGHEST_B);
  return b <= 1 ? 1 : held ** (-0.0547 * held ** 0.69);
}

/** A pump in a liquid of `cst`. One without an efficiency curve has no best point to correct from, and is unchanged. */
export function inLiquid(water: Performance, cst: number, data: PumpData): Performance {
  if (cst <= THIN_LIQUID_CST || water.bepFlow === undefined) return water;
  const b = viscosityParameter(cst, water.bepFlow, water.head(water.bepFlow) / data.stages, water.speedRpm);
  return new Viscous(water, water.bepFlow, b, data.type === 'end-suction' ? 0.1 : 0.5);
}

/** Where the curve misses the best point, its highest value stands in. */
function npshrAtBep(npshr: Npshr, bepFlow: number): number {
  return npshr.at(bepFlow) ?? Math.max(0, ...npshr.flows().map((flow) => npshr.at(flow) ?? 0));
}

/** Most curves are only asked for a head, so all else is worked out when it is needed. */
class Viscous implements Performance {
  readonly impellerMm: number | null;
  readonly speedRpm: number;
  readonly minFlow: number;
  readonly maxFlow: number;
  readonly falling: boolean;
  readonly shutOffHead: number | undefined;
  readonly bepFlow: number;
  private readonly cQ: number;
  private factors: ViscosityFactors | undefined = undefined;

  /** `inlet` is the constant A of the NPSHr factor, 1 + A (1/C_Q − 1) 274000 NPSHr / (Q^0.667 N^1.33). */
  constructor(
    private readonly water: Performance,
    private readonly waterBepFlow: number,
    private readonly b: number,
    private readonly inlet: number,
  ) {
    const cQ = (this.cQ = flowFactor(b));
    const lastWaterFlow =
      headFactor(cQ, water.maxFlow / waterBepFlow) >= LOWEST_HEAD_FACTOR
        ? water.maxFlow
        : Math.max(waterBepFlow * ((1 - LOWEST_HEAD_FACTOR) / (1 - cQ)) ** (4 / 3), water.minFlow);
    this.impellerMm = water.impellerMm;
    this.speedRpm = water.speedRpm;
    this.minFlow = water.minFlow * cQ;
    this.maxFlow = lastWaterFlow * cQ;
    this.falling = water.falling;
    this.shutOffHead = water.shutOffHead;
    this.bepFlow = waterBepFlow * cQ;
  }

  get viscosity(): ViscosityFactors {
    if (this.factors) return this.factors;
    const { water, waterBepFlow: flow, b, cQ } = this;
    const suction = (274_000 * npshrAtBep(water.npshr, flow)) / (flow ** 0.667 * water.speedRpm ** 1.33);
    const npshr = 1 + this.inlet * (1 / cQ - 1) * suction;
    return (this.factors = { b, flow: cQ, efficiency: efficiencyFactor(b), npshr });
  }

  get knots(): number[] {
    return this.water.knots.map((flow) => Math.min(flow * this.cQ, this.maxFlow));
  }

  get highestHead(): number {
    return this.falling ? this.head(this.minFlow) : Math.max(...this.knots.map((flow) => this.head(flow)));
  }

  get npshr(): Npshr {
    return new ScaledNpshr(this.water.npshr, 1, this.viscosity.npshr);
  }

  head(flow: number): number {
    return this.water.head(flow / this.cQ) * headFactor(this.cQ, flow / this.cQ / this.waterBepFlow);
  }

  efficiency(flow: number): number | undefined {
    const efficiency = this.water.efficiency(flow / this.cQ);
    return efficiency && efficiency * this.viscosity.efficiency;
  }
}
