const TOLERANCE = 1e-11;
const MOST_STEPS = 100;

/**
 * The x between `a` and `b` at which `f` is zero, by the Anderson–Björck method. `fa` and `fb`, its values at the
 * ends, must not have the same sign.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, fa = f(a), fb = f(b)): number {
  if (fa === 0) return a;
  const tolerance = TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
  const negligible = TOLERANCE * Math.min(Math.abs(fa), Math.abs(fb));
  for (let step = 0; step < MOST_STEPS && Math.abs(fb) > negligible && Math.abs(b - a) > tolerance; step++) {
    // A flat stretch or a jump stalls the secant; halving now and then bounds the work.
    const x = step % 8 === 7 ? (a + b) / 2 : (a * fb - b * fa) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) {
      a = b;
      fa = fb;
    } else if (step % 8 !== 7) {
      const shrink = 1 - fx / fb;
      fa *= shrink > 0 ? shrink : 0.5;
    }
    b = x;
    fb = fx;
  }
  return b;
}

/** `steps` + 1 evenly spaced values, ending exactly on `to`. */
export function evenlySpaced(from: number, to: number, steps: number): number[] {
  const values = [];
  for (let i = 0; i < steps; i++) values.push(from + ((to - from) * i) / steps);
  values.push(to);
  return values;
}

/** Rising, without values that differ by mere rounding. */
export function distinct(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted.filter((value, i) => i === 0 || value - sorted[i - 1]! > 1e-7 * Math.abs(value));
}
