// Every bound of the search is held to every configuration of every pump, and not only to those that reach a shortlist.
import { compilePump } from '@pumpselect/curves';
import { indexedSource, RANKINGS } from '@pumpselect/selection';
import fc from 'fast-check';
import { brokenBounds } from '../../libs/pure/selection/src/bounds/bounds.fixture';
import { serviceOf } from './engine.fixture';
import { restricted, withCases } from './search.fixture';
import { operated } from './operated.fixture';
import { holds, pumps, ranged, steady } from './properties.fixture';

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
