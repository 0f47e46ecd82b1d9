// The properties of the search, on plants that are staged, cycled, branched and started cold.
import { Pchip } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { applyChange } from '@pumpselect/plants';
import {
  exhaustiveSource,
  explainPump,
  offerCurves,
  passingOffers,
  RANKINGS,
  selectPumps,
  withChange,
} from '@pumpselect/selection';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { plantOf, serviceOf } from './engine.fixture';
import { operated } from './operated.fixture';
import { holds, indexed, pumps, pumpWith } from './properties.fixture';

it.each(RANKINGS)('finds by %s what the exhaustive search does', (rankBy) =>
  holds(
    rankBy === 'efficiency' ? 30 : 6,
    5,
    fc.tuple(operated, fc.constantFrom(1, 3)),
    async ([spec, limit]) => {
      const service = serviceOf({ ...spec, rankBy, limit });
      const result = JSON.stringify(await selectPumps(service, indexed), null, 1);
      expect(result).toBe(JSON.stringify(await selectPumps(service, exhaustiveSource(pumps)), null, 1));
      expect(result).not.toMatch(/NaN|Infinity|undefined/);
      return JSON.parse(result).shortlist.length;
    },
  ),
);

it("lists no pump that breaks the margin in any state, on the vendor's own curves", () =>
  holds(50, 300, operated, async (spec) => {
    const service = serviceOf({ ...spec, limit: 4, rules: { ...spec.rules, preset: undefined } });
    let states = 0;
    for (const offer of (await selectPumps(service, indexed)).shortlist) {
      const curves = pumpWith(offer).data.curves.filter(({ quantity }) => quantity === 'npshr_m');
      expect(offerCurves(service, pumpWith(offer), offer).operatingPoint.flowM3h).toBeCloseTo(
        offer.flowM3h,
        3,
      );
      for (const point of offer.cases) {
        const ratio = point.speedRpm / offer.ratedSpeedRpm;
        const delivered = point.flowM3h - point.bypassFlowM3h;
        const runTime = (point.runTimePct ?? 100) / 100;
        const mean = runTime * delivered + (1 - runTime) * (point.betweenStarts?.flowM3h ?? 0);
        expect(mean).toBeGreaterThan(0.9999 * point.requiredFlowM3h);
        if (point.heldBy !== 'free') expect(mean).toBeLessThan(1.0001 * point.requiredFlowM3h);
        for (const { flowM3h, running, npshaM, bepFlowPct } of [point, point.betweenStarts ?? []].flat()) {
          const covering = curves.flatMap(({ impellerMm, flowsM3h, values }) => {
            const value = new Pchip(flowsM3h, values).at(flowM3h / running / ratio);
            return value === undefined ? [] : { gapMm: impellerMm - offer.impellerMm, value };
          });
          // A generated pump's curves go from the largest impeller down.
          const around = [
            covering.findLast(({ gapMm }) => gapMm >= 0),
            covering.find(({ gapMm }) => gapMm <= 0),
          ];
          const npshr =
            Math.max(...around.flatMap((each) => each?.value ?? [])) * ratio ** (ratio < 1 ? 1.5 : 2);
          const margin = bepFlowPct >= 69.99 && bepFlowPct <= 120.01 ? 0.6 : 1;
          expect(npshr).toBeGreaterThan(0);
          expect(npshaM + 1e-3).toBeGreaterThan(Math.max(npshr + margin, 1.1 * npshr));
          expect(offer.motor.ratedKw ?? Infinity).toBeGreaterThan(
            (1.0999 * point.shaftPowerKw) / point.running,
          );
          states++;
        }
      }
    }
    return states;
  }));

it('admits a pump by each remedy as it is written into the plant, at the rank that it gives', () =>
  holds(30, 40, operated, async (spec) => {
    const document = { services: [{ tag: 'P-1', ...spec, limit: 2 }] };
    const [service] = plantOf(document).services;
    const { rejected, empty } = await selectPumps(service, indexed);
    for (const { pumpId, remedies } of rejected) {
      for (const { change, rank } of remedies) {
        const [written] = plantOf(applyChange(document, 'P-1', change, { limits: DEFAULT_LIMITS })).services;
        expect([change, explainPump(written, pumpWith({ pumpId })).verdict]).toEqual([change, 'passes']);
        const all = await passingOffers(withChange(service, change), indexed);
        expect([change, rank]).toEqual([change, 1 + all.findIndex((offer) => offer.pumpId === pumpId)]);
      }
    }
    for (const { change, pumps: count } of empty?.remedies ?? []) {
      expect((await selectPumps(withChange(service, change), indexed)).shortlist).toHaveLength(count);
    }
    return rejected.flatMap(({ remedies }) => remedies).length;
  }));

it('never loses a pump by staging, nor takes more energy than with all the pumps running', () =>
  holds(40, 60, fc.tuple(operated, fc.constantFrom(2, 3)), async ([spec, pumpCount]) => {
    const passing = (staging) => {
      const arrangement = { minParallel: pumpCount, staging };
      return passingOffers(
        serviceOf({ ...spec, turndown: 'valve', storage: undefined, arrangement }),
        indexed,
      );
    };
    const staged = await passing(true);
    const together = await passing(false);
    for (const { pumpId, efficiencyPct } of together) {
      expect(staged.find((offer) => offer.pumpId === pumpId)?.efficiencyPct).toBeGreaterThan(
        efficiencyPct - 1e-3,
      );
    }
    return together.length;
  }));

it('answers for any pump as the existing one, however far it is from the duty', () => {
  const asked = fc.tuple(
    operated,
    fc.nat(pumps.length - 1),
    between(0.8, 1),
    between(0.5, 1.1),
    fc.constantFrom('free', 'valve'),
    fc.constantFrom(1, 2),
  );
  return holds(120, 60, asked, async ([spec, index, cut, speed, heldBy, parallel]) => {
    const there = pumps[index];
    const { vendor, model, stages, speedRpm, curves } = there.data;
    const existing = {
      vendor,
      model,
      stages,
      speed: speed * speedRpm,
      impeller: curves[0].impellerMm ? cut * curves[0].impellerMm : undefined,
      heldBy,
      parallel,
    };
    const service = serviceOf({ ...spec, existing, limit: 1 });
    const result = await selectPumps(service, exhaustiveSource([there]));
    expect(JSON.stringify(result)).not.toMatch(/NaN|Infinity|undefined/);
    if (!result.existing) return 0;
    expect(offerCurves(service, there, result.existing).operatingPoint.flowM3h).toBeCloseTo(
      result.existing.flowM3h,
      3,
    );
    return 1;
  });
});
