import { describeImport, parseImportOptions } from '..';
import { ACME, file, ONE_PUMP, pumpsOf, read, sample } from '../vendor-files.fixture';

const METRIC = { flowUnit: 'm3/h', headUnit: 'm', powerUnit: 'kW' };
const TABLE = 'Q (m3/h),H (m)\n10,30\n20,25';
const json = (document) => file('pump.json', JSON.stringify(document));
const namesOf = ({ curves }) => curves.map(({ quantity, impellerMm }) => `${quantity} ${impellerMm}`);

describe('a figure in two units', () => {
  it('is read once', async () => {
    const [pump] = await pumpsOf(sample('two-units.csv'), { vendor: 'Acme' });
    expect(pump).toMatchObject({ model: 'AB 50', speedRpm: 1750 });
    expect(namesOf(pump)).toEqual(['head_m 203', 'efficiency_pct 203', 'power_kw 203']);
  });

  it.each([
    'Impeller,203,mm,8,in',
    'Impeller,8 in,203 mm',
    'Impeller: 8 in (203 mm)',
    'Impeller,8 in / 203 mm',
    'Impeller (in),8,203,mm,Stages,1',
  ])('reads %s', async (line) => {
    expect(namesOf((await pumpsOf(`${line}\n${TABLE}`, ONE_PUMP))[0])).toEqual(['head_m 203']);
  });

  it('reads a rating', async () => {
    expect(await pumpsOf(`Max pressure,232,psi,16,bar\n${TABLE}`, ONE_PUMP)).toMatchObject([
      { maxPressureBar: 16 },
    ]);
  });

  it('is a question where the two differ', async () => {
    const { report } = await read(`Impeller,8,in,230,mm\n${TABLE}`, ONE_PUMP);
    expect(report.questions).toMatchObject([
      { option: 'impeller', message: expect.stringMatching(/"8".*"230"/) },
    ]);
  });
});

describe('headers as programs write them', () => {
  it('reads a product name, a nominal speed and the efficiency that goes with P2', async () => {
    const pumps = await pumpsOf(sample('product-name.csv'), { vendor: 'Acme', ...METRIC });
    expect(pumps.map(({ model, speedRpm }) => [model, speedRpm])).toEqual([
      ['AB 40-100', 2900],
      ['AB 50-120', 2900],
    ]);
    expect(pumps[1].curves.map(({ quantity, values }) => [quantity, values[2]])).toEqual([
      ['head_m', 9.6],
      ['efficiency_pct', 70.6],
      ['power_kw', 0.74],
      ['npshr_m', 1.9],
    ]);
  });

  it.each(['Nominal RPM', 'rpm (rated)', 'TestSpeed', 'Pump rpm'])(
    'takes %s for the speed',
    async (header) => {
      const text = `${header},Q (m3/h),H (m)\n1450,10,30\n1450,20,25`;
      expect(await pumpsOf(text, { vendor: 'Acme', model: 'NX' })).toMatchObject([{ speedRpm: 1450 }]);
    },
  );

  it.each(['Max RPM', 'Motor RPM', 'MotorSpeed'])('does not take %s for it', async (header) => {
    expect(await pumpsOf(`${header},Q (m3/h),H (m)\n3600,10,30\n3600,20,25`, ONE_PUMP)).toMatchObject([
      { speedRpm: 2900 },
    ]);
  });

  it('takes "discharge" for the flow where no other column is', async () => {
    const [{ curves, dischargeMm }] = await pumpsOf(sample('discharge.csv'), { ...ONE_PUMP, ...METRIC });
    expect(curves).toMatchObject([{ flowsM3h: [20, 40, 60, 80] }, { values: [48, 68, 75, 70] }]);
    expect(dischargeMm).toBeUndefined();
  });

  it('takes it for the nozzle beside flows, and in a list of models', async () => {
    const beside = 'Discharge,Q (m3/h),H (m)\n65,10,30\n65,20,25';
    expect(await pumpsOf(beside, ONE_PUMP)).toMatchObject([{ dischargeMm: 65 }]);
    const list = file('list.csv', 'Model,Discharge,Head\nNX,65,30\nNX 2,80,35');
    const { report } = await read([file('curve.csv', `Model: NX\n${TABLE}`), list], ACME);
    expect(report.pumps.find(({ model }) => model === 'NX').attributes).toEqual({ dischargeMm: 65 });
  });

  it.each(['Flow,Height\nm3/h,m', 'Flow (m3/h),Height (m)'])(
    'takes the height of %j for the head',
    async (header) => {
      expect((await pumpsOf(`${header}\n10,30\n20,25`, ONE_PUMP))[0].curves).toMatchObject([
        { quantity: 'head_m', values: [30, 25] },
      ]);
    },
  );

  it('leaves out a height beside a head', async () => {
    const [{ curves }] = await pumpsOf('Q (m3/h),Height (m),H (m)\n10,1.2,30\n20,1.1,25', ONE_PUMP);
    expect(curves).toMatchObject([{ values: [30, 25] }]);
  });
});

describe('a missing value', () => {
  it('is an empty cell where it is written NaN', async () => {
    const [{ curves }] = await pumpsOf(sample('nan.csv'), ONE_PUMP);
    expect(curves.map(({ flowsM3h }) => flowsM3h)).toEqual([
      [0, 20, 40, 60, 80],
      [20, 40, 60],
    ]);
  });

  it.each(['NA', 'null', 'None', '<NA>'])('is one where it is written %s', async (word) => {
    const [{ curves }] = await pumpsOf(`Q (m3/h),H (m),NPSH (m)\n0,31,${word}\n10,30,2\n20,25,3`, ONE_PUMP);
    expect(curves[1].values).toEqual([2, 3]);
  });
});

describe('two pairs of flow and head', () => {
  const options = { ...ONE_PUMP, ...METRIC };

  it('are a question', async () => {
    const { report } = await read(sample('two-pairs.csv'), options);
    expect(report.accepted).toBe(false);
    expect(report.questions).toMatchObject([
      {
        option: 'flowColumn',
        choices: ['A', 'C'],
        message: expect.stringMatching(/"Flow".*"Total_Head".*"cal_Flow".*"Head"/),
      },
    ]);
  });

  it.each([
    ['a', [20.3, 40.5, 60.4], [14.9, 14.1, 12.6]],
    ['C', [20, 40, 60], [14.5, 13.8, 12.4]],
  ])('are settled by the column %s', async (flowColumn, flowsM3h, values) => {
    expect((await pumpsOf(sample('two-pairs.csv'), { ...options, flowColumn }))[0].curves).toMatchObject([
      { flowsM3h, values },
    ]);
  });

  it('are asked about under the same headers, but not where they are one curve', async () => {
    const asked = async (rows) =>
      (await read(`Q,H,Q,H\n${rows}`, options)).report.questions.map(({ option }) => option);
    expect(await asked('10,30,11,27\n20,25,21,22')).toEqual(['flowColumn']);
    expect(await asked('10,30,10,30\n20,25,20,25')).toEqual([]);
    expect(await asked('10,30,30,20\n20,25,40,12')).toEqual([]);
  });
});

describe('named curves in JSON', () => {
  it('are read with their pump and the units of their axes', async () => {
    const [pump] = await pumpsOf(sample('named-curves.json'), { vendor: 'Acme' });
    expect(pump).toMatchObject({ model: 'X', speedRpm: 1450 });
    expect(namesOf(pump)).toEqual(['head_m 210', 'efficiency_pct 210', 'npshr_m 210']);
    expect(pump.curves.map(({ flowsM3h, values }) => [flowsM3h[3], values[3]])).toEqual([
      [80, 10.1],
      [80, 70],
      [80, 2.9],
    ]);
  });

  it('may each have their own units, in a list of pumps', async () => {
    const curves = [
      { name: 'Head', x: [10, 20], y: [100, 80], x_unit: 'l/s', y_unit: 'ft' },
      { name: 'NPSH', x: [36, 72], y: [2, 3], x_unit: 'm3/h', y_unit: 'm' },
    ];
    const pumps = await pumpsOf(
      json({
        name: 'Acme range',
        pumps: [
          { name: 'NX 32', curves },
          { name: 'NX 40', curves },
        ],
      }),
      ACME,
    );
    expect(pumps.map(({ model }) => model)).toEqual(['NX 32', 'NX 40']);
    expect(pumps[0].curves).toMatchObject([
      { flowsM3h: [36, 72], values: [30.48, 24.384] },
      { flowsM3h: [36, 72], values: [2, 3] },
    ]);
  });

  it('take the model from an option or a field `model` before a name', async () => {
    const points = { name: 'Trial', flow_m3h: [10, 20], head_m: [30, 25] };
    expect(await pumpsOf(json(points), ONE_PUMP)).toMatchObject([{ model: 'NX' }]);
    expect(await pumpsOf(json({ model: 'ZK', curves: [points] }), ACME)).toMatchObject([{ model: 'ZK' }]);
  });
});

describe("a traced curve's name with a comma", () => {
  it('stays one name', async () => {
    const [pump] = await pumpsOf(sample('traced-comma-names.csv'), { ...ONE_PUMP, ...METRIC, speed: 1450 });
    expect(pump.curves.map(({ quantity, impellerMm, values }) => [quantity, impellerMm, values[0]])).toEqual([
      ['head_m', 250, 22],
      ['head_m', 230, 18],
      ['npshr_m', null, 1.125],
    ]);
  });

  it.each([
    ['Head 162,5 mm,,Head 150,5 mm,\nX,Y,X,Y\n10,30,10,26\n20,25,20,21', ['head_m 162.5', 'head_m 150.5']],
    ['Head, 160 mm,\nX,Y\n10,30\n20,25', ['head_m 160']],
  ])('reads %j', async (text, names) => {
    expect(namesOf((await pumpsOf(text, { ...ONE_PUMP, ...METRIC }))[0])).toEqual(names);
  });
});

describe('a likely cause', () => {
  it('does not name a unit in which the file was not read', async () => {
    const { report, revisions, finding } = await read(sample('wrong-hint.csv'), ONE_PUMP);
    expect(finding('efficiency-and-power').message).toMatch(/14 %.*50 %; check the figures and their units$/);
    expect(JSON.stringify([report, revisions])).not.toContain('read as');
    expect(report.pumps[0].inDoubt).toBe(true);
  });

  it('names one in which it was', async () => {
    const text =
      'Flow (m3/h),Head (ft),Efficiency (%),Power (hp)\n22.7,50,50,9\n45.4,47,70,12\n68.1,41,72,15.5';
    expect((await read(text, ONE_PUMP)).finding('efficiency-and-power').message).toMatch(
      /the flow is in l\/s, read as m³\/h/,
    );
  });
});

describe("the lines after another part's name", () => {
  it.each(['Motor,WEG W22', 'Motor: WEG W22', 'Motor,Siemens 1LE1003', 'Actuator SA07'])(
    "are not the pump's after %s",
    async (line) => {
      const { pumps, report } = await read(
        `Model,NX 32\n${line}\nMax temperature,40,°C\nPrice,900 EUR\n${TABLE}`,
        ACME,
      );
      expect(pumps).toMatchObject([{ model: 'NX 32' }]);
      expect([pumps[0].maxTemperatureC, pumps[0].price]).toEqual([undefined, undefined]);
      expect(
        report.findings
          .filter(({ code, severity }) => code === 'row-left-out' && severity === 'warning')
          .map(({ row }) => row),
      ).toEqual([3, 4]);
    },
  );

  it.each(['Motor,15 kW', 'Shaft,AISI 316', 'NX 32-160 B'])("are the pump's after %s", async (line) => {
    expect(await pumpsOf(`Model,NX 32\n${line}\nPrice,900 EUR\n${TABLE}`, ACME)).toMatchObject([
      { price: 900 },
    ]);
  });
});

describe('answers', () => {
  it('are asked for once in the findings, however many files need them', async () => {
    const files = [160, 150, 140, 130, 120].map((mm) => file(`${mm}.csv`, TABLE));
    const { report } = await read(files);
    expect(report.counts.errors).toBe(3);
    expect(describeImport(report)).toMatch(
      /160.csv: the vendor is not stated.*150.csv, 140.csv, 130.csv and 1 more/,
    );
    expect(report.questions.filter(({ option }) => option === 'vendor')).toHaveLength(5);
  });

  it.each([
    [{ speed: 29 }, /^speed: must be between 50 and 30000 rpm/],
    [{ impeller: 8 }, /^impeller: must be between 10 and 5000 mm; for inches/],
    [{ impeller: 210, diameterUnit: 'in' }, /^impeller: must be between/],
    [
      { files: { 'a.xlsx': { worksheets: { B: { stages: 900 } } } } },
      /^files.a.xlsx.worksheets.B.stages: must be/,
    ],
    [
      { mapping: { keepOthers: true, columns: [{ column: 'B', role: 'head', impeller: 2 }] } },
      /^mapping.columns\[0\].impeller/,
    ],
    [{ flowRange: '80-0' }, /^flowRange: must be the lowest and the highest flow/],
    [{ flowColumn: '3' }, /^flowColumn: must be a column's letters/],
  ])('are refused at their field, before any file is read: %j', (options, message) => {
    expect(() => parseImportOptions(options)).toThrow(message);
  });

  it('may give a diameter in the unit of all the files', () => {
    const options = { diameterUnit: 'in', files: { a: { impeller: 8 } } };
    expect(parseImportOptions(options)).toEqual(options);
  });
});
