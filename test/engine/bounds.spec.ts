// Every bound of the search is held to every configuration of every pump, and not only to those that reach a shortlist.
import { compilePump } from '@pumpselect/curves';
import { indexedSource, RANKINGS } from '@pumpselect/selection';
import fc from 'fast-check';
import { brokenBounds, distancesOf } from '../../libs/pure/selection/src/bounds/bounds.fixture';
import { compiled, serviceOf } from './engine.fixture';
import { restricted, withCases } from './search.fixture';
import { operated } from './operated.fixture';
import { holds, logBetween, piped, pumps, ranged, shortForm, steady, water } from './properties.fixture';

const source = indexedSource(
  pumps.map(({ pumpId, revisionId, data }, i) =>
    compilePump({ pumpId, revisionId, data, doubts: i % 23 ? [] : ['odd'] }),
  ),
);

describe.each(RANKINGS)('the bounds on a ranking by %s', (rankBy) => {
  const more = rankBy === 'efficiency' ? 3 : 1;
  it.each([
    ['one duty', 100, steady],
    ["a team's limits and a severe liquid", 50, restricted],
    ['cases and ranges', 10, fc.oneof(ranged, withCases)],
    ['a staged, cycled or branched plant', 10, operated],
  ])('leave out no configuration for %s', (_, runs, services) =>
    holds(
      more * runs,
      10 * runs,
      fc.tuple(services, fc.constantFrom(undefined, 50, 60)),
      ([spec, frequency]) => {
        const { broken, checked } = brokenBounds(serviceOf({ ...spec, rankBy }, { frequency }), source);
        expect(broken).toEqual([]);
        return checked;
      },
    ),
  );
});

describe('the bounds on what is rare', () => {
  const changed = (change) => indexedSource(compiled(pumps.map(({ data }, i) => change(data, i))));
  const leaveOutNothing = (from, services) =>
    holds(100, 300, services, (spec) => {
      const { broken, checked } = brokenBounds(serviceOf(spec), from);
      expect(broken).toEqual([]);
      return checked;
    });

  it('hold for a standard impeller that a control valve holds back', () =>
    leaveOutNothing(
      changed((data) => ({
        ...data,
        curves: data.curves.filter(({ impellerMm }) => impellerMm === data.curves[0].impellerMm),
      })),
      fc.tuple(piped(water), fc.constantFrom('pump-efficiency', 'npsh-margin')).map(([spec, rankBy]) => ({
        ...spec,
        rankBy,
        control: ['fixed'],
        // On a flat system it would settle far from where the valve holds it.
        discharge: {
          level: spec.discharge.level + spec.discharge.loss,
          loss: 0.1,
          controlValve: { loss: 0.1 },
        },
        rules: { maxExcessFlowPct: 100 },
      })),
    ));

  it('hold for pumps with no price among those that cost too much', () =>
    leaveOutNothing(
      changed((data, i) => ({ ...data, price: i % 3 ? data.price : undefined })),
      shortForm.map((spec) => ({ ...spec, rules: { maxPrice: 100 }, economics: { currency: 'EUR' } })),
    ));

  it('hold for submersibles that go by their submergence, however little NPSHa there is', () =>
    leaveOutNothing(
      changed((data) => ({
        ...data,
        type: 'submersible',
        minSubmergenceM: 1,
        curves: data.curves.filter(({ quantity }) => quantity !== 'npshr_m'),
      })),
      shortForm.map((spec) => ({ ...spec, installation: 'submerged', submergence: 2, npsha: 0.3 })),
    ));

  it('hold for viscous trims, where the smaller impeller is the more efficient', () =>
    leaveOutNothing(
      changed((data) => ({
        ...data,
        curves: data.curves.map((curve) => {
          const factor = 0.5 * (data.curves[0].impellerMm / curve.impellerMm || 1) ** 2;
          return curve.quantity === 'efficiency_pct'
            ? { ...curve, values: curve.values.map((pct) => pct * factor) }
            : curve;
        }),
      })),
      fc.tuple(shortForm, logBetween(5, 100)).map(([spec, viscosity]) => ({
        ...spec,
        control: ['trim'],
        fluid: { density: 880, viscosity, vapourPressure: '5 kPa' },
      })),
    ));
});

it('takes no pump to be further from a duty than it is', () =>
  holds(20, 1000, fc.record({ flow: logBetween(0.01, 1e5), head: logBetween(0.1, 2500) }), async (duty) => {
    for (const [place, pump] of pumps.entries()) {
      const { bound, solved } = await distancesOf(pump, duty, source.index, place);
      expect(bound).toBeLessThanOrEqual(solved);
    }
    return pumps.length;
  }));
