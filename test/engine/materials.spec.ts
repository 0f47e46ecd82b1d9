import { readMaterial } from '@pumpselect/curves';
import { explainPump } from '@pumpselect/selection';
import { pumpOf, serviceOf } from './engine.fixture';

const CURVES = {
  head_m: [
    [0, 50],
    [100, 40],
    [150, 25],
  ],
  efficiency_pct: [
    [0, 0],
    [100, 78],
    [150, 60],
  ],
  npshr_m: [
    [0, 1],
    [100, 2],
    [150, 4],
  ],
};
const PROPERTIES = { density: 1100, viscosity: 2, vapourPressure: '5 kPa', specificHeat: 3 };

function serviceWith(fluid, rules = {}) {
  const properties = fluid.name === 'seawater' || fluid.name === 'water' ? {} : PROPERTIES;
  return serviceOf({
    flow: 100,
    head: 40,
    npsha: 9,
    rules,
    fluid: { temperature: 25, ...properties, ...fluid },
  });
}

function checkOf(materialName, fluid, rules) {
  const pump = pumpOf(CURVES, { material: readMaterial(materialName ?? '')?.material, materialName });
  return explainPump(serviceWith(fluid, rules), pump).offer.checks.find(({ rule }) => rule === 'material');
}

const [ACID, SEA, LYE] = ['Hydrochloric acid 32%', 'seawater', 'Caustic soda 50 wt%'].map((name) => ({
  name,
}));
const CITRIC = { name: 'Citric acid' };
const GASOLINE = { name: 'Gasoline', flammable: true };

it.each([
  ['316L', ACID, {}, 'fail'],
  ['stainless-steel', { name: 'HCl' }, {}, 'fail'],
  ['A-8', { name: 'Salzsäure' }, { materials: ['stainless-steel'] }, 'fail'],
  ['WCB', { name: 'Spent HCl + toluene' }, {}, 'fail'],
  ['CF8M', { ...ACID, corrosive: false }, {}, 'fail'],
  ['CF8M', { name: 'Water after the HCl scrubber', corrosive: false }, {}, 'pass'],
  ['316', { name: 'HCl32%' }, {}, 'fail'],
  ['Cast iron, epoxy coated', SEA, { acceptUnrated: true }, 'fail'],
  ['cast iron', { name: 'Gasoline' }, { preset: 'api-610' }, 'warn'],
  ['cast iron', { name: 'Gasoline', flammable: false }, { preset: 'api-610' }, 'pass'],
  ['PFA lined', ACID, {}, 'pass'],
  ['PFA lined', { ...ACID, temperature: 81 }, {}, 'warn'],
  ['PFA lined', { ...ACID, temperature: undefined }, {}, 'warn'],
  ['PFA lined', { name: 'HCl + toluene' }, {}, 'warn'],
  ['plastic', ACID, {}, 'warn'],
  ['PP', ACID, {}, 'pass'],
  ['S-6', SEA, { materials: ['carbon-steel'] }, 'fail'],
  ['GG25', { name: 'Sea Water' }, {}, 'fail'],
  ['316', SEA, {}, 'warn'],
  ['316', SEA, { materials: ['stainless-steel'] }, 'pass'],
  ['D-1', SEA, {}, 'warn'],
  ['D-2', { ...SEA, temperature: 40 }, {}, 'pass'],
  ['super duplex', { ...SEA, temperature: 41 }, {}, 'warn'],
  ['WCB', { ...LYE, temperature: 48 }, {}, 'pass'],
  ['WCB', { ...LYE, temperature: 49 }, {}, 'warn'],
  ['316', { name: 'NaOH', concentration: '50 %' }, {}, 'pass'],
  ['316', { name: 'NaOH', concentration: '51 %' }, {}, 'warn'],
  ['316', { name: 'NaOH' }, {}, 'warn'],
  ['titanium', CITRIC, {}, 'warn'],
  ['ductile iron', CITRIC, { materials: ['ductile-iron'] }, 'fail'],
  ['ductile iron', { ...CITRIC, corrosive: false }, {}, 'pass'],
  ['cast iron', GASOLINE, {}, 'warn'],
  ['cast iron', GASOLINE, { preset: 'api-610', materials: ['cast-iron'] }, 'fail'],
  ['cast iron', { name: 'water' }, { preset: 'api-610' }, 'pass'],
  ['cast iron', { name: 'Oil', temperature: 190 }, { materials: ['cast-iron'] }, 'fail'],
  ['bronze', { name: 'water' }, { materials: ['stainless-steel', 'duplex'] }, 'fail'],
  ['1.4408', { name: 'water' }, { materials: [316] }, 'pass'],
  ['304', { name: 'water' }, { materials: ['316L'] }, 'fail'],
  ['duplex', { name: 'water' }, { materials: ['super duplex'] }, 'fail'],
  ['S-5', { name: 'water' }, { materials: ['S-6'] }, 'fail'],
])('judges %s in %j under %j: %s', (material, fluid, rules, outcome) => {
  expect(checkOf(material, fluid, rules).outcome).toBe(outcome);
});

it("says what is not verified, in the vendor's own words", () => {
  expect(checkOf('CF8M', CITRIC).message).toMatch(
    /^Its casing is stainless steel \(CF8M\), which is not verified for Citric acid/,
  );
});

it.each([undefined, 'Unobtainium'])(
  'does not take a material of %s for one that the buyer listed',
  (material) => {
    const rules = { materials: ['bronze'] };
    expect(checkOf(material, { name: 'water' }, rules)).toMatchObject({ outcome: 'unknown', rejects: true });
    expect(checkOf(material, { name: 'water' }, { ...rules, acceptUnrated: true }).rejects).toBe(false);
  },
);

it('refuses a listed material that it does not know', () => {
  expect(() => serviceWith(SEA, { materials: ['duplx'] })).toThrow(
    /rules\.materials: "duplx".*did you mean "duplex"/,
  );
});

describe("a liquid's name", () => {
  const corrosive = [
    ...[
      'Sulphuric acid 98%',
      'H2SO4',
      'Acetic acid',
      'Schwefelsäure',
      'Ácido fosfórico',
      'Oleum',
      'HF',
      'Spent caustic',
    ],
    ...[
      'KOH 45 %',
      'Ammonium hydroxide',
      'Natronlauge',
      'Sodium hypochlorite',
      'CaCl2 brine',
      'Ferric chloride',
      'Salty water',
      'NaOH50',
      'Ammonia 25%',
      'Na2CO3 10%',
      'Ocean water',
    ],
  ];
  const harmless = [
    'Diesel',
    'Methylene chloride',
    'Acid-free oil',
    'Gasoline',
    'Alkylate',
    'Acetone',
    'Console wash',
    'Ammonia 99.9 %',
  ];

  it.each(corrosive)('makes %s corrosive, unless the plant says otherwise', (name) => {
    expect([serviceWith({ name }).corrosive, serviceWith({ name, corrosive: false }).corrosive]).toEqual([
      true,
      false,
    ]);
  });

  it.each(harmless)('does not make %s corrosive', (name) =>
    expect(serviceWith({ name }).corrosive).toBe(false),
  );
});
