/**
 * A shape-preserving piecewise cubic through points whose x rise strictly (PCHIP: Fritsch and Butland's slopes,
 * with the three-point ends that SciPy and MATLAB use). Two points give a line. It never extrapolates.
 *
 * @example new Pchip([20, 60, 100], [58, 50, 30]).at(80) // 41.82
 */
export class Pchip {
  readonly min: number;
  readonly max: number;
  private readonly slopes: number[];

  constructor(
    readonly xs: readonly number[],
    readonly ys: readonly number[],
  ) {
    this.min = xs[0]!;
    this.max = xs[xs.length - 1]!;
    this.slopes = slopesOf(xs, ys);
  }

  /** Undefined outside the points. */
  at(x: number): number | undefined {
    const slack = ROUNDING * this.max;
    return x >= this.min - slack && x <= this.max + slack ? this.nearest(x) : undefined;
  }

  /** The value at x or, outside the points, at the nearer end. */
  nearest(x: number): number {
    const { xs, ys, slopes } = this;
    if (x <= this.min) return ys[0]!;
    if (x >= this.max) return ys[ys.length - 1]!;
    let i = 0;
    for (let above = xs.length - 1; above - i > 1;) {
      const middle = (i + above) >> 1;
      if (xs[middle]! <= x) i = middle;
      else above = middle;
    }
    const width = xs[i + 1]! - xs[i]!;
    const t = (x - xs[i]!) / width;
    const rise = ys[i + 1]! - ys[i]!;
    const left = slopes[i]! * width;
    const right = slopes[i + 1]! * width;
    return ys[i]! + t * (left + t * (3 * rise - 2 * left - right + t * (left + right - 2 * rise)));
  }
}

/** A flow that has been through a unit conversion or a solver may miss a curve's end by this fraction. */
const ROUNDING = 1e-9;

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
