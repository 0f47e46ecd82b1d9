import { compilePump, pumpKey, specificSpeed, suctionSpecificSpeed } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { indexedSource, selectPumps } from '@pumpselect/selection';
import { demoCatalog, generateCatalog, generatePlants } from '.';

const compiled = (data) => compilePump({ pumpId: pumpKey(data), revisionId: '1', data });
const serviceOf = (document) => parsePlant(document, { limits: DEFAULT_LIMITS }).services[0];
const distinct = (values) => new Set(values).size;
const isRising = (values) => values.every((value, i) => i === 0 || value > values[i - 1]);

const demo = demoCatalog();

describe.each([
  ['the demo catalog', demo],
  ['a generated catalog', [...generateCatalog({ pumps: 300, seed: 1 })]],
])('%s', (_, catalog) => {
  const unlike = (holds) => catalog.filter((data) => !holds(data, compiled(data))).map(({ model }) => model);

  it('names each pump once, as synthetic and of a fictional vendor', () => {
    expect(distinct(catalog.map(pumpKey))).toBe(catalog.length);
    expect(unlike(({ synthetic, vendor }) => synthetic && vendor.startsWith('Demo '))).toEqual([]);
  });

  it('gives each pump nozzles, a material, a rating and a price', () => {
    expect(
      unlike(
        (data) =>
          data.suctionMm >= data.dischargeMm && data.material && data.maxPressureBar && data.price > 0,
      ),
    ).toEqual([]);
  });

  it('gives each pump five trims, each above the one before', () => {
    expect(
      unlike(
        (_, { impellers }) =>
          impellers.length === 5 && isRising(impellers.map(({ shutOffHead }) => shutOffHead)),
      ),
    ).toEqual([]);
  });

  it('has falling heads, and an efficiency and an NPSHr at each best point', () => {
    const isSound = ({ falling, bepFlow, maxFlow, npshr }) =>
      falling && bepFlow < maxFlow && npshr.at(bepFlow) >= 0.8;
    expect(
      unlike(
        ({ curves }, { impellers }) =>
          curves.every(({ flowsM3h }) => isRising(flowsM3h)) && impellers.every(isSound),
      ),
    ).toEqual([]);
  });

  it('has the efficiencies and specific speeds of real radial pumps', () => {
    const peakOf = ({ impellers }) =>
      Math.max(...impellers.flatMap(({ efficiencyCurve }) => efficiencyCurve.ys));
    expect(unlike((_, pump) => peakOf(pump) > 0.15 && peakOf(pump) < 0.92)).toEqual([]);
    expect(unlike((_, pump) => specificSpeed(pump) > 7 && specificSpeed(pump) < 120)).toEqual([]);
    expect(unlike((_, pump) => suctionSpecificSpeed(pump) > 40 && suctionSpecificSpeed(pump) < 350)).toEqual(
      [],
    );
  });
});

describe('the demo catalog', () => {
  it('holds about 300 pumps from 2 to 3,000 m³/h, in ranges that differ', () => {
    const flows = demo.map((data) => compiled(data).impellers.at(-1).bepFlow);
    expect(Math.abs(demo.length - 300)).toBeLessThan(40);
    expect(Math.min(...flows)).toBeLessThanOrEqual(2);
    expect(Math.max(...flows)).toBeGreaterThanOrEqual(3000);
    for (const name of ['vendor', 'type', 'material'])
      expect(distinct(demo.map((data) => data[name]))).toBeGreaterThanOrEqual(4);
  });

  it('is always the same', () => {
    expect(JSON.stringify(demoCatalog())).toBe(JSON.stringify(demo));
  });

  it.each([50, 60])('has a pump at %d Hz for every flow, at 25 m and at 40 m', async (frequency) => {
    const source = indexedSource(demo.map(compiled));
    for (const flow of [2, 5, 12, 30, 80, 200, 500, 1200, 3000]) {
      for (const head of [25, 40]) {
        const service = serviceOf({
          site: { frequency },
          services: [{ tag: 'P', flow, head, staticHead: head / 2, npsha: 9, limit: 1 }],
        });
        expect([flow, head, (await selectPumps(service, source)).shortlist.length]).toEqual([flow, head, 1]);
      }
    }
  });
});

describe.each([
  ['catalog', (count, seed) => [...generateCatalog({ pumps: count, seed })]],
  ['list of plants', (count, seed) => [...generatePlants({ plants: count, seed })]],
])('a generated %s', (_, generate) => {
  it('begins with any shorter one of its seed, and differs by seed', () => {
    expect(generate(20, 5).slice(0, 8)).toEqual(generate(8, 5));
    expect(generate(8, 6)).not.toEqual(generate(8, 5));
  });
});

it('generates only valid plants, in both forms', () => {
  const services = [...generatePlants({ plants: 200, seed: 1 })].map(serviceOf);
  expect(distinct(services.map(({ installation }) => installation.suction.form))).toBe(2);
});
