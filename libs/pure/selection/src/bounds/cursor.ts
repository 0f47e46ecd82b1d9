// The first, coarse step: which pumps of the grid may touch a target, and how well they can do there.
import { HIGHEST_B, lossFactorAtSpeed, LOWEST_HEAD_FACTOR, npshrFactorAtSpeed } from '@pumpselect/curves';
import type { Listing } from '../sketch/cell';
import { HEADER, LESS, MORE } from '../sketch/format';
import { columnOf, leastFlowOf, leastKOf, rowOf } from '../sketch/grid';
import type { FitBounds, Target } from './fit';
import { boundedHeadFactor, leastFlowFactor, mostEfficiencyFactor, mostFlowFactor } from './viscous-factors';
import type { WayBounds } from './way-bounds';

/** A cell of the grid that a target touches, and how far it has been read. */
export class Cursor {
  /** Undefined until the cell is opened. */
  listing: Listing | undefined = undefined;
  next = 0;
  private readonly leastK: number;
  private readonly mostK: number;
  /** The most that a valve or a bypass leaves of a pump's efficiency, on water. It may be above 1. */
  private readonly keeps: number;
  /** A drive runs at the duty flow over the flow on the published curve. These are on water, and 1 without a drive. */
  private readonly slowest: number;
  private readonly fastest: number;
  private readonly rootAtSlowest: number;
  private readonly lossFactor: number;
  private readonly npshrFactor: number;

  constructor(
    readonly way: WayBounds,
    private readonly target: Target,
    readonly column: number,
    readonly row: number,
    private readonly from: number,
    private readonly to: number,
  ) {
    const { flows, heads, wastes, runsElsewhere } = target;
    const { hasDrive, isViscous, set } = way;
    this.leastK = leastKOf(column);
    this.mostK = leastKOf(column + 1);
    const left = wastes === 'head' ? heads[0] / (this.leastK * from * from) : flows[0] / from;
    this.keeps = wastes === 'nothing' || runsElsewhere ? 1 : left * MORE;
    this.slowest = hasDrive ? Math.max((set.sizing.flow / to) * LESS, way.slowest) : 1;
    this.fastest = hasDrive ? (set.sizing.flow / from) * MORE : 1;
    this.rootAtSlowest = way.rootOfViscosity / Math.sqrt(this.slowest);
    this.lossFactor = lossFactorAtSpeed(this.fastest / leastFactorsOf(way)[0]);
    // The grid has NPSHr at the cell's flows, and a viscous liquid or a valve moves the real flow away from those.
    this.npshrFactor = isViscous || runsElsewhere ? 0 : npshrFactorAtSpeed(this.slowest) * LESS;
  }

  /**
   * Sets `fit` to the bounds on a pump of the cell, or on several, with this header and these figures of the cell. False
   * if the target cannot lie here.
   */
  bound(fit: FitBounds, headers: Float32Array, header: number, efficiency: number, npshr: number): boolean {
    const onWater = this.target.runsElsewhere ? headers[header + HEADER.peakEfficiency]! : efficiency;
    fit.efficiency = Math.max(1 - (1 - onWater * MORE) * this.lossFactor, 0);
    fit.keeps = Math.min(this.keeps, 1);
    fit.slowest = this.slowest;
    fit.npshr = npshr * this.npshrFactor;
    return !this.way.isViscous || this.correct(fit, headers, header);
  }

  /** For a viscous liquid. B goes with the speed to the power of −½, and a drive must make up for the flow factor. */
  private correct(fit: FitBounds, headers: Float32Array, header: number): boolean {
    const { way, target } = this;
    const least = leastFlowFactor(headers[header + HEADER.highestB]! * this.rootAtSlowest);
    if (this.from * least > target.flows[1] * MORE || this.mostK < target.ks[0] * least * least * LESS)
      return false;
    const fastest = Math.min(this.fastest / least, way.fastest);
    const leastB = (headers[header + HEADER.lowestB]! * way.rootOfViscosity) / Math.sqrt(fastest);
    const most = mostFlowFactor(leastB);
    if (this.to * most < target.flows[0] * LESS) return false;
    const ofHead = boundedHeadFactor(least, headers[header + HEADER.mostOfBep]! * MORE);
    fit.efficiency *= mostEfficiencyFactor(leastB);
    fit.keeps = Math.min(this.keeps / (target.wastes === 'flow' ? least : ofHead), 1);
    return this.leastK * ofHead <= target.ks[1] * most * most * MORE;
  }
}

const THIN = [1, 1] as const;
const VISCOUS = [leastFlowFactor(HIGHEST_B), LOWEST_HEAD_FACTOR] as const;

/** Of flow and of head, for any pump. */
function leastFactorsOf({ isViscous }: WayBounds): readonly [number, number] {
  return isViscous ? VISCOUS : THIN;
}

/**
 * The cells that a target touches, up to `topFlow`. A viscous liquid moves a point (Q, H) of a water curve to (C_Q Q,
 * C_H H), so on water the target lies at Q/C_Q and k C_Q²/C_H.
 */
export function cursorsOn(way: WayBounds, target: Target, topFlow: number): Cursor[] {
  const { flows, heads, ks } = target;
  const [ofFlow, ofHead] = leastFactorsOf(way);
  const [leastFlow, mostFlow] = [flows[0] * LESS, Math.min(flows[1] / ofFlow, topFlow) * MORE];
  const cursors: Cursor[] = [];
  if (leastFlow > mostFlow) return cursors;
  for (let row = rowOf(leastFlow); row <= rowOf(mostFlow); row++) {
    const from = Math.max(leastFlowOf(row), leastFlow);
    const to = Math.min(leastFlowOf(row + 1), mostFlow);
    const first = columnOf(Math.max(ks[0] * ofFlow * ofFlow, heads[0] / (to * to)) * LESS);
    const last = columnOf((Math.min(ks[1], heads[1] / (from * from)) * MORE) / ofHead);
    for (let column = first; column <= last; column++)
      cursors.push(new Cursor(way, target, column, row, from, to));
  }
  return cursors;
}
