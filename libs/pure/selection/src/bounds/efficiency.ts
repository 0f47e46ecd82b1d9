// Bounds on a configuration's efficiency over all the cases, from those where it is sized.
import type { Control, Share } from '../controls/control';
import { efficiencyAtSpeed } from '@pumpselect/curves';
import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import { runsAsFitted } from '../operation/configuration';
import type { Condition } from '../operation/demand';
import type { PumpSet } from '../operation/pump-set';
import { IMPELLER, LESS, MORE } from '../sketch/format';
import type { SketchReader } from '../sketch/sketch-reader';
import type { FitBounds } from './fit';
import { mostEfficiencyFactor, rootOfViscosity } from './viscous-factors';

interface CountedCase {
  /** Its share of the hours, and of the energy that the plant needs. */
  ofHours: number;
  ofEnergy: number;
  runsAsFitted: boolean;
  /** Over the root of the highest speed ratio. */
  rootOfViscosity: number;
  /** Where a valve or a drive holds the flow of a thin liquid: one for each number of pumps that may run. */
  held: Share[];
  /** The most that the head asked is of the head that the pumps give. */
  ofHead: number;
}

const neededKw = ({ flow, head, system }: Condition): number =>
  hydraulicPowerKw(flow, Math.max(head, 0), system.liquid.densityKgM3);

/**
 * A pump that cycles alone, with no drive, settles at least at the flow that it is sized for, if the system asks no
 * more there than where it is sized. So it gives at least the system's head at that flow.
 */
function mostOfHeadWhenCycling(
  condition: Condition,
  { sizing, parallel, demand }: PumpSet,
  control: Control,
): number {
  const sized = sizing.condition;
  const cycles =
    demand.service.turndown === 'on-off' && !condition.isFullFlow && parallel === 1 && !control.hasDrive;
  const isAlike = [condition, sized].every(({ system }) => rootOfViscosity(system.liquid.viscosityCst) === 0);
  const head = condition.system.head(sized.flow * LESS);
  const isHigher = condition !== sized && head <= sized.head && head > condition.head && condition.head > 0;
  return cycles && isAlike && isHigher && control.name !== 'bypass' ? condition.head / head : 1;
}

/**
 * In any case the pumps give at least the head that is asked, so the net efficiency there is at most their peak. That
 * holds for a pump that cycles too, since the power that a system takes is convex in its flow.
 */
export class EfficiencyBounds {
  /** What the plant needs in a year. */
  readonly neededKwh: number;
  /** Only the point where it is sized counts. */
  readonly isOnePoint: boolean;
  private readonly hasDrive: boolean;
  private readonly cases: CountedCase[];
  readonly ofDrive: number;
  private readonly flows = { from: 0.5, to: 0.5 };

  constructor(set: PumpSet, control: Control) {
    const { conditions, duty, service } = set.demand;
    const timed = conditions.filter(({ hours }) => hours > 0);
    const counted = timed.length > 0 ? timed : [duty];
    const sum = (figure: (each: Condition) => number): number =>
      counted.reduce((total, each) => total + (each.hours || 1) * figure(each), 0);
    const [hours, energy] = [sum(() => 1), sum(neededKw)];
    const fastest = control.hasDrive ? service.rules.maxSpeedPct / 100 : 1;
    const isSteady = runsAsFitted(service) && control.name !== 'bypass';
    this.cases = counted.map((condition) => {
      const shares = set.sharesIn(condition);
      const root = rootOfViscosity(condition.system.liquid.viscosityCst);
      const isHeld = isSteady && root === 0 && !control.runsFreely?.(shares[0]!);
      return {
        ofHours: (condition.hours || 1) / hours,
        ofEnergy: energy > 0 ? ((condition.hours || 1) * neededKw(condition)) / energy : 1 / counted.length,
        runsAsFitted: runsAsFitted(service) && condition === set.sizing.condition,
        rootOfViscosity: root / Math.sqrt(fastest),
        held: isHeld && condition.head > 0 ? shares : [],
        ofHead: mostOfHeadWhenCycling(condition, set, control),
      };
    });
    this.hasDrive = control.hasDrive;
    this.neededKwh = timed.length > 0 ? energy : 0;
    this.isOnePoint = this.cases.length === 1 && this.cases[0]!.runsAsFitted;
    this.ofDrive = control.hasDrive ? service.rules.driveEfficiencyPct / 100 : 1;
  }

  /** The energy needed over that spent. `reader` has the fit's impellers; without it only the peak is used. */
  net(fit: FitBounds, peak: number, lowestB: number, reader?: SketchReader): number {
    if (this.isOnePoint) return fit.efficiency * fit.keeps * this.ofDrive * MORE;
    let spent = 0;
    for (const each of this.cases) {
      let most = each.runsAsFitted
        ? fit.efficiency * fit.keeps
        : peak * each.ofHead * mostEfficiencyFactor(lowestB * each.rootOfViscosity);
      if (reader && !each.runsAsFitted && !fit.isCutDown && each.held.length > 0) {
        let best = 0;
        for (const share of each.held)
          best = Math.max(
            best,
            this.hasDrive
              ? this.whenDriven(fit.smaller, share, reader)
              : this.whenThrottled(fit, share, reader),
          );
        most = Math.min(most, best);
      }
      if (each.ofEnergy > 0) spent += each.ofEnergy / most;
    }
    return (this.ofDrive * MORE) / spent;
  }

  /** Of the pump alone, by the hours. */
  ofPump(fit: FitBounds, peak: number, lowestB: number): number {
    let mean = 0;
    for (const each of this.cases) {
      mean +=
        each.ofHours *
        (each.runsAsFitted ? fit.efficiency : peak * mostEfficiencyFactor(lowestB * each.rootOfViscosity));
    }
    return mean * MORE;
  }

  /** It runs on the share's parabola or, throttled at the drive's lowest speed, on a steeper one. */
  private whenDriven(at: number, { flow, head, rules }: Share, reader: SketchReader): number {
    const { flows } = this;
    const [k, slowest] = [head / (flow * flow), (rules.minSpeedPct / 100) * MORE];
    flows.from = 0;
    flows.to = Infinity;
    if (!reader.narrow(at, flows, 0, 0, k, k)) return reader.mostEfficiency(at, 0, Infinity);
    const isInRange = flows.to * slowest < flow && flows.to < reader.floats[at + IMPELLER.maxFlow]!;
    const efficiency = reader.mostEfficiency(at, isInRange ? flows.from : 0, flows.to);
    return efficiencyAtSpeed(efficiency, Math.max(flow / flows.from, slowest));
  }

  /**
   * A trim's point lies on a parabola between a point of each published curve. One of the two has no more flow and head
   * than the trim, which so has at least the least head that either curve has up to its flow. That bounds the parabola,
   * and with it the stretches of the two curves between which the trim's efficiency and the root of its head lie.
   */
  private whenThrottled(
    { smaller, larger, leastTrim, mostTrim }: FitBounds,
    { flow, head }: Share,
    reader: SketchReader,
  ): number {
    if (smaller === larger)
      return (
        (reader.mostEfficiency(smaller, flow, flow) * head) /
        Math.max(reader.leastHead(smaller, flow, flow), head)
      );
    const k =
      Math.max(Math.min(reader.leastHead(smaller, 0, flow), reader.leastHead(larger, 0, flow)), head) /
      (flow * flow * MORE);
    const [to1, to2] = [this.lastFlowOn(k, smaller, reader), this.lastFlowOn(k, larger, reader)];
    const mostOf = (one: number, other: number): number =>
      one + (other > one ? mostTrim : leastTrim) * (other - one);
    const rootOf = (at: number, to: number): number => Math.sqrt(Math.max(reader.leastHead(at, 0, to), 0));
    const leastHead = mostOf(-rootOf(smaller, to1), -rootOf(larger, to2)) ** 2;
    const efficiency = mostOf(reader.mostEfficiency(smaller, 0, to1), reader.mostEfficiency(larger, 0, to2));
    return (efficiency * head) / Math.max(leastHead, head);
  }

  /** The highest flow at which a curve is on this parabola or a steeper one. */
  private lastFlowOn(k: number, at: number, reader: SketchReader): number {
    const { flows } = this;
    flows.from = 0;
    flows.to = Infinity;
    return reader.narrow(at, flows, 0, Infinity, k, k) ? flows.to : Infinity;
  }
}
