import fc from 'fast-check';
import { between, clipped, contains, grown, lengthOf, spacedAlong } from './geometry';

const point = fc.record({ x: fc.integer({ min: -50, max: 150 }), y: fc.integer({ min: -50, max: 150 }) });
const BOX = { left: 0, top: 0, right: 100, bottom: 100 };

it('clips a line to the length that sampling finds inside the box', () => {
  fc.assert(
    fc.property(point, point, (a, b) => {
      const parts = clipped([a, b], BOX);
      const inside = Array.from({ length: 1000 }, (_, at) => between(a, b, (at + 0.5) / 1000)).filter((one) =>
        contains(BOX, one),
      );
      expect(parts.flat().every((one) => contains(grown(BOX, 1e-9), one))).toBe(true);
      expect(Math.abs(lengthOf(parts.flat()) - (lengthOf([a, b]) * inside.length) / 1000)).toBeLessThan(0.6);
    }),
    { seed: 1 },
  );
});

it('spaces points evenly round a corner, and keeps both ends', () => {
  const corner = [
    { x: 0, y: 0 },
    { x: 3, y: 0 },
    { x: 3, y: 3 },
  ];
  expect(spacedAlong(corner, 4)).toEqual([
    { x: 0, y: 0 },
    { x: 2, y: 0 },
    { x: 3, y: 1 },
    { x: 3, y: 3 },
  ]);
});
