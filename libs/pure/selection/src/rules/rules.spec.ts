import {
  curve,
  efficiencyAt,
  headAt,
  impeller,
  npshrAt,
  offer,
  onCurve,
  pipe,
  PLAIN_LIQUID,
  RATED,
  side,
  water,
} from '../selection.fixture';

const check = (rule, asked, data) => offer(asked, data).checks.find((each) => each.rule === rule);

/** `rejects` is an `unknown` that keeps the pump off the shortlist; `none` is a rule with no bearing. */
function outcome(rule, asked, data) {
  const found = check(rule, asked, data);
  if (found && found.outcome !== 'unknown') expect(found.rejects).toBe(found.outcome === 'fail');
  return !found ? 'none' : found.outcome === 'unknown' && found.rejects ? 'rejects' : found.outcome;
}

/** Each row: what it shows, the outcome, the service and the pump. */
function describeRule(rule, rows) {
  describe(rule, () => {
    for (const [name, expected, asked, data] of rows) {
      it(`${name}: ${expected}`, () => expect(outcome(rule, asked, data)).toBe(expected));
    }
  });
}

const level = (metres) => () => metres;
const pair = { flow: 200, staticHead: 45, arrangement: { maxParallel: 2 } };
const barg = (bar) => 101_325 + 1e5 * bar;

describeRule('npsh-margin', [
  ['0.6 m over NPSHr', 'pass', { npsha: 3.6 }],
  ['less than 0.6 m over it', 'fail', { npsha: 3.59 }],
  ['1.1 times a high NPSHr', 'pass', { npsha: 11 }, { npshr: level(10) }],
  ['less than 1.1 times it', 'fail', { npsha: 10.99 }, { npshr: level(10) }],
  ['1 m over it outside the preferred region', 'pass', { ...onCurve(69), npsha: 4 }, { npshr: level(3) }],
  ['less than 1 m there', 'fail', { ...onCurve(69), npsha: 3.99 }, { npshr: level(3) }],
  ['less than 1 m just inside it', 'pass', { ...onCurve(71), npsha: 3.6 }, { npshr: level(3) }],
  [
    'a stated margin outside it',
    'pass',
    { ...onCurve(69), npsha: 3.4, rules: { npshMarginM: 0.4 } },
    { npshr: level(3) },
  ],
  ['a stated ratio', 'pass', { npsha: 6, rules: { npshRatio: 2 } }],
  ['less than a stated ratio', 'fail', { npsha: 5.99, rules: { npshRatio: 2 } }],
  ['far more than enough', 'pass', { npsha: 50.65, rules: { npshMarginM: 1 } }, { npshr: level(5) }],
  ['no NPSHr curve', 'rejects', { npsha: 50 }, { npshr: null }],
  [
    'a curve that ends before the duty',
    'rejects',
    { npsha: 50 },
    { npshr: curve('npshr_m', npshrAt, { to: 99 }) },
  ],
  ['a curve that ends at the duty', 'pass', {}, { npshr: curve('npshr_m', npshrAt, { to: 100 }) }],
  ["a larger impeller's curve", 'warn', {}, { npshr: curve('npshr_m', npshrAt, { impellerMm: 220 }) }],
  [
    "too little for a larger impeller's curve",
    'fail',
    { npsha: 3.5 },
    { npshr: curve('npshr_m', npshrAt, { impellerMm: 220 }) },
  ],
]);

describe('a preset', () => {
  const asked = (preset, flow, npshr, densityKgM3 = 1000) =>
    check(
      'npsh-margin',
      { ...onCurve(flow), fluid: { ...PLAIN_LIQUID, densityKgM3 }, rules: { preset } },
      { npshr: level(npshr) },
    ).limit;

  // With NPSHr of 1 m the margin in metres decides, and with 20 m the ratio. S is 483 and 51.
  it.each([
    ['general', [1.6, 21], [2, 22]],
    ['petroleum', [2, 22], [2, 22]],
    ['api-610', [2, 22], [2, 22]],
    ['chemical', [1.6, 22], [2, 22]],
    ['water', [2, 21], [2.5, 22]],
    ['wastewater', [2, 22], [2.5, 24]],
    ['boiler-feed', [1.6, 22], [1.6, 26]],
    ['cooling-tower', [1.6, 22], [1.6, 26]],
    ['building', [1.6, 20.6], [1.6, 20.6]],
    ['irrigation', [1.6, 22], [2, 24]],
  ])('%s asks its margins in and outside the preferred region', (preset, preferred, outside) => {
    expect([asked(preset, 100, 1), asked(preset, 100, 20)]).toEqual(preferred);
    expect([asked(preset, 60, 1), asked(preset, 60, 20)]).toEqual(outside);
  });

  // The pump takes 17.03 kW at 100 m³/h and 13.72 kW at 60 m³/h, for each 1000 kg/m³.
  it.each([
    ['water', 75, [21, 22], [22, 24]],
    ['wastewater', 45, [22, 24], [24, 26]],
    ['boiler-feed', 225, [22, 24], [26, 30]],
  ])('%s asks more from %d kW', (preset, kw, preferred, outside) => {
    const around = (flow, usualKw) =>
      [990, 1010].map((share) => asked(preset, flow, 20, (share * kw) / usualKw));
    expect(around(100, 17.03)).toEqual(preferred);
    expect(around(60, 13.72)).toEqual(outside);
  });

  it('chemical asks more outside the preferred region from S = 210', () => {
    // S = 483.3/NPSHr^0.75 is 210 at 3.04 m.
    expect([asked('chemical', 60, 3.05), asked('chemical', 60, 3.03)]).toEqual([3.65, 4.03]);
  });
});

describeRule('efficiency', [
  ['as much as is asked', 'pass', { rules: { minEfficiencyPct: 80 } }],
  ['less', 'fail', { rules: { minEfficiencyPct: 80.1 } }],
  ['no curve', 'rejects', {}, { efficiency: null }],
  [
    'a curve that begins after the duty',
    'rejects',
    {},
    { efficiency: curve('efficiency_pct', efficiencyAt, { from: 101 }) },
  ],
]);

describeRule('operating-region', [
  ...[
    [49.9, 'fail'],
    [50, 'warn'],
    [69.9, 'warn'],
    [70, 'pass'],
    [120, 'pass'],
    [120.1, 'warn'],
    [130, 'warn'],
    [130.1, 'fail'],
  ].map(([flow, expected]) => [
    `${flow} % of the best flow`,
    expected,
    { ...onCurve(flow), head: headAt(flow) - 0.01, controls: ['throttle'] },
  ]),
  ["the vendor's minimum flow", 'pass', {}, { minFlowM3h: 100 }],
  ['less than that', 'fail', {}, { minFlowM3h: 101 }],
  ["less than the team's lowest flow", 'fail', { ...onCurve(79), rules: { minBepFlowPct: 80 } }],
  ["more than the team's highest flow", 'fail', { ...onCurve(111), rules: { maxBepFlowPct: 110 } }],
]);

// 100 m³/h has 8 m of velocity head in 53.14 mm.
describeRule('inlet-pressure', [
  ['a nozzle just wide enough', 'pass', {}, { suctionMm: 53.2 }],
  ['a narrower nozzle', 'fail', {}, { suctionMm: 53.1 }],
  [
    'a pipe just wide enough',
    'pass',
    { suction: side(-2, { pipes: [pipe(40), pipe(53.2)] }) },
    { suctionMm: 100 },
  ],
  ['a narrower pipe', 'fail', { suction: side(-2, { pipes: [pipe(53.1)] }) }, { suctionMm: 100 }],
  ['no known size', 'unknown'],
]);

const drooping = { head: (flow) => 53.6 - 0.001 * (flow - 40) ** 2 };
const rising = (shutOff) => ({ head: (flow) => shutOff - (shutOff - 50) * (flow / 100) ** 2 });
const humped = { head: (flow) => Math.min(46 + 0.1 * flow, 60 - 0.1 * flow) };
const dipping = { head: (flow) => (flow > 20 && flow < 40 ? 44 : headAt(flow)) };
describeRule('stable-curve', [
  ['shut-off above the static head', 'pass', { staticHead: 45.9 }, humped],
  ['shut-off below it', 'warn', { staticHead: 46.1 }, humped],
  ['a dip above the system curve', 'pass', { staticHead: 42 }, dipping],
  ['a dip through it', 'warn', { staticHead: 45 }, dipping],
  ['a rise of 10 % in parallel', 'pass', pair, rising(55)],
  ['less in parallel', 'fail', pair, rising(54.9)],
  ['less alone', 'pass', {}, drooping],
]);

// Alone, one of the pair meets 45 + 0.000125 Q² at 115.5 m³/h, and needs 3.667 + 0.6 m there.
describeRule('run-out', [
  ['the margin with one pump stopped', 'pass', { ...pair, npsha: 4.27 }],
  ['less', 'fail', { ...pair, npsha: 4.26 }],
  ['a head curve that ends before it', 'fail', pair, { head: curve('head_m', headAt, { to: 115 }) }],
  ['a head curve that ends after it', 'pass', pair, { head: curve('head_m', headAt, { to: 116 }) }],
  ['an NPSHr curve that ends before it', 'fail', pair, { npshr: curve('npshr_m', npshrAt, { to: 115 }) }],
  [
    'an efficiency curve that ends before it',
    'fail',
    pair,
    { efficiency: curve('efficiency_pct', efficiencyAt, { to: 115 }) },
  ],
  ['switched off', 'none', { ...pair, rules: { runOut: false } }],
  ['one pump', 'none'],
]);

const submersible = { type: 'submersible', npshr: null, minSubmergenceM: 1, outerDiameterMm: 200 };
const sunk = (depth, boreMm = null) => ({ suction: side(depth), submerged: { boreMm, submergenceM: null } });
describeRule('submergence', [
  ['deep enough', 'pass', sunk(1), submersible],
  ['too shallow', 'fail', sunk(0.99), submersible],
  ['a wider bore', 'pass', sunk(1, 201), submersible],
  ['a bore as wide as the pump', 'fail', sunk(1, 200), submersible],
  ['no outer diameter', 'unknown', sunk(1, 200), { ...submersible, outerDiameterMm: undefined }],
  ['neither a least depth nor NPSHr', 'rejects', sunk(9), { ...submersible, minSubmergenceM: undefined }],
  ['no depth in the short form', 'rejects', { submerged: { boreMm: null, submergenceM: null } }, submersible],
  ['a dry pump under water', 'fail', sunk(1)],
  ['a submersible on dry land', 'fail', {}, submersible],
  ['a dry pump on dry land', 'none'],
]);

describeRule('npsh-margin', [
  ['a submersible without NPSHr', 'none', sunk(1), submersible],
  ['a submersible with too high an NPSHr', 'fail', sunk(1), { ...submersible, npshr: level(10.5) }],
]);

// S is 212.0 with NPSHr of 3 m, and 213.1 with 2.98 m.
describeRule('suction-specific-speed', [
  ['below 213', 'pass'],
  ['above it', 'warn', {}, { npshr: level(2.98) }],
  ["below the team's limit", 'pass', { rules: { maxSuctionSpecificSpeed: 214 } }, { npshr: level(2.98) }],
  ['above it', 'fail', { rules: { maxSuctionSpecificSpeed: 211 } }],
]);

describeRule('priming', [
  ['a lift', 'warn', { suction: side(-0.01) }],
  ['no lift', 'none', { suction: side(0) }],
  ['a lift with a foot valve', 'pass', { suction: side(-2), footValve: true }],
  ['a lift with a self-priming pump', 'pass', { suction: side(-2) }, { selfPriming: true }],
  ['a vessel that pushes the liquid up', 'none', { suction: side(-2, { surfacePressurePa: barg(1) }) }],
]);

// Shut-off is 5.884 bar. The curve from 10 m³/h counts as 1.25 × 59.9 m, or 7.343 bar.
const late = curve('head_m', headAt, { from: 10 });
describeRule('casing-pressure', [
  [
    'suction and shut-off within the rating',
    'pass',
    { suctionPressurePa: barg(4.1) },
    { maxPressureBar: 10 },
  ],
  ['beyond it', 'fail', { suctionPressurePa: barg(4.2) }, { maxPressureBar: 10 }],
  ['an unseen shut-off within it', 'pass', {}, { head: late, maxPressureBar: 7.35 }],
  ['an unseen shut-off beyond it', 'fail', {}, { head: late, maxPressureBar: 7.34 }],
  ['two in series within it', 'pass', { head: 100, arrangement: { maxSeries: 2 } }, { maxPressureBar: 11.8 }],
  ['two in series beyond it', 'fail', { head: 100, arrangement: { maxSeries: 2 } }, { maxPressureBar: 11.7 }],
  ['an NPSHa that hints at more', 'warn', { npsha: 60 }, { maxPressureBar: 10 }],
  ['no rating', 'unknown'],
  ['no rating at 80 °C', 'unknown', { fluid: water(80) }],
  ['no rating above 80 °C', 'rejects', { fluid: water(80.1) }],
  ['no rating at −10 °C', 'unknown', { fluid: { ...PLAIN_LIQUID, temperatureC: -10 } }],
  ['no rating below −10 °C', 'rejects', { fluid: { ...PLAIN_LIQUID, temperatureC: -10.1 } }],
  ['no rating at 10 barg', 'unknown', { suctionPressurePa: barg(10) }],
  ['no rating above 10 barg', 'rejects', { suctionPressurePa: barg(10.1) }],
  ['no rating with a flammable liquid', 'rejects', { flammable: true }],
  ['no rating with a corrosive liquid', 'rejects', { corrosive: true }],
  ['no rating with solids', 'rejects', { solids: { kind: 'fine', sizeMm: null } }],
  ['no rating, which the team accepts', 'unknown', { flammable: true, rules: { acceptUnrated: true } }],
]);

const at = (temperatureC) => ({ fluid: { ...PLAIN_LIQUID, temperatureC } });
describeRule('temperature', [
  ['the highest', 'pass', at(300), RATED],
  ['above it', 'fail', at(300.1), RATED],
  ['the lowest', 'pass', at(-100), RATED],
  ['below it', 'fail', at(-100.1), RATED],
  ['deep cold with only an upper rating', 'rejects', at(-20), { maxTemperatureC: 100 }],
  ['no rating', 'unknown', at(20)],
  ['a liquid of no stated temperature', 'unknown', {}, RATED],
]);

const iron = { material: 'cast-iron' };
describeRule('material', [
  ['cast iron below 40 bar', 'pass', { suctionPressurePa: barg(34.1) }, iron],
  ['cast iron above it', 'fail', { suctionPressurePa: barg(34.2) }, iron],
  ['cast iron at 180 °C', 'pass', at(180), iron],
  ['cast iron above it', 'fail', at(180.1), iron],
  ['cast iron at −29 °C', 'pass', at(-29), iron],
  ['cast iron below it', 'fail', at(-29.1), iron],
  ['cast iron with a corrosive liquid', 'fail', { corrosive: true }, iron],
  ['ductile iron with a corrosive liquid', 'fail', { corrosive: true }, { material: 'ductile-iron' }],
  ['carbon steel with a corrosive liquid', 'warn', { corrosive: true }, { material: 'carbon-steel' }],
  ['stainless steel with a corrosive liquid', 'warn', { corrosive: true }, RATED],
  ['cast iron with a flammable liquid', 'warn', { flammable: true }, iron],
  ['no material with a corrosive liquid', 'rejects', { corrosive: true }],
]);

const carrying = (kind, sizeMm = null) => ({ solids: { kind, sizeMm } });
describeRule('solids', [
  ['a clean liquid', 'none', {}, { impellerType: 'closed' }],
  ['fine solids in a closed impeller', 'fail', carrying('fine'), { impellerType: 'closed' }],
  ['fine solids in an open one', 'pass', carrying('fine'), { impellerType: 'open' }],
  ['coarse solids in an open one', 'fail', carrying('coarse'), { impellerType: 'open' }],
  [
    'a passage wider than the solids',
    'pass',
    carrying('coarse', 79),
    { impellerType: 'vortex', freePassageMm: 80 },
  ],
  ['a passage as wide', 'fail', carrying('coarse', 80), { impellerType: 'vortex', freePassageMm: 80 }],
  ['no free passage', 'rejects', carrying('coarse', 50), { impellerType: 'channel' }],
  ['no impeller type', 'rejects', carrying('fine')],
]);

// B = 0.5106 √ν: 20 at 1534 cSt, and 40 at 6137 cSt.
const thick = (viscosityCst) => ({
  flow: 50,
  head: 20,
  staticHead: 0,
  fluid: { ...PLAIN_LIQUID, viscosityCst },
  rules: { maxExcessHeadPct: 500 },
});
describeRule('viscosity', [
  ['4.3 cSt', 'none', thick(4.3)],
  ['B below 20', 'pass', thick(1520)],
  ['B above 20', 'warn', thick(1550)],
  ['B below 40', 'warn', thick(6100)],
  ['B above 40', 'fail', thick(6170)],
]);

// ΔT = 9.80665 × 50 × (1/0.8 − 1)/c_p = 122.6/c_p. Propane at 20 °C warms by 0.046 K, and loses 5.0 m a kelvin.
const heated = (specificHeatJKgK) => ({ fluid: { ...PLAIN_LIQUID, specificHeatJKgK } });
const propane = (npsha) => ({
  npsha,
  fluid: { name: 'propane', temperatureC: 20 },
  rules: { npshMarginM: 0, npshRatio: 1 },
});
describeRule('minimum-flow', [
  ['warming by less than 8 K', 'pass', heated(15.4)],
  ['warming by more', 'fail', heated(15.3)],
  ['warming that the spare NPSH covers', 'pass', propane(3.25)],
  ['warming that uses it up', 'fail', propane(3.21)],
  ['no specific heat', 'unknown'],
]);

it('gives the recirculation that keeps a trickle cool', () => {
  // At 0.5 m³/h it warms by 17.5 K; it needs 1.09 m³/h, and the answer goes in steps of 1 m³/h.
  const {
    outcome,
    message,
    case: where,
  } = check('minimum-flow', {
    fluid: water(20),
    cases: [{ name: 'trickle', flowM3h: 0.5, hoursPerYear: 0 }],
  });
  expect([outcome, where]).toEqual(['fail', 'trickle']);
  expect(message).toMatch(/warms by 17.5 K.*Recirculate 0.99\d m³\/h/);
});

const api = (flow) => ({
  ...onCurve(flow),
  head: headAt(flow) - 0.01,
  controls: ['throttle'],
  rules: { preset: 'api-610' },
});
const withLarger = (factor) => ({
  curves: [...impeller(200), curve('head_m', (flow) => factor * headAt(flow), { impellerMm: 210 })],
});
describeRule('rated-flow', [
  ...[
    [79.9, 'fail'],
    [80, 'pass'],
    [110, 'pass'],
    [110.1, 'fail'],
  ].map(([flow, expected]) => [`${flow} % of the best flow`, expected, api(flow)]),
  ['another preset', 'none'],
]);
describeRule('head-reserve', [
  ['5 % more from a larger impeller', 'pass', api(100), withLarger(1.05)],
  ['less', 'fail', api(100), withLarger(1.049)],
]);

describeRule('vendor', [
  ['listed, in any spelling', 'pass', { rules: { vendors: [' TE st'] } }],
  ['not listed', 'fail', { rules: { vendors: ['Other'] } }],
  ['excluded', 'fail', { rules: { excludeVendors: ['test'] } }],
]);
describeRule('pump-type', [
  ['listed', 'pass', { rules: { types: ['inline'] } }, { type: 'inline' }],
  ['not listed', 'fail', { rules: { types: ['inline'] } }, { type: 'vertical' }],
  ['not known', 'unknown', { rules: { types: ['inline'] } }],
]);
describeRule('max-speed', [
  ['at the limit', 'pass', { rules: { maxSpeedRpm: 2900 } }],
  ['above it', 'fail', { rules: { maxSpeedRpm: 2899 } }],
]);
// It takes 17.03 kW at the duty, and 18.80 kW at run-out.
describeRule('max-power', [
  ['below the limit', 'pass', { rules: { maxPowerKw: 17.1 } }],
  ['above it', 'fail', { rules: { maxPowerKw: 17 } }],
  ['below it at run-out', 'pass', { ...pair, rules: { maxPowerKw: 18.9 } }],
  ['above it at run-out', 'fail', { ...pair, rules: { maxPowerKw: 18.7 } }],
]);
describeRule('max-price', [
  [
    'at the limit with its stand-by',
    'pass',
    { arrangement: { standby: 1 }, rules: { maxPrice: 2000 } },
    { price: 1000 },
  ],
  ['above it', 'fail', { arrangement: { standby: 1 }, rules: { maxPrice: 1999 } }, { price: 1000 }],
  ['no price', 'unknown', { rules: { maxPrice: 2000 } }],
  [
    'no rate for its currency',
    'unknown',
    { economics: { currency: 'EUR' }, rules: { maxPrice: 2000 } },
    { price: 1000, currency: 'USD' },
  ],
]);
describeRule('max-lead-time', [
  ['at the limit', 'pass', { rules: { maxLeadTimeWeeks: 8 } }, { leadTimeWeeks: 8 }],
  ['above it', 'fail', { rules: { maxLeadTimeWeeks: 8 } }, { leadTimeWeeks: 9 }],
]);

// Clean pipes leave 30 + 0.001 Q², which it meets at 122.5 m³/h.
const cleaner = { ranges: { foulingFactor: { min: 0.5, max: 1 } } };
describeRule('operating-range', [
  ['a curve that covers every corner', 'pass', cleaner, { head: curve('head_m', headAt, { to: 123 }) }],
  [
    'a curve that ends before one',
    'fail',
    { ...cleaner, controls: ['fixed'] },
    { head: curve('head_m', headAt, { to: 122 }) },
  ],
  ['the duty alone', 'none'],
]);

it('warns where the motor that a pump is sold with lacks the margin', () => {
  // 17.03 kW at the shaft, and 25 % on top.
  const warned = (motorKw) => offer({}, { motorKw }).warnings.map(({ code }) => code);
  expect([warned(21.2), warned(21.3)]).toEqual([['vendors-motor-too-small'], []]);
});
