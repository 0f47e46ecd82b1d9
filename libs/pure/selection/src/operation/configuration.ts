import { type Cut, type Performance, performanceOf, type Pump, THIN_LIQUID_CST } from '@pumpselect/curves';
import { type Control, type Fit, Share, type Supplied } from '../controls/control';
import type { Service } from '../service/service';
import type { Condition, Demand } from './demand';
import { OperatingPoint } from './operating-point';

/** So many pumps in parallel and in series, with the share of each in every condition. */
export class PumpSet {
  readonly shares: Share[];
  readonly sizing: Share;

  constructor(
    readonly demand: Demand,
    readonly parallel: number,
    readonly series: number,
  ) {
    this.shares = demand.conditions.map((condition) => this.shareIn(condition));
    this.sizing = this.shares[demand.conditions.indexOf(demand.sizing)]!;
  }

  shareIn(condition: Condition): Share {
    return new Share(condition, this.parallel, this.series, this.demand.service.rules);
  }

  /** Stand-by units included. */
  get installed(): number {
    return this.parallel * this.series + this.demand.service.arrangement.standby;
  }
}

export function leastMargin(points: readonly (OperatingPoint | undefined)[]): number | undefined {
  let least: number | undefined;
  for (const point of points) {
    if (point?.npshr !== undefined) least = Math.min(least ?? Infinity, point.npsha - point.npshr);
  }
  return least;
}

/** One pump with one impeller, one control and one arrangement, and where it runs in every condition. */
export class Configuration implements Supplied {
  readonly cut: Cut;
  readonly sizing: OperatingPoint;
  /** Null until it is asked for: most configurations are dropped on their score, which needs no corner. */
  private readonly solved: (OperatingPoint | undefined | null)[];
  private inner: (OperatingPoint | undefined)[] | undefined = undefined;

  constructor(
    readonly pump: Pump,
    readonly control: Control,
    readonly set: PumpSet,
    { cut, running }: Fit,
  ) {
    this.cut = cut;
    this.sizing = new OperatingPoint(set.sizing, running);
    this.solved = set.shares.map((share) => (share === set.sizing ? this.sizing : null));
  }

  /** In the order of the conditions. Undefined where it cannot run. */
  get points(): readonly (OperatingPoint | undefined)[] {
    for (let i = 0; i < this.solved.length; i++) this.pointAt(i);
    return this.solved as (OperatingPoint | undefined)[];
  }

  /** In the order of the demand's conditions between the corners. */
  get pointsBetween(): readonly (OperatingPoint | undefined)[] {
    return (this.inner ??= this.demand.between.map((condition) =>
      this.pointFor(this.set.shareIn(condition)),
    ));
  }

  /** The least NPSHa − NPSHr of any condition. */
  get worstNpshMargin(): number | undefined {
    return leastMargin([...this.points, ...this.pointsBetween]);
  }

  get runsAtDuty(): boolean {
    return this.pointAt(0) !== undefined;
  }

  get demand(): Demand {
    return this.set.demand;
  }

  get service(): Service {
    return this.set.demand.service;
  }

  /** A configuration that cannot run at the duty is never offered. */
  get duty(): OperatingPoint {
    return this.pointAt(0)!;
  }

  get driveEfficiency(): number {
    return this.control.hasDrive ? this.service.rules.driveEfficiencyPct / 100 : 1;
  }

  performanceIn(viscosityCst: number): Performance {
    const { share, performance } = this.sizing;
    const isAlike = Math.max(viscosityCst, THIN_LIQUID_CST) === Math.max(share.viscosityCst, THIN_LIQUID_CST);
    return isAlike && !this.control.hasDrive ? performance : performanceOf(this.pump, this.cut, viscosityCst);
  }

  private pointFor(share: Share): OperatingPoint | undefined {
    const running = this.control.run(this, share);
    return running && new OperatingPoint(share, running);
  }

  /** η_pump × (H_duty / H_pumps) × (Q_delivered / Q_pumps) × η_drive, as a fraction. */
  netEfficiencyAt(point: OperatingPoint): number | undefined {
    const { spentKw } = point;
    return spentKw && (this.driveEfficiency * point.neededKw) / spentKw;
  }

  /** The energy needed over the energy spent, in all the cases by their hours. */
  get netEfficiency(): number | undefined {
    const spent = this.meanOf(({ spentKw }) => spentKw);
    return spent && (this.driveEfficiency * this.meanOf(({ neededKw }) => neededKw)!) / spent;
  }

  /** Over the cases by their hours; the duty's where none has any. Undefined where one that counts is not known. */
  meanOf(figure: (point: OperatingPoint) => number | undefined): number | undefined {
    let sum = 0;
    let allHours = 0;
    for (let i = 0; i < this.solved.length; i++) {
      const { hours } = this.demand.conditions[i]!;
      if (hours === 0) continue;
      const point = this.pointAt(i);
      const value = point && figure(point);
      if (value === undefined) return undefined;
      sum += hours * value;
      allHours += hours;
    }
    return allHours > 0 ? sum / allHours : figure(this.duty);
  }

  private pointAt(index: number): OperatingPoint | undefined {
    const point = this.solved[index];
    return point === null ? (this.solved[index] = this.pointFor(this.set.shares[index]!)) : point;
  }
}
