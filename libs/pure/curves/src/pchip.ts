import { PRECISION, ROUNDING } from './precision';

/**
 * A shape-preserving piecewise cubic through points whose x rise strictly (PCHIP: Fritsch and Butland's slopes,
 * with the three-point ends that SciPy and MATLAB use). Two points give a line. It never extrapolates.
 *
 * @example new Pchip([20, 60, 100], [58, 50, 30]).at(80) // 41.82
 */
export class Pchip {
  readonly min: number;
  readonly max: number;
  /** x, y and slope of each point, side by side: a search reads thousands of curves, and waits on memory. */
  private readonly packed: number[];

  constructor(
    readonly xs: readonly number[],
    readonly ys: readonly number[],
  ) {
    this.min = xs[0]!;
    this.max = xs[xs.length - 1]!;
    const slopes = slopesOf(xs, ys);
    this.packed = new Array<number>(STRIDE * xs.length).fill(NaN);
    for (let i = 0; i < xs.length; i++) {
      this.packed[STRIDE * i] = xs[i]!;
      this.packed[STRIDE * i + Y] = ys[i]!;
      this.packed[STRIDE * i + SLOPE] = slopes[i]!;
    }
  }

  /** Undefined outside the points, by more than their precision. */
  at(x: number): number | undefined {
    const { packed } = this;
    const max = packed[packed.length - STRIDE]!;
    const min = packed[0]! * (1 - PRECISION) - ROUNDING * max;
    return x >= min && x <= max * (1 + PRECISION) ? this.nearest(x) : undefined;
  }

  /** The value at x or, outside the points, at the nearer end. */
  nearest(x: number): number {
    const { packed } = this;
    let i = 0;
    let next = packed.length - STRIDE;
    if (x <= packed[i]!) return packed[i + Y]!;
    if (x >= packed[next]!) return packed[next + Y]!;
    while (next - i > STRIDE) {
      const middle = STRIDE * (((i + next) / STRIDE) >> 1);
      if (packed[middle]! <= x) i = middle;
      else next = middle;
    }
    const width = packed[next]! - packed[i]!;
    const t = (x - packed[i]!) / width;
    const rise = packed[next + Y]! - packed[i + Y]!;
    const left = packed[i + SLOPE]! * width;
    const right = packed[next + SLOPE]! * width;
    return packed[i + Y]! + t * (left + t * (3 * rise - 2 * left - right + t * (left + right - 2 * rise)));
  }

  /** The greatest value of `nearest` over a stretch. */
  highest(from: number, to: number): number {
    return this.extreme(from, to, 1);
  }

  lowest(from: number, to: number): number {
    return this.extreme(from, to, -1);
  }

  /** A shape-preserving curve has its extremes at its points, or at the ends of the stretch. */
  private extreme(from: number, to: number, sign: number): number {
    const { packed } = this;
    let most = Math.max(sign * this.nearest(from), sign * this.nearest(to));
    for (let i = 0; i < packed.length && packed[i]! < to; i += STRIDE) {
      if (packed[i]! > from) most = Math.max(most, sign * packed[i + Y]!);
    }
    return sign * most;
  }
}

const Y = 1;
const SLOPE = 2;
const STRIDE = 3;

function slopesOf(xs: readonly number[], ys: readonly number[]): number[] {
  const last = xs.length - 1;
  const width = (i: number): number => xs[i + 1]! - xs[i]!;
  const secant = (i: number): number => (ys[i + 1]! - ys[i]!) / width(i);
  if (last < 1) return [0];
  if (last === 1) return [secant(0), secant(0)];

  const slopes = [endSlope(width(0), width(1), secant(0), secant(1))];
  for (let i = 1; i < last; i++) {
    const before = secant(i - 1);
    const after = secant(i);
    const w1 = 2 * width(i) + width(i - 1);
    const w2 = width(i) + 2 * width(i - 1);
    slopes.push(before * after > 0 ? (w1 + w2) / (w1 / before + w2 / after) : 0);
  }
  slopes.push(endSlope(width(last - 1), width(last - 2), secant(last - 1), secant(last - 2)));
  return slopes;
}

function endSlope(width: number, nextWidth: number, secant: number, nextSecant: number): number {
  const slope = ((2 * width + nextWidth) * secant - width * nextSecant) / (width + nextWidth);
  if (Math.sign(slope) !== Math.sign(secant)) return 0;
  const overshoots = Math.sign(secant) !== Math.sign(nextSecant) && Math.abs(slope) > 3 * Math.abs(secant);
  return overshoots ? 3 * secant : slope;
}
