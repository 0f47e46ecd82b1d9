import { EFFICIENCY_UNIT, IMPELLER, LESS, MORE, NODES, STEPS } from './format';

/** Flows in m³/h. A search fills in the same few again and again, and so allocates nothing. */
export interface Flows {
  from: number;
  to: number;
}

/** Bounds from the impellers' records of many sketches. `at` is the word at which a record begins. */
export class SketchReader {
  readonly floats: Float32Array;
  private readonly nodes: Uint16Array;

  constructor(records: ArrayBufferLike) {
    this.floats = new Float32Array(records);
    this.nodes = new Uint16Array(records);
  }

  mostHead(at: number, from: number, to: number): number {
    const { floats } = this;
    return (
      this.onCurve(at, NODES.head, from, to, 1) * floats[at + IMPELLER.headUnit]! +
      floats[at + IMPELLER.headError]!
    );
  }

  leastHead(at: number, from: number, to: number): number {
    const { floats } = this;
    return (
      this.onCurve(at, NODES.head, from, to, -1) * floats[at + IMPELLER.headUnit]! -
      floats[at + IMPELLER.headError]!
    );
  }

  /** A fraction; 0 without an efficiency curve. */
  mostEfficiency(at: number, from: number, to: number): number {
    return this.onCurve(at, NODES.efficiency, from, to, 1) * EFFICIENCY_UNIT * MORE;
  }

  /** 0 unless its nodes span all these flows. */
  leastNpshr(at: number, from: number, to: number): number {
    const { floats } = this;
    const first = floats[at + IMPELLER.npshrFrom]!;
    const last = floats[at + IMPELLER.npshrTo]!;
    if (from < first || to > last) return 0;
    const perFlow = STEPS / (last - first);
    const node = this.extreme(2 * at + NODES.npshr, (from - first) * perFlow, (to - first) * perFlow, -1);
    return node * floats[at + IMPELLER.npshrUnit]! * LESS;
  }

  /**
   * Narrows `flows` to those at which the head can equal a demand that lies between `least` + `leastK` Q² and `most` +
   * `mostK` Q². False if there are none.
   *
   * Over one step of width w, the line less a parabola kQ² is concave: it lies above its chord, by at most kw²/4. So
   * the head is too low beyond the last flow at which the raised chord is positive, and too high before the first at
   * which the chord is negative. This assumes nothing about the curve's shape.
   */
  narrow(at: number, flows: Flows, least: number, most: number, leastK: number, mostK: number): boolean {
    const { floats, nodes } = this;
    const first = 2 * at + NODES.head;
    const minFlow = floats[at + IMPELLER.minFlow]!;
    const width = (floats[at + IMPELLER.maxFlow]! - minFlow) / STEPS;
    const unit = floats[at + IMPELLER.headUnit]!;
    const error = floats[at + IMPELLER.headError]!;

    const raised = error + (leastK * width * width) / 4 - least;
    let step = STEPS;
    let before = 0;
    let spare = 0;
    for (; step >= 0; step--, before = spare) {
      const flow = minFlow + step * width;
      spare = nodes[first + step]! * unit + raised - leastK * flow * flow;
      if (spare >= 0) break;
    }
    if (step < 0) return false;
    const to = minFlow + width * (step === STEPS ? STEPS : step + spare / (spare - before));

    for (step = 0; step <= STEPS; step++, before = spare) {
      const flow = minFlow + step * width;
      spare = nodes[first + step]! * unit - error - most - mostK * flow * flow;
      if (spare <= 0) break;
    }
    if (step > STEPS) return false;
    const from = minFlow + width * (step === 0 ? 0 : step - spare / (spare - before));

    flows.from = Math.max(flows.from, from * LESS);
    flows.to = Math.min(flows.to, to * MORE);
    return flows.from <= flows.to;
  }

  private onCurve(at: number, curve: number, from: number, to: number, sign: number): number {
    const minFlow = this.floats[at + IMPELLER.minFlow]!;
    const perFlow = STEPS / (this.floats[at + IMPELLER.maxFlow]! - minFlow);
    return this.extreme(2 * at + curve, (from - minFlow) * perFlow, (to - minFlow) * perFlow, sign);
  }

  /** A broken line has its extremes at the ends of a stretch, or at a node within it. The ends count in steps. */
  private extreme(first: number, from: number, to: number, sign: number): number {
    const { nodes } = this;
    const start = from > 0 ? (from < STEPS ? from : STEPS) : 0;
    const end = to < STEPS ? (to > 0 ? to : 0) : STEPS;
    const i = start < STEPS ? start | 0 : STEPS - 1;
    const j = end < STEPS ? end | 0 : STEPS - 1;
    const atStart = nodes[first + i]! + (start - i) * (nodes[first + i + 1]! - nodes[first + i]!);
    const atEnd = nodes[first + j]! + (end - j) * (nodes[first + j + 1]! - nodes[first + j]!);
    let most = Math.max(sign * atStart, sign * atEnd);
    for (let node = i + 1; node <= j; node++) most = Math.max(most, sign * nodes[first + node]!);
    return sign * most;
  }
}
