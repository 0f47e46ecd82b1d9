import type { Cut, Pump } from '@pumpselect/curves';
import { type Control, type Fit, Share } from '../controls/control';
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

/** One pump with one impeller, one control and one arrangement, and where it runs in every condition. */
export class Configuration {
  readonly cut: Cut;
  readonly sizing: OperatingPoint;
  /** In the order of the conditions. Undefined where it cannot run. */
  readonly points: (OperatingPoint | undefined)[];

  constructor(
    readonly pump: Pump,
    readonly control: Control,
    readonly set: PumpSet,
    { cut, running }: Fit,
  ) {
    this.cut = cut;
    this.sizing = new OperatingPoint(set.sizing, running);
    this.points = set.shares.map((share) => (share === set.sizing ? this.sizing : this.pointFor(share)));
  }

  get demand(): Demand {
    return this.set.demand;
  }

  get service(): Service {
    return this.set.demand.service;
  }

  /** A configuration that cannot run at the duty is never offered. */
  get duty(): OperatingPoint {
    return this.points[0]!;
  }

  get driveEfficiency(): number {
    return this.control.hasDrive ? this.service.rules.driveEfficiencyPct / 100 : 1;
  }

  pointFor(share: Share): OperatingPoint | undefined {
    const running = this.control.run(this.pump, this.cut, share);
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
    for (let i = 0; i < this.points.length; i++) {
      const { hours } = this.demand.conditions[i]!;
      if (hours === 0) continue;
      const point = this.points[i];
      const value = point && figure(point);
      if (value === undefined) return undefined;
      sum += hours * value;
      allHours += hours;
    }
    return allHours > 0 ? sum / allHours : figure(this.duty);
  }
}
