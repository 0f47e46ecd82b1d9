// A small catalog with the oddities of real ones, and services of every kind, for the property tests.
import { generateCatalog } from '@pumpselect/demo';
import { CONTROLS, indexedSource, PRESETS } from '@pumpselect/selection';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { compiled } from './engine.fixture';

const without =
  (quantity, keeps = () => false) =>
  (data) => ({
    ...data,
    curves: data.curves.filter((curve) => curve.quantity !== quantity || keeps(curve, data)),
  });
const changing = (quantity, change) => (data) => ({
  ...data,
  curves: data.curves.map((curve) => (curve.quantity === quantity ? { ...curve, ...change(curve) } : curve)),
});
const isLargest = ({ impellerMm }, { curves }) => impellerMm === curves[0].impellerMm;
const slice =
  (from, to) =>
  ({ flowsM3h, values }) => ({ flowsM3h: flowsM3h.slice(from, to), values: values.slice(from, to) });

/** What real catalogs do and generated ones do not. */
const QUIRKS = [
  without('npshr_m'),
  without('npshr_m', isLargest),
  without('efficiency_pct'),
  without('efficiency_pct', isLargest),
  changing('head_m', slice(3)),
  changing('npshr_m', slice(0, 4)),
  changing('head_m', ({ values }) => ({ values: values.map((head, i) => head * ([0.88, 0.95][i] ?? 1)) })),
  changing('efficiency_pct', ({ values }) => ({ values: values.map((pct, i) => pct - 6 * (i % 2)) })),
  (data) => ({ ...without('head_m', isLargest)(data), minImpellerMm: 0.75 * data.curves[0].impellerMm }),
  (data) => ({ ...data, curves: data.curves.filter((_, i) => i < 3 || i > 11) }),
  (data) => ({ ...data, trimmable: false }),
  (data) => ({ ...data, price: undefined, material: undefined }),
  (data) => ({ ...data, currency: 'USD', maxPressureBar: 4, maxTemperatureC: 45 }),
  (data) => ({ ...data, type: 'submersible', minSubmergenceM: 1, maxPressureBar: undefined }),
  changing('npshr_m', ({ values, impellerMm }) => ({
    values: values.map((m, i) => m * (1 + ((i + impellerMm) % 3) / 5)),
  })),
  changing('head_m', ({ flowsM3h, values }) => ({
    flowsM3h: flowsM3h.filter((_, i) => i % 4 === 0),
    values: values.filter((_, i) => i % 4 === 0),
  })),
  (data) => ({
    ...data,
    curves: data.curves
      .filter((curve) => isLargest(curve, data))
      .map((curve) => ({ ...curve, impellerMm: null })),
  }),
];

export const pumps = compiled(
  [...generateCatalog({ pumps: 240, seed: 3 })].map((data, i) =>
    i % 2 ? QUIRKS[(i >> 1) % QUIRKS.length](data) : data,
  ),
);
export const indexed = indexedSource(pumps);
export const pumpWith = ({ pumpId }) => pumps.find((pump) => pump.pumpId === pumpId);

export const logBetween = (min, max) => between(0, 1).map((t) => min * (max / min) ** t);
export const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const rarely = (arbitrary) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

export const water = between(10, 75).map((temperature) => ({ name: 'water', temperature }));
const oil = logBetween(2, 3000).map((viscosity) => ({
  density: 880,
  viscosity,
  vapourPressure: '5 kPa',
  specificHeat: 2,
}));
const choices = {
  control: sometimes(fc.subarray([...CONTROLS], { minLength: 1 })),
  arrangement: sometimes(
    fc.record({ maxParallel: fc.constantFrom(1, 2, 3), maxSeries: fc.constantFrom(1, 1, 2) }),
  ),
  rules: fc.record({
    preset: sometimes(fc.constantFrom(...PRESETS)),
    maxSpeedPct: sometimes(fc.constant(115)),
  }),
};
const duty = { flow: logBetween(8, 600), head: logBetween(10, 90), staticShare: between(0.1, 0.9) };

export const shortForm = fc
  .record({ ...duty, ...choices, fluid: fc.oneof(water, oil), npsha: between(1.5, 9) })
  .map(({ staticShare, ...spec }) => ({ ...spec, staticHead: staticShare * spec.head }));

export const piped = (fluid) =>
  fc
    .record({ ...duty, ...choices, fluid, level: between(-5, 1) })
    .map(({ head, staticShare, level, ...spec }) => ({
      ...spec,
      suction: { level, pipes: [{ length: 6, diameter: 14 * Math.sqrt(spec.flow), k: 4 }] },
      discharge: { level: level + staticShare * head, loss: (1 - staticShare) * head },
    }));

export const ranged = fc
  .tuple(piped(water), between(0.5, 6), sometimes(between(60, 115)))
  .map(([spec, rise, casePct]) => ({
    ...spec,
    cases: casePct && [{ name: 'other', flow: (spec.flow * casePct) / 100, hoursPerYear: 2000 }],
    hoursPerYear: 4000,
    ranges: {
      level: { max: spec.suction.level + rise },
      temperature: { max: spec.fluid.temperature + 10 },
      fouling: { max: 1.25 },
    },
  }));

export const steady = fc.oneof(shortForm, piped(fc.oneof(water, oil)));
export const anyService = fc.oneof({ weight: 4, arbitrary: steady }, { weight: 1, arbitrary: ranged });

/** A property that returns how many things it checked, so that it cannot pass by checking none. */
export async function holds(numRuns, atLeast, arbitrary, property) {
  let checked = 0;
  const counting = async (value) => void (checked += await property(value));
  await fc.assert(fc.asyncProperty(arbitrary, counting), { seed: 7, numRuns, endOnFailure: true });
  expect(checked).toBeGreaterThan(atLeast);
}
