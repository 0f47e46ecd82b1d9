import { ACME, ONE_PUMP, pumpsOf, read, sample, workbook } from '../vendor-files.fixture';

const TABLE = 'Flow (m3/h),Head (m)\n10,30\n20,25\n';
const ROWS = [
  ['Flow (m3/h)', 'Head (m)'],
  [10, 30],
  [20, 25],
];
const HEAD = { quantity: 'head_m', impellerMm: 160, flowsM3h: [10, 20], values: [30, 25] };
const PUMP = { vendor: 'Acme', model: 'NX 32', speedRpm: 2900, stages: 1, curves: [HEAD] };
const LINES = 'Vendor,Acme\nNX 32\nSpeed,2900\nImpeller,160\n';

const rowsLeftOut = ({ findings }) =>
  findings.filter(({ code }) => code === 'row-left-out').map(({ row }) => row);

describe('a line whose label is not known', () => {
  it.each([
    ['weight-line.csv', 2],
    ['weight-sheet.xlsx', 3],
  ])('does not make the weight of %s its impeller', async (name, row) => {
    const { report } = await read(sample(name), { ...ONE_PUMP, speed: 1450 });
    expect(report).toMatchObject({ accepted: true, pumps: [{ impellersMm: [210] }] });
    expect(rowsLeftOut(report)).toEqual([row]);
  });

  it("reads a quotation's model and impeller, not its type and its largest impeller", async () => {
    const { report, finding } = await read(sample('quotation-lines.csv'));
    expect(report).toMatchObject({ accepted: true, pumps: [{ model: 'AX 125', impellersMm: [207] }] });
    expect([finding('unknown-value').row, ...rowsLeftOut(report)]).toEqual([3]);
    expect(report.pumps[0].attributes.maxImpellerMm).toBe(219);
  });

  it.each([
    'Wibble,225',
    'Wibble,225 mm',
    'Wibble: 1450 rpm',
    'Wibble,AB 77',
    'Wibble,400,300',
    'Wibble,Ø60',
    'Weight 225 kg',
    'Motor 1450 rpm',
    'Shaft Ø60',
    'Order 4711',
    'Max. 3600 rpm',
    'Max speed 3600 rpm',
    'Synchronous speed,3000 rpm',
    'Rated flow,220,m3/h',
    'Head,88,m',
    'Efficiency (%),80',
    'Impeller material,bronze',
    'Impeller,Bronze',
    'Shaft material: 316',
    'Motor model: M 132',
    'Quotation,Q-1,Rev,2',
    'Tag,P-101',
    'ISO 9906,225',
    '2024',
    'Prices may change',
    'Head 120 m',
  ])('takes nothing from "%s", above or below the table', async (line) => {
    for (const [text, row] of [
      [`${line}\n${LINES}${TABLE}`, 1],
      [`${LINES}${line}\n${TABLE}`, 5],
      ...(/^(?:ISO|2024)/.test(line) ? [] : [[`${LINES}${TABLE}\n${line}`, 9]]),
    ]) {
      const { pumps, report } = await read(text);
      expect([pumps, rowsLeftOut(report)]).toEqual([[PUMP], [row]]);
    }
  });

  it.each(['Speed,2900,rpm,Weight,225,kg', 'Weight:,225,Speed:,2900', '"Speed: 2900, Weight: 225"'])(
    'reads the rest of %s',
    async (line) => {
      const { pumps, finding } = await read(`${line}\nImpeller,160\n${TABLE}`, {
        vendor: 'Acme',
        model: 'NX 32',
      });
      expect(pumps).toEqual([PUMP]);
      expect(finding('row-left-out').message).toMatch(/^"Weight:? 225( kg)?" is left out/);
    },
  );

  it.each([
    ['D = 160 mm\nFlow (m3/h),Head (m)', { impellersMm: [160] }],
    ['Flow,Head,Shaft\n,,Power\nm3/h,m,kW', { quantities: ['head_m', 'power_kw'] }],
    [',Alpha,Beta\nQ (m3/h),H (m),H (m)', { model: 'Alpha' }],
  ])('is not how %j is read', async (header, expected) => {
    const { report } = await read(`${header}\n10;30;3\n20;25;2.9`.replaceAll(',', ';'), ONE_PUMP);
    expect(report.pumps[0]).toMatchObject(expected);
  });

  it.each([
    'Model,Q (m3/h),H (m)\nA,10,30\nA,20,25\nRing 5,10,30\nRing 5,20,25',
    'Model,Q (m3/h),H (m)\nA,10,30\nA,20,25\nDrive,10,30\nDrive,20,25',
    'Vendor,Q (m3/h),H (m)\nA,10,30\nA,20,25\nSeal Master,10,30\nSeal Master,20,25',
    'Model,10 m3/h,20 m3/h,30 m3/h\nA,30,25\nRing 5,30,25',
  ])('is not a pump whose name has such a word, as in %j', async (text) => {
    const { report } = await read(text, { ...ONE_PUMP, headUnit: 'm' });
    expect(report).toMatchObject({ accepted: true, counts: { pumps: 2, points: 4 } });
  });

  it('still refuses a word in place of a flow among the rows, and warns of one that ends them', async () => {
    expect((await read(`${TABLE}thirty,20\n40,10`, ONE_PUMP)).errors).toEqual(['not-a-number']);
    const { finding } = await read(`${TABLE}thirty,20`, ONE_PUMP);
    expect(finding('row-left-out')).toMatchObject({ severity: 'warning', row: 4 });
  });

  it('lets no weight settle the decimal mark', async () => {
    const { report } = await read('Weight;22,5;kg\nQ (m3/h);H (m)\n0;30\n1.450;25', ONE_PUMP);
    expect(report.questions).toMatchObject([{ option: 'decimalMark' }]);
  });

  it.each(['Motor data\nManufacturer,Volta\nVoltage,400\nSpeed,1450', 'Weight\n225'])(
    'takes nothing from the section %j',
    async (lines) => {
      const { pumps, report } = await read(`${lines}\n\n${LINES}${TABLE}`);
      expect([pumps, rowsLeftOut(report).length]).toEqual([[PUMP], lines.split('\n').length]);
    },
  );

  it("takes nothing from the motor's sheet", async () => {
    const book = await workbook({
      Motor: [
        ['Manufacturer', 'Volta'],
        ['Speed', 1450],
      ],
      'Head 160': ROWS,
    });
    expect(await pumpsOf(book, { ...ACME, model: 'NX 32' })).toEqual([PUMP]);
  });

  it.each([
    'Flow,Head,Motor\nm3/h,m,kW',
    'Flow,Head,Wibble\nm3/h,m,m',
    ',,Motor\nFlow (m3/h),Head (m),Power (kW)',
    ',,Impeller\nFlow (m3/h),Head (m),Material',
  ])('takes nothing from the last column of %j', async (header) => {
    const { pumps, finding } = await read(`${LINES}\n${header}\n10,30,316\n20,25,316`);
    expect(pumps).toEqual([PUMP]);
    expect(finding('column-left-out').message).toContain('column C');
  });
});

describe('two lines that give one fact', () => {
  it.each([
    ['Impeller,160\nDiameter,180', 'impeller', 160],
    ['Ø160\nØ180', 'impeller', 160],
    ['Speed,2900\nRated speed,1450', 'speed', 2900],
    ['Curves at 1450 rpm\nSpeed,2900', 'speed', 2900],
    ['Manufacturer,Acme\nSupplier,Dealer', 'vendor', 'Acme'],
    ['Model,NX 32\nDesignation,P-101', 'model', 'NX 32'],
    ['NX 32\nAB 77', 'model', 'NX 32'],
    ['Stages,2\nStages,1', 'stages', 1],
  ])('asks about %j, and takes the answer', async (lines, option, answer) => {
    const all = { ...ACME, model: 'NX 32', impeller: 160 };
    const { report } = await read(`${lines}\n${TABLE}`, { ...all, [option]: undefined });
    expect(report).toMatchObject({
      accepted: false,
      questions: [{ option, message: expect.stringMatching(/row 1.*row 2/) }],
    });
    expect(await pumpsOf(`${lines}\n${TABLE}`, { ...all, [option]: answer })).toEqual([PUMP]);
  });

  it('asks about two cover sheets, and about two columns', async () => {
    const book = await workbook({ A: [['Speed', 2900]], B: [['Speed', 1450]], Curve: ROWS });
    const columns = 'Speed,Rated speed,Q (m3/h),H (m)\n2900,1450,10,30\n2900,1450,20,25';
    for (const input of [book, columns])
      expect((await read(input, { vendor: 'Acme', model: 'NX' })).report.questions).toMatchObject([
        { option: 'speed' },
      ]);
  });

  it.each(['Material,bronze\nCasing material,cast iron', 'Price,900 EUR\nList price,1200 EUR'])(
    'refuses %j, which no option settles',
    async (lines) => {
      expect((await read(`${lines}\n${TABLE}`, ONE_PUMP)).errors).toEqual(['conflicting-data']);
    },
  );

  it('accepts one fact said twice, even in two units', async () => {
    expect(await pumpsOf(`Impeller,6.3 in\n2900 rpm\n${LINES}${TABLE}`)).toEqual([PUMP]);
  });

  it.each([
    ['Impeller,closed', { impellerType: 'closed' }],
    ['Type,end suction\nPump type,OH2', { type: 'end-suction' }],
  ])('finds no rival in %j', async (lines, data) => {
    expect(await pumpsOf(`${lines}\n${LINES}${TABLE}`)).toEqual([{ ...PUMP, ...data }]);
  });

  it('lists a line that a column overrules', async () => {
    const { report } = await read('Speed,1450\nSpeed,Q (m3/h),H (m)\n2900,10,30\n2900,20,25', ONE_PUMP);
    expect([report.pumps[0].speedRpm, rowsLeftOut(report)]).toEqual([2900, [1]]);
  });
});

describe('every cell', () => {
  it('reads on past rows of data that hold words such as Power', async () => {
    const { report } = await read(sample('curve-column.csv'), { vendor: 'Acme' });
    expect(report).toMatchObject({ accepted: true, counts: { pumps: 2, points: 18 } });
  });

  it('lists a column that is first filled far down, or in a later block', async () => {
    const late = `Q (m3/h),H (m),Wibble\n${'10,30\n'.repeat(300)}20,25,7`;
    for (const text of [late, `${TABLE}Q (m3/h),H (m),Wibble\n30,18,7`])
      expect((await read(text, ONE_PUMP)).finding('column-left-out').message).toContain('Wibble');
  });

  it("lists the rows and columns beyond a mapping's", async () => {
    const mapping = {
      lastRow: 3,
      columns: [
        { column: 'A', role: 'flow' },
        { column: 'B', role: 'head' },
      ],
    };
    const { report, finding } = await read('Q (m3/h),H (m),NPSH (m)\n10,30,2\n20,25,3\n30,18,4', {
      ...ONE_PUMP,
      mapping,
    });
    expect([finding('column-left-out').message, rowsLeftOut(report)]).toEqual([
      'column C ("NPSH (m)") is left out',
      [4],
    ]);
  });
});
