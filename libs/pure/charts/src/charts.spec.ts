import { evaluateBids } from '@pumpselect/bids';
import { compilePump, publishedCurves } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { indexedSource, offerCurves, selectPumps } from '@pumpselect/selection';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { axisOf } from './drawing/axis';
import {
  bidsChart,
  casesChart,
  comparisonChart,
  costChart,
  coverageChart,
  publishedChart,
  pumpChart,
  toSvg,
  tradeOffChart,
} from '.';

const SI = { width: 640, units: 'si' } as const;
const HOSTILE = '<script>"Насос" & Crème</script>';
const curve = (quantity, values) => ({ quantity, impellerMm: 200, flowsM3h: [0, 50, 100, 150], values });
const CURVES = [
  curve('head_m', [50, 47, 40, 28]),
  curve('efficiency_pct', [0, 60, 80, 66]),
  curve('npshr_m', [1.5, 2, 3, 5]),
];
const pumpOf = (over = {}) =>
  compilePump({
    pumpId: 'a',
    revisionId: 'a',
    data: {
      vendor: 'Acme',
      model: 'A1',
      speedRpm: 2900,
      stages: 1,
      price: 5000,
      currency: 'EUR',
      curves: CURVES,
      ...over,
    },
  });

async function charted(pumpOver = {}, serviceOver = {}) {
  const spec = { tag: 'P-1', flow: 100, head: 40, staticHead: 20, npsha: 8, ...serviceOver };
  const [service] = parsePlant({ services: [spec] }, { limits: DEFAULT_LIMITS }).services;
  const pump = pumpOf(pumpOver);
  const { shortlist, rejected } = await selectPumps(service, indexedSource([pump]));
  const [offer] = [...shortlist, ...rejected];
  return { offer, curves: offerCurves(service, pump, offer) };
}

/** Every text of a chart, as an XML parser reads its SVG. */
function textsOf(chart) {
  const svg = toSvg(chart);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return texts;
}

function readingAt(chart, flow) {
  const all = Array.from({ length: 10 * chart.width }, (_, i) => chart.readout(i / 10));
  const { values } = all.filter((readout) => readout?.heading === flow).at(1);
  return Object.fromEntries(values.map(({ label, text }) => [label, parseFloat(text)]));
}

describe("a pump's chart", () => {
  it('gives every axis its unit, and marks the operating point', async () => {
    const pump = await charted();
    expect(textsOf(pumpChart(pump, SI))).toEqual(
      expect.arrayContaining([
        'Head (m)',
        'Efficiency (%)',
        'Shaft power (kW)',
        'NPSH (m)',
        'Flow (m³/h)',
        '100 m³/h, 40.0 m',
        '80.0 %',
        '3.00 m',
        '8.00 m',
      ]),
    );
    expect(textsOf(pumpChart(pump, { ...SI, units: 'us' }))).toEqual(
      expect.arrayContaining(['Head (ft)', 'Shaft power (hp)', 'Flow (gpm)', '440 gpm, 131.2 ft']),
    );
  });

  it("reads the vendor's points and the system's parabola under a cursor", async () => {
    const chart = pumpChart(await charted(), SI);
    expect(readingAt(chart, '50 m³/h')).toMatchObject({
      'Pump head': 47,
      'System head': 25,
      'Pump efficiency': 60,
      NPSHr: 2,
    });
    expect(chart.readout(0)).toBeUndefined();
  });

  it('draws the tolerance as a band, and the curve of fewer pumps with the case that runs on it', async () => {
    const staged = {
      flow: 200,
      arrangement: { maxParallel: 2 },
      cases: [{ name: 'night', flow: 100, hoursPerYear: 2000 }],
    };
    const chart = pumpChart(await charted({}, staged), SI);
    expect(textsOf(chart)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^As built, grade/),
        'Pumps, 2 of 2 running, 200 mm',
        '1 running',
        'night',
      ]),
    );
    expect(readingAt(chart, '100 m³/h')).toMatchObject({ 'Pump head': 47, 'Head, 1 running': 40 });
  });

  it('draws the system curve of a case that has its own', async () => {
    const chart = pumpChart(
      await charted({}, { cases: [{ name: 'full tank', flow: 80, staticHead: 25 }] }),
      SI,
    );
    expect(readingAt(chart, '50 m³/h')).toMatchObject({ 'System head': 25, 'System head, full tank': 30 });
  });

  it('says which curves the vendor did not give', async () => {
    const texts = textsOf(pumpChart(await charted({ curves: CURVES.slice(0, 1) }), SI));
    expect(texts).toEqual(
      expect.arrayContaining(['The vendor gave no NPSHr curve', 'The vendor gave no efficiency or power']),
    );
  });
});

it('tells compared pumps apart by letter and dash, and keeps their names as text', async () => {
  const chart = comparisonChart([await charted({ model: HOSTILE }), await charted({ synthetic: true })], SI);
  expect(textsOf(chart)).toEqual(expect.arrayContaining([`A: Acme ${HOSTILE}`, 'B: Acme A1 (synthetic)']));
  expect(toSvg(chart)).not.toContain('<script');
  expect(toSvg(chart)).toContain('stroke-dasharray="9 3"');
});

it('lists operating cases tightest first, and has no chart for the duty alone', async () => {
  const ranged = {
    head: 32,
    control: ['throttle'],
    rules: { maxExcessHeadPct: 50 },
    npsha: undefined,
    suction: { level: 0 },
    ranges: { level: { min: -7 } },
  };
  const { description } = casesChart((await charted({}, ranged)).offer, SI);
  // 10.11 m above vapour pressure, less the lift, against 3 m and a margin of 0.6 m.
  expect(description).toMatch(/low level: 0\.49 m short; duty: 6\.51 m to spare/);
  expect(casesChart((await charted()).offer, SI)).toBeUndefined();
});

it('draws no bar of cost for a pump without a price, or in another currency', async () => {
  const offers = [
    await charted(),
    await charted({ price: undefined }),
    await charted({ currency: 'JPY' }),
  ].map(({ offer }) => offer);
  const bars = (some) => toSvg(costChart(some, 15, 640)).match(/<rect[^>]*height="10"/g).length;
  expect(textsOf(costChart(offers, 15, 640))).toEqual(
    expect.arrayContaining(['Cost over 15 years (EUR)', 'no price', expect.stringMatching(/\d JPY$/)]),
  );
  expect(bars(offers)).toBe(2);
  expect(costChart([offers[1]], 15, 640)).toBeUndefined();
});

it('shows what fewer models cost in energy', () => {
  const tradeOff = [110_000, 102_000, 100_000].map((energyKwhPerYear, i) => ({
    models: i + 1,
    energyKwhPerYear,
  }));
  const texts = textsOf(tradeOffChart({ tradeOff, totals: tradeOff[1], baseline: tradeOff[2] }, 640));
  expect(texts).toEqual(expect.arrayContaining(['+10.0 %', 'Chosen, +2.0 %', '1', '2', '3']));
  expect(texts).not.toContain('1.5');
});

it('draws the coverage of many vendors, and of none', () => {
  const pumps = Array.from({ length: 9 }, (_, i) => ({
    vendor: `V${i}`,
    model: 'M',
    firstFlowM3h: 0,
    lastFlowM3h: 3 ** i,
    minHeadM: 0,
    maxHeadM: 20,
    bepFlowM3h: null,
    bepHeadM: null,
  }));
  expect(textsOf(coverageChart(pumps, SI))).toEqual(
    expect.arrayContaining(['V0', '4 other vendors', '1', '10', '100', '1,000']),
  );
  expect(textsOf(coverageChart([], SI))).toContain('Flow (m³/h)');
});

it('thins a crowded catalog, but keeps a pump that stands alone', () => {
  const at = (model, bepFlowM3h) => ({ vendor: 'V', model, bepFlowM3h, bepHeadM: 30 });
  const crowd = Array.from({ length: 10_000 }, (_, i) => at('crowd', 100 + i / 1000));
  const titles = textsOf(coverageChart([...crowd, at('alone', 3000)], SI)).filter((text) =>
    text.startsWith('V '),
  );
  expect(titles.length).toBeLessThan(5);
  expect(titles).toContain('V alone: 3000 m³/h, 30 m');
});

it('marks a finding on a published curve, and says which curves were worked out or are missing', () => {
  const curves = CURVES.slice(0, 2);
  const findings = [
    {
      label: '#1',
      message: 'above 100 %',
      severity: 'error',
      quantity: 'efficiency_pct',
      flowM3h: 100,
      value: 180,
    },
  ];
  const chart = publishedChart(
    { name: 'A1', curves, sampledCurves: publishedCurves(pumpOf({ curves })), findings },
    SI,
  );
  expect(textsOf(chart)).toEqual(
    expect.arrayContaining(['#1', 'above 100 %', 'Error', '200 mm (worked out)', 'There is no such curve']),
  );
});

it('keeps every value on its axis, with ticks that can be told apart', () => {
  const values = fc.array(
    fc.integer({ min: 1, max: 1e7 }).map((value) => value / 100),
    { minLength: 1 },
  );
  const property = fc.property(values, fc.constantFrom('linear', 'log'), (all, kind) => {
    const { at, ticks } = axisOf({ title: '', values: all, kind }, 0, 600, 80);
    expect(all.filter((value) => !(at(value) > -1e-6 && at(value) < 600 + 1e-6))).toEqual([]);
    expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
    expect(ticks.length).toBeGreaterThan(1);
  });
  fc.assert(property, { seed: 1 });
});

describe('the chart of bids', () => {
  const RATED = { ratedFlowM3h: 100, ratedHeadM: 40, ratedEfficiencyPct: 80, ratedNpshrM: 3 };
  function serviceWith(pumps: object[], serviceOver = {}) {
    const spec = { tag: 'P-1', flow: 100, head: 40, staticHead: 20, npsha: 8, ...serviceOver };
    const { services } = parsePlant({ services: [spec] }, { limits: DEFAULT_LIMITS });
    const bids = pumps.map((over, i) => ({
      id: `${i}`,
      tag: 'P-1',
      file: null,
      pump: pumpOf().data,
      terms: RATED,
      over,
    }));
    const quoted = bids.map(({ over, ...bid }) => ({ ...bid, pump: { ...bid.pump, ...over } }));
    return evaluateBids(services, quoted, { today: '2027-01-01', withCurves: true }).services[0];
  }

  it('draws a bid with no curve as its guaranteed point, and keeps its letter in any choice', () => {
    const service = serviceWith([{ vendor: HOSTILE }, { vendor: 'Dot', curves: [], price: 90_000 }]);
    expect(textsOf(bidsChart(service, SI))).toEqual(
      expect.arrayContaining([`A: ${HOSTILE} A1`, 'Guaranteed']),
    );
    const alone = textsOf(bidsChart(service, { ...SI, only: ['1'] }));
    expect(alone).toContain('B: Dot A1, no curve');
    expect(alone.join()).not.toContain(HOSTILE);
  });

  it("puts one pump's guarantee on the curve of all that run", () => {
    const service = serviceWith([{}], { flow: 200, arrangement: { minParallel: 2, maxParallel: 2 } });
    const chart = bidsChart(service, SI);
    const [, x] = /translate\(([\d.]+) [\d.]+\)"><title>[^<]*guaranteed/.exec(toSvg(chart));
    const left = Array.from({ length: chart.width }, (_, i) => i).find((i) => chart.readout(i));
    expect(chart.readout(left + Number(x)).heading).toBe('200 m³/h');
  });

  it('leaves room above a guarantee that would end its axis', () => {
    const svg = toSvg(bidsChart(serviceWith([{}]), SI));
    const tops = [...svg.matchAll(/translate\([\d.]+ ([\d.]+)\)"><title>[^<]*guaranteed/g)].map(([, y]) =>
      Number(y),
    );
    expect(tops).toHaveLength(3);
    expect(Math.min(...tops)).toBeGreaterThan(5);
  });

  it('gives each of many bids a line of its own', () => {
    const service = serviceWith(Array.from({ length: 20 }, (_, i) => ({ model: `A${i}` })));
    const swatches = toSvg(bidsChart(service, SI)).match(/<path d="M-12 0L12 0"[^>]*stroke-width="2"[^>]*>/g);
    expect(new Set(swatches).size).toBeGreaterThanOrEqual(20);
  });

  it('is not drawn where no bid has a curve', () => {
    expect(bidsChart(serviceWith([{ curves: [] }]), SI)).toBeNull();
  });
});
