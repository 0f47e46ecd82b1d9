// A vendor's figures are stored in metric units to six digits. A plant that repeats one of them, in whatever unit, must
// get the verdict that it would get from the printed figures.
import { compilePump } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { indexedSource, selectPumps } from '@pumpselect/selection';
import { prepareImport } from '@pumpselect/vendor-files';
import fc from 'fast-check';
import { serviceOf } from './engine.fixture';

/** Each unit in m³/h, m or mm, from NIST SP 811. */
const FLOWS = { 'm3/h': 1, 'l/s': 3.6, 'l/min': 0.06, gpm: 0.22712470704, igpm: 0.2727654 };
const HEADS = { m: 1, ft: 0.3048 };
const SIZES = { mm: 1, in: 25.4 };

const unitsOf = fc.record({
  flow: fc.constantFrom(...Object.keys(FLOWS)),
  head: fc.constantFrom(...Object.keys(HEADS)),
  size: fc.constantFrom(...Object.keys(SIZES)),
  isFahrenheit: fc.boolean(),
});
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const printed = (value) => Number(value.toPrecision(4));

/** A sheet of eleven points in the vendor's units, with its best point at the seventh. */
const sheets = fc
  .record({
    units: unitsOf,
    flow: whole(30, 400),
    head: whole(15, 80),
    fall: whole(30, 90),
    npshr: whole(15, 50),
  })
  .chain(({ units, flow, head, fall, npshr }) => {
    const step = Number((flow / 6 / FLOWS[units.flow]).toPrecision(3));
    const points = Array.from({ length: 11 }, (_, i) => ({
      flow: Number((i * step).toPrecision(5)),
      head: printed((head * (1 - (fall / 100) * (i / 10) ** 2)) / HEADS[units.head]),
      efficiency: printed(78 * (i / 6) * (2 - i / 6)),
      npshr: printed(((npshr / 10) * (0.6 + 0.4 * (i / 6) ** 2)) / HEADS[units.head]),
    }));
    return fc.record({
      units: fc.constant(units),
      points: fc.constant(points),
      hottest: whole(110, 180),
      passage: whole(20, 99).map((mm) => printed(mm / SIZES[units.size])),
    });
  });

async function pumpOf({ units, points, hottest, passage }, minFlow = '') {
  const header = [
    ...['Vendor', 'Model', 'Speed (rpm)', `Flow (${units.flow})`, `Head (${units.head})`, 'Efficiency (%)'],
    ...[`NPSHr (${units.head})`, `Max temperature (${units.isFahrenheit ? '°F' : '°C'})`],
    ...[`Free passage (${units.size})`, `Min flow (${units.flow})`, 'Impeller type'],
  ];
  const rows = points.map((point) => [
    'V',
    'M',
    1480,
    ...Object.values(point),
    hottest,
    passage,
    minFlow,
    'channel',
  ]);
  const bytes = Buffer.from([header, ...rows].map((cells) => cells.join()).join('\n'));
  const options = { confirm: true, decimalMark: '.' };
  const { revisions } = await prepareImport([{ name: 'sheet.csv', bytes }], options, {
    limits: DEFAULT_LIMITS,
  });
  return compilePump(revisions[0]);
}

/** Writes the vendor's figures in the plant's units. */
function writer(from, to) {
  const converted = (table, kind) => (value) =>
    `${(value * table[from[kind]]) / table[to[kind]]} ${to[kind]}`;
  const temperature = (value) => {
    const celsius = from.isFahrenheit ? (value - 32) / 1.8 : value;
    return to.isFahrenheit ? `${32 + 1.8 * celsius} °F` : `${celsius} °C`;
  };
  return {
    flow: converted(FLOWS, 'flow'),
    head: converted(HEADS, 'head'),
    size: converted(SIZES, 'size'),
    temperature,
  };
}

const LIQUID = {
  density: '1000 kg/m3',
  viscosity: '1 cSt',
  vapourPressure: '2 kPa',
  specificHeat: '4 kJ/kgK',
};
const ANY_REGION = { minBepFlowPct: 0, maxBepFlowPct: 1000, acceptUnrated: true };

async function offerFor(pump, spec) {
  const service = serviceOf({
    fluid: LIQUID,
    npsha: '40 m',
    ...spec,
    rules: { ...ANY_REGION, ...spec.rules },
  });
  const { shortlist, rejected } = await selectPumps(service, indexedSource([pump]));
  return shortlist[0] ?? rejected[0];
}

const always = (arbitraries, property) =>
  fc.assert(fc.asyncProperty(sheets, unitsOf, ...arbitraries, property), { seed: 11, numRuns: 150 });

it.each(['fixed', 'trim', 'throttle', 'speed', 'bypass'])(
  'meets a duty on any published point under %s',
  (control) =>
    always([whole(1, 10), whole(0, 97)], async (sheet, units, index, staticPct) => {
      const [pump, write, point] = [await pumpOf(sheet), writer(sheet.units, units), sheet.points[index]];
      const duty = (head) => ({
        flow: write.flow(point.flow),
        head: write.head(head),
        staticHead: write.head((head * staticPct) / 100),
        control: [control],
      });
      const offer = await offerFor(pump, duty(point.head));
      expect(offer).toMatchObject({ control, speedRpm: 1480, valveLossM: 0, bypassFlowM3h: 0 });
      expect(offer.checks.filter(({ rejects }) => rejects)).toEqual([]);
      expect(offer.pumpEfficiencyPct).toBeCloseTo(point.efficiency, 2);
      expect(await offerFor(pump, duty(1.002 * point.head))).toBeUndefined();
    }),
);

describe('a figure exactly at its limit', () => {
  /** Each gives what the plant says, with the limit moved against the pump by the factor `by`. */
  const LIMITS = {
    'npsh-margin': (point, write, _sheet, by) => ({
      npsha: write.head((point.npshr + 2) / by),
      rules: { npshMargin: write.head(2), npshRatio: 1 },
    }),
    efficiency: (point, _write, _sheet, by) => ({ rules: { minEfficiencyPct: point.efficiency * by } }),
    'operating-region': (point, _write, { points }, by) => ({
      rules: { maxBepFlowPct: (100 * point.flow) / points[6].flow / by },
    }),
    temperature: (_point, write, { hottest }, by) => ({
      fluid: { ...LIQUID, temperature: write.temperature(hottest * by) },
    }),
    'max-power': ({ flow, head, efficiency }, _write, { units }, by) => {
      const kw = (9.80665 * flow * FLOWS[units.flow] * head * HEADS[units.head]) / 36 / efficiency;
      return { rules: { maxPower: `${kw / by} kW` } };
    },
  };
  const rejects = (offer, rule) => offer.checks.find((check) => check.rule === rule).rejects;
  const onPoint = (point, write) => ({
    flow: write.flow(point.flow),
    head: write.head(point.head),
    staticHead: '0 m',
  });

  it.each(Object.keys(LIMITS))('passes %s in every unit, and fails a little beyond', (rule) =>
    always([whole(1, 10)], async (sheet, units, index) => {
      const [pump, write, point] = [await pumpOf(sheet), writer(sheet.units, units), sheet.points[index]];
      const at = (by) =>
        offerFor(pump, { ...onPoint(point, write), ...LIMITS[rule](point, write, sheet, by) });
      expect([rejects(await at(1), rule), rejects(await at(1.0002), rule)]).toEqual([false, true]);
    }),
  );

  it("passes the vendor's minimum flow, and fails solids as large as the free passage", () =>
    always([whole(1, 5)], async (sheet, units, index) => {
      const [write, point] = [writer(sheet.units, units), sheet.points[index]];
      const fluid = { ...LIQUID, solids: 'coarse', particleSize: write.size(sheet.passage) };
      const offer = await offerFor(await pumpOf(sheet, point.flow), { ...onPoint(point, write), fluid });
      expect([rejects(offer, 'operating-region'), rejects(offer, 'solids')]).toEqual([false, true]);
    }));

  it('is within the limits on excess head and excess flow', () =>
    always([whole(2, 10)], async (sheet, units, index) => {
      const [pump, write, { flow, head }] = [
        await pumpOf(sheet),
        writer(sheet.units, units),
        sheet.points[index],
      ];
      const throttled = (by) => ({ ...onPoint({ flow, head: head / by }, write), control: ['throttle'] });
      const fixed = (by) => ({
        ...onPoint({ flow: flow / by, head: head / by ** 2 }, write),
        control: ['fixed'],
      });
      const offers = await Promise.all(
        [throttled(1.25), throttled(1.253), fixed(1.1), fixed(1.102)].map((spec) => offerFor(pump, spec)),
      );
      expect(offers.map(Boolean)).toEqual([true, false, true, false]);
    }));
});
