import { bestPumps, type IndexedSource, indexedSource } from '@pumpselect/selection';
import { better, models, service } from '../../../../pure/selection/src/selection.fixture';
import { OutOfTimeError, pacedSource } from './paced-source';

const source = indexedSource([better('A', 2), better('B', 1), better('C', 0)]) as IndexedSource;
const search = (seconds: number, onPause = () => undefined) =>
  bestPumps(service(), pacedSource(source, seconds, onPause), 3);

// Each look at the clock finds it a second later.
beforeEach(() => {
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
});
afterEach(() => jest.restoreAllMocks());

it('changes nothing for a search that ends in time', async () => {
  expect(models((await search(60)).shortlist)).toEqual(['A', 'B', 'C']);
});

it('gives no part of a shortlist when its time is up', () =>
  expect(search(2)).rejects.toThrow(OutOfTimeError));

it('ends a search that is told to stop', () =>
  expect(
    search(60, () => {
      throw new Error('Stopped.');
    }),
  ).rejects.toThrow('Stopped.'));
