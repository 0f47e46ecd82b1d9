import { ACME, csv, pumpsOf, read, workbook } from '../vendor-files.fixture';

const TABLE = 'Flow (m3/h),Head (m)\n10,60\n25,59\n40,56\n';
const SMALLER = 'Flow (m3/h),Head (m)\n10,49\n25,48\n40,44\n';
const HEAD = { quantity: 'head_m', impellerMm: 210, flowsM3h: [10, 25, 40], values: [60, 59, 56] };
const PUMP = { vendor: 'Acme', model: 'NX 50', speedRpm: 2900, stages: 1, curves: [HEAD] };
const LINES = 'Model,NX 50\nImpeller,210,mm\n';
const GIVEN = { ...ACME, model: 'NX 50', impeller: 210 };

const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
const leftOut = ({ findings }) =>
  findings
    .filter(({ code }) => code.endsWith('left-out'))
    .map(({ message }) => message)
    .join('\n');

describe('a remark', () => {
  it.each([
    'Discharge pressure (psi),230',
    'Discharge pressure (psi),150,230',
    'Suction pressure,60,psi',
    'Inlet (psi),60',
    'Head (ft): 170',
    'P-201',
    '150#',
    '© 2024',
    'Solids Ø 76 mm',
    'Wibble Ø60',
    'Wibble 1450 rpm',
    'Impeller,1.4408',
    'Rotor,Squirrel cage',
    'Motor,15 kW,Make,WEG,Price,1200 EUR',
    'Motor:,WEG W22,Speed,2950',
  ])('"%s" gives no fact, and is listed', async (line) => {
    for (const [text, options] of [
      [`${LINES}${line}\n`, ACME],
      [`${line}\n`, GIVEN],
    ]) {
      const { pumps, report } = await read(text + TABLE, options);
      expect([pumps, leftOut(report)]).toEqual([[PUMP], expect.stringContaining(line.replaceAll(',', ' '))]);
    }
  });

  it.each(['Duty flow 220 gpm', 'Static head 100 ft', 'Static head in ft', 'Discharge pressure (psi)'])(
    '"%s" gives no unit',
    async (line) => {
      const text = `${LINES}${line}\nFlow,Head\n10,60\n25,59\n40,56`;
      expect(await pumpsOf(text, { ...ACME, flowUnit: 'm3/h', headUnit: 'm' })).toEqual([PUMP]);
      expect((await read(text, ACME)).report.questions).toMatchObject([
        { option: 'flowUnit' },
        { option: 'headUnit' },
      ]);
    },
  );

  it.each([
    'EN 733',
    'API 610',
    'IP55',
    'PN 16',
    'DN 100',
    'PO 4711',
    'March 2024',
    '400 V / 50 Hz',
    'Water 20 °C',
  ])('"%s" is no model', async (line) => {
    expect(await pumpsOf(`${line}\nNX 50\nØ210\n${TABLE}`, ACME)).toEqual([PUMP]);
    expect(await pumpsOf(`${LINES}${TABLE}\n${line}\nØ190\n${SMALLER}`, ACME)).toHaveLength(1);
  });

  it.each(['Mag Drive MD 50', 'Ring section RS 50', 'Seal Master SM 50', 'EN 32-160'])(
    'is not the title "%s"',
    async (model) => {
      expect(await pumpsOf(`${model}\nØ210\n${TABLE}`, ACME)).toEqual([{ ...PUMP, model }]);
    },
  );

  it('is asked about where it could be a second model', async () => {
    const text = `${LINES}${TABLE}\nZK 12\nØ190\n${SMALLER}`;
    expect((await read(text, ACME)).report.questions).toMatchObject([{ option: 'model' }]);
    expect(await pumpsOf(text, { ...ACME, model: 'NX 50' })).toHaveLength(1);
  });
});

describe('an option that the file overrules', () => {
  it.each([{ impeller: 190 }, { flowUnit: 'l/s' }, { headUnit: 'ft' }])(
    '%j gets a warning',
    async (option) => {
      const { pumps, warnings } = await read(LINES + TABLE, { ...ACME, ...option });
      expect([pumps, warnings]).toEqual([[PUMP], expect.arrayContaining(['option-overruled'])]);
    },
  );
});

describe('"Impeller,316"', () => {
  it.each([
    'Materials\nImpeller,316',
    'Casing,Cast iron\nImpeller,316',
    'Impeller,316\nShaft,420',
    'Impeller,316,,Shaft,420',
  ])('is a steel in %j', async (lines) => {
    expect(await pumpsOf(`${LINES}${lines}\n${TABLE}`, ACME)).toEqual([PUMP]);
  });

  it('yields to the option, and is otherwise a diameter with a warning', async () => {
    expect(await pumpsOf(`Impeller,316\n${TABLE}`, GIVEN)).toEqual([PUMP]);
    const { report, warnings } = await read(`Model,NX 50\nImpeller,316\n${TABLE}`, ACME);
    expect([report.pumps[0].impellersMm, warnings]).toEqual([
      [316],
      expect.arrayContaining(['diameter-assumed']),
    ]);
  });
});

describe('a section', () => {
  const FACTS = 'Material,bronze\nMax pressure,25 bar\n';

  it.each([
    'Mechanical seal',
    'MOTOR\n',
    'Motordaten',
    'Gleitringdichtung',
    'Electrical data',
    '3. Motor (IE3)',
    'Motor\nGeneral data',
  ])("under %j is not the pump's", async (title) => {
    expect(await pumpsOf(`${LINES}${title}\n${FACTS}Speed,2950\n${TABLE}`, ACME)).toEqual([PUMP]);
  });

  it.each([
    'Technical data',
    'Pump data',
    'Casing',
    'Motor\nSpeed,1450\nPump',
    'Subject to change without notice',
  ])("under %j is the pump's", async (title) => {
    expect(await pumpsOf(`${LINES}${title}\n${FACTS}${TABLE}`, ACME)).toEqual([
      { ...PUMP, material: 'bronze', maxPressureBar: 25 },
    ]);
  });

  it("is the pump's under the title that is its model", async () => {
    expect(await pumpsOf(`Alpha\n${FACTS}${TABLE}`, ACME)).toMatchObject([
      { model: 'Alpha', material: 'bronze' },
    ]);
  });

  it("gives a form's known fields, and lists the others", async () => {
    const form =
      'Vendor,Acme,,Kunde,Stadtwerke\nModel,NX 50,,Frame,160M\nSpeed,2900,,Liquid,Water\nImpeller,210 mm,,Grade,2B\n';
    const { pumps, report } = await read(form + TABLE);
    expect([pumps, leftOut(report)]).toEqual([
      [PUMP],
      expect.stringMatching(/Stadtwerke[^]*160M[^]*Water[^]*Grade 2B/),
    ]);
  });
});

describe('a sheet of pump data', () => {
  const book = (name) =>
    workbook({ Curves: rowsOf(LINES + TABLE), [name]: rowsOf('Model,Price (EUR)\nNX 50,900') });

  it.each([
    ['Ersatzteile', undefined, 'table-skipped'],
    ['Antrieb', undefined, 'table-skipped'],
    ['Electrical', undefined, 'table-skipped'],
    ['Wibble', 900, 'sheet-assumed'],
  ])('called %s gives the price %s, with the finding %s', async (sheet, price, code) => {
    const { pumps, finding } = await read(await book(sheet), ACME);
    expect([pumps[0].price, finding(code).sheet]).toEqual([price, sheet]);
  });

  it('says what a cover of unknown name gives', async () => {
    const { pumps, finding } = await read(
      await workbook({ Wibble: rowsOf(LINES), Curves: rowsOf(TABLE) }),
      ACME,
    );
    expect([pumps, finding('sheet-assumed').message]).toEqual([
      [PUMP],
      expect.stringContaining('model, impeller'),
    ]);
  });
});

describe('under a table', () => {
  const two = (between) => `Model,A\n${TABLE}${between}Model,B\n${SMALLER}Price,3100 EUR`;

  it('pump data belongs to the table that it touches', async () => {
    expect(await pumpsOf(two('Price,4900 EUR\nMaterial,bronze\n\n'), ACME)).toMatchObject([
      { model: 'A', price: 4900, material: 'bronze' },
      { model: 'B', price: 3100 },
    ]);
  });

  it.each(['Price,4900 EUR\n', '\nPrice,4900 EUR\n\n', 'Speed,1450\n\n'])(
    '%j between two pumps is refused',
    async (between) => {
      expect((await read(two(between), ACME)).errors).toEqual(['unclear-pump']);
    },
  );

  it.each([
    'Guarantee point,,\n30,50',
    'Wibble\n30,50\n35,49',
    'Notes\n50,50',
    'Duty point\nFlow (m3/h),Head (m)\n30,50',
    'Dimensions (mm)\na,h1,h2\n100,50,20',
  ])('%j joins no curve', async (lines) => {
    const { pumps, report } = await read(`${LINES}${TABLE}\n${lines}`, ACME);
    expect([pumps, leftOut(report)]).toEqual([[PUMP], expect.stringContaining(' 50')]);
  });

  it('rows after a page break carry the curve on', async () => {
    const [{ curves }] = await pumpsOf(`${LINES}${TABLE}\nPage 2\n55,50\n70,42`, ACME);
    expect(curves[0].flowsM3h).toEqual([10, 25, 40, 55, 70]);
  });
});

describe('a column', () => {
  const withColumns = (...columns) =>
    LINES + csv(rowsOf(TABLE).map((row, at) => [...row, ...columns.map((cells) => cells[at])]));

  it.each([
    [['Type', 'measured', 'measured', 'measured']],
    [['Designation', 'Kühlwasser']],
    [['Test speed', 2930, 2915, 2895]],
  ])('%j does not name the pump', async (column) => {
    const { pumps, finding } = await read(withColumns(column), ACME);
    expect([pumps, finding('column-left-out').severity]).toEqual([[PUMP], 'warning']);
  });

  it('with another code than the model is a question', async () => {
    expect((await read(withColumns(['Designation', 'P-101']), ACME)).report.questions).toMatchObject([
      { option: 'model' },
    ]);
  });

  it('is not headed by a note beside the table', async () => {
    expect(await pumpsOf(withColumns([], ['Weight (kg)', 'Voltage'], [225, 400]), ACME)).toEqual([PUMP]);
  });
});

describe('a row of a selection table', () => {
  it.each(['Noise dB(A)', 'Vibration', 'Schalldruck', 'Cos phi', 'LpA 1 m', 'Current (A)'])(
    'called %s is neither a pump nor a curve',
    async (label) => {
      for (const text of [
        `Head (m)\nFlow (m3/h),10,25,40\nNX 50,60,59,56\n${label},64,63,62`,
        `Model,Q (m3/h),10,25,40\nNX 50,H (m),60,59,56\n,${label},64,63,62`,
      ]) {
        const { pumps, report } = await read(text, { ...ACME, impeller: 210 });
        expect([pumps, leftOut(report)]).toEqual([[PUMP], expect.stringContaining(label)]);
      }
    },
  );
});
