import { valueAt } from '@pumpselect/tracing';
import fc from 'fast-check';
import { labelRunsOf } from './label-runs';
import { scaleOf } from './scales';

const label = (text: string, y: number) => ({
  text,
  size: 8,
  runs: 'right',
  box: { left: 70 - 4 * text.length, right: 70, top: y - 3, bottom: y + 3 },
});
const gridLine = (at: number, from = 75) => ({ isUpright: false, at, from, to: 400 });

it('sets an axis on its ticks, among the finer lines of a grid, though its labels stand off them', () => {
  const axis = fc.record({
    step: fc.constantFrom(0.2, 0.5, 1, 2.5, 20, 500),
    first: fc.nat(4),
    count: fc.integer({ min: 3, max: 12 }),
    pitch: fc.integer({ min: 20, max: 50 }),
    offset: fc.integer({ min: -25, max: 25 }).map((tenths) => tenths / 10),
  });
  fc.assert(
    fc.property(axis, ({ step, first, count, pitch, offset }) => {
      const places = Array.from({ length: count }, (_, at) => 700 - at * pitch);
      const words = places.map((y, at) =>
        label(String(Number(((first + at) * step).toFixed(1))), y + offset),
      );
      const fine = places.flatMap((y) => [1, 2, 3].map((part) => gridLine(y - (part * pitch) / 4, 78)));
      const [run] = labelRunsOf(words);
      const scale = scaleOf(run, [...places.map((y) => gridLine(y)), ...fine], 0.4);
      expect(valueAt(scale, 700 - 1.5 * pitch) / step).toBeCloseTo(first + 1.5, 6);
    }),
    { seed: 2, numRuns: 300 },
  );
});

it('knows a logarithmic axis', () => {
  const values = [2, 5, 10, 20, 50, 100];
  const places = values.map((value) => 500 - 100 * Math.log10(value));
  const [run] = labelRunsOf(values.map((value, at) => label(String(value), places[at])));
  expect(
    valueAt(
      scaleOf(
        run,
        places.map((y) => gridLine(y)),
        0.4,
      ),
      350,
    ),
  ).toBeCloseTo(31.62, 2);
});

it("leaves out another panel's numbers that happen to fit, and is then linear", () => {
  const own = [3, 4, 5].map((value) => ({ value, at: 500 - 22 * (value - 3) }));
  const others = [10, 20].map((value) => ({ value, at: 500 - 86 * Math.log(value / 3) }));
  const line = { isUpright: true, at: 76, from: 440, to: 500 };
  const [run] = labelRunsOf([...own, ...others].map(({ value, at }) => label(String(value), at)));
  expect(run.scale).toBe('log');
  expect(scaleOf(run, [line, ...own.map(({ at }) => gridLine(at))], 0.4)).toMatchObject({
    scale: 'linear',
    to: { value: 5 },
  });
});

it('does not take the diameters at the ends of curves for an axis', () => {
  expect(labelRunsOf([label('260', 100), label('247', 126), label('238', 144), label('221', 178)])).toEqual(
    [],
  );
});
