import { TRIM_EXPONENTS } from './cut';
import type { Pchip } from './pchip';
import type { Pump } from './pump';
import { efficiencyFactor, THIN_LIQUID_CST, viscosityParameter } from './viscosity';

/** The table goes down from the highest flow in steps of this ratio. */
const STEP = 2 ** (1 / 4);
const STEPS = 16;
const PER_LOG = 1 / Math.log(STEP);
const PADDING = 1e-6;

/** What no trim, speed or liquid lets a pump exceed, so that a search can pass it over without solving it. */
export class EfficiencyCeiling {
  /** A fraction; 0 without an efficiency curve. */
  readonly peak: number;
  /** In water at the published speed; infinite without an efficiency curve. */
  readonly lowestBepFlow: number;
  private readonly logTopFlow: number;
  private readonly table: number[] = [];
  /** The least B of any impeller, at 1 cSt. */
  private readonly lowestB: number;

  constructor({ impellers, smallestCut, data }: Pump) {
    const rated = impellers.flatMap((impeller, i) => {
      const { efficiencyCurve: curve, bepFlow, impellerMm } = impeller;
      if (!curve || !bepFlow) return [];
      // A trim reads the larger curve at a higher flow than its own, by at most this factor.
      const smallerMm = impellers[i - 1]?.impellerMm;
      const reach = smallerMm ? (impellerMm! / smallerMm) ** TRIM_EXPONENTS.max : 1 / smallestCut;
      const b = viscosityParameter(1, bepFlow, impeller.head(bepFlow) / data.stages, data.speedRpm);
      return { curve, bepFlow, reach, b };
    });
    const topFlow = Math.max(1e-3, ...rated.map(({ bepFlow }) => bepFlow));
    for (let step = 0, flow = topFlow; step <= STEPS; step++, flow /= STEP) {
      let best = 0;
      for (const { curve, reach } of rated) best = Math.max(best, highestUpTo(curve, flow * reach) + PADDING);
      this.table.push(best);
    }
    this.peak = this.table[0]!;
    this.logTopFlow = Math.log(topFlow);
    this.lowestBepFlow = Math.min(...rated.map(({ bepFlow }) => bepFlow)) * smallestCut;
    this.lowestB = Math.min(...rated.map(({ b }) => b));
  }

  /** In water at the published speed, at any flow up to the one with this natural logarithm. */
  upTo(logFlow: number): number {
    const step = Math.floor((this.logTopFlow - logFlow) * PER_LOG);
    return step <= 0 ? this.peak : this.table[Math.min(step, STEPS)]!;
  }

  /** The most that the viscosity correction leaves of the efficiency, at any speed ratio up to this one. */
  viscosityFactor(cst: number, speedRatio: number): number {
    return cst <= THIN_LIQUID_CST ? 1 : efficiencyFactor(this.lowestB * Math.sqrt(cst / speedRatio));
  }
}

/** A shape-preserving curve has no peak between its points. */
function highestUpTo(curve: Pchip, flow: number): number {
  let highest = curve.nearest(flow);
  for (let i = 0; i < curve.xs.length && curve.xs[i]! < flow; i++) highest = Math.max(highest, curve.ys[i]!);
  return highest;
}
