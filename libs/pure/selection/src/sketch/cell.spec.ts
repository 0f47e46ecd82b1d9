import fc from 'fast-check';
import { between } from '../between.fixture';
import { efficiencyIn, entryOf, npshrIn, npshrSteps, ONLY_IF_VISCOUS, placeIn } from './cell';

const SEEDED = { seed: 7, numRuns: 1000 };

describe('a cell of the grid', () => {
  it("lists a pump's efficiency as no less than it is", () =>
    fc.assert(
      fc.property(fc.nat(2 ** 22 - 1), between(0.0001, 0.9997), (place, efficiency) => {
        const entry = entryOf(place, efficiency);
        expect(placeIn(entry)).toBe(place);
        expect(efficiencyIn(entry)).toBeGreaterThanOrEqual(efficiency);
      }),
      SEEDED,
    ));

  it("lists a pump's NPSHr as no more than it is", () =>
    fc.assert(
      fc.property(between(Math.log(0.001), Math.log(300)).map(Math.exp), (metres) => {
        expect(npshrIn(npshrSteps(metres))).toBeLessThanOrEqual(metres);
        expect(npshrSteps(metres)).toBeLessThan(ONLY_IF_VISCOUS);
      }),
      SEEDED,
    ));
});
