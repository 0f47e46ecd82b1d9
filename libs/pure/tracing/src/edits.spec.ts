import fc from 'fast-check';
import {
  fewerPoints,
  fromZeroFlow,
  joinedPoints,
  placeForPoint,
  withAxis,
  withNewAxis,
  withNewCurve,
  withoutAxis,
  withPicked,
  withShown,
} from './edits';
import { axis, line, page } from './tracing.fixture';

const at = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }));

it.each([
  [250, { shows: 'head', flowAxis: 0, valueAxis: 1 }],
  [460, { shows: 'power', flowAxis: 2, valueAxis: 3 }],
])('gives a new curve at y = %i the axes of its own panel', (y, expected) => {
  expect(withNewCurve(page(1), line(y).points).curves.at(-1)).toMatchObject(expected);
});

it('uses a picked line as what its axis measures', () => {
  expect(withPicked(page(1), 2).curves[2]).toMatchObject({ shows: 'power', valueAxis: 3 });
});

it('never reads a curve on the axis of another quantity', () => {
  const changed = withShown(page(1), 0, 'efficiency');
  expect(changed.curves[0].valueAxis).toBeUndefined();
  const withScale = withNewAxis(changed, axis('efficiency', '%', 500, [400, 100], 100));
  expect(withScale.curves.map(({ valueAxis }) => valueAxis)).toEqual([4, 3, 3]);
});

it("changes an axis's used curves with its measure", () => {
  const { curves } = withAxis(page(1), 3, { measures: 'npshr' });
  expect(curves.map(({ shows }) => shows)).toEqual(['head', 'npshr', undefined]);
});

it('keeps the other curves on their axes when one is removed', () => {
  const before = page(1);
  const { axes, curves } = withoutAxis(before, 0);
  expect(curves[0].flowAxis).toBeUndefined();
  expect([axes[curves[1].flowAxis], axes[curves[1].valueAxis]]).toEqual(before.axes.slice(2));
});

it('keeps the points of a curve in order of flow, wherever they are clicked', () => {
  const places = fc.uniqueArray(fc.integer({ min: 0, max: 600 }), { minLength: 3, maxLength: 20 });
  fc.assert(
    fc.property(places, (xs) => {
      const curve = { shows: 'head' as const, points: [] };
      for (const x of xs) curve.points.splice(placeForPoint(curve, { x, y: x % 7 }), 0, { x, y: x % 7 });
      const rising = xs.toSorted((a, b) => a - b);
      expect(curve.points.map(({ x }) => x)).toEqual(xs[0] < xs[1] ? rising : rising.toReversed());
    }),
    { seed: 1 },
  );
});

it('lets a contour turn back', () => {
  const contour = { shows: 'contour' as const, points: at([50, 0], [40, 50], [60, 80]) };
  const places = at([55, -20], [43, 25], [90, 90]).map((point) => placeForPoint(contour, point));
  expect(places).toEqual([0, 1, 3]);
  expect(joinedPoints(contour, at([100, 0], [70, 80]))).toEqual([
    ...contour.points,
    ...at([70, 80], [100, 0]),
  ]);
});

it('replaces the stretch of a curve that a new piece overlaps', () => {
  const curve = { shows: 'head' as const, points: at([0, 0], [10, 1], [20, 50]) };
  expect(joinedPoints(curve, at([30, 3], [15, 2]))).toEqual(at([0, 0], [10, 1], [15, 2], [30, 3]));
});

it('starts a traced line at zero flow, where it runs past the axis', () => {
  const rest = at([110, 154], [300, 200]);
  expect(fromZeroFlow(page(1), [...at([70, 140], [90, 150]), ...rest])).toEqual([
    { x: 100, y: 152 },
    ...rest,
  ]);
  expect(fromZeroFlow(page(1), rest)).toEqual(rest);
});

it('keeps the ends and the bend of a line when it drops points', () => {
  const points = Array.from({ length: 41 }, (_, x) => ({ x, y: Math.max(0, x - 30) }));
  expect(fewerPoints(points, 3)).toEqual(at([0, 0], [30, 0], [40, 10]));
});
