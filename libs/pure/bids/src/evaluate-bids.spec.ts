import { efficiencyAt, service } from '../../selection/src/selection.fixture';
import { bid, evaluated, judged, TODAY } from './bids.fixture';
import { evaluateBids } from './evaluate-bids';
import { forServices } from './tags';
import { questionsByVendor, suggestedBidders } from './vendors';

const ids = ({ bids }) => bids.map(({ id }) => id);
const warned = ({ warnings }) => warnings.map(({ code }) => code);

describe('the evaluated cost', () => {
  it.each([
    ['1U', 0],
    ['1E', 0],
    ['1B', 0.03],
    ['2B', 0.05],
    ['2U', 0.05],
    ['3B', 0.07],
  ])('at grade %s is that of a share %f less efficiency', (testGrade, share) => {
    const economics = { years: 10, discountRatePct: 0, energyPricePerKwh: 0.2, upkeepPerYear: 100 };
    const { lifeCycleCost, evaluatedCost, offer } = judged({ testGrade }, { economics });
    const hydraulicKw = (9.80665 * 100 * 50) / 3600;
    const energy = (pumpEfficiency) =>
      (10 * 0.2 * 6000 * hydraulicKw) / pumpEfficiency / (offer.motor.efficiencyPct / 100);
    expect(lifeCycleCost).toBeCloseTo(11_000 + energy(0.8), 0);
    expect(evaluatedCost).toBeCloseTo(11_000 + energy(0.8 * (1 - share)), 0);
  });
});

describe('the ranking', () => {
  it('takes compliant and deviating bids together, then those with no price, then the rejected', () => {
    const { bids } = evaluated([
      bid({ id: 'rejected', price: 1, motorKw: 11 }),
      bid({ id: 'unpriced', price: undefined, efficiency: (flow) => 1.05 * efficiencyAt(flow) }),
      bid({ id: 'compliant' }),
      bid({ id: 'deviates', price: 9000, leadTimeWeeks: undefined }),
    ]);
    expect(bids.map(({ id, rank }) => [id, rank])).toEqual([
      ['deviates', 1],
      ['compliant', 2],
      ['unpriced', 3],
      ['rejected', null],
    ]);
  });

  it('puts a dearer bid of a tighter grade first', () => {
    expect(
      ids(
        evaluated([
          bid({ id: 'loose', testGrade: '3B' }),
          bid({ id: 'tight', testGrade: '1B', price: 12_000 }),
        ]),
      ),
    ).toEqual(['tight', 'loose']);
  });
});

describe('currencies', () => {
  const bids = [bid({ id: 'eur' }), bid({ id: 'usd', price: 10_500, currency: 'USD' })];

  it('never compares prices without a rate', () => {
    const unnamed = evaluated(bids);
    expect(unnamed.bids.map(({ evaluatedCost }) => evaluatedCost)).toEqual([null, null]);
    expect(warned(unnamed)).toContain('mixed-currencies');
    const named = evaluated(bids, { economics: { currency: 'EUR' } });
    expect(named.bids[1]).toMatchObject({ id: 'usd', price: 10_500, currency: 'USD', evaluatedCost: null });
    expect(warned(named)).toContain('no-exchange-rate');
  });

  it.each([
    [{ currency: 'EUR', exchangeRates: { USD: 0.9 } }, {}],
    [{ currency: 'EUR', exchangeRates: { USD: 2 } }, { exchangeRates: { USD: 0.9 } }],
    [{}, { currency: 'EUR', exchangeRates: { USD: 0.9 } }],
    [{}, { exchangeRates: { USD: 0.9 } }],
  ])('converts with %j and %j', (economics, rates) => {
    const result = evaluated(bids, { economics }, rates);
    expect([result.economics.currency, result.bids[0].id, result.bids[0].totalPrice]).toEqual([
      'EUR',
      'usd',
      9450,
    ]);
  });

  it("does not use rates that are for another currency than the plant's", () => {
    const result = evaluated(
      bids,
      { economics: { currency: 'EUR' } },
      { currency: 'GBP', exchangeRates: { USD: 0.8 } },
    );
    expect(result.bids[1].totalPrice).toBeNull();
    expect(warned(result)).toContain('currency-of-plant');
  });

  it('does not take a price with no currency for one in that of the others', () => {
    expect(evaluated([bid({ id: 'bare', price: 1, currency: undefined }), bid()]).bids[1]).toMatchObject({
      id: 'bare',
      evaluatedCost: null,
    });
  });
});

describe('the package', () => {
  const services = [service({ tag: 'P-1' }), service({ tag: 'P-2', arrangement: { standby: 1 } })];
  const offered = (vendor, tag, price, more) =>
    bid({ id: `${vendor} ${tag} ${price}`, vendor, tag, price, ...more });
  const evaluation = evaluateBids(
    services,
    [
      offered('Ash', 'P-1', 1000),
      offered('Ash', 'P-1', 1500),
      offered('ASH', 'P-2', 3000),
      offered('Birch', 'P-1', 1200),
      offered('Birch', 'P-2', 2000, { leadTimeWeeks: undefined }),
      offered('Cedar', 'P-1', 1100),
      offered('Cedar', 'P-2', 100, { motorKw: 11 }),
    ],
    { today: TODAY },
  );

  it("totals each vendor's best bids, and names what it lacks", () => {
    expect(evaluation.package.vendors).toMatchObject([
      { vendor: 'Birch', totalPrice: 5200, missingTags: [] },
      { vendor: 'Ash', totalPrice: 7000, missingTags: [] },
      { vendor: 'Cedar', totalPrice: 1100, missingTags: ['P-2'] },
    ]);
  });

  it('totals the best split', () => {
    expect(evaluation.package.bestSplit).toMatchObject({
      totalPrice: 5000,
      lines: [{ vendor: 'Ash' }, { vendor: 'Birch' }],
    });
  });

  it('adds no amounts of different currencies, and none where one is unknown', () => {
    const apart = [
      service({ tag: 'P-1', economics: { currency: 'EUR' } }),
      service({ tag: 'P-2', economics: { currency: 'USD' } }),
    ];
    const mixed = evaluateBids(apart, [bid(), bid({ tag: 'P-2', currency: 'USD' })], { today: TODAY });
    expect([mixed.package.bestSplit.totalPrice, warned(mixed)]).toEqual([null, ['mixed-currencies']]);
    const unpriced = evaluateBids(services, [bid(), bid({ tag: 'P-2', price: undefined })], { today: TODAY });
    expect(unpriced.package.bestSplit.evaluatedCost).toBeNull();
  });

  it("gathers each vendor's own questions", () => {
    expect(questionsByVendor(evaluation)).toMatchObject([
      { vendor: 'Ash', items: [] },
      { vendor: 'Cedar', items: [{ tag: 'P-2' }] },
      { vendor: 'Birch', items: [{ tag: 'P-2', questions: ['Please state the lead time.'] }] },
    ]);
  });
});

describe("a quote's tag", () => {
  const tagOf = (tag, tags) => forServices([bid({ tag })], tags, 'quote.csv')[0].tag;

  it.each([
    [null, ['P-1'], 'P-1'],
    ['p 101', ['P-101', 'P-102'], 'P-101'],
    ['P-101 A/B', ['P-101', 'P-102'], 'P-101'],
    ['P101', ['P-101A/B', 'P-102'], 'P-101A/B'],
    ['P-1-1', ['P-11', 'P-1-1'], 'P-1-1'],
  ])('%j among %j is %s', (written, tags, meant) => {
    expect(tagOf(written, tags)).toBe(meant);
  });

  it.each([
    [null, ['P-1', 'P-2'], 'quote.csv: Test A is quoted for no tag; give one of "P-1", "P-2"'],
    ['P-2', ['P-1'], 'the tag "P-2" is not asked for'],
    ['P-101A', ['P-101'], 'is not asked for'],
    ['p11', ['P-11', 'P-1-1'], 'is not asked for'],
  ])('%j among %j is refused', (written, tags, message) => {
    expect(() => tagOf(written, tags)).toThrow(message);
  });
});

it('suggests the real vendors of the shortlists as bidders', () => {
  const results = [
    { tag: 'P-1', shortlist: [{ vendor: 'Ash' }, { vendor: 'Birch' }, { vendor: 'Birch' }] },
    { tag: 'P-2', shortlist: [{ vendor: 'Demo', synthetic: true }, { vendor: 'birch' }] },
  ];
  expect(suggestedBidders(results)).toEqual([
    { vendor: 'Birch', tags: ['P-1', 'P-2'] },
    { vendor: 'Ash', tags: ['P-1'] },
  ]);
});
