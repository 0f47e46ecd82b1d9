// The search is held to the one that solves every pump, with no pump at hand until it is fetched.
import { compilePump } from '@pumpselect/curves';
import { generateCatalog } from '@pumpselect/demo';
import {
  exhaustiveSource,
  indexedSource,
  passingOffers,
  RANKINGS,
  selectPumps,
  withChange,
} from '@pumpselect/selection';
import fc from 'fast-check';
import { compiled, serviceOf } from './engine.fixture';
import { holds, logBetween, pumps, steady } from './properties.fixture';
import { restricted, withCases } from './search.fixture';

function sourcesOf(listed) {
  return { cold: { ...indexedSource(listed), pumpAt: () => undefined }, all: exhaustiveSource(listed) };
}

const odd = sourcesOf(
  pumps.map(({ pumpId, revisionId, data }, i) =>
    compilePump({ pumpId, revisionId, data, doubts: i % 23 ? [] : ['odd'] }),
  ),
);
const large = sourcesOf(compiled(generateCatalog({ pumps: 2500, seed: 1 })));

async function sameResult(service, { cold, all }) {
  const result = await selectPumps(service, cold);
  expect(JSON.stringify(result, null, 1)).toBe(JSON.stringify(await selectPumps(service, all), null, 1));
  return result;
}

it.each(RANKINGS)('finds by %s, within limits and over cases, what solving every pump does', (rankBy) => {
  const services = fc.oneof(
    { weight: 5, arbitrary: restricted },
    { weight: 2, arbitrary: steady },
    withCases,
  );
  return holds(30, 30, fc.tuple(services, fc.constantFrom(1, 2, 5)), async ([spec, limit]) => {
    const { shortlist, rejected } = await sameResult(serviceOf({ ...spec, rankBy, limit }), odd);
    return shortlist.length + rejected.length;
  });
});

it('names the nearest pump that solving every pump does, where none is in reach', () =>
  holds(40, 15, fc.tuple(logBetween(0.01, 1e5), logBetween(0.1, 2500)), async ([flow, head]) => {
    const { empty } = await sameResult(serviceOf({ flow, head, npsha: 9, control: ['fixed'] }), odd);
    return Number(empty?.message.includes('The nearest') ?? false);
  }));

it('names every currency that keeps pumps from being ranked by price', async () => {
  const [data] = generateCatalog({ pumps: 1, seed: 1 });
  const { flowsM3h, values } = data.curves.find(({ quantity }) => quantity === 'head_m');
  const twins = ['EUR', 'USD', 'GBP'].map((currency, i) => ({
    ...data,
    model: currency,
    price: 1000 * (i + 1),
    currency,
  }));
  const at = flowsM3h.length >> 1;
  const service = serviceOf({
    flow: flowsM3h[at],
    head: 0.95 * values[at],
    npsha: 30,
    rankBy: 'price',
    limit: 1,
  });
  const { warnings } = await sameResult(service, sourcesOf(compiled(twins)));
  expect(warnings.find(({ code }) => code === 'mixed-currencies').message).toContain('EUR and GBP and USD');
});

describe('on a catalog of thousands', () => {
  const duty = { flow: 100, head: 32, staticHead: 20, limit: 3 };

  it('counts the best 200 pumps of an empty shortlist, and says that there are more', async () => {
    const { empty } = await sameResult(serviceOf({ ...duty, npsha: 0.3 }), large);
    expect(empty).toMatchObject({
      countsAreExact: false,
      message: expect.stringContaining('At least 200 pumps'),
    });
    expect(empty.rejectedBy[0]).toEqual({ rule: 'npsh-margin', pumps: 200 });
  });

  it('counts the pumps of an approved vendor before those that are barred', async () => {
    const rules = { vendors: [large.cold.vendors()[0]] };
    const { empty } = await sameResult(serviceOf({ ...duty, npsha: 0.3, rules }), large);
    const unbarred = await sameResult(serviceOf({ ...duty, npsha: 0.3, rules, limit: 100 }), large);
    const barred = empty.rejectedBy.find(({ rule }) => rule === 'vendor').pumps;
    expect(unbarred.rejected.length).toBeLessThan(100);
    expect(barred).toBe(200 - unbarred.rejected.length);
  });

  it('counts all where there are fewer', async () => {
    const reaching = serviceOf({ ...duty, npsha: 0.3, control: ['fixed'], rules: { maxExcessFlowPct: 2 } });
    const { empty, rejected } = await sameResult({ ...reaching, limit: 100 }, large);
    expect(empty.countsAreExact).toBe(true);
    expect(empty.rejectedBy[0].pumps).toBe(rejected.length);
  });

  it("gives a remedy's place up to 100, and beyond that says only so", async () => {
    const service = serviceOf({ ...duty, npsha: 4, limit: 10, arrangement: { maxParallel: 2 } });
    const kinds = new Set();
    for (const { pumpId, remedies } of (await sameResult(service, large)).rejected) {
      for (const { change, rank, rankIsExact } of remedies) {
        const place =
          1 +
          (await passingOffers(withChange(service, change), large.cold)).findIndex(
            (offer) => offer.pumpId === pumpId,
          );
        expect([rank, rankIsExact]).toEqual(place > 100 ? [101, false] : [place, undefined]);
        kinds.add(place > 100);
      }
    }
    expect(kinds.size).toBe(2);
  });

  it('fetches few pumps that it does not show', async () => {
    let fetched = 0;
    const counting = {
      ...large.cold,
      fetch: (places) => ((fetched += places.length), large.cold.fetch(places)),
    };
    await selectPumps(serviceOf({ ...duty, npsha: 12, limit: 10 }), counting);
    expect(fetched).toBeLessThan(30);
  });
});
