import { motorEfficiency, npshrFactorAtSpeed } from '@pumpselect/curves';
import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import type { Control } from '../controls/control';
import { lifeCycleCost, setPrice } from '../operation/costs';
import type { PumpSet } from '../operation/pump-set';
import { unknownMerit } from '../search/ranking';
import type { Service } from '../service/service';
import { HEADER, LESS, MORE, PADDING } from '../sketch/format';
import type { SketchReader } from '../sketch/sketch-reader';
import { CONTROL_BOUNDS } from './controls';
import { EfficiencyBounds } from './efficiency';
import type { ControlBounds, FitBounds } from './fit';
import { SuctionBounds } from './suction';
import { type KindVerdict, PointVetoes, runsWhereSized, VETO } from './vetoes';
import { rootOfViscosity } from './viscous-factors';

/** A motor's rating is at most this many times its load: a margin of 25 %, and a step from 3 to 5 hp. */
const MOST_RATING = 2.1;
const SMALLEST_MOTOR_KW = 0.19;

/** Bounds on the configurations of one set under one control. `judge` leaves its findings in the three last fields. */
export class WayBounds {
  readonly control: ControlBounds;
  readonly hasDrive: boolean;
  /** The least and the most speed that it may run at, over the published one. */
  readonly slowest: number;
  readonly fastest: number;
  readonly isViscous: boolean;
  readonly rootOfViscosity: number;
  /** No configuration within the bounds of the fit has a higher merit or net efficiency, or passes these vetoes. */
  merit = 0.5;
  efficiency = 0.5;
  vetoes = 0;
  private readonly service: Service;
  private readonly efficiencies: EfficiencyBounds;
  private readonly pointVetoes: PointVetoes;
  /** What one pump must give the liquid, where its motor is sized for that point alone. */
  private readonly motorDutyKw: number | undefined;
  private readonly suction: SuctionBounds;
  /** A life-cycle cost is the price, this, and the next for each kWh a year. */
  private readonly costOfSet: number;
  private readonly costOfYearlyKwh: number;

  constructor(
    readonly set: PumpSet,
    control: Control,
  ) {
    const { demand, sizing, parallel } = set;
    const { service } = demand;
    const { liquid, highPoint } = sizing.condition.system;
    this.service = service;
    this.control = CONTROL_BOUNDS[control.name](sizing);
    this.hasDrive = control.hasDrive;
    this.efficiencies = new EfficiencyBounds(set, control);
    this.pointVetoes = new PointVetoes(set);
    const hasOneLoad =
      this.efficiencies.isOnePoint && demand.conditions.length === 1 && parallel === 1 && !highPoint;
    // A pump that runs freely takes its power at more than the duty flow, and its energy for less of the time.
    const mostFlow = control.name === 'fixed' ? sizing.mostFlow : sizing.flow;
    this.motorDutyKw = hasOneLoad ? hydraulicPowerKw(mostFlow, sizing.head, liquid.densityKgM3) : undefined;
    this.suction = new SuctionBounds(set, this.control.target.wastes === 'flow');
    this.costOfSet = lifeCycleCost(service.economics, set.installed, 0, 0);
    this.costOfYearlyKwh = lifeCycleCost(service.economics, 0, 0, 1);
    this.slowest = control.hasDrive ? (service.rules.minSpeedPct / 100) * LESS : 1;
    this.fastest = control.hasDrive ? (service.rules.maxSpeedPct / 100) * MORE : 1;
    this.rootOfViscosity = rootOfViscosity(sizing.viscosityCst);
    this.isViscous = this.rootOfViscosity > 0;
  }

  /** `header` is where the pump's header begins. Without `reader`, the fit tells nothing of its impellers. */
  judge(
    fit: FitBounds,
    headers: Float32Array,
    header: number,
    kind: KindVerdict,
    reader?: SketchReader,
  ): void {
    const { service, efficiencies } = this;
    const peak = headers[header + HEADER.peakEfficiency]! * MORE;
    const lowestB = headers[header + HEADER.lowestB]!;
    const leastNpshr = headers[header + HEADER.leastNpshr]! * LESS;
    const npshr = Math.max(
      fit.npshr,
      fit.slowest === 1 ? leastNpshr : leastNpshr * npshrFactorAtSpeed(fit.slowest),
    );
    const suction = this.suction.at(fit.keeps);
    this.vetoes = this.pointVetoes.on(fit, kind.needsNpsh ? npshr : -Infinity, suction);
    this.efficiency = efficiencies.net(fit, peak, lowestB, reader);
    const { rankBy, rules } = service;
    let score: number | undefined = this.efficiency;
    if (rankBy === 'pump-efficiency') score = efficiencies.ofPump(fit, peak, lowestB);
    else if (rankBy === 'npsh-margin')
      score = runsWhereSized(this.set)
        ? suction.npsha - npshr
        : this.suction.at(1).npsha - leastNpshr * npshrFactorAtSpeed(this.slowest);
    if (rankBy === 'price' || rankBy === 'life-cycle-cost' || rules.maxPrice !== null) {
      const listed = { price: headers[header + HEADER.price]! * LESS, currency: kind.currency };
      const price = setPrice(service.economics, listed, this.set.installed, this.hasDrive);
      if (price !== undefined && price > (rules.maxPrice ?? Infinity) + PADDING) this.vetoes |= VETO.price;
      if (rankBy === 'price') score = price && -price;
      else if (rankBy === 'life-cycle-cost') score = price && -this.leastLifeCycleCost(price, fit, kind);
    }
    this.merit = score === undefined || score === -Infinity ? unknownMerit(this.efficiency) : score;
  }

  private leastLifeCycleCost(price: number, fit: FitBounds, kind: KindVerdict): number {
    if (this.efficiency === 0) return Infinity;
    const kwh = this.efficiencies.neededKwh / (this.efficiency * this.mostMotorEfficiency(fit, kind));
    return (price + this.costOfSet + kwh * this.costOfYearlyKwh) * LESS;
  }

  /**
   * A larger motor is more efficient, but by less than it is larger. So the input is least at the least load, with the
   * largest motor that this load could get.
   */
  private mostMotorEfficiency({ efficiency, keeps, slowest }: FitBounds, { baseSpeed }: KindVerdict): number {
    const { motorDutyKw, service } = this;
    if (service.motor) return motorEfficiency(service.motor.powerKw);
    if (motorDutyKw === undefined) return motorEfficiency(Infinity);
    const forTorque = Math.max(baseSpeed / slowest, 1);
    const ratedKw = (MOST_RATING * forTorque * motorDutyKw) / (efficiency * keeps);
    return motorEfficiency(Math.max(ratedKw, SMALLEST_MOTOR_KW));
  }
}
