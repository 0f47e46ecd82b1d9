import type { Pchip } from './pchip';
import { reaches } from './precision';
import { distinct } from './root';

/** The NPSH that one impeller requires, in m, over flow in m³/h. */
export interface Npshr {
  /** Undefined where no curve covers the flow. */
  at(flow: number): number | undefined;
  /** Whether the value rests on other impellers, and their curves do not bracket it closely. */
  isBorrowed(flow: number): boolean;
  /** The rising flows at which it may turn, begin or end. */
  flows(): number[];
}

/** A pump's published NPSHr curves. */
export interface NpshrCurves {
  /** The one without a diameter, which holds for all impellers. */
  common: Pchip | undefined;
  /** Smallest impeller first. */
  sized: { impellerMm: number; curve: Pchip }[];
}

/** A larger impeller's curve is trusted up to this part of a smaller one's last flow: beyond, NPSHr climbs early. */
const BORROWED_REACH = 0.85;

/**
 * An impeller's NPSHr is its own curve. With none, it is the higher of the nearest smaller and larger curves that
 * cover the flow, since a smaller impeller often needs more NPSH at the same flow; past the end of the smaller
 * curve, its last value still counts.
 */
export class ImpellerNpshr implements Npshr {
  private readonly own: Pchip | undefined;
  private readonly common: Pchip | undefined;
  /** Nearest first. */
  private readonly smaller: Pchip[] = [];
  private readonly larger: Pchip[] = [];

  constructor(
    { common, sized }: NpshrCurves,
    impellerMm: number | null,
    private readonly impeller: { readonly maxFlow: number },
  ) {
    this.common = common;
    if (impellerMm === null) return;
    for (const other of sized) {
      if (other.impellerMm === impellerMm) this.own = other.curve;
      else if (other.impellerMm < impellerMm) this.smaller.unshift(other.curve);
      else this.larger.push(other.curve);
    }
  }

  at(flow: number): number | undefined {
    const common = this.common?.at(flow);
    if (this.own) return this.own.at(flow) ?? common;
    const larger = nearestCovering(this.larger, flow);
    const smaller =
      nearestCovering(this.smaller, flow) ?? (larger === undefined ? undefined : this.lastOfSmaller(flow));
    if (common !== undefined) return Math.max(common, smaller ?? 0, larger ?? 0);
    if (smaller !== undefined) return Math.max(smaller, larger ?? 0);
    return larger !== undefined && reaches(BORROWED_REACH * this.impeller.maxFlow, flow) ? larger : undefined;
  }

  isBorrowed(flow: number): boolean {
    if (this.own || this.common?.at(flow) !== undefined) return false;
    const isAboveSmaller = this.smaller.some(({ min }) => reaches(flow, min));
    return !isAboveSmaller || this.larger[0]?.at(flow) === undefined;
  }

  flows(): number[] {
    if (this.own && !this.common) return [...this.own.xs];
    const curves = this.own ? [this.own] : [...this.smaller.slice(0, 1), ...this.larger.slice(0, 1)];
    const flows = this.common ? [...this.common.xs] : [];
    for (const { xs } of curves) flows.push(...xs);
    if (!this.own && this.larger.length > 0) flows.push(BORROWED_REACH * this.impeller.maxFlow);
    return distinct(flows);
  }

  private lastOfSmaller(flow: number): number | undefined {
    return this.smaller.find(({ max }) => flow > max)?.nearest(flow);
  }
}

/** The nearest curve that covers the flow, but no less than the last value of a nearer one that has ended. */
function nearestCovering(curves: readonly Pchip[], flow: number): number | undefined {
  let least = 0;
  for (const curve of curves) {
    const value = curve.at(flow);
    if (value !== undefined) return Math.max(value, least);
    if (flow > curve.max) least = Math.max(least, curve.nearest(flow));
  }
  return undefined;
}

/** Another NPSHr, with its flows and its values each multiplied by a factor. */
export class ScaledNpshr implements Npshr {
  constructor(
    private readonly base: Npshr,
    private readonly flowFactor: number,
    private readonly factor: number,
  ) {}

  at(flow: number): number | undefined {
    const value = this.base.at(flow / this.flowFactor);
    return value === undefined ? undefined : value * this.factor;
  }

  isBorrowed(flow: number): boolean {
    return this.base.isBorrowed(flow / this.flowFactor);
  }

  flows(): number[] {
    return this.base.flows().map((flow) => flow * this.flowFactor);
  }
}
