import fc from 'fast-check';
import { Pchip } from './pchip';
import { findRoot } from './root';

describe('a curve', () => {
  // From SciPy 1.17's PchipInterpolator.
  // prettier-ignore
  it.each([
    ['falling', [20, 60, 100], [58, 50, 30], { 30: 57.004464, 50: 52.763393, 80: 41.821429, 95: 33.191406 }],
    ['drooping', [0, 10, 25, 30, 60], [30, 32, 31, 31, 12], { 4: 31.1456, 17: 31.549926, 27: 31, 45: 25.910714 }],
    ['U-shaped', [5, 12, 40, 44], [4, 2, 2.5, 6], { 6: 3.634694, 20: 2.023937, 35: 2.302494, 42: 3.781955 }],
    ['stepped', [0, 1, 1.2, 4], [0, 0.1, -5, -5.2], { 0.5: 0.0875, 1.1: -2.445003, 3: -5.187581 }],
  ])('that is %s has the values that SciPy gives', (_, xs, ys, expected) => {
    for (const [x, y] of Object.entries(expected)) expect(new Pchip(xs, ys).at(Number(x))).toBeCloseTo(y, 5);
  });

  it('is a line through two points, and has no value beyond them', () => {
    const line = new Pchip([10, 30], [5, 1]);
    expect([9.99, 10, 15, 30, 30.01].map((x) => line.at(x))).toEqual([undefined, 5, 4, 1, undefined]);
  });

  it('never leaves the range of the two points around it', () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 999 }), fc.integer({ min: 0, max: 99 }));
    const points = fc.uniqueArray(point, { minLength: 2, maxLength: 12, selector: ([x]) => x });
    fc.assert(
      fc.property(points, fc.double({ min: 0, max: 1, noNaN: true }), (unsorted, t) => {
        const sorted = unsorted.toSorted(([a], [b]) => a - b);
        const curve = new Pchip(
          sorted.map(([x]) => x),
          sorted.map(([, y]) => y),
        );
        sorted.slice(1).forEach(([x, y], i) => {
          const [x0, y0] = sorted[i];
          const value = curve.at(x0 + t * (x - x0));
          expect(value).toBeGreaterThanOrEqual(Math.min(y0, y) - 1e-9);
          expect(value).toBeLessThanOrEqual(Math.max(y0, y) + 1e-9);
        });
      }),
      { seed: 1 },
    );
  });
});

describe('the root finder', () => {
  it.each([
    ['a cubic', (x) => x ** 3 - 2, Math.cbrt(2)],
    ['a very flat function', (x) => x ** 12 - 1e-3, 1e-3 ** (1 / 12)],
    ['a jump', (x) => (x < 1.3 ? -1 : 5), 1.3],
  ])('solves %s', (_, f, root) => {
    expect(findRoot(f, 0, 4)).toBeCloseTo(root, 6);
  });
});
