import { compilePump, type PumpData } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { indexedSource } from '@pumpselect/selection';
import { parseStandardisationRequest, standardisePlants } from '@pumpselect/standardisation';
import { purchaseListPdf, purchaseListXlsx, type PurchaseSource } from '..';
import {
  HOSTILE,
  pagesOf,
  PLAIN,
  plainPump,
  PROJECT,
  records,
  sheetsOf,
  TITLE_BLOCK,
  withPoppler,
} from '../reports.fixture';

async function sourceOf(
  lists: object[][],
  catalog: PumpData[] = [plainPump()],
  request = {},
): Promise<PurchaseSource> {
  const plants = lists.map((services) =>
    parsePlant(
      { name: 'Works', project: PROJECT, site: { frequency: 50 }, services },
      { limits: DEFAULT_LIMITS },
    ),
  );
  const pumps = catalog.map((data, i) =>
    compilePump({ pumpId: `pump-${i}`, revisionId: `revision-${i}`, data }),
  );
  const sourceFor = () => indexedSource(pumps);
  const result = await standardisePlants({
    plants,
    request: parseStandardisationRequest(request),
    sourceFor,
  });
  return {
    name: 'Works',
    result,
    plants,
    catalogVersion: 7,
    pumps: new Map(pumps.map((pump) => [pump.revisionId, pump])),
  };
}

const from = (vendor: string, over = {}) => ({
  ...PLAIN,
  tag: `P-${vendor}`,
  rules: { vendors: [vendor] },
  ...over,
});
const STANDBY = { arrangement: { standby: 1 } };
const MIXED = [
  plainPump({ vendor: 'A', price: 1000.1 }),
  plainPump({ vendor: 'B', price: 700, currency: 'USD', synthetic: true }),
  plainPump({ vendor: 'C', price: undefined, currency: undefined }),
];
const bookOf = (source: PurchaseSource) => sheetsOf(purchaseListXlsx(source));

describe('the workbook', () => {
  it("gives a model's quantity and amount, and each service's duty, motor and margin, as numbers", async () => {
    const book = await bookOf(
      await sourceOf([
        [
          { ...PLAIN, ...STANDBY },
          { ...PLAIN, tag: HOSTILE, npsha: '6 m' },
        ],
      ]),
    );
    const [model, total] = records(book['Models to buy']);
    expect(model).toMatchObject({
      Vendor: 'Acme',
      Model: 'A1',
      Quantity: 3,
      'Of them stand-by': 1,
      'Price of one': 5000,
      Amount: 15000,
      Currency: 'EUR',
    });
    expect(total).toMatchObject({ Model: 'Total', Quantity: 3, Amount: 15000 });
    // 100 m³/h at 40 m and 80 % take 13.6 kW, which with its margin is past a motor of 15 kW.
    const figures = {
      'Duty flow (m³/h)': 100,
      'Duty head (m)': 40,
      'Impeller (mm)': 200,
      'Speed (rpm)': 2900,
      'Motor rating (kW)': 18.5,
    };
    expect(records(book.Services)).toMatchObject([
      { Service: 'P-1', Quantity: 2, 'NPSH margin (m)': 5, ...figures },
      { Service: HOSTILE, Quantity: 1, 'NPSH margin (m)': 3, ...figures },
    ]);
  });

  it('adds no two currencies together, and counts the pumps with no price apart', async () => {
    const services = [from('A', { arrangement: { standby: 2 } }), from('B'), from('C', STANDBY)];
    const rows = records((await bookOf(await sourceOf([services], MIXED)))['Models to buy']);
    expect(rows.slice(1, 6)).toMatchObject([
      { Vendor: 'B', Note: 'Synthetic: it cannot be bought.' },
      { Vendor: 'C', Note: 'No price in the catalog: ask the vendor.' },
      { Model: 'Priced in EUR', Quantity: 3, Amount: 3000.3 },
      { Model: 'Priced in USD', Quantity: 1, Amount: 700 },
      { Model: 'With no price', Quantity: 2 },
    ]);
  });

  it('tells apart the services of plants that have the same name and tags', async () => {
    const source = await sourceOf(['1 m', '6 m', '9 m'].map((npsha) => [{ ...PLAIN, npsha }]));
    const book = await bookOf(source);
    expect(records(book.Services).map((row) => row['NPSHa (m)'])).toEqual([6, 9]);
    expect(book['Left out'].slice(1)).toEqual([['Works', 'P-1', 'No pump passes its rules.']]);
  });

  it("keeps a choice that today's engine would not make, and gives it no motor or margin", async () => {
    const source = await sourceOf([[PLAIN]]);
    source.result.assignment[0].offer.impellerMm = 190;
    const [row] = records((await bookOf(source)).Services);
    expect(row).toMatchObject({
      'Impeller (mm)': 190,
      'Duty flow (m³/h)': 100,
      'To check': expect.stringContaining('does not confirm'),
    });
    expect([row['NPSH margin (m)'], row['Motor, each']].filter(Boolean)).toEqual([]);
  });

  it('says by the labels of the form which limits left nothing to buy', async () => {
    const { Basis } = await bookOf(await sourceOf([[from('A'), from('B')]], MIXED, { maxVendors: 1 }));
    expect(Basis[1][1]).toMatch(
      /^There is nothing to buy.*Raise “Most vendors” or “Efficiency to give up”\.$/,
    );
  });
});

withPoppler('the PDF', () => {
  it('holds the order, the duties, the cautions and what was asked', async () => {
    const source = await sourceOf(
      [[from('A', STANDBY), from('B'), from('C'), from('A', { tag: 'Dry', npsha: '1 m' })]],
      MIXED,
    );
    const text = (await pagesOf(purchaseListPdf({ ...source, outdated: ['A A1 has new data.'] }))).join(' ');
    for (const part of [
      TITLE_BLOCK,
      '4 pumps of 3 models, for 3 services · Catalog version 7',
      'A A1 has new data.',
      '1 A A1 2,900 2 1 0 1,000.10 EUR 2,000.20 EUR',
      'B A1 (synthetic)',
      '3 C A1 2,900 1 0 0 No price No price',
      '18.5 kW (IEC), 2-pole 50 Hz 200.0 2,900',
      'P-A water at 25 °C 100 40.0 13.6 8.00 3.00 5.00 5.00 80.0',
      'Dry No pump passes its rules.',
      'Aim: the fewest models',
    ])
      expect(text).toContain(part);
    expect(text.match(/The vendor gives no/g)).toHaveLength(1);
  });

  it('loses no service of a caution that fills more than a page', async () => {
    const tags = Array.from({ length: 90 }, (_, i) => `Cooling_water_return_to_the_tower_${1000 + i}`);
    const rated = plainPump({ vendor: 'B', maxPressureBar: 16 });
    const source = await sourceOf(
      [[...tags.map((tag) => from('Acme', { tag })), from('B')]],
      [plainPump(), rated],
    );
    const pages = await pagesOf(purchaseListPdf(source));
    const cautions = pages.join(' ').split('To check before ordering')[1];
    expect(tags.filter((tag) => !cautions.includes(tag))).toEqual([]);
    expect(pages.filter((page) => !/Page \d+ of/.test(page))).toEqual([]);
  });
});
