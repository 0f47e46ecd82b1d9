// Ordinary plants that are easy to get wrong. Each expected figure is worked out beside it.
import { readFileSync } from 'node:fs';
import { compilePump } from '@pumpselect/curves';
import { demoCatalog } from '@pumpselect/demo';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { applyChange } from '@pumpselect/plants';
import { asEvaluatedBy, describeDuty, evaluatePlant, indexedSource } from '@pumpselect/selection';
import { prepareImport } from '@pumpselect/vendor-files';
import { figureText, liquidName, OFFER } from '@pumpselect/wording';
import { parse } from 'yaml';
import { compiled, plantOf, serviceOf } from './engine.fixture';

const DEMO = indexedSource(compiled(demoCatalog()));
const read = (name) => readFileSync(`${__dirname}/answers/${name}`);
const documentOf = (name, change = {}) => {
  const document = parse(read(`${name}.yaml`).toString());
  return { ...document, services: document.services.map((service) => ({ ...service, ...change })) };
};
const servicesOf = async (document, source = DEMO) =>
  (await evaluatePlant(plantOf(document), source, null)).services;
const checkOf = (offer, rule) => offer.checks.find((check) => check.rule === rule);
const warningOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.message;

async function usPump() {
  const files = [{ name: 'us-pump.csv', bytes: read('us-pump.csv') }];
  return indexedSource(
    (await prepareImport(files, {}, { limits: DEFAULT_LIMITS })).revisions.map(compilePump),
  );
}

it('sizes a motor on a drive by its torque', async () => {
  const [{ shortlist }] = await servicesOf(documentOf('drive-motor'));
  // 36.7 kW at 845 rpm is the torque of 64.3 kW at 1,480 rpm; with 10 % that is 70.7 kW.
  expect(shortlist[0].motor).toMatchObject({ ratedKw: 75, poles: 4, baseSpeedRpm: 1480 });
  expect(shortlist[0].motor.shaftPowerKw).toBeCloseTo(36.7, 1);
  expect(shortlist[0].motor.requiredKw).toBeCloseTo(70.7, 0);
});

describe('a stated NPSHa beside a suction pressure', () => {
  it('is lowered to what the pressure allows, with both figures in a warning', async () => {
    const [service] = await servicesOf(documentOf('npsha-and-pressure'));
    // Water at 95 °C: (101,325 − 84,609) Pa / (961.9 × 9.80665) + 0.5 m.
    expect(service.duty.npshaM).toBeCloseTo(2.272, 2);
    expect(warningOf(service, 'npsha-above-suction-pressure')).toMatch(
      /8\.00 m.*2\.27 m.*highest suction pressure/,
    );
    expect(Math.max(...service.shortlist.map(({ npshrM }) => npshrM))).toBeLessThan(2.272 - 0.6);
  });

  it.each([
    ['lower than the pressure allows', { npsha: '2 m' }, 2],
    ['beside maxSuctionPressure alone', { suctionPressure: undefined, maxSuctionPressure: '0 barg' }, 8],
  ])('stands where it is %s', async (_, change, npshaM) => {
    const [service] = await servicesOf(documentOf('npsha-and-pressure', change));
    expect(service.duty.npshaM).toBe(npshaM);
    expect(warningOf(service, 'npsha-above-suction-pressure')).toBeUndefined();
  });

  it.each([
    ['the short form', { npsha: '8 m', suctionPressure: '1 barg' }],
    ['a piped suction', { suction: { level: '2 m' } }],
  ])('rates the casing for maxSuctionPressure in %s', async (_, suction) => {
    const spec = { tag: 'P', flow: 100, head: 30, staticHead: 15, maxSuctionPressure: '18 barg', ...suction };
    const [{ shortlist, severe }] = await servicesOf({ services: [spec] });
    expect(severe).toEqual(['above 10 barg at suction']);
    expect(Math.min(...shortlist.map((offer) => checkOf(offer, 'casing-pressure').actual))).toBeGreaterThan(
      18 + 2.9,
    );
    expect(shortlist.length).toBeGreaterThan(0);
  });

  it('refuses a maximum below the suction pressure', () => {
    const document = documentOf('npsha-and-pressure', {
      suctionPressure: '2 barg',
      maxSuctionPressure: '1 barg',
    });
    expect(() => plantOf(document)).toThrow('services[0].maxSuctionPressure: this is below suctionPressure');
  });

  it('stands for the curves of a result that engine 1.0.0 made', () => {
    const [service] = plantOf(documentOf('npsha-and-pressure')).services;
    expect(describeDuty(asEvaluatedBy('1.0.0', service)).duty.npshaM).toBe(8);
  });
});

it('fails materials that are known not to suit, and keeps the name of the liquid', async () => {
  const [acid, seawater, gasoline] = await servicesOf(documentOf('materials', { limit: 100 }));
  const outcomes = ({ shortlist, rejected }, material) =>
    new Set(
      [...shortlist, ...rejected]
        .filter((offer) => offer.material === material)
        .map((offer) => checkOf(offer, 'material').outcome),
    );
  expect([
    outcomes(acid, 'stainless-steel'),
    outcomes(seawater, 'carbon-steel'),
    outcomes(gasoline, 'cast-iron'),
  ]).toEqual(Array(3).fill(new Set(['fail'])));
  expect(liquidName(acid.fluid, 'si')).toBe('Hydrochloric acid 32% at 30 °C');
});

it('takes the suction specific speed of a double-suction pump for one eye', async () => {
  const [{ shortlist }] = await servicesOf(documentOf('double-suction'));
  // 254 for the whole flow, over √2.
  expect(shortlist[0]).toMatchObject({ type: 'split-case', suctionSpecificSpeed: expect.closeTo(180, 0) });
});

it('shows no worst margin above the margin at the duty', async () => {
  const [{ shortlist }] = await servicesOf(documentOf('worst-margin'));
  const offer = shortlist.find(({ model }) => model === 'IL 200-252');
  for (const each of [offer, { ...offer, worstNpshMarginM: undefined }]) {
    const shown = [OFFER.npshMargin, OFFER.worstNpshMargin].map((figure) => figureText(figure, each, 'us'));
    expect(shown).toEqual(['19.52 ft', '19.52 ft']);
  }
});

it("shows a pump at its remedy's rank once the remedy is applied to the plant", async () => {
  const document = documentOf('remedy-rank');
  const [{ rejected }] = await servicesOf(document);
  const remedies = rejected.flatMap(({ pumpId, remedies }) =>
    remedies.map((remedy) => ({ pumpId, ...remedy })),
  );
  expect(remedies.filter(({ rank }) => rank > 10).length).toBeGreaterThan(5);
  for (const { pumpId, change, rank } of remedies) {
    const [{ shortlist }] = await servicesOf(
      applyChange(document, 'P-1', change, { limits: DEFAULT_LIMITS }),
    );
    expect(shortlist[rank - 1]?.pumpId).toBe(pumpId);
  }
});

it('warns where the correction for viscosity is outside its scope', async () => {
  const [thin, thick] = await servicesOf(documentOf('viscous-scope'));
  const outcomes = (offers) => new Set(offers.map((offer) => checkOf(offer, 'viscosity').outcome));
  expect(outcomes(thin.shortlist.filter(({ specificSpeed }) => specificSpeed > 58))).toEqual(
    new Set(['warn']),
  );
  expect(outcomes(thin.shortlist.filter(({ specificSpeed }) => specificSpeed < 58))).toEqual(
    new Set(['pass']),
  );
  expect(outcomes(thick.shortlist)).toEqual(new Set(['warn']));
});

it('lists a pump for a duty on one of its published points', async () => {
  const [{ shortlist }] = await servicesOf(documentOf('published-point'), await usPump());
  expect(shortlist).toMatchObject([{ vendor: 'Own', model: 'B', efficiencyPct: expect.closeTo(80, 2) }]);
});

it('warns of a case that flows by itself, and of no other', async () => {
  const [service] = await servicesOf(documentOf('gravity-case'), await usPump());
  // −42 ft of static head, and a quarter of 138 ft.
  expect(warningOf(service, 'case-flows-by-gravity')).toContain('-7.5 ft in "dry"');
  const [other] = await servicesOf(
    documentOf('gravity-case', { cases: [{ name: 'dry', flow: '60 %' }] }),
    await usPump(),
  );
  expect(warningOf(other, 'case-flows-by-gravity')).toBeUndefined();
});

describe('what was typed and has no effect', () => {
  const duty = { tag: 'P', flow: '100 m3/h', head: '30 m', npsha: '8 m' };

  it.each([
    [
      { excludeVendors: ['Alder', 'demo  birch'] },
      /called "Alder" \(did you mean "Demo Alder"\?\)\. Among the vendors to leave out.*bars nobody/,
    ],
    [
      { vendors: ['Demo Alder', 'Demo Cedra', 'Nobody'] },
      /"Demo Cedra" \(did you mean "Demo Cedar"\?\) or "Nobody"\. .*admits nobody/,
    ],
  ])('names the vendors of %j that the catalog lacks', async (rules, message) => {
    const [service] = await servicesOf({ services: [{ ...duty, rules }] });
    expect(warningOf(service, 'unknown-vendor')).toMatch(message);
  });

  it('says nothing of vendors that it has', async () => {
    const [service] = await servicesOf({ services: [{ ...duty, rules: { vendors: ['DEMO ALDER'] } }] });
    expect(warningOf(service, 'unknown-vendor')).toBeUndefined();
  });

  it.each([
    ['4"', true],
    ['1.5 in', true],
    ['24 inch', true],
    ['4.026 in', false],
    ['102.3 mm', false],
  ])('takes a bore of %s for a nominal size: %s', (diameter, isNominal) => {
    const suction = { level: '2 m', pipes: [{ length: '5 m', diameter }] };
    const message = warningOf(serviceOf({ flow: '10 m3/h', head: '30 m', suction }), 'nominal-size-as-bore');
    expect(message?.includes('suction.pipes[0].diameter') ?? false).toBe(isNominal);
  });
});
