import {
  HEAD_AXIS,
  list,
  NPSH_AXIS,
  pdfOf,
  plainPage,
  plot,
  POWER_AXIS,
  PUMP,
  read,
  say,
  table,
} from './sheet.fixture';

const NAME = ['Model: NX 65-200', 'Speed: 2900 rpm'];
const trim = (mm: number, label = `Ø${mm}`) => ({
  of: (flow: number) => PUMP.head((flow * 200) / mm) * (mm / 200) ** 2,
  to: (90 * mm) / 200,
  label,
});
/** One page, with the pump's name over what `draw` adds. */
const page = (draw, options?) =>
  read(
    pdfOf((pdf) => {
      list(pdf, NAME);
      draw(pdf);
    }),
    options,
  );

describe('axes', () => {
  it('reads head and NPSHr in the units of the catalog', async () => {
    const { pump, at, report } = await read(pdfOf(plainPage()));
    expect(pump).toMatchObject({ model: 'NX 65-200', speedRpm: 2900, impellersMm: [200], inDoubt: false });
    expect(at('head_m', 50)).toBeCloseTo(48.5, 1);
    expect(at('npshr_m', 50)).toBeCloseTo(2.5, 2);
    expect(report.pages).toMatchObject([
      { page: 1, status: 'read', source: 'paths', pumpIds: [pump.pumpId] },
    ]);
  });

  it.each([
    ['runs downward', [8, 6, 4, 2, 0]],
    ['has only two labels', [0, 8]],
    ['has three decimals after a comma', [0, 2, 4, 6, 8].map((value) => [value, `${value},000`])],
  ])('reads an axis of NPSHr that %s', async (_how, ticks) => {
    const { pump, at } = await page((pdf) => {
      plot(pdf);
      plot(pdf, { y: 350, height: 90, axis: { ...NPSH_AXIS, ticks }, curves: [PUMP.npshr] });
    });
    expect([pump.inDoubt, at('npshr_m', 50)]).toEqual([false, expect.closeTo(2.5, 2)]);
  });

  it('reads thousands marks, and units that are spelled out', async () => {
    const ticks = [0, 30, 60, 90, 120].map((flow) => [flow, ((flow * 1000) / 60).toLocaleString('en-US')]);
    const { at } = await page((pdf) => plot(pdf, { flow: { title: 'Litres per minute', ticks } }));
    expect(at('head_m', 50)).toBeCloseTo(48.5, 1);
  });

  it.each([0, 90])(
    'reads a chart that is set on its side, on a page that is turned by %d°',
    async (degrees) => {
      const { at } = await read(
        pdfOf((pdf) => {
          pdf.page.dictionary.data.Rotate = degrees;
          pdf.transform(0, -1, 1, 0, 0, pdf.page.height);
          plainPage()(pdf);
        }),
      );
      expect(at('head_m', 50)).toBeCloseTo(48.5, 1);
    },
  );

  it('asks for a unit that is not stated, and takes the answer', async () => {
    const draw = (pdf) => plot(pdf, { axis: { ...HEAD_AXIS, title: 'Head' } });
    expect((await page(draw)).report.questions).toMatchObject([{ option: 'headUnit' }]);
    expect((await page(draw, { headUnit: 'ft' })).at('head_m', 50)).toBeCloseTo(48.5 * 0.3048, 1);
  });

  it.each([
    [
      'a suction depth',
      { axis: { ...HEAD_AXIS, title: 'Depth [m]' } },
      /titled "Depth \[m\]", which is no pump's head/,
    ],
    [
      'a motor',
      {
        flow: { title: 'P2 [kW]', ticks: [0, 50, 100] },
        axis: { title: 'Efficiency [%]', ticks: [0, 50, 100] },
        curves: [PUMP.efficiency],
      },
      /no chart/,
    ],
  ])('finds no pump in the chart of %s, and says why', async (_of, chart, reason) => {
    const { report, messages } = await page((pdf) => plot(pdf, chart));
    expect(report).toMatchObject({ accepted: false, pumps: [] });
    expect(messages).toMatch(reason);
  });
});

describe('an axis that may not be what it seems', () => {
  it.each(['Head [m] (×2)', 'Discharge pressure [m]', 'Head in hundreds [ft]'])(
    'is in doubt under the title "%s"',
    async (title) => {
      const { pump } = await page((pdf) => plot(pdf, { axis: { ...HEAD_AXIS, title } }));
      expect(pump.doubts).toContainEqual(expect.stringContaining(`titled "${title}"`));
    },
  );

  it('is in doubt where its numbers are evenly spaced but do not rise evenly', async () => {
    const ticks = [0, 20, 40, 60, 80, [100, '130']];
    const { pump } = await page((pdf) => plot(pdf, { flow: { title: 'Q [m³/h]', ticks } }));
    expect(pump.doubts).toEqual([expect.stringContaining('130 does not fit the scale')]);
  });
});

describe('lines of NPSH', () => {
  const withNpsh = (curves, title = NPSH_AXIS.title) =>
    page((pdf) => {
      plot(pdf);
      plot(pdf, { y: 350, height: 120, axis: { ...NPSH_AXIS, title }, curves });
    });
  const available = (flow: number) => 7.5 - 0.0002 * flow ** 2;

  it("leaves out the plant's, beside the pump's", async () => {
    const { pump, at } = await withNpsh([{ of: available, label: 'NPSHa' }, PUMP.npshr]);
    expect([pump.inDoubt, at('npshr_m', 50)]).toEqual([false, expect.closeTo(2.5, 2)]);
  });

  it.each([
    ['label', [{ of: PUMP.npshr, label: 'NPSH available' }], undefined],
    ['axis', [PUMP.npshr], 'NPSH available [m]'],
  ])('stores no NPSHr where the %s says that it is available', async (_what, curves, title) => {
    expect((await withNpsh(curves, title)).pump.quantities).toEqual(['head_m']);
  });

  it('doubts one that falls', async () => {
    expect((await withNpsh([available])).pump.doubts).toContainEqual(
      expect.stringContaining('falls as the flow rises'),
    );
  });

  it('takes the higher of two, in doubt', async () => {
    const { pump, at } = await withNpsh([(flow) => PUMP.npshr(flow) / 2, PUMP.npshr]);
    expect([pump.inDoubt, at('npshr_m', 50)]).toEqual([true, expect.closeTo(2.5, 2)]);
  });
});

describe('families', () => {
  it('takes no notice of a label under a white box, or outside the clip', async () => {
    const { pump } = await page((pdf) => {
      plot(pdf, { curves: [trim(200), trim(180, 'Ø173')] });
      pdf.rect(423, 190, 30, 16).fill('white');
      say(pdf, 'Ø180', 425, 202);
      pdf.save().rect(0, 0, 10, 10).clip();
      say(pdf, 'Ø150', 425, 230);
      pdf.restore();
    });
    expect(pump).toMatchObject({ impellersMm: [200, 180], inDoubt: false });
  });

  it('names a slanted trim by its first diameter, or by its mean where two share the first', async () => {
    const trims = async (label: string) =>
      page((pdf) => plot(pdf, { curves: [trim(200), trim(180, label)] }));
    expect((await trims('Ø184/176')).pump.impellersMm).toEqual([200, 184]);
    const { pump, messages } = await trims('Ø200/160');
    expect(pump.impellersMm).toEqual([200, 180]);
    expect(messages).toContain('the mean of its two');
  });

  it('doubts labels that put the smaller impeller above the larger', async () => {
    const { pump } = await page((pdf) => plot(pdf, { curves: [trim(200, 'Ø180'), trim(180, 'Ø200')] }));
    expect(pump).toMatchObject({ inDoubt: true, doubts: [expect.stringContaining('order of the curves')] });
  });

  it('does not choose among head curves that have no labels', async () => {
    const { report } = await page((pdf) => plot(pdf, { curves: [trim(200, ''), trim(180, '')] }));
    expect(report).toMatchObject({
      accepted: false,
      pages: [{ status: 'needs-help', reason: expect.stringContaining('several head curves') }],
    });
  });

  it('leaves out a further chart whose curves have no labels, in doubt', async () => {
    const { pump } = await page((pdf) => {
      plot(pdf, { curves: [trim(200), trim(180)] });
      plot(pdf, { y: 400, curves: [trim(190, ''), trim(170, '')] });
    });
    expect(pump).toMatchObject({
      impellersMm: [200, 180],
      doubts: [expect.stringContaining('a further chart')],
    });
  });

  it('keeps two pumps that stand side by side apart', async () => {
    const { report, at } = await read(
      pdfOf((pdf) => {
        for (const [x, model, mm] of [
          [60, 'NX 65-200', 200],
          [350, 'NX 65-180', 180],
        ]) {
          list(pdf, [`Model: ${model}`, 'Speed: 2900 rpm'], x, 60);
          plot(pdf, { x, width: 200, curves: [trim(mm, '')] });
          plot(pdf, {
            x,
            width: 200,
            y: 350,
            height: 90,
            axis: NPSH_AXIS,
            curves: [(flow) => (PUMP.npshr(flow) * 200) / mm],
          });
        }
      }),
    );
    expect(
      report.pumps.map((pump) => [pump.model, pump.inDoubt, at('head_m', 45, pump), at('npshr_m', 50, pump)]),
    ).toEqual([
      ['NX 65-200', false, expect.closeTo(49.55, 1), expect.closeTo(2.5, 1)],
      ['NX 65-180', false, expect.closeTo(39.29, 1), expect.closeTo(2.78, 1)],
    ]);
  });
});

describe('what is not certain', () => {
  const withPowers = (labels: string[], hasEfficiency: boolean) =>
    page((pdf) => {
      plot(pdf);
      const curves = [
        { of: (flow) => PUMP.power(flow) / 0.85, label: labels[0] },
        { of: PUMP.power, label: labels[1] },
      ];
      plot(pdf, { y: 350, height: 90, axis: POWER_AXIS, curves });
      if (hasEfficiency)
        plot(pdf, {
          y: 500,
          height: 90,
          axis: { title: 'Efficiency [%]', ticks: [0, 40, 80] },
          curves: [PUMP.efficiency],
        });
    });

  it.each([
    ['their labels', ['P1', 'P2'], false],
    ['physics', [], true],
  ])('tells P2 from P1 by %s', async (_by, labels, hasEfficiency) => {
    const { pump, at } = await withPowers(labels, hasEfficiency);
    expect([pump.inDoubt, at('power_kw', 70)]).toEqual([false, expect.closeTo(11.43, 1)]);
  });

  it('doubts two power curves that nothing tells apart', async () => {
    expect((await withPowers([], false)).pump.doubts).toEqual([
      expect.stringContaining('several power curves'),
    ]);
  });

  it.each([
    'Viscosity: 120 cSt',
    'Density 1250 kg/m³',
    'Head per stage',
    '2 pumps in parallel',
    'Flow x 100 gpm',
  ])('doubts the curves of a page that says "%s"', async (note) => {
    const { pump } = await read(pdfOf(plainPage([...NAME, note])));
    expect(pump.doubts).toEqual([expect.stringContaining(`page 1: it says "${note}"`)]);
  });

  it.each(['Density 998.2 kg/m³', 'Valid up to 20 mm²/s', 'Viscosity 1 cSt', 'Single-stage pump'])(
    'does not doubt for "%s"',
    async (note) => {
      expect((await read(pdfOf(plainPage([...NAME, note])))).pump.inDoubt).toBe(false);
    },
  );
});

describe('printed tables', () => {
  const FLOWS = [20, 40, 60, 80];
  const HEADS = [53.1, 50.5, 46.1, 39.9];

  it.each([
    ['agrees', HEADS, []],
    [
      'differs',
      [53.1, 50.5, 40, 33],
      [expect.stringMatching(/drawn with 46\.1 m at 60 m³\/h, against 40 m in the table/)],
    ],
  ])('compares the chart with a table that %s', async (_how, heads, doubts) => {
    const { pump } = await page((pdf) => {
      plot(pdf);
      table(pdf, [
        ['Q [m³/h]', ...FLOWS],
        ['H [m]', ...heads],
      ]);
    });
    expect(pump.doubts).toEqual(doubts);
  });

  it('reads a table of columns, on a page with no chart', async () => {
    const { pump, at } = await page((pdf) =>
      table(pdf, [
        ['Flow', 'Head', 'NPSHr'],
        ['l/s', 'm', 'ft'],
        [5, 53.3, 5.3],
        [10, 51.1, 6.6],
        [15, 47.6, 8.7],
        [20, 42.6, 11.7],
      ]),
    );
    expect([pump.model, at('head_m', 36), at('npshr_m', 36)]).toEqual([
      'NX 65-200',
      51.1,
      expect.closeTo(2.012, 3),
    ]);
  });

  it('reads columns whose headers stand as close as words', async () => {
    const { at } = await page((pdf) => {
      say(pdf, 'Flow (m³/h) Head (m)', 60, 600);
      FLOWS.forEach((flow, row) =>
        [flow, HEADS[row]].forEach((cell, at) => say(pdf, String(cell), 60 + 45 * at, 614 + 14 * row)),
      );
    });
    expect(at('head_m', 40)).toBe(50.5);
  });

  it('reads a row for each model', async () => {
    const { report } = await read(
      pdfOf((pdf) => {
        table(pdf, [
          ['m³/h', ...FLOWS],
          ['', '', 'Head in m'],
          ['NX 65-200', ...HEADS],
          ['NX 65-160', 34, 31.4, 27, '-'],
        ]);
      }),
      { speed: 2900 },
    );
    expect(report.pumps.map(({ model, curves }) => [model, curves[0].values])).toEqual([
      ['NX 65-200', HEADS],
      ['NX 65-160', [34, 31.4, 27]],
    ]);
  });
});

describe("a pump's data", () => {
  const DATA = [
    ['Technical data'],
    ['Pump speed', '2900 rpm'],
    ['Suction', 'DN 80'],
    ['Discharge', '2 1/2 in'],
    ['Max. working pressure', '232 psi'],
    ['Liquid temperature', '-10 .. 120 °C'],
    ['Minimum flow', '2.5 l/s'],
    ['Curve tolerance', 'ISO 9906:2012 2B'],
    ['Motor'],
    ['Rated speed', '2950 rpm'],
    ['Max. temperature', '155 °C'],
  ];

  it("comes from a data page, but not from the motor's section", async () => {
    const { pump, report } = await read(pdfOf([(pdf) => list(pdf, DATA), plainPage(['Model: NX 65-200'])]));
    expect(pump.speedRpm).toBe(2900);
    expect(pump.attributes).toEqual({
      suctionMm: 80,
      dischargeMm: 63.5,
      maxPressureBar: expect.closeTo(16, 1),
      minTemperatureC: -10,
      maxTemperatureC: 120,
      minFlowM3h: 9,
      testGrade: '2B',
    });
    expect(report.pages.map(({ status }) => status)).toEqual(['no-curves', 'read']);
  });

  it('goes only to the model that a data page names, in a file of several', async () => {
    const charts = ['NX 65-200', 'NX 65-201'].map((model) =>
      plainPage([`Model: ${model}`, 'Speed: 2900 rpm']),
    );
    const { report } = await read(
      pdfOf([
        ...charts,
        (pdf) =>
          list(pdf, [
            ['Model', 'NX 65-201'],
            ['Suction', 'DN 80'],
          ]),
      ]),
    );
    expect(report.pumps.map(({ attributes }) => attributes.suctionMm)).toEqual([undefined, 80]);
  });

  it('reads several labels on one line, and a diameter in eighths', async () => {
    const { pump } = await read(
      pdfOf(plainPage(['Model NX 65-200 Speed: 2900 rpm Impeller: 7 7/8 in', 'With up to 8 stages'])),
    );
    expect(pump).toMatchObject({ model: 'NX 65-200', speedRpm: 2900, impellersMm: [200.025], stages: 1 });
  });

  it.each([
    [['Speed: 2900 rpm', 'Speed: 1450 rpm']],
    [['Test speed: 2900 rpm', 'Curves corrected to 3500 rpm']],
    [['Speed: 2900 rpm', 'NPSHr at 1450 rpm']],
    [['2900 / 3500 rpm']],
    [['Speed: 1400 - 3400 rpm']],
    [['Speed: 1450 rpm / 2900 rpm']],
    [['Speeds up to 3600 rpm']],
    [['Speed range 1000 - 3600 rpm']],
    [['Motor data', ['Speed', '1475 rpm']]],
  ])('asks for the speed of a page that says %j', async (lines) => {
    const { report } = await read(pdfOf(plainPage(['Model: NX 65-200', ...lines])));
    expect(report.questions).toMatchObject([{ option: 'speed' }]);
  });

  it('lets an option replace a model from a heading, but not one that is labelled', async () => {
    const modelOf = async (line: string, options?) =>
      (await read(pdfOf(plainPage([line, '2900 rpm'])), options)).pump.model;
    expect(await modelOf('Performance curves NX 65-200, 50 Hz')).toBe('NX 65-200');
    expect(await modelOf('Performance curves NX 65-200, 50 Hz', { model: 'Other 1' })).toBe('Other 1');
    expect(await modelOf('Model: NX 65-200', { model: 'Other 1' })).toBe('NX 65-200');
  });
});
