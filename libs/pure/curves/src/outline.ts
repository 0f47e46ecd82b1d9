import type { Impeller } from './impeller';
import type { Pchip } from './pchip';
import { TRIM_EXPONENTS } from './trim';
import { efficiencyFactor, flowFactor, headFactor, LOWEST_HEAD_FACTOR, THIN_LIQUID_CST } from './viscosity';

/** The cells go down from the highest flow in steps of this ratio. The last one reaches zero flow. */
const STEP = 2 ** (1 / 8);
const CELLS = 32;
const PER_LOG = 1 / Math.log(STEP);
/** Covers the rounding of the solvers and of single precision. */
const PADDING = 1e-5;

// The places in the table: a header, then the figures of each cell.
const [LOG_TOP_FLOW, PEAK, LOWEST_B, HIGHEST_B, LOWEST_BEP_FLOW, HEADER] = [0, 1, 2, 3, 4, 5];
const [LOWEST_HEAD, HIGHEST_HEAD, EFFICIENCY, PER_CELL] = [0, 1, 2, 3];

/** A rectangle that a pump's curve must touch, at its published speed and in the plant's liquid. */
export interface Target {
  /** Natural logarithms of m³/h. */
  logMinFlow: number;
  logMaxFlow: number;
  minHead: number;
  maxHead: number;
  viscosityCst: number;
  /** The lowest running speed, as a ratio to the published one. */
  slowest: number;
}

/** What an outline reads of a `Pump`. */
interface ImpellerRange {
  impellers: readonly Impeller[];
  smallestCut: number;
}

/**
 * Bounds on the head and the efficiency of all of a pump's impellers and trims, flow by flow, so that a search can
 * pass it over without solving it. They lie in one small array, since a search reads thousands.
 */
export class Outline {
  private readonly table = new Float32Array(HEADER + CELLS * PER_CELL);

  constructor(pump: ImpellerRange) {
    const { table } = this;
    const { impellers, smallestCut } = pump;
    const topFlow = Math.max(1e-9, ...impellers.map(({ maxFlow }) => maxFlow));
    const bs = impellers.flatMap(({ unitB }) => unitB ?? []);
    table[LOG_TOP_FLOW] = Math.log(topFlow);
    table[LOWEST_B] = Math.min(...bs) * (1 - PADDING);
    table[HIGHEST_B] = Math.max(0, ...bs) * (1 + PADDING);
    table[LOWEST_BEP_FLOW] = Math.min(...impellers.map(({ bepFlow }) => bepFlow ?? Infinity)) * smallestCut;
    for (let cell = 0; cell < CELLS; cell++) table[HEADER + cell * PER_CELL + LOWEST_HEAD] = Infinity;
    impellers.forEach((_, i) => this.include(pump, i, topFlow));
  }

  /** What no trim, speed or liquid lets the efficiency exceed, as a fraction; 0 without an efficiency curve. */
  get peak(): number {
    return this.table[PEAK]!;
  }

  /** What the efficiency cannot exceed in a target, before any loss to viscosity. Undefined out of reach. */
  bestIn(target: Target): number | undefined {
    const { table } = this;
    const logTopFlow = table[LOG_TOP_FLOW]!;
    if (target.logMinFlow > logTopFlow + PADDING) return undefined;
    let { logMaxFlow, maxHead } = target;
    if (target.viscosityCst > THIN_LIQUID_CST) {
      // The liquid takes flow and head away, so the water curve may lie this much further out.
      const cQ = flowFactor(table[HIGHEST_B]! * Math.sqrt(target.viscosityCst / target.slowest));
      logMaxFlow = Math.min(logMaxFlow - Math.log(cQ), logTopFlow);
      maxHead /= Math.max(headFactor(cQ, Math.exp(logMaxFlow) / table[LOWEST_BEP_FLOW]!), LOWEST_HEAD_FACTOR);
    }
    let lowest = Infinity;
    let highest = 0;
    let best = 0;
    const last = cellOf(logTopFlow - target.logMinFlow + PADDING);
    for (let at = cellOf(logTopFlow - logMaxFlow - PADDING); at <= last; at += PER_CELL) {
      lowest = Math.min(lowest, table[at + LOWEST_HEAD]!);
      highest = Math.max(highest, table[at + HIGHEST_HEAD]!);
      best = Math.max(best, table[at + EFFICIENCY]!);
    }
    return lowest <= maxHead && highest >= target.minHead ? best : undefined;
  }

  /** The most that the viscosity correction leaves of the efficiency, at any speed ratio up to this one. */
  viscosityFactor(cst: number, fastest: number): number {
    return cst <= THIN_LIQUID_CST ? 1 : efficiencyFactor(this.table[LOWEST_B]! * Math.sqrt(cst / fastest));
  }

  /** A trim reads the smaller curve at a lower flow than its own, and the larger curve at a higher one. */
  private include({ impellers, smallestCut }: ImpellerRange, i: number, topFlow: number): void {
    const { table } = this;
    const { headCurve, efficiencyCurve, impellerMm } = impellers[i]!;
    const [smaller, larger] = [impellers[i - 1], impellers[i + 1]];
    const up = smaller ? (impellerMm! / smaller.impellerMm!) ** TRIM_EXPONENTS.max : 1 / smallestCut;
    const down = larger ? (larger.impellerMm! / impellerMm!) ** TRIM_EXPONENTS.max : 1;
    const leastHead = (smaller ? 1 : smallestCut ** 2) * (1 - PADDING);
    const raise = (at: number, value: number): void => {
      table[at] = Math.max(table[at]!, value * (1 + PADDING));
    };
    if (efficiencyCurve) raise(PEAK, efficiencyCurve.highest(0, Infinity));
    for (let cell = 0, flow = topFlow; cell < CELLS; cell++, flow /= STEP) {
      const from = cell === CELLS - 1 ? 0 : flow / STEP / down;
      const to = flow * up;
      if (!isOn(headCurve, from, to)) continue;
      const at = HEADER + cell * PER_CELL;
      table[at + LOWEST_HEAD] = Math.min(table[at + LOWEST_HEAD]!, headCurve.lowest(from, to) * leastHead);
      raise(at + HIGHEST_HEAD, headCurve.highest(from, to));
      if (efficiencyCurve) raise(at + EFFICIENCY, efficiencyCurve.highest(from, to));
    }
  }
}

function isOn({ min, max }: Pchip, from: number, to: number): boolean {
  return from <= max && to >= min;
}

/** The place of the cell that lies this far below the highest flow, in natural logarithms. */
function cellOf(below: number): number {
  return HEADER + PER_CELL * Math.min(Math.max(Math.floor(below * PER_LOG), 0), CELLS - 1);
}
