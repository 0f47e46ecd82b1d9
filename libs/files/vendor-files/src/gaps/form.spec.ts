import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables } from '@pumpselect/tables';
import fc from 'fast-check';
import { gapsWorkbook } from '..';
import { bytesOf, file, pumpsWith, read, workbook } from '../vendor-files.fixture';
import { ASKED_ITEMS } from './gaps';

const BARE = pumpsWith(['head']);
const [NPSHR, EFFICIENCY, DATA] = ['Fill in NPSHr', 'Fill in efficiency', 'Fill in pump data'];
const ANSWERS = {
  type: 'submersible',
  impellerType: 'open',
  material: 'cast-iron',
  maxPressureBar: 16,
  minTemperatureC: -10,
  maxTemperatureC: 120,
  minFlowM3h: 8,
  suctionMm: 65,
  dischargeMm: 50,
  freePassageMm: 20,
  outerDiameterMm: 300,
  minSubmergenceM: 0.5,
  motorEfficiencyPct: 90,
  testGrade: '2B',
  price: 1850.5,
  currency: 'EUR',
  leadTimeWeeks: 6,
};

async function formFor(pumps) {
  const sent = file('request.xlsx', await bytesOf(gapsWorkbook(pumps)));
  const tables = await readTables(sent, DEFAULT_LIMITS);
  const sheets = Object.fromEntries(
    tables.map(({ sheet, rows }) => [sheet, [...rows].map(({ cells }) => cells)]),
  );
  const fill = (sheet, row, header, value) => {
    const cells = sheets[sheet][row];
    const column = sheets[sheet][0].indexOf(header);
    sheets[sheet][row] = Array.from({ length: Math.max(cells.length, column + 1) }, (_, at) =>
      at === column ? value : (cells[at] ?? ''),
    );
  };
  return { sent, sheets, fill, back: async (catalog = pumps) => read(await workbook(sheets), {}, catalog) };
}

describe('the workbook that asks a vendor', () => {
  it("lists each pump's gaps, and no pump that has none", async () => {
    const [whole] = pumpsWith().map((pump) => ({ ...pump, ...ANSWERS }));
    const { sheets } = await formFor([
      whole,
      { ...pumpsWith(['head', 'power'])[1], ...ANSWERS, type: 'inline', price: undefined },
    ]);
    expect(sheets['What is missing'].slice(1)).toEqual([
      ['Acme', 'NX 50-200', 2900, 1, 'NPSHr curve (210 mm; 190 mm)', 'Price, Currency'],
    ]);
    expect(Object.keys(sheets)).toEqual(['Read me first', 'What is missing', NPSHR, DATA]);
    expect(sheets[NPSHR].slice(1, 7).map((row) => row[5])).toEqual([14, 25.2, 36.4, 47.6, 58.8, 70]);
  });

  it('asks anew for a curve that ends early', async () => {
    const [pump] = pumpsWith(['head', 'efficiency']);
    pump.curves.push({ quantity: 'npshr_m', impellerMm: 170, flowsM3h: [10, 40], values: [1.6, 2.3] });
    const { sheets } = await formFor([pump]);
    expect(sheets['What is missing'][1][4]).toBe('NPSHr curve (170 mm too short, ends at 40 m³/h)');
  });

  it('changes nothing when it comes back as it was sent, even after the catalog has changed', async () => {
    const { sent } = await formFor([{ ...BARE[0], maxPressureBar: 10 }, BARE[1]]);
    const { report, revisions, warnings } = await read(sent, {}, [{ ...BARE[0], maxPressureBar: 16 }]);
    expect([report.accepted, revisions, warnings]).toEqual([true, [], ['nothing-filled-in']]);
  });

  it.each(ASKED_ITEMS)(
    'reads the answer under $header, for its own pump alone',
    async ({ field, header }) => {
      const kind =
        field === 'suctionMm'
          ? {}
          : { type: 'submersible', impellerType: 'open', efficiencyIncludesMotor: true };
      const pumps = BARE.map((pump) => ({ ...pump, ...kind, [field]: undefined }));
      const { fill, back } = await formFor(pumps);
      fill(DATA, 1, header, ANSWERS[field]);
      expect((await back()).pumps).toEqual([{ ...pumps[0], [field]: ANSWERS[field] }]);
    },
  );

  it('adds curves in the units of the answer, with the rows that the vendor added', async () => {
    const { sheets, fill, back } = await formFor(BARE);
    for (const [row, feet] of [
      [1, 5],
      [4, 10],
    ])
      fill(NPSHR, row, 'NPSHr (m)', feet);
    sheets[NPSHR][0][6] = 'NPSHr (ft)';
    sheets[NPSHR].splice(5, 0, ['', '', '', '', '', 65, '4 m']);
    for (const [row, pct] of [
      [1, 44],
      [3, 71],
      [6, '67 %'],
    ])
      fill(EFFICIENCY, row, 'Efficiency (%)', pct);
    const { pumps, errors } = await back();
    expect(errors).toEqual([]);
    expect(pumps.flatMap(({ curves }) => curves.filter(({ quantity }) => quantity !== 'head_m'))).toEqual([
      { quantity: 'efficiency_pct', impellerMm: 170, flowsM3h: [14, 36.4, 70], values: [44, 71, 67] },
      { quantity: 'npshr_m', impellerMm: 170, flowsM3h: [14, 47.6, 65], values: [1.524, 3.048, 4] },
    ]);
  });

  it('takes the currency from the header of the price', async () => {
    const { sheets, fill, back } = await formFor(BARE);
    fill(DATA, 1, 'Price', 1.125);
    sheets[DATA][0][sheets[DATA][0].indexOf('Price')] = 'Price (USD)';
    expect((await back()).pumps).toMatchObject([{ price: 1.125, currency: 'USD' }]);
  });

  it.each([
    ['a word for a number', [NPSHR, 2, 'NPSHr (m)', 'ask us'], 'not-a-number', 3],
    ['one point of a curve', [NPSHR, 2, 'NPSHr (m)', 2], 'too-few-points', 3],
    ['a unit that is not known', [NPSHR, 0, 'NPSHr (m)', 'NPSHr (cubits)'], 'unknown-unit', 1],
    ['a header that is gone', [DATA, 0, 'Model', ''], 'unknown-layout', 1],
  ] as const)('refuses %s, at its row', async (_, [sheet, at, header, value], code, row) => {
    const { fill, back } = await formFor(BARE);
    fill(sheet, at, header, value);
    const { report, finding } = await back();
    expect([report.accepted, finding(code)]).toMatchObject([false, { sheet, row }]);
  });

  it('changes no pump but those whose rows were filled in, whatever is written', async () => {
    const text = fc.oneof(
      fc.constantFrom('', '-', 'on file', '1,450', '3 ft', '€ 9', 'inline'),
      fc.string(),
      fc.integer({ min: -5, max: 99 }),
    );
    const edits = fc.array(
      fc.tuple(fc.constantFrom(NPSHR, EFFICIENCY, DATA), fc.integer({ min: 1, max: 12 }), fc.nat(), text),
    );
    const property = fc.asyncProperty(edits, async (all) => {
      const { sheets, fill, back } = await formFor(BARE);
      for (const [sheet, row, column, value] of all) {
        const headers = sheets[sheet][0].slice(4);
        fill(sheet, sheet === DATA ? 1 : row, headers[column % headers.length], value);
      }
      expect((await back()).pumps.map(({ model }) => model)).not.toContain('NX 50-200');
    });
    await fc.assert(property, { seed: 12, numRuns: 40 });
  });
});
