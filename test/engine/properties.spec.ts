import { Pchip } from '@pumpselect/curves';
import { PIPE_SIZES_MM, systemOf, withFouling, withLevel, withTemperature } from '@pumpselect/hydraulics';
import {
  exhaustiveSource,
  explainPump,
  offerCurves,
  passingOffers,
  RANKINGS,
  selectPumps,
  withChange,
} from '@pumpselect/selection';
import { OFFER } from '@pumpselect/wording';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { serviceOf } from './engine.fixture';
import {
  anyService,
  holds,
  indexed,
  logBetween,
  piped,
  pumps,
  pumpWith,
  ranged,
  shortForm,
  steady,
  water,
} from './properties.fixture';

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
      // Left to itself, a plant in US units gets NEMA motors, which come in other sizes.
      const { shortlist, rejected } = await selectPumps(
        serviceOf({ ...each, motorStandard: 'iec' }),
        indexed,
      );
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

it.each(RANKINGS)('gives each remedy the rank by %s that its pump then has, and shows it there', (rankBy) =>
  holds(24, 10, anyService, async (spec) => {
    const service = serviceOf({ ...spec, rankBy, limit: 2 });
    const { rejected, efficiencyGivenUp: givenUp } = await selectPumps(service, indexed);
    const remedies = rejected.flatMap(({ pumpId, remedies }) =>
      remedies.map((remedy) => ({ pumpId, remedy })),
    );
    for (const { pumpId, remedy } of givenUp?.remedy ? [...remedies, givenUp] : remedies) {
      const all = await passingOffers(withChange(service, remedy.change), exhaustiveSource(pumps));
      expect([remedy.change, remedy.rank]).toEqual([
        remedy.change,
        1 + all.findIndex((offer) => offer.pumpId === pumpId),
      ]);
      expect(withChange(service, remedy.change).limit).toBe(Math.max(2, remedy.rank));
    }
    return remedies.length;
  }),
);

it("gives every offer's motor the torque for every condition", () => {
  const asked = fc.tuple(anyService, fc.boolean(), between(40, 90), fc.constantFrom(undefined, 50, 60));
  return holds(50, 300, asked, async ([spec, isDriven, lowPct, frequency]) => {
    const cases = [{ name: 'low', flow: (spec.flow * lowPct) / 100 }, ...(spec.cases ?? [])];
    const control = isDriven ? ['speed'] : spec.control;
    const { shortlist, rejected } = await selectPumps(
      serviceOf({ ...spec, cases, control, limit: 5 }, { frequency }),
      indexed,
    );
    const offers = [...shortlist, ...rejected].filter(({ motor }) => motor?.ratedKw);
    for (const { motor, ratedSpeedRpm, parallel, series, cases: points } of offers) {
      // The motors that can be bought, by their synchronous speeds.
      const hz = frequency ?? 50;
      const synchronous =
        [12, 10, 8, 6, 4, 2].map((poles) => (120 * hz) / poles).find((rpm) => rpm >= ratedSpeedRpm) ??
        60 * hz;
      const suits = ratedSpeedRpm <= synchronous && ratedSpeedRpm >= 0.9 * synchronous;
      const baseRpm = suits || !frequency ? ratedSpeedRpm : 0.97 * synchronous;
      expect(motor.baseSpeedRpm).toBeCloseTo(baseRpm, 3);
      if (frequency) expect(motor.poles).toBe((120 * hz) / synchronous);
      for (const { shaftPowerKw, speedRpm } of points.filter((point) => point.shaftPowerKw)) {
        const kw = shaftPowerKw / parallel / series;
        const newtonMetres = (of, rpm) => (9549.3 * of) / rpm;
        expect(newtonMetres(motor.ratedKw, baseRpm)).toBeGreaterThan(1.0999 * newtonMetres(kw, speedRpm));
        expect(motor.ratedKw).toBeGreaterThan(1.0999 * kw);
      }
    }
    return offers.length;
  });
});

it('shows and ranks the least NPSH margin of all conditions', () =>
  holds(16, 40, fc.tuple(fc.oneof(ranged, steady), between(55, 115)), async ([spec, pct]) => {
    const cases = [{ name: 'other', flow: (spec.flow * pct) / 100 }];
    const { shortlist } = await selectPumps(
      serviceOf({ ...spec, cases, rankBy: 'npsh-margin', limit: 5 }),
      indexed,
    );
    for (const offer of shortlist) {
      const least = Math.min(...offer.cases.map(({ npshaM, npshrM }) => npshaM - npshrM));
      const shown = OFFER.worstNpshMargin.of(offer);
      expect(shown).toBe(offer.worstNpshMarginM);
      expect(shown).toBeLessThanOrEqual(offer.npshMarginM);
      // Only with ranges are there further conditions, between the corners.
      if (spec.ranges) expect(shown).toBeLessThan(least + 2e-4);
      else expect(shown).toBeCloseTo(least, 3);
    }
    const margins = shortlist.map(({ worstNpshMarginM }) => worstNpshMarginM);
    expect(margins).toEqual(margins.toSorted((a, b) => b - a));
    return shortlist.length;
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
