import { IMPELLER, LESS, MORE } from '../sketch/format';
import type { Flows, SketchReader } from '../sketch/sketch-reader';
import { boundedHeadFactor, leastFlowFactor, mostEfficiencyFactor, mostFlowFactor } from './viscous-factors';

/** The factors of a viscous liquid depend on the flow that is sought. Each round narrows both about tenfold. */
export const VISCOUS_ROUNDS = 3;

/**
 * The stretch of one impeller's curve on which it may run. `from` and `to` are flows on water; all else is in the
 * liquid, at the published speed. A corrected point is (C_Q Q, C_H H, C_η η), and each factor is bounded on both sides.
 */
export class Stretch implements Flows {
  at = 0;
  from = 0.5;
  to = 0.5;
  /** On water. 0 without an efficiency curve. */
  bepFlow = 0.5;
  leastFlowFactor = 0.5;
  mostFlowFactor = 0.5;
  mostEfficiencyFactor = 0.5;
  /** At the published speed. 0 where nothing is corrected. */
  b = 0.5;

  constructor(readonly reader: SketchReader) {}

  get leastFlow(): number {
    return this.from * this.leastFlowFactor;
  }

  get mostFlow(): number {
    return this.to * this.mostFlowFactor;
  }

  get leastHead(): number {
    return this.reader.leastHead(this.at, this.from, this.to) * this.leastHeadFactor;
  }

  get mostHead(): number {
    return this.reader.mostHead(this.at, this.from, this.to) * this.mostHeadFactor;
  }

  /** On water. */
  get mostEfficiency(): number {
    return this.reader.mostEfficiency(this.at, this.from, this.to);
  }

  private get leastHeadFactor(): number {
    return this.b === 0 ? 1 : boundedHeadFactor(this.leastFlowFactor, this.to / this.bepFlow);
  }

  private get mostHeadFactor(): number {
    return this.b === 0 ? 1 : boundedHeadFactor(this.mostFlowFactor, this.from / this.bepFlow);
  }

  /** The whole curve of an impeller. */
  begin(at: number, rootOfViscosity: number): void {
    const { floats } = this.reader;
    this.at = at;
    this.from = floats[at + IMPELLER.minFlow]! * LESS;
    this.to = floats[at + IMPELLER.maxFlow]! * MORE;
    this.bepFlow = floats[at + IMPELLER.bepFlow]!;
    this.b = floats[at + IMPELLER.unitB]! * rootOfViscosity;
    this.atSpeeds(1, 1);
  }

  /** The factors for any speed ratio in a range: B goes with the ratio to the power of −½. */
  atSpeeds(slowest: number, fastest: number): void {
    if (this.b === 0) {
      this.leastFlowFactor = this.mostFlowFactor = this.mostEfficiencyFactor = 1;
      return;
    }
    const leastB = this.b / Math.sqrt(fastest);
    this.leastFlowFactor = leastFlowFactor(this.b / Math.sqrt(slowest));
    this.mostFlowFactor = mostFlowFactor(leastB);
    this.mostEfficiencyFactor = mostEfficiencyFactor(leastB);
  }

  /** Like the other ways to narrow it, it gives false if nothing is left. */
  atFlows(from: number, to: number): boolean {
    const { floats } = this.reader;
    this.from = Math.max(from / this.mostFlowFactor, floats[this.at + IMPELLER.minFlow]!) * LESS;
    this.to = Math.min(to / this.leastFlowFactor, floats[this.at + IMPELLER.maxFlow]!) * MORE;
    return this.from <= this.to;
  }

  /** One round towards where the head is `head` + kQ². On water that is (`head` + k C_Q² Q²)/C_H. */
  narrowOnce(head: number, k: number): boolean {
    if (this.b === 0) return this.reader.narrow(this.at, this, head, head, k, k);
    const [least, most] = [1 / this.mostHeadFactor, 1 / this.leastHeadFactor];
    const leastK = k * least * this.leastFlowFactor * this.leastFlowFactor;
    const mostK = k * most * this.mostFlowFactor * this.mostFlowFactor;
    return this.reader.narrow(this.at, this, head * least, head * most, leastK, mostK);
  }

  narrow(head: number, k: number): boolean {
    for (let rounds = this.b === 0 ? 1 : VISCOUS_ROUNDS; rounds > 0; rounds--) {
      if (!this.narrowOnce(head, k)) return false;
    }
    return true;
  }
}
