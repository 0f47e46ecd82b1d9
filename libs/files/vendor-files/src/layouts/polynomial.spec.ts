import { Pchip } from '@pumpselect/curves';
import fc from 'fast-check';
import { fuzz } from '../fuzz.fixture';
import { ACME, file, ONE_PUMP, pumpsOf, read, workbook } from '../vendor-files.fixture';

const METRIC = { ...ONE_PUMP, flowUnit: 'm3/h', headUnit: 'm' };
const json = (document) => file('pump.json', JSON.stringify(document));
/** The flow and the value at a curve's start, middle and end. */
const endsOf = ({ flowsM3h, values }) => [0, 10, 20].map((at) => [flowsM3h[at], values[at]]);
/** Of 40 + 0.05 Q − 0.003 Q². */
const HEAD = [
  [0, 40],
  [40, 37.2],
  [80, 24.8],
];
const questionsOf = async (input, options) =>
  (await read(input, options)).report.questions.map(({ option }) => option);

const BY_ROWS = `Vendor: Acme
Speed: 2900
Model,Impeller (mm),Quantity,Unit,Flow unit,a0,a1,a2,Qmin,Qmax
NX 50,170,head,m,m3/h,40,0.05,-0.003,0,80
NX 50,170,efficiency,%,m3/h,0,3,-0.03,10,80
NX 50,170,npshr,ft,l/s,5,,0.02,5,20
NX 65,180,head,m,m3/h,44,0,-1e-3,0,140`;
const FORMULAS = 'Model;Qmin;Qmax;Curve\nNX;0;80;H = 40 + 0,05*Q - 0,003*Q^2\nNX;20;60;NPSH = 1 + 0,001 Q²';
const DOCUMENT = {
  model: 'NX',
  units: { flow: 'm3/h', head: 'm' },
  flowRange: [0, 80],
  head: { coefficients: [-0.003, 0.05, 40] },
};

describe('curves as polynomials', () => {
  it('reads a row for each curve, each over its own range and in its own units', async () => {
    const { pumps, report } = await read(BY_ROWS);
    expect(report.tables[0].layout).toBe('polynomial');
    expect(pumps.map(({ model }) => model)).toEqual(['NX 50', 'NX 65']);
    expect(pumps[0].curves.map(endsOf)).toEqual([
      HEAD,
      [
        [10, 27],
        [45, 74.25],
        [80, 48],
      ],
      [
        [18, 1.6764],
        [45, 2.4765],
        [72, 3.9624],
      ],
    ]);
    expect(pumps[1].curves).toMatchObject([{ impellerMm: 180 }]);
  });

  it.each([
    'Qmin,Qmax,H_a0,H_a1,H_a2\n0,80,40,0.05,-0.003',
    'Head (m) c2,Head c1,Head c0,Flow min (m3/h),Flow max (m3/h)\n-0.003,0.05,40,0,80',
    ',,Head (m)\nFrom,To,a0,a1,a2\n0,80,40,0.05,-0.003',
    'Quantity,Q^0,Q^1,Q²,Range\nHead (m),40,0.05,-0.003,0..80 m3/h',
    'Range (m3/h),Curve\n0 to 80,H = 40 + 0.05 Q - 0.003 Q^2',
    'Model,H0,H1,H2,Qmin,Qmax\nNX,40,0.05,-0.003,0,80',
    'Term,Head (m)\na0,40\na1,0.05\na2,-0.003\nQmin,0\nQmax,80',
    'Speed: 2900\nH = 40 + 0.05 Q - 0.003 Q^2\nRange: 0-80 m3/h',
    'Min flow,Max flow,Head (m)\n0,80,y = -0.003x2 + 0.05x + 40',
  ])('reads %j', async (text) => {
    expect((await pumpsOf(text, METRIC))[0].curves.map(endsOf)).toEqual([HEAD]);
  });

  it('reads several polynomials in a row, and a range that is only for one of them', async () => {
    const header = [
      'Model',
      'Qmin',
      'Qmax',
      'H a0',
      'H a1',
      'H a2',
      'NPSH a0',
      'NPSH a2',
      'NPSH Qmin',
      'NPSH Qmax',
    ];
    const book = await workbook({ Curves: [header, ['NX', 0, 80, 40, 0.05, -0.003, 1, 0.001, 20, 60]] });
    expect((await pumpsOf(book, METRIC))[0].curves.map(endsOf)).toEqual([
      HEAD,
      [
        [20, 1.4],
        [40, 2.6],
        [60, 4.6],
      ],
    ]);
  });

  it('reads formulas that name their quantities', async () => {
    expect((await pumpsOf(FORMULAS, METRIC))[0].curves.map(endsOf)).toEqual([
      HEAD,
      [
        [20, 1.4],
        [40, 2.6],
        [60, 4.6],
      ],
    ]);
  });

  it("converts a range that is in another unit than the polynomial's", async () => {
    const text = 'Quantity,Flow unit,a0,a1,a2,Qmin (l/min),Qmax (l/min)\nhead,m3/h,40,0.05,-0.003,0,1000';
    expect(endsOf((await pumpsOf(text, METRIC))[0].curves[0])[2]).toEqual([60, 32.2]);
  });

  it.each(['Quantity,a0,a1,a2\nhead,40,0.05,-0.003', 'Quantity,a0,a1,a2,Qmax\nhead,40,0.05,-0.003,80'])(
    'asks for the range of %j',
    async (text) => {
      expect(await questionsOf(text, METRIC)).toEqual(['flowRange']);
      expect((await pumpsOf(text, { ...METRIC, flowRange: '0-80' }))[0].curves.map(endsOf)).toEqual([HEAD]);
    },
  );

  it.each([
    ['letters', 'Quantity,A,B,C,Qmin,Qmax\nhead,-0.003,0.05,40,0,80'],
    ['numbers from 1', 'Quantity,c1,c2,c3,Qmin,Qmax\nhead,-0.003,0.05,40,0,80'],
    ['a list in a cell', 'Quantity,Coefficients,Qmin,Qmax\nhead,"[-0.003, 0.05, 40]",0,80'],
    ['a list in JSON', json(DOCUMENT)],
  ])('asks for the order of %s', async (_, input) => {
    expect(await questionsOf(input, METRIC)).toEqual(['coefficientOrder']);
    expect(
      (await pumpsOf(input, { ...METRIC, coefficientOrder: 'descending' }))[0].curves.map(endsOf),
    ).toEqual([HEAD]);
  });

  it('takes the units of a JSON document', async () => {
    const head = { a0: 40, a1: 0.05, a2: -0.003, qMin: 0, qMax: 80, unit: 'm', flowUnit: 'l/s' };
    const [{ curves }] = await pumpsOf(json({ model: 'NX', head }), ACME);
    expect(endsOf(curves[0])[2]).toEqual([288, 24.8]);
    expect(await pumpsOf(json(DOCUMENT), { ...ACME, coefficientOrder: 'descending' })).toHaveLength(1);
  });

  it('asks for units and a quantity that are not stated', async () => {
    expect(await questionsOf('a0,a1,a2,Qmin,Qmax\n40,0.05,-0.003,0,80', ONE_PUMP)).toEqual(['quantity']);
    expect(await questionsOf('H a0,H a1,H a2,Qmin,Qmax\n40,0.05,-0.003,0,80', ONE_PUMP)).toEqual([
      'flowUnit',
      'headUnit',
    ]);
  });

  it.each([
    ['head,40,0.05,-0.003,80,20', 'bad-polynomial'],
    ['head,40,0.05,-0.003,0,200', 'negative-value'],
    ['head,,0.05,-0.003,0,80', 'bad-polynomial'],
    ['head,40,x,-0.003,0,80', 'not-a-number'],
    ['head,40,0.05,-0.003,0,80\nhead,30,0.05,-0.003,0,70', 'curve-twice'],
  ])('refuses %j', async (rows, code) => {
    expect((await read(`Quantity,a0,a1,a2,Qmin,Qmax\n${rows}`, METRIC)).errors).toEqual([code]);
  });

  it('warns that an empty coefficient is taken as zero', async () => {
    expect((await read(BY_ROWS)).finding('value-missing')).toMatchObject({
      row: 6,
      message: expect.stringContaining('column G'),
    });
  });

  it('asks about letters beside a range, where one is negative', async () => {
    expect(await questionsOf('Model,a,b,c,Qmin,Qmax\nNX,-0.003,0.05,40,0,80', METRIC)).toEqual([
      'quantity',
      'coefficientOrder',
    ]);
  });

  it('reads the points of a table, and not the trend line above it', async () => {
    const [{ curves }] = await pumpsOf('y = -0.003x2 + 0.05x + 40\nQ,H\n10,40\n20,39', METRIC);
    expect(curves).toMatchObject([{ flowsM3h: [10, 20] }]);
  });

  it("does not take a drawing's dimensions for coefficients", async () => {
    const list = file('sizes.csv', 'Model,Price (EUR),Qmax,a,b,c\nNX,900,80,100,50,14');
    expect(await pumpsOf([file('curve.csv', 'Q,H\n10,30\n20,25'), list], METRIC)).toMatchObject([
      { price: 900 },
    ]);
  });

  it('follows any falling cubic within 0.1 %, over exactly its range', async () => {
    const part = fc.integer({ min: 0, max: 30 });
    const property = fc.asyncProperty(
      part,
      part,
      part,
      fc.integer({ min: 2, max: 5000 }),
      async (a, b, c, last) => {
        const terms = [100, -a / last, -(b + 1) / last ** 2, -c / last ** 3];
        const [{ curves }] = await pumpsOf(`Quantity,a0,a1,a2,a3,Qmin,Qmax\nhead,${terms},0,${last}`, METRIC);
        const line = new Pchip(curves[0].flowsM3h, curves[0].values);
        expect([line.min, line.max]).toEqual([0, last]);
        for (const x of [0.03, 0.52, 0.98])
          expect(Math.abs(line.at(x * last) - (100 - a * x - (b + 1) * x * x - c * x ** 3))).toBeLessThan(
            0.1,
          );
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it('gives sound curves or clear errors, however it is damaged', () =>
    fuzz(
      [
        BY_ROWS,
        FORMULAS,
        'Term,Head,NPSH\na0,40,1\na1,0.05,0\na2,-0.003,0.001\nQmin,0,5\nQmax,80,80',
        'H = 40 - 0.003 Q^2\nRange: 0-80',
        JSON.stringify(DOCUMENT),
      ],
      { ...METRIC, coefficientOrder: 'descending' },
      500,
    ));
});
