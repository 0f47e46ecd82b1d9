import { type Cut, type Performance, performanceOf, type Pump, THIN_LIQUID_CST } from '@pumpselect/curves';
import type { Fit, Regulation, Supplied } from '../controls/control';
import type { Service } from '../service/service';
import type { Condition, Demand } from './demand';
import { OperatingPoint, statesOf } from './operating-point';
import type { PumpSet } from './pump-set';
import type { MotorSize } from './supply';

export type Points = readonly (OperatingPoint | undefined)[];

/** Decides how a set runs. */
export interface Operator {
  /** In some conditions of one case, beside the states that are `settled` already. */
  run(
    configuration: Configuration,
    conditions: readonly Condition[],
    settled: readonly OperatingPoint[],
  ): Points;
  /** Whether `run` would find a point. It asks no rule, and so is far quicker. */
  canRun(configuration: Configuration, condition: Condition): boolean;
}

export function leastMargin(states: readonly OperatingPoint[]): number | undefined {
  let least: number | undefined;
  for (const { npsha, npshr } of states) {
    if (npshr !== undefined) least = Math.min(least ?? Infinity, npsha - npshr);
  }
  return least;
}

/** Where it is sized, a set neither cycles nor recirculates. */
export function runsAsFitted({ turndown, minimumFlowLine }: Service): boolean {
  return turndown === 'valve' && !minimumFlowLine;
}

/** One pump with one impeller, one control and one arrangement, and where it runs in every condition. */
export class Configuration implements Supplied {
  readonly cut: Cut;
  /** Where the control has fitted it. */
  readonly sizing: OperatingPoint;
  /** Null until `motorOf` has sized it. */
  motor: MotorSize | undefined | null = null;
  private readonly speedRatio: number;
  /** Null until it is asked for: most configurations are dropped on their score, which needs no corner. */
  private readonly solved: (OperatingPoint | undefined | null)[];
  private inner: Points | undefined = undefined;
  private allStates: OperatingPoint[] | undefined = undefined;

  constructor(
    readonly pump: Pump,
    readonly control: Regulation,
    readonly set: PumpSet,
    { cut, running, speedRatio = 1 }: Fit,
    private readonly operator: Operator,
  ) {
    this.cut = cut;
    this.speedRatio = speedRatio;
    this.sizing = new OperatingPoint(set.sizing, running);
    const known = runsAsFitted(set.demand.service) ? set.sizing.condition : undefined;
    this.solved = set.demand.conditions.map((condition) => (condition === known ? this.sizing : null));
  }

  /** In the order of the conditions. Undefined where it cannot run. */
  get points(): Points {
    for (let i = 0; i < this.solved.length; i++) this.pointAt(i);
    return this.solved as Points;
  }

  /** Its points, with both states of each in which a pump cycles. */
  get states(): readonly OperatingPoint[] {
    return (this.allStates ??= statesOf(this.points));
  }

  /** In the order of the demand's conditions between the corners. */
  get pointsBetween(): Points {
    return (this.inner ??= this.demand.between.flatMap((condition) =>
      this.operator.run(this, [condition], this.states),
    ));
  }

  /** The least NPSHa − NPSHr of any condition. */
  get worstNpshMargin(): number | undefined {
    return leastMargin([...this.states, ...statesOf(this.pointsBetween)]);
  }

  /** Its speed without a drive. */
  get directSpeedRpm(): number {
    return this.pump.data.speedRpm * this.speedRatio;
  }

  get runsAtDuty(): boolean {
    return this.set.isStaged ? this.operator.canRun(this, this.demand.duty) : this.pointAt(0) !== undefined;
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
    return isAlike && !this.control.hasDrive
      ? performance
      : performanceOf(this.pump, this.cut, viscosityCst, this.speedRatio);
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

  /** Where there is a choice of how to run, the corners of a case bear on one another, and are solved together. */
  private pointAt(index: number): OperatingPoint | undefined {
    const point = this.solved[index];
    if (point !== null) return point;
    const { conditions } = this.demand;
    const asked = conditions[index]!;
    const hasChoice = this.set.isStaged || this.service.turndown === 'on-off';
    const together = hasChoice ? conditions.filter(({ caseName }) => caseName === asked.caseName) : [asked];
    const points = this.operator.run(this, together, []);
    together.forEach((condition, i) => (this.solved[conditions.indexOf(condition)] = points[i]));
    return this.solved[index] ?? undefined;
  }
}
