import { Pchip } from '@pumpselect/curves';
import { generateCatalog } from '@pumpselect/demo';
import { PIPE_SIZES_MM, systemOf, withFouling, withLevel, withTemperature } from '@pumpselect/hydraulics';
import {
  CONTROLS,
  exhaustiveSource,
  explainPump,
  indexedSource,
  offerCurves,
  passingOffers,
  PRESETS,
  RANKINGS,
  selectPumps,
  withChange,
} from '@pumpselect/selection';
import fc from 'fast-check';
import { compiled, serviceOf } from './engine.fixture';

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
];

const pumps = compiled(
  [...generateCatalog({ pumps: 240, seed: 3 })].map((data, i) =>
    i % 2 ? QUIRKS[(i >> 1) % QUIRKS.length](data) : data,
  ),
);
const indexed = indexedSource(pumps);
const pumpWith = ({ pumpId }) => pumps.find((pump) => pump.pumpId === pumpId);

const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((n) => min + ((max - min) * n) / 1000);
const logBetween = (min, max) => between(0, 1).map((t) => min * (max / min) ** t);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const water = between(10, 75).map((temperature) => ({ name: 'water', temperature }));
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

const shortForm = fc
  .record({ ...duty, ...choices, fluid: fc.oneof(water, oil), npsha: between(1.5, 9) })
  .map(({ staticShare, ...spec }) => ({ ...spec, staticHead: staticShare * spec.head }));

const piped = (fluid) =>
  fc
    .record({ ...duty, ...choices, fluid, level: between(-5, 1) })
    .map(({ head, staticShare, level, ...spec }) => ({
      ...spec,
      suction: { level, pipes: [{ length: 6, diameter: 14 * Math.sqrt(spec.flow), k: 4 }] },
      discharge: { level: level + staticShare * head, loss: (1 - staticShare) * head },
    }));

const ranged = fc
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

const steady = fc.oneof(shortForm, piped(fc.oneof(water, oil)));
const anyService = fc.oneof({ weight: 4, arbitrary: steady }, { weight: 1, arbitrary: ranged });

/** A property that returns how many things it checked, so that it cannot pass by checking none. */
async function holds(numRuns, atLeast, arbitrary, property) {
  let checked = 0;
  const counting = async (value) => void (checked += await property(value));
  await fc.assert(fc.asyncProperty(arbitrary, counting), { seed: 7, numRuns, endOnFailure: true });
  expect(checked).toBeGreaterThan(atLeast);
}

describe('the indexed search', () => {
  it.each(RANKINGS)('equals the exhaustive one by %s', (rankBy) => {
    const runs = rankBy === 'efficiency' ? 36 : 8;
    const asked = fc.tuple(
      anyService,
      fc.constantFrom(1, 3, 6),
      fc.constantFrom(undefined, { frequency: 50 }),
    );
    return holds(runs, runs, asked, async ([spec, limit, site]) => {
      const service = serviceOf({ ...spec, rankBy, limit }, site);
      const result = await selectPumps(service, indexed);
      expect(JSON.stringify(result, null, 1)).toBe(
        JSON.stringify(await selectPumps(service, exhaustiveSource(pumps)), null, 1),
      );
      return result.shortlist.length;
    });
  });

  it('finds every pump that passes', () =>
    holds(20, 100, steady, async (spec) => {
      const offers = await passingOffers(serviceOf(spec), indexed);
      expect(offers).toEqual(await passingOffers(serviceOf(spec), exhaustiveSource(pumps)));
      return offers.length;
    }));
});

it('removes no pump when there is more NPSHa', () =>
  holds(20, 100, fc.tuple(shortForm, logBetween(0.01, 20)), async ([spec, more]) => {
    const passing = async (npsha) =>
      (await passingOffers(serviceOf({ ...spec, npsha }), indexed)).map(({ pumpId }) => pumpId);
    const before = await passing(spec.npsha);
    expect(await passing(spec.npsha + more)).toEqual(expect.arrayContaining(before));
    return before.length;
  }));

it('gives the same result in US units', () =>
  holds(10, 30, piped(water), async (spec) => {
    const feet = (metres) => `${metres / 0.3048} ft`;
    const [{ length, diameter, k }] = spec.suction.pipes;
    const us = {
      ...spec,
      fluid: { name: 'water', temperature: `${32 + 1.8 * spec.fluid.temperature} °F` },
      flow: `${spec.flow / 0.22712470704} gpm`,
      suction: {
        level: feet(spec.suction.level),
        pipes: [{ length: feet(length), diameter: `${diameter / 25.4} in`, k }],
      },
      discharge: { level: feet(spec.discharge.level), loss: feet(spec.discharge.loss) },
    };
    const figures = async (each) => {
      const { shortlist, rejected } = await selectPumps(serviceOf(each), indexed);
      return [shortlist, rejected].map((offers) =>
        offers.map((offer) => [
          offer.pumpId,
          offer.control,
          offer.impellerMm,
          offer.efficiencyPct,
          offer.npshMarginM,
          offer.checks.map(({ outcome }) => outcome),
        ]),
      );
    };
    const metric = await figures(spec);
    expect(await figures(us)).toEqual(metric);
    return metric[0].length;
  }));

it("lists no pump that breaks the margin on the vendor's own curves", () =>
  holds(30, 60, anyService, async (spec) => {
    const service = serviceOf({ ...spec, limit: 5, rules: { ...spec.rules, preset: undefined } });
    const { shortlist } = await selectPumps(service, indexed);
    for (const offer of shortlist) {
      const ratio = offer.speedRpm / offer.ratedSpeedRpm;
      const curves = pumpWith(offer).data.curves.filter(({ quantity }) => quantity === 'npshr_m');
      const covering = curves.flatMap(({ impellerMm, flowsM3h, values }) => {
        const value = new Pchip(flowsM3h, values).at(offer.flowM3h / offer.parallel / ratio);
        return value === undefined ? [] : { gapMm: impellerMm - offer.impellerMm, value };
      });
      // A generated pump's curves go from the largest impeller down.
      const around = [covering.findLast(({ gapMm }) => gapMm >= 0), covering.find(({ gapMm }) => gapMm <= 0)];
      const published = around.flatMap((each) => each?.value ?? []);
      const npshr = Math.max(...published) * ratio ** (ratio < 1 ? 1.5 : 2);
      const margin = offer.bepFlowPct >= 70 && offer.bepFlowPct <= 120 ? 0.6 : 1;
      expect(npshr).toBeGreaterThan(0);
      expect(systemOf(service.installation).npsha(offer.flowM3h) + 1e-3).toBeGreaterThan(
        Math.max(npshr + margin, 1.1 * npshr),
      );
    }
    return shortlist.length;
  }));

/** A bore within 8 % of a nominal size is that size already. */
const sizeBelow = (sizeMm, boreMm) =>
  PIPE_SIZES_MM.findLast((each) => each < sizeMm && each > 1.08 * boreMm) ?? boreMm;

/** One step less of a change; undefined where it has no size. */
function lessOf(change, { installation }) {
  switch (change.kind) {
    case 'lower-pump':
    case 'raise-level':
      return { ...change, byM: change.byM - 0.01 };
    case 'cool':
      return { ...change, byK: change.byK - 0.1 };
    case 'suction-pipe':
      return {
        ...change,
        diameterMm: sizeBelow(change.diameterMm, installation.suction.pipes[0].diameterMm),
      };
    case 'rule':
      return { ...change, value: change.value + (change.rule.startsWith('min') ? 1 : -1) };
  }
}

it('admits a pump by each of its remedies, and not by a step less', () =>
  holds(30, 50, anyService, async (spec) => {
    const service = serviceOf({ ...spec, limit: 4 });
    const { rejected, empty } = await selectPumps(service, indexed);
    for (const miss of rejected) {
      for (const { change } of miss.remedies) {
        const passes = (by) => explainPump(withChange(service, by), pumpWith(miss)).verdict === 'passes';
        const less = lessOf(change, service);
        expect([change, passes(change), less !== undefined && passes(less)]).toEqual([change, true, false]);
      }
    }
    for (const { change, pumps: count } of empty?.remedies ?? []) {
      expect((await selectPumps(withChange(service, change), indexed)).shortlist).toHaveLength(count);
    }
    return rejected.flatMap(({ remedies }) => remedies).length;
  }));

it('passes a pump inside a range that it passed for', () => {
  const inside = fc.array(fc.tuple(between(0, 1), between(0, 1), between(0, 1)), {
    minLength: 8,
    maxLength: 8,
  });
  return holds(12, 100, fc.tuple(ranged, inside), async ([spec, places]) => {
    // Without a drive or a valve the pump's curve is the same everywhere, and the flow is found here by halving.
    const service = serviceOf({ ...spec, control: ['trim', 'fixed'], cases: undefined, rules: {}, limit: 4 });
    const { shortlist } = await selectPumps(service, indexed);
    const along = (name, t) =>
      service.ranges[name].min + t * (service.ranges[name].max - service.ranges[name].min);
    for (const offer of shortlist) {
      const drawn = offerCurves(service, pumpWith(offer), offer);
      const [head, npshr] = [drawn.head, drawn.npshr].map(
        ({ flowsM3h, values }) => new Pchip(flowsM3h, values),
      );
      for (const [level, heat, fouling] of places) {
        const moved = withTemperature(
          withLevel(service.installation, along('levelM', level)),
          along('temperatureC', heat),
        );
        const system = systemOf(withFouling(moved, along('foulingFactor', fouling)));
        let [flow, above] = [0.99 * spec.flow, head.max];
        while (above - flow > 1e-6) {
          const middle = (flow + above) / 2;
          if (head.at(middle) > system.head(middle)) flow = middle;
          else above = middle;
        }
        const bepPct = (100 * flow) / drawn.bepFlowM3h;
        const margin = bepPct >= 70 && bepPct <= 120 ? 0.6 : 1;
        expect(flow).toBeGreaterThan(0.999 * spec.flow);
        expect(Math.abs(bepPct - 90)).toBeLessThan(40.05);
        expect(system.npsha(flow) + 0.005).toBeGreaterThan(
          Math.max(npshr.at(flow) + margin, 1.1 * npshr.at(flow)),
        );
      }
    }
    return shortlist.length * places.length;
  });
});
