import { compilePump } from '@pumpselect/curves';
import { demoCatalog } from '@pumpselect/demo';
import { withFouling, withLevel, withTemperature } from '@pumpselect/hydraulics';
import fc from 'fast-check';
import { between } from '../between.fixture';
import { Demand } from '../operation/demand';
import { Options } from '../operation/options';
import { staging } from '../running/staging';
import { Search } from '../search/search';
import { indexedSource } from '../search/sources';
import { pipe, service, side, water } from '../selection.fixture';
import { CONTROLS } from '../service/service';
import { findingsIn } from './findings';

const source = indexedSource(
  demoCatalog().map((data) => compilePump({ pumpId: data.model, revisionId: '1', data })),
);

const plants = fc.record({
  flow: between(15, 250),
  lift: between(-1, 4),
  staticHead: between(8, 40),
  lossM: between(3, 20),
  rise: between(0.5, 5),
  coldC: between(10, 55),
  control: fc.constantFrom(...CONTROLS),
  maxParallel: fc.constantFrom(1, 2),
  places: fc.array(fc.tuple(between(0, 1), between(0, 1), between(0, 1)), { minLength: 4, maxLength: 4 }),
});

it('finds no fault inside the ranges with a pump that passed them, under any control', async () => {
  let checked = 0;
  const property = fc.asyncProperty(
    plants,
    async ({ flow, lift, staticHead, lossM, rise, coldC, control, maxParallel, places }) => {
      const asked = service({
        flow,
        fluid: water(coldC),
        suction: side(-lift, { pipes: [pipe(14 * Math.sqrt(flow), 5)] }),
        discharge: side(staticHead - lift, { lossM }),
        controls: [control],
        arrangement: { maxParallel },
        cases: [{ name: 'low', flowM3h: 0.8 * flow, hoursPerYear: 0 }],
        ranges: {
          levelM: { min: -lift, max: rise - lift },
          temperatureC: { min: coldC, max: coldC + 15 },
          foulingFactor: { min: 1, max: 1.3 },
        },
      });
      const inside = places.flatMap(([level, heat, fouling]) => {
        const moved = withTemperature(withLevel(asked.installation, level * rise - lift), coldC + 15 * heat);
        return new Demand({ ...asked, installation: withFouling(moved, 1 + 0.3 * fouling), ranges: {} })
          .conditions;
      });
      for (const { configuration } of (await new Search(new Options(asked), source, 5).shortlist())
        .shortlist) {
        const points = inside.flatMap((condition) =>
          staging.run(configuration, [condition], configuration.states),
        );
        const faults = findingsIn(configuration, inside, points).filter(({ verdict }) => verdict.rejects);
        expect(faults.map(({ rule }) => rule)).toEqual([]);
        checked++;
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
  expect(checked).toBeGreaterThan(40);
});
