import { bestPumps } from './best-pumps';
import { indexedSource } from './search/sources';
import { better, models, select, service } from './selection.fixture';

const best = (asked, pumps, count) => bestPumps(service(asked), indexedSource(pumps), count);
const priced = (model, points, price, currency = 'EUR', more = {}) =>
  better(model, points, { price, currency, ...more });
const PUMPS = [
  priced('cavitates', 9, 100, 'EUR', { npshr: () => 9 }),
  priced('efficient', 5, 9000, 'EUR', { npshr: () => 2 }),
  priced('frugal', -5, 3000, 'EUR', { npshr: () => 1 }),
  priced('cheap', -10, 1000),
  priced('usual', 0, 2000),
];

it.each([
  ['efficiency', ['efficient', 'usual']],
  ['pump-efficiency', ['efficient', 'usual']],
  ['npsh-margin', ['frugal', 'efficient']],
  ['price', ['cheap', 'usual']],
  ['life-cycle-cost', ['efficient', 'usual']],
])('gives the top of the shortlist by %s', async (rankBy, expected) => {
  const { shortlist } = await best({ rankBy }, PUMPS, 2);
  expect(models(shortlist)).toEqual(expected);
  expect(shortlist).toEqual((await select({ rankBy }, PUMPS)).shortlist.slice(0, 2));
});

it('gives no more than the service asks for', async () => {
  expect(models((await best({ limit: 1 }, PUMPS, 3)).shortlist)).toEqual(['efficient']);
});

it('ranks by efficiency where a pump far down the shortlist has another currency', async () => {
  const { rankBy, shortlist, warnings } = await best(
    { rankBy: 'price' },
    [...PUMPS, priced('dollars', -12, 50_000, 'USD')],
    1,
  );
  expect([rankBy, models(shortlist)]).toEqual(['efficiency', ['efficient']]);
  expect(warnings).toMatchObject([{ code: 'mixed-currencies' }]);
});
