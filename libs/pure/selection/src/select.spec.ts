import { explainPump } from './explain';
import { diffResults } from './result/diff';
import { indexedSource } from './search/sources';
import { evaluatePlant, passingOffers } from './select';
import {
  better,
  curve,
  efficiencyAt,
  headAt,
  impeller,
  models,
  offer,
  pipe,
  pump,
  select,
  service,
  side,
  water,
} from './selection.fixture';

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const thirsty = (model, points, npshr) => better(model, points, { npshr: () => npshr });

describe('a shortlist', () => {
  it('goes by net efficiency, unless the pump alone is asked for', async () => {
    const throttled = better('throttled', 5, { head: (flow) => headAt(flow) + 10 });
    expect(models((await select({}, [throttled, pump()])).shortlist)).toEqual(['A', 'throttled']);
    expect(models((await select({ rankBy: 'pump-efficiency' }, [throttled, pump()])).shortlist)).toEqual([
      'throttled',
      'A',
    ]);
  });

  it('breaks a tie by NPSH margin, then by name', async () => {
    const pumps = [pump({ model: 'B' }), thirsty('C', 0, 2), pump()];
    expect(models((await select({}, pumps)).shortlist)).toEqual(['C', 'A', 'B']);
  });

  it('can go by NPSH margin', async () => {
    const { shortlist } = await select({ rankBy: 'npsh-margin' }, [
      pump(),
      thirsty('B', -9, 1),
      thirsty('C', 5, 4),
    ]);
    expect(models(shortlist)).toEqual(['B', 'A', 'C']);
  });

  it('lists a pump in a lesser configuration that passes', async () => {
    const curves = [...impeller(200).slice(0, 2), curve('npshr_m', () => 9), ...impeller(210)];
    const { shortlist, rejected } = await select({}, [pump({ curves })]);
    expect([shortlist[0].impellerMm, rejected]).toEqual([210, []]);
  });

  it('never holds a pump that was estimated from geometry', async () => {
    expect((await select({}, [pump({ estimated: true })])).shortlist).toEqual([]);
    expect(explainPump(service(), pump({ estimated: true })).verdict).toBe('estimated');
  });

  it('warns of synthetic pumps, and of a missing frequency', async () => {
    expect(codes(await select({}, [pump()]))).toEqual([]);
    expect(codes(await select({ frequencyHz: null }, [pump({ synthetic: true })]))).toEqual([
      'no-frequency',
      'synthetic-pumps',
    ]);
  });

  it('is cut to its limit, which the passing offers are not', async () => {
    const pumps = [better('C', -2), better('B', -1), pump()];
    expect(models((await select({ limit: 2 }, pumps)).shortlist)).toEqual(['A', 'B']);
    expect(models(await passingOffers(service({ limit: 2 }), indexedSource(pumps)))).toEqual(['A', 'B', 'C']);
  });
});

describe('a ranking by money', () => {
  const pumps = [
    better('cheap', -10, { price: 1000, currency: 'EUR' }),
    better('dear', 0, { price: 3000, currency: 'EUR' }),
    better('unpriced', 5),
  ];
  const dollars = better('dollars', -20, { price: 1100, currency: 'USD' });

  it('puts a pump with no price last', async () => {
    const byPrice = await select({ rankBy: 'price' }, pumps);
    expect(models(byPrice.shortlist)).toEqual(['cheap', 'dear', 'unpriced']);
    expect(codes(byPrice)).toEqual(['unpriced-pumps']);
    expect(models((await select({ rankBy: 'life-cycle-cost' }, pumps)).shortlist)).toEqual([
      'dear',
      'cheap',
      'unpriced',
    ]);
  });

  it('compares no two currencies without a rate', async () => {
    const mixed = await select({ rankBy: 'price', limit: 1 }, [...pumps, dollars]);
    expect([mixed.rankBy, models(mixed.shortlist), codes(mixed)]).toEqual([
      'efficiency',
      ['unpriced'],
      ['mixed-currencies'],
    ]);
    const economics = { currency: 'EUR', exchangeRates: { USD: 0.9 } };
    const converted = await select({ rankBy: 'price', economics }, [...pumps, dollars]);
    expect(converted.shortlist[0]).toMatchObject({ model: 'dollars', cost: { price: 990, currency: 'EUR' } });
  });
});

describe('near misses', () => {
  it('go by how many rules they fail, then by rank', async () => {
    const twice = better('twice', 9, { npshr: () => 9, maxPressureBar: 1 });
    const { rejected } = await select({}, [twice, thirsty('worse', -5, 9), thirsty('better', 5, 9), pump()]);
    expect(models(rejected)).toEqual(['better', 'worse', 'twice']);
  });

  it('beside a full shortlist are only those that would have been on it', async () => {
    const { rejected } = await select({ limit: 1 }, [
      thirsty('worse', -5, 9),
      thirsty('better', 5, 9),
      pump(),
    ]);
    expect(models(rejected)).toEqual(['better']);
  });

  it('are shown where they lack only NPSH, though another configuration fails as few rules', async () => {
    // The exact impeller runs at the far end of its range, and the larger one needs too much NPSH.
    const early = curve('efficiency_pct', (flow) => efficiencyAt(flow + 25), { to: 150 });
    const curves = [
      impeller(200)[0],
      early,
      impeller(200)[2],
      ...impeller(210).slice(0, 2),
      curve('npshr_m', () => 9, { impellerMm: 210 }),
    ];
    const { rejected } = await select({}, [pump({ curves })]);
    expect(rejected[0].checks.filter(({ rejects }) => rejects).map(({ rule }) => rule)).toEqual([
      'npsh-margin',
    ]);
  });

  it('say what the best of them would save', async () => {
    const { efficiencyGivenUp } = await select({}, [pump(), thirsty('B', 5, 8)]);
    // 13.62 kW to the liquid for 6000 h, through a motor of 93 %.
    const kwh = (13.6203 * (1 / 0.8 - 1 / 0.85) * 6000) / 0.93;
    expect(efficiencyGivenUp).toMatchObject({
      model: 'B',
      gainPct: 5,
      kwhPerYear: expect.closeTo(kwh, -1),
      remedy: { change: { kind: 'lower-pump', byM: 0.8 } },
    });
  });
});

describe('a remedy', () => {
  const changes = (asked, data) => offer(asked, data).remedies.map(({ change }) => change);

  it('is the least depth, level, pipe size or cooling that gives the NPSH', () => {
    // At 80 °C: 5.657 m above vapour pressure, less a lift of 1 m and a loss of 1.276 m, is 0.219 m short of 3.6 m.
    const asked = { fluid: water(80), suction: side(-1, { pipes: [pipe(100, 2)] }), controls: ['throttle'] };
    expect(changes(asked)).toEqual([
      { kind: 'lower-pump', byM: 0.22 },
      { kind: 'raise-level', byM: 0.22 },
      { kind: 'suction-pipe', diameterMm: 125 },
      { kind: 'cool', byK: 1.2 },
    ]);
  });

  it('is never cooling for a boiling liquid', () => {
    const suction = side(3, { surfacePressurePa: 'saturated' });
    expect(changes({ fluid: water(60), suction }).map(({ kind }) => kind)).toEqual([
      'lower-pump',
      'raise-level',
    ]);
  });

  it('may be a lower speed, or two in parallel', () => {
    expect(changes({ flow: 90, head: 42, npsha: 3.2 })).toContainEqual({ kind: 'control', control: 'speed' });
    const beyond = explainPump(service({ flow: 200, staticHead: 45 }), pump());
    expect(beyond.remedies).toEqual([
      { change: { kind: 'parallel', pumps: 2 }, message: 'Allow 2 pumps in parallel.' },
    ]);
  });

  it("eases the team's own limit, in the service's units", () => {
    const [{ change, message }] = offer({ units: 'us', rules: { maxPowerKw: 15 } }).remedies;
    expect(change).toEqual({ kind: 'rule', rule: 'maxPowerKw', value: 17.1 });
    expect(message).toBe('Accept a shaft power of 22.9 hp.');
  });

  it('is not offered for missing data, nor for more than 30 m', () => {
    expect(changes({}, { npshr: null })).toEqual([]);
    expect(changes({}, { npshr: () => 35 })).toEqual([]);
  });
});

describe('an empty shortlist', () => {
  it('names the pump that lacks least NPSH, and the changes that open most', async () => {
    const { empty } = await select({}, [
      better('blank', 9, { npshr: null }),
      thirsty('far', 5, 10),
      thirsty('close', 0, 8),
    ]);
    expect(empty).toMatchObject({ reason: 'all-rejected', rejectedBy: [{ rule: 'npsh-margin', pumps: 3 }] });
    expect(empty.message).toMatch(/The closest is Test close.*0\.80 m short/);
    expect(empty.remedies.map(({ change, pumps }) => [change.byM, pumps])).toEqual([
      [3, 2],
      [0.8, 1],
    ]);
  });

  it('says what the nearest pump gives, where none reaches the duty', async () => {
    const similar = await select({ flow: 120, head: 72 }, [pump()]);
    expect(similar.empty.message).toContain('The nearest, Test A, gives 100 m³/h at 50 m');
    const beyondItsEnd = await select({ flow: 900, head: 40 }, [pump()]);
    expect(beyondItsEnd.empty.message).toContain('gives 200 m³/h at 20 m');
  });

  it('says so where there is no pump, or none is needed', async () => {
    expect((await select({}, [])).empty.reason).toBe('no-pumps');
    const downhill = await select({ suction: side(10), discharge: side(0, { lossM: 4 }) }, [pump()]);
    expect(downhill.empty).toMatchObject({
      reason: 'no-pump-needed',
      message: expect.stringContaining('6 m of head to spare'),
    });
  });
});

describe('an offer', () => {
  it('gives the flow and the lift at which it would cavitate', () => {
    const { maxCavitationFreeFlowM3h, maxSuctionLiftM } = offer({ suction: side(-2, { lossM: 1 }) });
    // 8 − 0.0001 Q² meets 1 + 0.0002 Q²; and 7 m is 3.4 m more than it needs.
    expect(maxCavitationFreeFlowM3h).toBeCloseTo(Math.sqrt(7 / 0.0003), 2);
    expect(maxSuctionLiftM).toBe(5.4);
    expect(offer({ npsha: 20 })).toMatchObject({ maxCavitationFreeFlowM3h: null, maxSuctionLiftM: null });
  });

  it.each([
    [17.5, 'iec', { requiredKw: 21.875, ratedKw: 22 }],
    [17.7, 'iec', { requiredKw: 22.125, ratedKw: 30 }],
    [26, 'iec', { requiredKw: 29.9, ratedKw: 30 }],
    [68, 'iec', { requiredKw: 74.8, ratedKw: 75 }],
    [14.9, 'nema', { ratedHp: 25 }],
    [15, 'nema', { ratedHp: 30 }],
    [2000, 'iec', { ratedKw: null }],
  ])('of %d kW has the next %s motor above its margin', (kw, motorStandard, motor) => {
    const densityKgM3 = (kw * 1000 * 0.8 * 36) / (9.80665 * 50);
    expect(
      offer({ motorStandard, fluid: { densityKgM3, viscosityCst: 1, vapourPressurePa: 0 } }).motor,
    ).toMatchObject(motor);
  });

  it('sums its cost over its life', () => {
    const economics = {
      years: 10,
      discountRatePct: 5,
      energyPricePerKwh: 0.2,
      installationCost: 500,
      upkeepPerYear: 100,
    };
    const { energy, cost } = offer({ economics, arrangement: { standby: 1 } }, { price: 4000 });
    const kwh = (17.025434 / 0.93) * 6000;
    expect(energy).toMatchObject({ kwhPerYear: Math.round(kwh), co2KgPerYear: Math.round(0.4 * kwh) });
    // 7.72173 is the annuity factor for 10 years at 5 %.
    expect(cost.lifeCycle).toBeCloseTo(2 * 4500 + (0.2 * kwh + 200) * 7.72173, 0);
  });
});

it('tells how two results differ', async () => {
  const evaluate = (pumps) =>
    evaluatePlant({ name: 'Works', services: [service()] }, indexedSource(pumps), null);
  const before = await evaluate([pump(), better('B', -1), better('C', -2)]);
  const after = await evaluate([better('D', 1), pump(), thirsty('B', -1, 9), better('C', -2)]);
  expect(diffResults(before, before).changed).toBe(false);
  const [{ bestChanged, offers }] = diffResults(before, after).services;
  expect(bestChanged).toBe(true);
  expect(offers.map(({ model, change }) => `${model} ${change}`)).toEqual([
    'D added',
    'A moved',
    'B removed',
  ]);
});
