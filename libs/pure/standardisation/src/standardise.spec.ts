import type { LightOffer } from '@pumpselect/selection';
import fc from 'fast-check';
import { parseStandardisationRequest, type ServiceOffers, standardise } from '.';

function offer(
  model: number,
  efficiencyPct: number,
  more: { size?: number; price?: number | null; currency?: string } = {},
): LightOffer {
  const { size = 1, price = 1000, currency = 'EUR' } = more;
  const energyKwhPerYear = Math.round((size * 1e6) / efficiencyPct);
  return {
    pumpId: `pump-${model}`,
    revisionId: `revision-${model}`,
    vendor: `Vendor ${model % 3}`,
    model: `M${model}`,
    stages: 1,
    synthetic: false,
    control: 'trim',
    speedRpm: 2900,
    ratedSpeedRpm: 2900,
    impellerMm: 200,
    parallel: 1,
    series: 1,
    standby: 1,
    efficiencyPct,
    energyKwhPerYear,
    cost: {
      currency,
      price,
      lifeCycle: price && price + energyKwhPerYear,
      listPrice: price,
      listCurrency: currency,
    },
  };
}

const plant = (...lists: LightOffer[][]): ServiceOffers[] =>
  lists.map((offers, index) => ({ plant: 'Works', tag: `P-${index + 1}`, offers }));
const run = (services: ServiceOffers[], request: object) =>
  standardise(services, parseStandardisationRequest(request));
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Every way to give each service one of its offers. */
function everyAssignment(lists: readonly (readonly LightOffer[])[], maxVendors: number | null) {
  return lists
    .reduce<LightOffer[][]>(
      (ways, offers) => ways.flatMap((way) => offers.map((next) => [...way, next])),
      [[]],
    )
    .filter((way) => new Set(way.map(({ vendor }) => vendor)).size <= (maxVendors ?? Infinity))
    .map((way) => ({
      models: new Set(way.map(({ pumpId }) => pumpId)).size,
      energy: sum(way.map(({ energyKwhPerYear }) => energyKwhPerYear)),
      cost: sum(way.map(({ cost }) => cost.lifeCycle!)),
      loss: Math.max(
        ...way.map((taken, i) => Math.max(...lists[i].map((o) => o.efficiencyPct)) - taken.efficiencyPct),
      ),
    }));
}

const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b));

function plants(models: number, offers: [number, number], services: [number, number]) {
  const entry = fc.tuple(
    fc.nat(models - 1),
    fc.integer({ min: 60, max: 80 }),
    fc.integer({ min: 500, max: 5000 }),
  );
  const service = fc
    .tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.uniqueArray(entry, { selector: ([model]) => model, minLength: offers[0], maxLength: offers[1] }),
    )
    .map(([size, entries]) =>
      entries.map(([model, efficiency, price]) => offer(model, efficiency, { size, price })),
    );
  return fc.array(service, { minLength: services[0], maxLength: services[1] });
}
const smallPlants = fc.oneof(plants(8, [1, 5], [1, 6]), plants(60, [20, 26], [3, 3]));
const vendorCaps = fc.constantFrom(null, null, 1, 2);

describe('standardisation', () => {
  it('finds the fewest models, their least energy and the trade-off that brute force finds', async () => {
    const property = fc.asyncProperty(
      smallPlants,
      fc.nat(20),
      vendorCaps,
      async (lists, maxEfficiencyLossPct, maxVendors) => {
        const result = await run(plant(...lists), { maxEfficiencyLossPct, maxVendors });
        const all = everyAssignment(lists, maxVendors);
        const allowed = all.filter(({ loss }) => loss <= maxEfficiencyLossPct);
        if (allowed.length === 0)
          return expect(result).toMatchObject({ status: 'infeasible', assignment: [] });

        const models = least(allowed.map((way) => way.models));
        const energyKwhPerYear = least(
          allowed.filter((way) => way.models === models).map(({ energy }) => energy),
        );
        expect(result).toMatchObject({ status: 'optimal', gapPct: 0, totals: { models, energyKwhPerYear } });
        expect(result.totals!.worstLossPct).toBeLessThanOrEqual(maxEfficiencyLossPct);

        const front: number[][] = [];
        for (let count = least(all.map((way) => way.models)); count <= lists.length; count++) {
          const energy = least(all.filter((way) => way.models <= count).map((way) => way.energy));
          if (energy !== front.at(-1)?.[1]) front.push([count, energy]);
        }
        expect(result.tradeOff.map((point) => [point.models, point.energyKwhPerYear])).toEqual(front);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('finds the lowest cost that brute force finds', async () => {
    const property = fc.asyncProperty(
      smallPlants,
      fc.nat(20_000),
      vendorCaps,
      async (lists, modelCost, maxVendors) => {
        const result = await run(plant(...lists), { objective: 'lowest-cost', modelCost, maxVendors });
        const all = everyAssignment(lists, maxVendors);
        if (all.length === 0) return expect(result.status).toBe('infeasible');
        const cost = least(all.map((way) => way.cost + modelCost * (way.models - 1)));
        expect(result).toMatchObject({ status: 'optimal', totals: { cost, currency: 'EUR' } });
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it('counts the pumps of each model, and the loss of each service', async () => {
    const result = await run(plant([offer(1, 80), offer(2, 77)], [offer(2, 70)], []), {});
    expect(result.models).toMatchObject([{ model: 'M2', services: 2, pumps: 4 }]);
    expect(result.assignment.map(({ efficiencyLossPct }) => efficiencyLossPct)).toEqual([3, 0]);
    expect(result.baseline).toMatchObject({ models: 2, energyKwhPerYear: 12_500 + 14_286 });
    expect(result.unassigned).toMatchObject([{ tag: 'P-3' }]);
  });

  it('never takes a pump without a price as free', async () => {
    const services = plant([offer(1, 80, { price: null }), offer(2, 60)], [offer(1, 80, { price: null })]);
    const result = await run(services, { objective: 'lowest-cost' });
    expect(result.assignment).toMatchObject([{ tag: 'P-1', offer: { model: 'M2' } }]);
    expect(result.unassigned).toMatchObject([{ tag: 'P-2', reason: expect.stringContaining('price') }]);
  });

  it('refuses to add costs in two currencies', async () => {
    const services = plant([offer(1, 80)], [offer(2, 80, { currency: 'USD' })]);
    await expect(run(services, { objective: 'lowest-cost' })).rejects.toThrow('EUR and USD');
    expect((await run(services, {})).totals).toMatchObject({ models: 2, cost: null });
  });

  it('says how many vendors are needed when the cap is too low', async () => {
    const result = await run(plant([offer(0, 80)], [offer(1, 80)], [offer(2, 80)]), { maxVendors: 1 });
    expect(result).toMatchObject({ status: 'infeasible', message: expect.stringContaining('one with 3') });
  });

  it('gives a full assignment and its gap when there is no time to prove it', async () => {
    const services = plant(
      [offer(1, 80), offer(2, 80)],
      [offer(2, 80), offer(3, 80)],
      [offer(3, 80), offer(1, 80)],
    );
    const result = await standardise(services, { ...parseStandardisationRequest(), timeLimitS: 0 });
    expect(result).toMatchObject({ status: 'time-limit', gapPct: 50, totals: { models: 2 } });
    expect(result.assignment).toHaveLength(3);
  });

  it('names every wrong field of a request at once', () => {
    const parse = () => parseStandardisationRequest({ maxVendor: 2, timeLimitS: 0, modelCost: 500 });
    expect(parse).toThrow(/maxVendor: .*"maxVendors"\?\ntimeLimitS: .*\nmodelCost: .*lowest-cost/);
  });
});
