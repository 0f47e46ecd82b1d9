import {
  curve,
  efficiencyAt,
  headAt,
  impeller,
  npshrAt,
  pump,
  water,
} from '../../selection/src/selection.fixture';
import { checkOf, codes, judged, NO_GUARANTEE } from './bids.fixture';

/** The usual pump with less head everywhere, guaranteed as it is. */
const lower = (metres, more = {}) => ({
  head: (flow) => headAt(flow) - metres,
  terms: { ratedHeadM: 50 - metres },
  ...more,
});

describe('a bid and the duty', () => {
  it('is compliant where it meets the duty and states all that is asked', () => {
    expect(judged()).toMatchObject({ verdict: 'compliant', deviations: [], questions: [], rank: 1 });
  });

  it('is checked where it settles, if it is short within its tolerance', () => {
    const bid = judged(lower(1));
    // 59 − 0.001 Q² = 30 + 0.002 Q²
    expect(bid.offer.flowM3h).toBeCloseTo(Math.sqrt(29 / 0.003), 2);
    expect(bid.offer.npshrM).toBeCloseTo(npshrAt(Math.sqrt(29 / 0.003)), 3);
    expect([bid.verdict, codes(bid)]).toEqual(['deviates', ['duty']]);
    expect(bid.deviations[0].message).toContain('49 m against 50 m');
  });

  it('saves no energy by falling short', () => {
    const { offer, evaluatedCost } = judged(lower(2));
    expect(offer.efficiencyPct).toBe(offer.pumpEfficiencyPct);
    expect(evaluatedCost).toBeGreaterThan(judged().evaluatedCost);
  });

  // The head's arm reaches 1.5, 2.5 and 3.5 m down. The flow's is worth less on this curve.
  it.each([
    ['1B', 1.49, 'deviates'],
    ['1B', 1.51, 'rejected'],
    ['1E', 1.49, 'deviates'],
    ['2B', 2.49, 'deviates'],
    ['2B', 2.51, 'rejected'],
    ['3B', 3.49, 'deviates'],
    ['3B', 3.51, 'rejected'],
    ['1U', 0.05, 'rejected'],
    ['2U', 0.05, 'rejected'],
  ])('at grade %s, and %f m short, %s', (testGrade, metres, verdict) => {
    expect(judged(lower(metres, { testGrade })).verdict).toBe(verdict);
  });

  it("may touch the flow's arm alone, where its curve is steep", () => {
    // At 92 m³/h it gives 50 m, and at 100 m³/h 8 % less.
    const steep = (headAt92) => ({
      head: curve('head_m', (flow) => headAt92 - 0.5 * (flow - 92), { to: 180 }),
      terms: { ratedHeadM: headAt92 - 4 },
    });
    expect(checkOf(judged(steep(50.01)), 'duty').outcome).toBe('warn');
    expect(checkOf(judged(steep(49.99)), 'duty').outcome).toBe('fail');
  });

  it('is rejected where its curve ends before the tolerance', () => {
    const bid = judged({ head: curve('head_m', headAt, { to: 80 }) });
    expect(bid.verdict).toBe('rejected');
    expect(checkOf(bid, 'duty').message).toContain('to 80 m³/h, and 100 m³/h is asked');
  });

  it('is rejected where it gives more than any allowed control may take up', () => {
    expect(judged(lower(-12.4)).offer).toMatchObject({ control: 'throttle', flowM3h: 100 });
    expect(judged(lower(-12.4)).verdict).toBe('compliant');
    expect(checkOf(judged(lower(-12.6)), 'duty')).toMatchObject({ outcome: 'fail' });
  });

  it('keeps the impeller that is offered, though a trim would fit', () => {
    const curves = [...impeller(180), ...impeller(220)];
    const bid = judged({ curves, terms: { ...NO_GUARANTEE, impellerMm: 180 } });
    expect([bid.verdict, bid.offer.impellerMm]).toEqual(['rejected', 180]);
  });

  it('takes the trim that fits where no impeller is named, and says so', () => {
    const bid = judged({ curves: [...impeller(180), ...impeller(220)] });
    expect(bid.impellerMm).toBeCloseTo(200, 1);
    expect(codes(bid)).toContain('no-impeller');
  });

  it('runs on a drive where the service allows one, and its guarantee may be at the running speed', () => {
    const asked = { flow: 80, head: 32, staticHead: 0, controls: ['speed'] };
    const bid = judged({ terms: { ratedFlowM3h: 80, ratedHeadM: 32, ratedNpshrM: 2.15 } }, asked);
    expect(bid.offer.speedRpm).toBeCloseTo(0.8 * 2900, 0);
    expect(bid.verdict).toBe('compliant');
  });

  it('is run as two pumps where the service allows that', () => {
    const bid = judged({}, { flow: 200, arrangement: { maxParallel: 2, standby: 1 } });
    expect(bid).toMatchObject({ price: 10_000, totalPrice: 30_000, offer: { parallel: 2 } });
    expect(bid.verdict).not.toBe('rejected');
  });

  it('is held to the tolerance at the hardest corner or case too', () => {
    const peak = (flowM3h) => ({ cases: [{ name: 'peak', flowM3h, hoursPerYear: 0 }] });
    expect(checkOf(judged({}, peak(103)), 'duty')).toMatchObject({ outcome: 'warn', case: 'peak' });
    expect(checkOf(judged({}, peak(115)), 'duty')).toMatchObject({ outcome: 'fail', case: 'peak' });
  });

  it('is rejected at a speed that the supply does not give', () => {
    expect(judged({ speedRpm: 3550 }).deviations[0]).toMatchObject({ code: 'supply', rejects: true });
  });
});

describe("a bid and the service's rules", () => {
  it('is rejected for too little NPSH, even where it is short of the duty', () => {
    expect(judged({}, { npsha: 3.59 }).deviations[0]).toMatchObject({ code: 'npsh-margin', rejects: true });
    expect(judged(lower(1), { npsha: 3.4 }).deviations[0]).toMatchObject({
      code: 'npsh-margin',
      rejects: true,
    });
  });

  it('is judged with its own motor', () => {
    // 17.03 kW at the shaft, and 25 % on top.
    expect(checkOf(judged({ motorKw: 21.2 }), 'motor').outcome).toBe('fail');
    expect(checkOf(judged({ motorKw: 21.3 }), 'motor').outcome).toBe('pass');
  });

  it('is rejected where its curves are only an estimate', () => {
    expect(judged({ estimated: true }).deviations).toMatchObject([{ code: 'estimated', rejects: true }]);
  });

  it('is rejected while its curves are in doubt', () => {
    const bid = judged({ doubts: ['the head rises'] });
    expect(bid).toMatchObject({ verdict: 'rejected', inDoubt: true });
    expect(bid.deviations[0].message).not.toContain('admin');
  });

  it('is asked for its largest impeller under API 610, and rejected if it offers that one', () => {
    const asked = { rules: { preset: 'api-610' } };
    expect(checkOf(judged({}, asked), 'head-reserve')).toMatchObject({ outcome: 'unknown', rejects: false });
    expect(codes(judged({}, asked))).toContain('head-reserve');
    expect(checkOf(judged({ maxImpellerMm: 200 }, asked), 'head-reserve').outcome).toBe('fail');
  });

  it("asks the vendor nothing that shows the buyer's budget or approved vendors", () => {
    const rules = { maxPrice: 7777, vendors: ['Rival'] };
    const bid = judged({}, { rules, economics: { currency: 'EUR' } });
    expect(codes(bid)).toEqual(['vendor', 'max-price']);
    expect(bid.questions).toEqual([]);
  });
});

describe("a bid's terms", () => {
  it.each([
    [{ price: undefined }, 'no-price'],
    [{ currency: undefined }, 'no-currency'],
    [{ leadTimeWeeks: undefined }, 'no-lead-time'],
    [{ motorKw: undefined }, 'no-motor'],
    [{ testGrade: undefined }, 'no-test-grade'],
    [{ maxPressureBar: undefined }, 'casing-pressure'],
    [{ terms: NO_GUARANTEE }, 'no-guarantee'],
    [{ terms: { validUntil: '2027-01-14' } }, 'expired'],
  ])('deviates with %j, and drafts a question', (data, code) => {
    const bid = judged(data);
    expect([bid.verdict, codes(bid), bid.questions.length]).toEqual(['deviates', [code], 1]);
  });

  it('is valid on its last day', () => {
    expect(judged({ terms: { validUntil: '2027-01-15' } })).toMatchObject({
      isExpired: false,
      verdict: 'compliant',
    });
  });

  it('is judged by its own grade, else by the one that was asked, else by 3B', () => {
    const asked = { rules: { testGrade: '1B' } };
    expect(judged({}, asked).offer.asBuilt.grade).toBe('2B');
    expect(judged({ testGrade: undefined }, asked).offer.asBuilt.grade).toBe('1B');
    expect(judged({ testGrade: undefined }).offer.asBuilt.grade).toBe('3B');
  });

  it.each([
    ['2B', '1B', true],
    ['1B', '2B', false],
    ['1B', '1E', true],
    ['1E', '1U', true],
    ['1U', '1B', false],
    ['2U', '2B', false],
    ['2U', '1U', true],
    ['3B', '3B', false],
  ])('with grade %s for %s, is looser: %s', (testGrade, asked, isLooser) => {
    expect(codes(judged({ testGrade }, { rules: { testGrade: asked } })).includes('looser-test-grade')).toBe(
      isLooser,
    );
  });
});

describe('a guarantee beside a curve', () => {
  it.each([
    [20, { npshr: curve('npshr_m', npshrAt, { from: 40 }) }],
    [250, {}],
  ])('holds the pump to an NPSHr at %i m³/h, which its curve does not reach', (ratedFlowM3h, data) => {
    const bid = judged({ ...data, terms: { ...NO_GUARANTEE, ratedFlowM3h, ratedNpshrM: 30 } });
    expect(bid.verdict).toBe('rejected');
    expect(checkOf(bid, 'npsh-margin').outcome).toBe('fail');
    expect(bid.deviations.find(({ code }) => code === 'guaranteed-npshr').message).toContain(
      `the curve gives 3.00 m at 100 m³/h; it does not reach ${ratedFlowM3h} m³/h`,
    );
  });

  it.each([
    [{ ratedHeadM: 50.4 }, []],
    [{ ratedHeadM: 50.6 }, ['guaranteed-head']],
    [{ ratedEfficiencyPct: 80.9 }, []],
    [{ ratedEfficiencyPct: 81 }, ['guaranteed-efficiency']],
    [{ ratedNpshrM: 2.91 }, []],
    [{ ratedNpshrM: 2.9 }, ['guaranteed-npshr']],
  ])('gains nothing by %j', (terms, expected) => {
    const bid = judged({ terms });
    expect(codes(bid)).toEqual(expected);
    expect(bid.offer).toMatchObject({ headM: 50, pumpEfficiencyPct: 80, npshrM: 3 });
  });

  it('counts where it is the worse', () => {
    const bid = judged({ terms: { ratedEfficiencyPct: 76, ratedNpshrM: 4 } });
    expect(bid.offer).toMatchObject({ pumpEfficiencyPct: 76, npshrM: 4 });
    expect(judged({ terms: { ratedNpshrM: 7.5 } }).deviations[0]).toMatchObject({
      code: 'npsh-margin',
      rejects: true,
    });
    expect(judged({ terms: { ratedHeadM: 47 } }).deviations[0]).toMatchObject({
      code: 'duty',
      rejects: true,
    });
  });

  it('counts against a curve of power too', () => {
    const kw = (flow) => (998.2 * 9.80665 * flow * headAt(flow)) / 3.6e4 / efficiencyAt(flow);
    const efficiency = curve('power_kw', kw, { from: 20, to: 180 });
    const bid = judged({ efficiency, terms: { ratedEfficiencyPct: 76, ratedHeadM: 49 } });
    expect(bid.offer.pumpEfficiencyPct).toBeCloseTo(76, 1);
  });

  it("hides no fault of the curve's own head behind a lower one", () => {
    // By its curve it settles at 108 m³/h, where NPSHr is 3.33 m. By its guarantee it misses the duty.
    const bid = judged({ ...lower(-5), terms: { ratedHeadM: 46 } }, { npsha: 3.9, controls: ['fixed'] });
    expect(bid.deviations.filter(({ rejects }) => rejects).map(({ code }) => code)).toEqual([
      'duty',
      'npsh-margin',
    ]);
  });

  it("does not lower the impeller's suction specific speed", () => {
    const data = { npshr: (flow) => 0.5 * npshrAt(flow), terms: { ratedNpshrM: 4 } };
    expect(codes(judged(data))).toContain('suction-specific-speed');
  });

  it('deviates where it is for another flow', () => {
    const terms = { ratedFlowM3h: 90, ratedHeadM: 51.9, ratedEfficiencyPct: 79.2, ratedNpshrM: 2.62 };
    expect(codes(judged({ terms }))).toEqual(['guaranteed-flow']);
  });

  it('stands in for a missing curve, but only up to its own flow', () => {
    expect(judged({ npshr: null })).toMatchObject({ verdict: 'deviates', offer: { npshrM: 3 } });
    const beyond = judged({ ...lower(-3), npshr: null }, { controls: ['fixed'] });
    expect(beyond.deviations[0]).toMatchObject({ code: 'npsh-margin', rejects: true });
  });

  it('shows no best point, so the wider NPSH margin holds', () => {
    expect(judged({ efficiency: null }).offer).toMatchObject({ bepFlowPct: null, requiredNpshaM: 4 });
  });

  it('does not stand in for the efficiency curve that a viscous liquid needs', () => {
    const fluid = { densityKgM3: 900, viscosityCst: 200, vapourPressurePa: 1000 };
    expect(judged({ efficiency: null }, { fluid }).verdict).toBe('rejected');
  });
});

describe('a bid with no curve', () => {
  const point = (terms = {}, more = {}) => ({ curves: [], terms, ...more });

  it('is judged at its guaranteed point, and says what is not checked', () => {
    const bid = judged(point(), {}, { withCurves: true });
    expect(bid).toMatchObject({
      verdict: 'deviates',
      hasCurves: false,
      evaluatedCost: judged().evaluatedCost,
    });
    expect(bid.deviations).toEqual([
      { code: 'no-curves', rejects: false, message: expect.stringContaining('Not checked') },
    ]);
    expect(bid.offer.checks.map(({ rule }) => rule)).not.toEqual(expect.arrayContaining(['stable-curve']));
    expect([bid.curves, bid.offer.asBuilt, bid.offer.bepFlowPct]).toEqual([undefined, undefined, null]);
  });

  it.each([
    ['too little NPSH for the wider margin', point(), { npsha: 3.9 }, 'npsh-margin'],
    ['no NPSHr', point({ ratedNpshrM: undefined }), {}, 'npsh-margin'],
    ['too small a motor', point({}, { motorKw: 18.5 }), {}, 'motor'],
    ['too little head', point({ ratedHeadM: 47.4 }), {}, 'duty'],
    ['most of both tolerances', point({ ratedHeadM: 48.5, ratedFlowM3h: 95 }), {}, 'duty'],
    ['far too much flow', point({ ratedFlowM3h: 120 }), {}, 'duty'],
    ['no point either', point(NO_GUARANTEE), {}, 'no-curves'],
    [
      'too little NPSH in a case',
      point(),
      { cases: [{ name: 'low', flowM3h: 100, hoursPerYear: 0, npshaM: 3 }] },
      'npsh-margin',
    ],
    [
      'too hot a case',
      point({}, { maxTemperatureC: 60 }),
      { fluid: water(20), cases: [{ name: 'wash', flowM3h: 50, hoursPerYear: 0, fluid: water(70) }] },
      'temperature',
    ],
  ])('is rejected with %s', (_, data, asked, code) => {
    expect(judged(data, asked).deviations[0]).toMatchObject({ code, rejects: true });
  });

  it('has no cost where the service spends hours at other flows', () => {
    const bid = judged(point(), { cases: [{ name: 'night', flowM3h: 60, hoursPerYear: 2000 }] });
    expect(bid).toMatchObject({
      verdict: 'deviates',
      totalPrice: 10_000,
      lifeCycleCost: null,
      evaluatedCost: null,
    });
  });

  it('shows no speed that was not quoted', () => {
    const bid = judged(point({}, { speedRpm: null }), { npsha: 3.5 });
    expect([bid.offer, bid.speedRpm, codes(bid)]).toEqual([
      null,
      null,
      ['npsh-margin', 'no-curves', 'no-speed'],
    ]);
  });

  it('is what a bid is whose curves do not reach its impeller', () => {
    expect(judged({ terms: { impellerMm: 230 } }).deviations[0].message).toContain(
      'offered impeller of 230 mm',
    );
  });
});

describe("a bid and its vendor's catalog", () => {
  it('shows where the quoted curves are better, and asks why', () => {
    const published = pump({
      efficiency: (flow) => 0.95 * efficiencyAt(flow),
      npshr: (flow) => npshrAt(flow) + 0.5,
    });
    const bid = judged({ catalogPumps: [published] }, {}, { withCurves: true });
    expect(bid.catalog.gains).toMatchObject([
      { quantity: 'efficiency', quoted: 80, catalog: 76 },
      { quantity: 'npshr', quoted: 3, catalog: 3.5 },
    ]);
    expect(bid.questions).toHaveLength(2);
    expect(bid.curves.catalog.npshr.values[0]).toBe(1.5);
  });

  it('compares at the same impeller and speed', () => {
    const ratio = 2950 / 2900;
    const faster = (each) => ({
      ...each,
      flowsM3h: each.flowsM3h.map((flow) => flow * ratio),
      values: each.values.map((value) => (each.quantity === 'efficiency_pct' ? value : value * ratio ** 2)),
    });
    const published = pump({ curves: [...impeller(180), ...impeller(220)] });
    const bid = judged({ speedRpm: 2950, curves: impeller(200).map(faster), catalogPumps: [published] });
    expect(bid.catalog.gains).toEqual([]);
  });

  it('compares with no other model, and no far slower pump', () => {
    expect(judged({ catalogPumps: [pump({ model: 'B' }), pump({ speedRpm: 1450 })] }).catalog).toBeNull();
  });
});

it('shows the checks of a bid that states no speed', () => {
  const bid = judged({ speedRpm: null, impellers: [] }, { npsha: 3.2 });
  expect(bid.offer).toBeNull();
  expect(checkOf(bid, 'npsh-margin')).toMatchObject({ outcome: 'fail', rejects: true });
});

it('does not call a bid on synthetic curves compliant', () => {
  expect(judged({ synthetic: true })).toMatchObject({
    verdict: 'deviates',
    deviations: [{ code: 'synthetic', rejects: false }],
  });
});
