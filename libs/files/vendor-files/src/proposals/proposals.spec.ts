import fc from 'fast-check';
import { describeImport } from '..';
import { fuzz } from '../fuzz.fixture';
import {
  ACME,
  csv,
  FLOWS,
  ONE_PUMP,
  pumpsOf,
  pumpsWith,
  read,
  sample,
  TRIMS,
  trimsOf,
  workbook,
} from '../vendor-files.fixture';

const METRIC = { ...ONE_PUMP, flowUnit: 'm3/h', headUnit: 'm', powerUnit: 'kW' };
const [TRIM] = TRIMS;
const rowsOf = (...columns) => FLOWS.map((_, at) => columns.map((column) => column[at]));
const table = (header, ...columns) => csv([header, ...rowsOf(...columns)]);
const times = (values, factor) => values.map((value) => Number((value * factor).toPrecision(4)));
const briefly = (proposal) =>
  proposal?.columns.map(({ column, role, unit }) => [column, role, unit].filter(Boolean).join(' '));
const proposed = async (input, options = ONE_PUMP) =>
  briefly((await read(input, options)).report.tables[0].proposal);

describe('a proposal', () => {
  it('names the unknown columns of a table that is read, and changes nothing', async () => {
    const { report } = await read(sample('half-known.xlsx'), ONE_PUMP);
    expect(briefly(report.tables[0].proposal)).toEqual(['C efficiency %', 'D npshr m']);
    expect(report.pumps[0].quantities).toEqual(['head_m']);
    expect(describeImport(report)).toMatch(
      /Proposed, and not applied[^]*C efficiency \(%\)[^]*--accept-proposals/,
    );
  });

  it('leaves a pump in doubt where an NPSHr that is told by its shape is accepted unseen', async () => {
    const { report } = await read(sample('half-known.xlsx'), { ...ONE_PUMP, acceptProposals: true });
    expect(report.pumps[0]).toMatchObject({
      inDoubt: true,
      doubts: [expect.stringContaining('only its shape')],
    });
  });

  it('takes neither a loss nor one of two like columns for NPSHr', async () => {
    const loss = FLOWS.map((flow) => Number((flow ** 2 / 5000).toFixed(2)));
    const header = ['Flow (m3/h)', 'Head (m)', 'uno', 'dos'];
    expect(await proposed(table(header, FLOWS, TRIM.head, loss, TRIM.npshr))).toEqual(['D npshr m']);
    expect(
      await proposed(table(header, FLOWS, TRIM.head, times(TRIM.npshr, 0.5), TRIM.npshr)),
    ).toBeUndefined();
  });

  it('is accepted as a mapping, or by an option', async () => {
    const { mapping } = (await read(sample('half-known.xlsx'), ONE_PUMP)).report.tables[0].proposal;
    const pumps = await pumpsOf(sample('half-known.xlsx'), { ...ONE_PUMP, mapping });
    expect(
      pumps[0].curves.map(({ quantity, flowsM3h, values }) => [quantity, flowsM3h.at(-1), values.at(-1)]),
    ).toEqual([
      ['head_m', 136.8, 22.2],
      ['efficiency_pct', 136.8, 73],
      ['npshr_m', 136.8, 5.2],
    ]);
    const accepted = await read(sample('half-known.xlsx'), { ...ONE_PUMP, acceptProposals: true });
    expect(accepted.pumps).toEqual(pumps);
    expect(accepted.warnings).toContain('proposal-accepted');
  });

  it('passes over a sheet of notes, a row counter and a constant, and asks for units that nothing shows', async () => {
    const book = sample('notes-sheet-first.xlsx');
    const { report } = await read(book, ONE_PUMP);
    expect(report.tables.map(({ proposal }) => briefly(proposal))).toEqual([
      undefined,
      ['B flow', 'C head', 'E efficiency %', 'F npshr'],
    ]);
    const accepted = await read(book, { ...ONE_PUMP, acceptProposals: true });
    expect(accepted.report.questions.map(({ option }) => option)).toEqual([
      'flowUnit',
      'headUnit',
      'npshUnit',
    ]);
    expect((await pumpsOf(book, { ...METRIC, acceptProposals: true }))[0].curves).toHaveLength(3);
  });

  it('finds the roles in any order, and the units by the balance of power', async () => {
    const systems = [
      ['m3/h', 1, 'm', 1, 'kW', 1],
      ['l/s', 1 / 3.6, 'm', 1, 'kW', 1],
      ['l/min', 1000 / 60, 'm', 1, 'W', 1000],
      ['gpm', 4.40287, 'ft', 3.28084, 'hp', 1.34102],
      ['m3/h', 1, 'bar', 0.09789, 'kW', 1],
    ] as const;
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    const property = fc.asyncProperty(
      fc.constantFrom(...TRIMS),
      fc.constantFrom(...systems),
      order,
      fc.boolean(),
      async (trim, units, places, isFraction) => {
        const [flowUnit, flow, headUnit, head, powerUnit, power] = units;
        const columns = [
          [times(FLOWS, flow), `flow ${flowUnit}`],
          [times(trim.head, head), `head ${headUnit}`],
          [times(trim.power, power), `power ${powerUnit}`],
          [times(trim.efficiency, isFraction ? 0.01 : 1), `efficiency ${isFraction ? 'fraction' : '%'}`],
          [times(trim.npshr, headUnit === 'ft' ? head : 1), headUnit === 'm' ? 'npshr m' : 'npshr'],
        ];
        const text = table(
          ['uno', 'dos', 'tres', 'cuatro', 'cinco'],
          ...places.map((place) => columns[place][0]),
        );
        expect(await proposed(text)).toEqual(
          places.map((place, at) => `${'ABCDE'[at]} ${columns[place][1]}`),
        );
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });

  it.each([
    ['starts near its peak', [66, 70, 71, 66, 55]],
    ['ends at its peak', [45, 58, 66, 70, 71]],
  ])('tells an efficiency that %s from a head and a power', async (_, efficiency) => {
    expect(await proposed(table(['eins', 'zwei', 'drei'], FLOWS, efficiency, TRIM.head))).toEqual([
      'A flow',
      'B efficiency %',
      'C head',
    ]);
  });

  it('gives the units of columns whose roles are known', async () => {
    const text = table(['Q', 'H', 'Eff', 'P'], times(FLOWS, 1 / 3.6), TRIM.head, TRIM.efficiency, TRIM.power);
    expect(await proposed(text)).toEqual(['A flow l/s', 'B head m', 'D power kW']);
    expect(
      (await pumpsOf(text, { ...ONE_PUMP, acceptProposals: true }))[0].curves[0].flowsM3h[4],
    ).toBeCloseTo(70, 1);
  });

  it('tells curves apart by the columns that change between them', async () => {
    const rows = TRIMS.flatMap(({ model, mm, head, efficiency }) =>
      rowsOf(FLOWS, head, efficiency).map((row) => [model, mm, ...row]),
    );
    const text = csv([['Teil', 'Kreis', 'eins', 'zwei', 'drei'], ...rows]);
    expect(await pumpsOf(text, { ...ACME, flowUnit: 'm3/h', headUnit: 'm', acceptProposals: true })).toEqual(
      pumpsWith(['head', 'efficiency']),
    );
  });

  it('follows the headings of several blocks', async () => {
    const blocks = trimsOf('NX 50-160').map(
      ({ mm, head }) => `Impeller: ${mm} mm\n${table(['eins', 'zwei'], FLOWS, head)}`,
    );
    const options = { ...METRIC, model: 'NX 50-160', acceptProposals: true };
    expect(await pumpsOf(blocks.join('\n'), options)).toEqual(pumpsWith(['head'], ['NX 50-160']));
  });

  it.each([
    ['with no header', csv(rowsOf(FLOWS, TRIM.head, TRIM.efficiency, TRIM.npshr))],
    ['of three bare columns', csv(rowsOf(FLOWS, TRIM.head, TRIM.efficiency))],
    [
      'from the highest flow down',
      csv([['eins', 'zwei', 'drei'], ...rowsOf(FLOWS, TRIM.head, TRIM.efficiency).toReversed()]),
    ],
    [
      'across the page',
      csv([
        ['eins', ...FLOWS],
        ['zwei', ...TRIM.head],
        ['drei', ...TRIM.efficiency],
      ]),
    ],
  ])('reads a table %s', async (_, text) => {
    const [{ curves }] = await pumpsOf(text, { ...METRIC, acceptProposals: true });
    expect(curves.slice(0, 2)).toMatchObject([
      { flowsM3h: FLOWS, values: TRIM.head },
      { values: TRIM.efficiency },
    ]);
  });

  it.each([
    ['a current', 'Current', TRIM.power],
    ['a column in another unit', 'Sensor (°C)', TRIM.npshr],
    ['the flow in another unit', 'eins', times(FLOWS, 4.4)],
    ['a power that does not balance', 'eins', [5, 5.4, 5.8, 6.2, 6.6]],
  ])('is not made for %s', async (_, header, values) => {
    expect(
      await proposed(
        table(['Q (m3/h)', 'H (m)', 'Eff (%)', header], FLOWS, TRIM.head, TRIM.efficiency, values),
      ),
    ).toBeUndefined();
  });

  it('gives way to the cells and an example, where nothing fits', async () => {
    const { report } = await read('eins,zwei\n1,7\n5,7\n3,7', ONE_PUMP);
    expect(describeImport(report)).toMatch(/row 2 {2}A: 1 \| B: 7[^]*--mapping FILE/);
  });

  it('gives sound curves or clear errors, however the table is damaged', () =>
    fuzz(
      [
        table(
          ['a1', 'zwei', 'drei', 'vier', 'fünf'],
          FLOWS,
          TRIM.head,
          TRIM.efficiency,
          TRIM.power,
          TRIM.npshr,
        ),
        table(['Q', 'H', 'Flow 2', 'Head', 'vier'], FLOWS, TRIM.head, FLOWS, TRIMS[1].head, TRIM.npshr),
        csv([
          ['eins', ...FLOWS],
          ['zwei', ...TRIM.head],
        ]),
      ],
      { ...METRIC, acceptProposals: true },
    ));
});

describe('a mapping that keeps the other columns', () => {
  const amended = async (text, mapping) =>
    pumpsOf(text, { ...ACME, mapping: { keepOthers: true, ...mapping } });

  it('changes a unit and leaves out a column, in every block', async () => {
    const block = (model) => `Model: ${model}\nQ (m3/h),H (m),NPSH (m)\n10,100,2\n20,80,3\n`;
    const pumps = await amended(block('NX 32') + block('NX 40'), {
      columns: [{ column: 'B', role: 'head', unit: 'ft' }],
      leaveOut: ['c'],
    });
    expect(pumps).toMatchObject(
      ['NX 32', 'NX 40'].map((model) => ({ model, curves: [{ values: [30.48, 24.384] }] })),
    );
  });

  it('keeps the impeller that a header names', async () => {
    const text = 'Model: NX\nQ (m3/h),H Ø160 (m),H Ø150 (m)\n10,30,2\n20,25,3';
    expect((await amended(text, { columns: [{ column: 'C', role: 'npshr' }] }))[0].curves).toMatchObject([
      { quantity: 'head_m', impellerMm: 160 },
      { quantity: 'npshr_m', impellerMm: 150, values: [2, 3] },
    ]);
  });

  it('changes a selection table', async () => {
    const text = 'Model,Kosten,Q (m3/h),10,20,30\nNX 32,900,,30,25,99';
    const pumps = await pumpsOf(text, {
      ...ACME,
      headUnit: 'm',
      mapping: { keepOthers: true, columns: [{ column: 'B', role: 'price' }], leaveOut: ['F'] },
    });
    expect(pumps).toMatchObject([{ price: 900, curves: [{ flowsM3h: [10, 20], values: [30, 25] }] }]);
  });

  it('is refused where it leaves no curve, or contradicts itself', async () => {
    const text = 'Q (m3/h),H (m)\n10,30\n20,25';
    await expect(amended(text, { leaveOut: ['A'] })).rejects.toThrow(/no columns of flow/);
    await expect(amended(text, { leaveOut: ['A'], columns: [{ column: 1, role: 'flow' }] })).rejects.toThrow(
      /leaveOut\[0\]/,
    );
    await expect(amended(text, { firstRow: 2 })).rejects.toThrow(/firstRow: cannot be given with keepOthers/);
  });
});

describe('options for a sheet', () => {
  const book = () =>
    workbook({
      Known: [
        ['Q (m3/h)', 'H Ø170 (m)'],
        [10, 39],
        [20, 37],
      ],
      Left: [
        ['eins', 'zwei'],
        [10, 32],
        [20, 30],
      ],
      Motor: [
        ['drei', 'vier'],
        [26, 10],
        [24, 20],
      ],
      Old: [
        ['Q (m3/h)', 'H Ø170 (m)'],
        [10, 20],
        [20, 17],
      ],
    });
  const columns = (...roles) => roles.map((role, at) => ({ column: at + 1, role }));

  it('give each its own mapping, or leave it out', async () => {
    const worksheets = {
      left: { impeller: 155, mapping: { columns: columns('flow', 'head') } },
      Motor: { impeller: 140, mapping: { columns: columns('head', 'flow') } },
      Old: { skip: true },
    };
    const { pumps, report } = await read(await book(), { ...METRIC, worksheets });
    expect(pumps[0].curves.map(({ impellerMm, values }) => [impellerMm, values[0]])).toEqual([
      [170, 39],
      [155, 32],
      [140, 26],
    ]);
    expect(report.tables.map(({ firstRows }) => firstRows.length)).toEqual([3, 3, 3, 3]);
  });

  it('are refused for a sheet that is not there', async () => {
    const { finding } = await read(await book(), { ...METRIC, worksheets: { Olde: { skip: true } } });
    expect(finding('no-such-sheet').message).toContain('"Olde"');
  });
});

describe("a table's first rows", () => {
  it('say how cells were read, where that is not as they are written', async () => {
    const { report } = await read('Q (m3/h);H (m);NPSH (m)\n0;30,5;nan\n1.450;25;3\n1500;2O;4', ONE_PUMP);
    expect(report.tables[0].cellsRead).toEqual([
      { row: 2, column: 'B', as: '30.5' },
      { row: 2, column: 'C', as: 'empty' },
      { row: 3, column: 'A', as: '1450' },
      { row: 4, column: 'B', as: 'not a number' },
    ]);
  });

  it('reach the data under a long heading', async () => {
    const { report } = await read(`${'Remark: none\n'.repeat(30)}eins,zwei\n10,30\n20,25`, ONE_PUMP);
    expect(report.tables[0].firstRows.at(-1)).toEqual({ row: 33, cells: ['20', '25'] });
  });
});
