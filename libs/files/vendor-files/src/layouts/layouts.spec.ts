import {
  ACME,
  csv,
  file,
  FLOWS,
  ONE_PUMP,
  pumpsOf,
  pumpsWith,
  read,
  TRIMS,
  workbook,
  zip,
} from '../vendor-files.fixture';

const METRIC = { ...ONE_PUMP, flowUnit: 'm3/h', headUnit: 'm', powerUnit: 'kW' };
const curve = (quantity, impellerMm, flowsM3h, values) => ({ quantity, impellerMm, flowsM3h, values });
const curvesOf = async (input, options) => (await pumpsOf(input, options)).flatMap(({ curves }) => curves);
const HEAD = curve('head_m', null, [10, 20], [30, 25]);

describe('headers', () => {
  it.each([
    ['Q (m3/h),H (m)', HEAD],
    ['flowM3h,headM', HEAD],
    ['Qm3h,Hm', HEAD],
    ['m³/h,m', HEAD],
    ['Portata / Flow [mc/h],Prevalenza / Head [m.c.a.]', HEAD],
    ['Discharge (l/s),Total head (m)', curve('head_m', null, [36, 72], [30, 25])],
    ['Capacity [USGPM],TDH [ft]', curve('head_m', null, [2.27125, 4.54249], [9.144, 7.62])],
    ['Flow (m3/h),Head Ø200 (m)', { ...HEAD, impellerMm: 200 }],
    ['Flow (m3/h),H200 [m]', { ...HEAD, impellerMm: 200 }],
    ['Flow (m3/h),Head 8 in (m)', { ...HEAD, impellerMm: 203.2 }],
    ['Flow (m3/h),Head (m)\n,Ø200', { ...HEAD, impellerMm: 200 }],
  ])('reads %j', async (header, expected) => {
    expect(await curvesOf(`${header}\n10,30\n20,25`, ONE_PUMP)).toEqual([expected]);
  });

  it.each([
    'NPSHa (m)',
    'NPSH available (m)',
    'Motor power (kW)',
    'P1 (kW)',
    'Overall efficiency (%)',
    'Head per stage (m)',
    'NPSHr (kW)',
    'Power (kVA)',
  ])('takes no curve from %j, and says so', async (header) => {
    const { pumps, finding } = await read(`Flow (m3/h),Head (m),${header}\n10,30,3\n20,25,4`, METRIC);
    expect(pumps[0].curves).toEqual([HEAD]);
    expect(finding('column-left-out').message).toContain(header);
  });

  it.each([
    'Flow (kg/h),Head (m)',
    'Flow,Head\nt/h,m',
    'Flow (x100 gpm),Head (m)',
    'Flow (10 l/s),Head (m)',
    'Flow (m3/h),Head (yd)',
    'Flow (m3/year),Head (m)',
  ])('lets no option stand in for the unknown unit of %j', async (header) => {
    expect((await read(`${header}\n10,30\n20,25`, METRIC)).errors).toEqual(['unknown-layout']);
  });

  it("never reads a curve over another's flows", async () => {
    const { errors } = await read('Q (m3/h),H (m),Q (t/h),NPSH (m)\n10,30,3,2\n20,25,6,3', METRIC);
    expect(errors).toEqual(['unknown-layout']);
  });

  it('reads pairs in which the value comes first', async () => {
    const curves = await curvesOf('H (m),Q (m3/h),NPSH (m),Q (l/s)\n30,10,2,2.5\n25,20,3,5', ONE_PUMP);
    expect(curves).toEqual([HEAD, curve('npshr_m', null, [9, 18], [2, 3])]);
  });

  it('reads one curve from a table in two units', async () => {
    const text = 'Flow,,Head,\nm3/h,gpm,m,ft\n10,44.03,30,98.4\n20,88.06,25,82';
    const [only, ...others] = await curvesOf(text, ONE_PUMP);
    expect([only.values, only.flowsM3h.map(Math.round), others]).toEqual([[30, 25], [10, 20], []]);
  });

  it('holds the file above an option', async () => {
    const text = 'Model: A\nSpeed: 1450\nFlow (m3/h),Head (m)\n10,30\n20,25';
    const pumps = await pumpsOf(text, { ...ONE_PUMP, flowUnit: 'l/s', headUnit: 'ft' });
    expect(pumps).toEqual([{ vendor: 'Acme', model: 'A', speedRpm: 1450, stages: 1, curves: [HEAD] }]);
  });
});

describe('lines above the header', () => {
  const table = 'Q (m3/h);H (m)\n10;30\n20;25\n';

  it.each([
    'Vendor: Acme\nModel: NX 32\nSpeed: 2900 rpm\nImpeller: 160 mm',
    '# vendor = Acme\n# model = NX 32\n# n = 2.900 1/min\n# diameter = 160',
    'Hersteller;Acme;Typ;NX 32\nDrehzahl;2900;U/min\nLaufrad (mm);160',
    'Marca;Acme\nModello;NX 32\nGiri;2900 1/min\nGirante;Ø160',
    'Vendor: Acme, Model: NX 32, Speed: 2900, Impeller: 160',
    'Manufacturer:;Acme\nPerformance data\nNX 32 2900 rpm Ø160',
    'Vendor: Acme\nNX 32;2900 rpm;Ø160',
    'Vendor;Model;Speed;Impeller\nAcme;NX 32;2900;160\n',
  ])('reads %j', async (lines) => {
    expect(await pumpsOf(`${lines}\n${table}`)).toEqual([
      { vendor: 'Acme', model: 'NX 32', speedRpm: 2900, stages: 1, curves: [{ ...HEAD, impellerMm: 160 }] },
    ]);
  });

  it('takes no diameter from other figures', async () => {
    expect(await curvesOf(`Solids up to 60 mm\nHead 120 m\nAll rights reserved\n${table}`, ONE_PUMP)).toEqual(
      [HEAD],
    );
  });

  it('gives a pump nothing of the one before but its vendor', async () => {
    const text = `Vendor: Acme\nModel: A\nSpeed: 2900\nImpeller: 160\nPrice: 500 EUR\n${table}Model: B\n${table}`;
    expect((await read(text)).report.questions).toMatchObject([{ option: 'speed' }]);
    const [, second] = await pumpsOf(text, { speed: 1450 });
    expect(second).toEqual({ vendor: 'Acme', model: 'B', speedRpm: 1450, stages: 1, curves: [HEAD] });
  });

  it('reads a cover sheet, and a sheet of pump data', async () => {
    const book = await workbook({
      Info: [
        ['Vendor', 'Acme'],
        ['Speed', 2900],
      ],
      'NX 32': [
        ['Q (m3/h)', 'H (m)'],
        [10, 30],
        [20, 25],
      ],
      Prices: [
        ['Model', 'Price (EUR)', 'Material', 'Lead time (days)'],
        ['nx32', 900, 'Grauguss', 14],
        ['NX 40', 950],
      ],
    });
    const [pump] = (await read(book, { skipFaulty: true })).pumps;
    expect(pump).toMatchObject({
      model: 'NX 32',
      price: 900,
      currency: 'EUR',
      material: 'cast-iron',
      leadTimeWeeks: 2,
    });
  });

  it('joins a table that runs over several pages', async () => {
    const text = `${table}Page 1 of 2\n\nQ (m3/h);H (m)\n30;18\nTotal;73\nPrices may change`;
    expect(await curvesOf(text, ONE_PUMP)).toEqual([curve('head_m', null, [10, 20, 30], [30, 25, 18])]);
  });

  it('takes no points from a row of totals, or from another table below', async () => {
    expect(await curvesOf('No;Q (m3/h);H (m)\n1;10;30\n2;20;25\nTotal;30;55', ONE_PUMP)).toEqual([HEAD]);
    expect(await curvesOf(`${table}\nLength;Width\n44;12`, ONE_PUMP)).toEqual([HEAD]);
    expect((await read(`${table}\nFluss;Hub\n44;12`, ONE_PUMP)).errors).toEqual(['unknown-layout']);
  });

  it('skips a sheet of something else, with a warning', async () => {
    const book = await workbook({
      Sizes: [
        ['Length', 'Width'],
        [44, 12],
      ],
      Curve: [
        ['Q (m3/h)', 'H (m)'],
        [10, 30],
        [20, 25],
      ],
    });
    const { pumps, finding } = await read(book, ONE_PUMP);
    expect(pumps[0].curves).toEqual([HEAD]);
    expect(finding('table-skipped')).toMatchObject({ severity: 'warning', sheet: 'Sizes' });
  });

  it('refuses two blocks that nothing tells apart', async () => {
    const { finding } = await read(`${table}\nQ (m3/h);H (m)\n11;28\n21;23`, ONE_PUMP);
    expect(finding('curve-twice')).toMatchObject({
      severity: 'error',
      row: 6,
      message: expect.stringContaining('row 2'),
    });
  });
});

describe('selection tables', () => {
  const expected = [
    { model: 'CM 1', curves: [curve('head_m', null, [0, 3, 6], [22, 20.5, 15])] },
    { model: 'CM 2', curves: [curve('head_m', null, [0, 6, 9], [31, 26, 19.5])] },
  ];

  it.each([
    'Tipo;P2;;Q m³/h;0;3;6;9\n;kW;HP;Q l/min;0;50;100;150\nCM 1;0,37;0,5;H (m);22;20,5;15;-\nCM 2;0,75;1;;31;-;26;19,5',
    'Model;kW;Flow (l/min)\n;;0;50;100;150\n;;Head (m)\nCM 1;0,37;22;20,5;15\nCM 2;0,75;31;;26;19,5',
    'Head in m\nModel;0 m3/h;3 m3/h;6 m3/h;9 m3/h\nCM 1;22;20,5;15\nCM 2;31;;26;19,5',
    'Flow in l/min, head in m\nModel;0;50;100;150\nCM 1;22;20,5;15\nCM 2;31;;26;19,5',
    'Model;H (m) at 0 m3/h;H (m) at 3 m3/h;H (m) at 6 m3/h;H (m) at 9 m3/h\nCM 1;22;20,5;15\nCM 2;31;;26;19,5',
    'Flow in m3/h, head in m\nModel;Q=0;Q=3;Q=6;Q=9\nCM 1;22;20,5;15\nCM 2;31;;26;19,5',
    'CM 1;Q (m3/h);0;3;6\n;H (m);22;20,5;15\nCM 2;Q (m3/h);0;6;9\n;H (m);31;26;19,5',
    'Q (m3/h);0;3;6;9\n;H (m)\nCM 1;22;20,5;15\nCM 2;31;;26;19,5',
    'CM 1\nQ (m3/h);0;3;6\nH (m);22;20,5;15\n\nCM 2\nQ (m3/h);0;6;9\nH (m);31;26;19,5',
    'Model: CM 1\nQ;m3/h;0;3;6\nH;m;22;20,5;15\nModel: CM 2\nQ;m3/h;0;6;9\nH;m;31;26;19,5',
  ])('reads %j', async (text) => {
    expect(await pumpsOf(text, ACME)).toMatchObject(expected);
  });

  it.each(['Model', ''])(
    'asks for the units that it does not state, with %j in its corner',
    async (corner) => {
      const { report } = await read(`${corner},0,3,6\nCM 1,22,20,15`, ACME);
      expect(report.questions.map(({ option }) => option)).toEqual(['flowUnit', 'headUnit']);
    },
  );
});

describe('traced curves', () => {
  const points = (role, trim = TRIMS[0]) => FLOWS.map((flow, i) => [flow, trim[role][i]]);

  it('reads names as diameter_stages_quantity, and makes a pump of each number of stages', async () => {
    const text =
      '100_2_headxflow,,100_3_headxflow,,all_3_npshxflow,\nX,Y,X,Y,X,Y\n1,26,1,39,1,2\n4,20,4,30,5,3\n,,5,25,,';
    expect(await pumpsOf(text, METRIC)).toMatchObject([
      { stages: 2, curves: [curve('head_m', 100, [1, 4], [26, 20])] },
      {
        stages: 3,
        curves: [curve('head_m', 100, [1, 4, 5], [39, 30, 25]), curve('npshr_m', null, [1, 5], [2, 3])],
      },
    ]);
  });

  it('reads data sets that are named by their diameter alone', async () => {
    const curves = await curvesOf('170,,155,\nX,Y,X,Y\n10,39,10,32\n50,33,45,27', {
      ...METRIC,
      quantity: 'head',
    });
    expect(curves).toEqual([
      curve('head_m', 170, [10, 50], [39, 33]),
      curve('head_m', 155, [10, 45], [32, 27]),
    ]);
  });

  it('builds one pump from a file for each curve, each with its own options', async () => {
    const files = [file('170.csv', '10, 39\n50, 33'), file('npsh_170.csv', 'Q,H\n5,2\n10,3')];
    const options = { ...METRIC, quantity: 'head', files: '{"NPSH*": {"flowUnit": "l/s"}}' };
    const expected = [curve('head_m', 170, [10, 50], [39, 33]), curve('npshr_m', 170, [18, 36], [2, 3])];
    expect(await curvesOf(files, options)).toEqual(expected);
    expect(
      await curvesOf(zip([...files, file('chart.png', Buffer.from('89504e470d0a1a0a', 'hex'))]), options),
    ).toEqual(expected);
  });

  it('takes the models from the folders of an archive', async () => {
    const files = TRIMS.map((trim) => file(`${trim.model}/head ${trim.mm}.csv`, csv(points('head', trim))));
    expect(await pumpsOf(zip(files), { ...METRIC, model: undefined })).toEqual(pumpsWith(['head']));
  });

  it("reads a project's values, not its pixels, and not twice", async () => {
    const data = points('head').map((value) => ({ x: 1, y: 2, value }));
    const project = file(
      '170.json',
      JSON.stringify({ version: [4, 2], datasetColl: [{ name: 'Default Dataset', data }] }),
    );
    const expected = [curve('head_m', 170, FLOWS, TRIMS[0].head)];
    expect(await curvesOf(project, { ...METRIC, quantity: 'head' })).toEqual(expected);
    expect(
      await curvesOf([project, file('170.csv', csv([['Q (m3/h)', 'H (m)'], ...points('head')]))], ONE_PUMP),
    ).toEqual(expected);
  });

  describe('with contours', () => {
    const heads = [
      ['x', 'y'],
      [0, 40, 170],
      [100, 30, 170],
      [0, 32, 155],
      [100, 22, 155],
    ];
    const upright = (flow, level) => [42, 37, 32, 27, 22].map((head) => ['', flow, head + 0.7, level]);
    const contours = [
      ['', 'x', 'y'],
      ...upright(20, 50),
      ...upright(90, 50),
      ...upright(40, 70),
      ...upright(70, 70),
    ];
    const sheets = {
      Boundary: [
        ['x', 'y'],
        [5, 41],
        [90, 20],
      ],
      Diameter: heads,
      Efficiency: contours,
    };

    it('reads efficiency where they cross the head curves', async () => {
      const curves = await curvesOf(await workbook(sheets), METRIC);
      expect(curves.filter(({ quantity }) => quantity !== 'head_m')).toEqual(
        [170, 155].map((mm) => curve('efficiency_pct', mm, [20, 40, 70, 90], [50, 70, 70, 50])),
      );
    });

    it('checks the power curves against them', async () => {
      const power = [
        ['x', 'y'],
        ...[170, 155].flatMap((mm) => [
          [20, 42, mm],
          [60, 80, mm],
          [90, 150, mm],
        ]),
      ];
      const { pumps, finding } = await read(await workbook({ ...sheets, Power: power }), METRIC);
      expect(pumps[0].curves.map(({ quantity }) => quantity)).toEqual([
        'head_m',
        'power_kw',
        'head_m',
        'power_kw',
      ]);
      expect(finding('efficiency-and-power')).toMatchObject({
        quantity: 'power_kw',
        sheet: 'Power',
        message: expect.stringMatching(/contours say 70 %.*power is 10 times too large/),
      });
    });

    it('tells them from curves with diameters', async () => {
      const efficiency = [
        ['x', 'y'],
        [20, 50, 170],
        [60, 70, 170],
      ];
      expect(await curvesOf(await workbook({ Head: heads, Efficiency: efficiency }), METRIC)).toContainEqual(
        curve('efficiency_pct', 170, [20, 60], [50, 70]),
      );
      const small = (rows) => rows.map(([x, y, mm]) => [x, y, mm && mm - 80]);
      const { errors } = await read(
        await workbook({ Head: small(heads), Efficiency: small(efficiency) }),
        METRIC,
      );
      expect(errors).toEqual(['contours-or-curves']);
    });

    it('reads data sets that are named by their level', async () => {
      const text =
        'Head 170,,50%,,70%,,60 %,\nX,Y,X,Y,X,Y,X,Y\n0,40,20,41,40,39,30,40\n100,30,20,35,40,33,30,34';
      expect(await curvesOf(text, METRIC)).toContainEqual(
        curve('efficiency_pct', 170, [20, 30, 40], [50, 60, 70]),
      );
    });
  });
});

describe('JSON', () => {
  const pump = { vendor: 'Acme', model: 'NX', speedRpm: 2900 };
  const npshr = curve('npshr_m', null, [10, 20], [2, 3]);
  const json = (document) => file('pumps.json', JSON.stringify(document));

  it('reads pumps as the API gives them', async () => {
    const pumps = pumpsWith().map((one) => ({
      ...one,
      price: 1200,
      currency: 'EUR',
      selfPriming: false,
      maxPressureBar: 16,
    }));
    expect(await pumpsOf(json({ items: pumps, nextCursor: null }))).toEqual(pumps);
  });

  it.each([
    [
      [
        { ...pump, head_m: 30, npshr_m: 2, flow_m3h: 10 },
        { ...pump, head_m: 25, npshr_m: 3, flow_m3h: 20 },
      ],
    ],
    [
      {
        ...pump,
        units: { flow: 'm3/h', head: 'm', npshr: 'm' },
        flow: [10, 20],
        head: [30, 25],
        npshr: [2, 3],
      },
    ],
    [
      {
        ...pump,
        flowUnit: 'm3/h',
        curves: {
          head_m: [
            [10, 30],
            [20, 25],
          ],
          npshr_m: [
            [10, 2],
            [20, 3],
          ],
        },
      },
    ],
    [
      {
        ...pump,
        curves: [HEAD, npshr].map(({ quantity, values }) => ({
          quantity,
          points: values.map((value, i) => ({ flowM3h: 10 + 10 * i, value })),
        })),
      },
    ],
    [
      {
        ...pump,
        curves: [
          HEAD,
          {
            quantity: 'NPSH (m)',
            points: [
              { flow_m3h: 10, value: 2 },
              { flow_m3h: 20, value: 3 },
            ],
          },
        ],
      },
    ],
    [{ vendor: 'Acme', rpm: 2900, 'NX 32': { flow_m3h: [10, 20], head_m: [30, 25], npshr_m: [2, 3] } }],
  ])('reads %j', async (document) => {
    expect(await curvesOf(json(document))).toEqual([HEAD, npshr]);
  });

  it('reads a list for each column', async () => {
    const columns = {
      ...pump,
      impeller_mm: [160, 160, 150, 150],
      flow_m3h: [10, 20, 10, 20],
      head_m: [30, 25, 26, 21],
    };
    expect((await curvesOf(json(columns))).map(({ impellerMm }) => impellerMm)).toEqual([160, 150]);
  });

  it('reads a field that first comes late in a long list', async () => {
    const records = Array.from({ length: 5200 }, (_, at) => ({
      ...pump,
      model: `M${at >> 4}`,
      flow_m3h: at % 16,
      head_m: 30 - (at % 16),
    }));
    const pumps = await pumpsOf(
      json([...records, { ...records.at(-1), flow_m3h: 16, head_m: 14, material: 'bronze' }]),
    );
    expect(pumps.map(({ curves }) => curves[0].values.length)).toEqual([...Array(324).fill(16), 17]);
    expect(pumps.at(-1).material).toBe('bronze');
  });

  it('reads a record on each line', async () => {
    const text = '{"flow_m3h":10,"head_m":30}\n{"flow_m3h":20,"head_m":25}\n';
    expect(await curvesOf(text, ONE_PUMP)).toEqual([HEAD]);
  });

  it('reads it with the fence and the comment of the page that it was copied from', async () => {
    expect(await curvesOf('```json\n// NX\n{"flow_m3h":[10,20],"head_m":[30,25]}\n```\n', ONE_PUMP)).toEqual([
      HEAD,
    ]);
  });

  it('refuses lists of different lengths', async () => {
    const { finding } = await read(json({ ...pump, flow_m3h: [10, 20, 30], head_m: [30, 25] }));
    expect(finding('unreadable-file').message).toMatch(/"flow_m3h" has 3 values, and "head_m" has 2/);
  });
});

describe('a mapping', () => {
  const text = 'Prüfstand 4\nNr;Meßwert A;Meßwert B;Meßwert C\n1;5;30;24\n2;10;25;19\n3;99;99;99';

  it('is offered, with the first rows, where no layout fits', async () => {
    const { report, finding } = await read(text, METRIC);
    expect(finding('unknown-layout')).toMatchObject({
      row: 2,
      message: expect.stringMatching(/Meßwert A.*mapping/),
    });
    expect(report.tables[0].firstRows[2]).toEqual({ row: 3, cells: ['1', '5', '30', '24'] });
  });

  it('gives columns their roles, units and impellers', async () => {
    const mapping = `
      lastRow: 4
      columns:
        - { column: B, role: flow, unit: l/s }
        - { column: 3, role: head, unit: m, impeller: 160 }
        - { column: d, role: head, unit: m, impeller: 145 }`;
    expect(await curvesOf(text, { ...ONE_PUMP, mapping })).toEqual([
      curve('head_m', 160, [18, 36], [30, 25]),
      curve('head_m', 145, [18, 36], [24, 19]),
    ]);
  });

  it('reads points across the page, from the sheets that it lists', async () => {
    const book = await workbook({
      Old: [
        ['a', 1, 2],
        ['b', 9, 8],
      ],
      New: [['a', 10, 20], [], ['b', 30, 25]],
    });
    const columns = [
      { column: 1, role: 'flow' },
      { column: 3, role: 'head' },
    ];
    expect(
      await curvesOf(book, { ...METRIC, mapping: { sheets: ['new'], transposed: true, columns } }),
    ).toEqual([HEAD]);
    expect((await read(book, { ...METRIC, mapping: { sheets: ['Neu'], columns } })).errors).toEqual([
      'no-such-sheet',
    ]);
  });
});
