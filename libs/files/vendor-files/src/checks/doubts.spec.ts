import { demoCatalog, generateCatalog } from '@pumpselect/demo';
import fc from 'fast-check';
import { describeImport, doubtsOf, revisionOf } from '..';
import {
  exported,
  MODELS,
  ONE_PUMP,
  pumpsWith,
  read,
  ROLES,
  sample,
  workbook,
} from '../vendor-files.fixture';

const scaled = (pump, at, axis, factor) => ({
  ...pump,
  curves: pump.curves.map((curve, index) =>
    index === at ? { ...curve, [axis]: curve[axis].map((value) => value * factor) } : curve,
  ),
});
const [SOUND] = pumpsWith(ROLES, [MODELS[0]]);
const NPSHR_170 = 3;

describe('a pump in doubt', () => {
  it.each([
    ['head-times-ten.xlsx', /^174 mm head curve: .*the head is 10 times too large/],
    ['npshr-tenth.xlsx', /^174 mm NPSHr curve: .*NPSHr is 10 times too small/],
    ['one-impeller-in-litres.xlsx', /^160 mm head curve: .*trims do not scale.*the flow is in l\/s/],
  ])('is what %s holds, and is stored all the same', async (name, reason) => {
    const { report, revisions } = await read(sample(name));
    const doubts = expect.arrayContaining([expect.stringMatching(reason)]);
    expect(report).toMatchObject({
      accepted: true,
      counts: { inDoubt: 1 },
      pumps: [{ inDoubt: true, doubts }],
    });
    expect(revisions).toMatchObject([{ doubts }]);
    expect(describeImport(report)).toMatch(/In doubt\n {2}Nordpump NP 65-160[^]*off shortlists.*--confirm/);
  });

  it('results from one curve on another scale, unless the import is refused', async () => {
    // Demo pumps have no power curves; the fixture's have.
    const pumps = fc.oneof(
      fc.constantFrom(...demoCatalog()),
      fc.constantFrom(...pumpsWith(), ...pumpsWith(['head', 'power']), ...pumpsWith(['head'])),
    );
    const factors = fc.constantFrom(10, 0.1, 3.6, 1 / 3.6, 3.28, 1 / 3.28);
    const isCaught = async (pump, at, axis, factor) => {
      const { report } = await read(await exported([scaled(pump, at % pump.curves.length, axis, factor)]));
      expect(report.accepted && !report.pumps[0].inDoubt).toBe(false);
    };
    await fc.assert(
      fc.asyncProperty(pumps, fc.nat(), fc.constantFrom('values', 'flowsM3h'), factors, isCaught),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([
    [1.12, false],
    [1.341, true],
  ])('is one whose power is %d times what its efficiency gives: %s', async (factor, inDoubt) => {
    const { report, warnings } = await read(
      await exported([scaled(scaled(SOUND, 2, 'values', factor * 1.01), 6, 'values', factor * 1.01)]),
    );
    expect([warnings, report.pumps[0].inDoubt]).toEqual([['efficiency-and-power'], inDoubt]);
  });
});

describe('a pump whose curves share one mistake', () => {
  const table = (rows) => `Flow (m3/h),Head (m),Efficiency (%),NPSHr (m)\n${rows.join('\n')}`;

  it.each([
    ['NPSHr ten times too large', 1480, ['400,52,60,32', '900,45,86,50', '1170,39,78,65']],
    ['flows a tenth', 2900, ['2.5,58,50,1.9', '5.5,50,72,3', '7.2,43,65,3.9']],
    ['flows ten times too large', 2900, ['250,58,50,1.9', '550,50,72,3', '720,43,65,3.9']],
    ['heads ten times too large', 2900, ['25,580,50,1.9', '55,500,72,3', '72,430,65,3.9']],
  ])('is in doubt with %s', async (_, speed, rows) => {
    expect((await read(table(rows), { ...ONE_PUMP, speed })).report.pumps[0].inDoubt).toBe(true);
  });

  it('is not one whose NPSHr is published for low flows only', async () => {
    const { report, warnings } = await read(
      table(['10,60,31,1.5', '25,59,55,1.7', '55,51,72,', '70,42,69,']),
      ONE_PUMP,
    );
    expect([report.pumps[0].inDoubt, warnings]).toEqual([false, ['flows-differ']]);
  });
});

describe('a sound pump', () => {
  it('is every demo pump', () => {
    expect([...demoCatalog(), ...generateCatalog({ pumps: 500, seed: 7 })].flatMap(doubtsOf)).toEqual([]);
  });

  /** Made-up pumps with figures that are usual for their kind. A trim is its diameter, flows, heads, efficiencies and NPSHr. */
  it.each([
    [
      'double-suction, type not stated',
      { speedRpm: 1480 },
      [[450, [0, 800, 1600, 2000], [72, 68, 56, 46], [0, 70, 88, 83], [3, 3.2, 4.2, 7]]],
    ],
    [
      'with an inducer',
      { speedRpm: 2950 },
      [[250, [0, 60, 120, 150], [85, 82, 72, 62], [0, 55, 72, 68], [0.7, 0.7, 0.9, 1.8]]],
    ],
    [
      'vortex',
      { speedRpm: 1450 },
      [[220, [0, 40, 80, 120], [13, 11, 8, 4], [0, 28, 36, 26], [1.5, 1.6, 2.2, 3.5]]],
    ],
    [
      'grinder',
      { speedRpm: 2850, type: 'submersible' },
      [[140, [0, 6, 12, 18], [22, 19, 14, 6], [0, 13, 17, 11]]],
    ],
    [
      'small multistage',
      { speedRpm: 2870, stages: 12 },
      [[73, [0, 0.5, 0.9, 1.1], [71, 63, 47, 35], [0, 27, 35, 32], [1.5, 1.7, 2.8, 4]]],
    ],
    [
      'regenerative',
      { speedRpm: 2900 },
      [[60, [0, 0.6, 1.2, 2.4], [40, 32, 23, 5], [0, 12, 20, 10], [2, 2.2, 3, 6]]],
    ],
    [
      'mixed-flow',
      { speedRpm: 980 },
      [[500, [0, 1500, 3000, 3800], [21, 16, 12, 7], [0, 60, 85, 72], [5, 5, 6, 9]]],
    ],
    ['axial', { speedRpm: 730 }, [[700, [4000, 5500, 6500], [7, 5, 2.8], [72, 84, 70], [7, 6, 8]]]],
    [
      'of different designs',
      { speedRpm: 2900, trimmable: false },
      [
        [160, [0, 10, 20], [36, 33, 25], [0, 45, 52], [1.5, 2, 3]],
        [150, [0, 30, 60], [29, 27, 19], [0, 65, 70], [3.2, 3.5, 5]],
      ],
    ],
  ])('may be %s', async (_, data, trims) => {
    const curves = trims.flatMap(([impellerMm, flowsM3h, ...columns]) =>
      columns.map((values, at) => ({
        quantity: ['head_m', 'efficiency_pct', 'npshr_m'][at],
        impellerMm,
        flowsM3h,
        values,
      })),
    );
    const { report } = await read(await exported([{ vendor: 'A', model: 'B', stages: 1, ...data, curves }]));
    expect(report).toMatchObject({ accepted: true, pumps: [{ inDoubt: false, doubts: [] }] });
  });
});

describe('doubt in a catalog', () => {
  const wrong = scaled(SOUND, NPSHR_170, 'values', 10);
  const confirmed = revisionOf(wrong);
  const doubted = { ...confirmed, doubts: ['an earlier reason'] };
  const price = 'Vendor,Model,Speed,Price (EUR)\nAcme,NX 50-160,2900,900';

  it('is not stored with the option confirm, though the reasons are given', async () => {
    const { report, revisions } = await read(await exported([wrong]), { confirm: 'true' });
    expect(report.pumps).toMatchObject([{ inDoubt: false, doubts: doubtsOf(wrong) }]);
    expect([doubtsOf(wrong).length > 0, revisions]).toEqual([true, [confirmed]]);
  });

  it.each([
    [confirmed, false],
    [doubted, true],
  ])('stays as it is through the same file, and through a new price', async (stored, inDoubt) => {
    const again = await read(await exported([wrong]), {}, [stored]);
    expect(again.report.pumps).toMatchObject([{ status: 'unchanged', inDoubt }]);
    const { revisions } = await read(price, {}, [stored]);
    expect(revisions.map(({ doubts }) => doubts)).toEqual([stored.doubts]);
  });

  it('is lifted by confirming the same file', async () => {
    const { report, revisions } = await read(await exported([wrong]), { confirm: true }, [doubted]);
    expect(report.pumps).toMatchObject([{ status: 'changed', changes: ['confirmed'], inDoubt: false }]);
    expect(revisions).toEqual([confirmed]);
  });

  it('is decided anew when a curve changes', async () => {
    expect((await read(await exported([SOUND]), {}, [doubted])).revisions).toEqual([revisionOf(SOUND)]);
    const { report } = await read(await exported([scaled(wrong, 0, 'values', 1.01)]), {}, [confirmed]);
    expect(report.pumps[0].inDoubt).toBe(true);
  });

  it('rests on contours until the power curves are mended', async () => {
    const options = { ...ONE_PUMP, flowUnit: 'm3/h', headUnit: 'm', powerUnit: 'kW' };
    const xy = (...rows) => [['x', 'y'], ...rows];
    // 60 m³/h at 34 m is 5.55 kW in the water: 74 % of 7.5 kW, and 49 % of 11.25 kW.
    const power = (factor) => xy([20, 4.5 * factor, 170], [60, 7.5 * factor, 170], [100, 12 * factor, 170]);
    const sheets = {
      Head: xy([0, 40, 170], [100, 30, 170]),
      Contours: xy([50, 36, 73], [70, 32, 73]),
      Power: power(1.5),
    };
    const { revisions } = await read(await workbook(sheets), options);
    expect(revisions[0].doubts).toEqual([expect.stringMatching(/power curves .* contours say 73 %/)]);
    const after = async (more) => (await read(await workbook(more), options, revisions)).report.pumps[0];
    expect(await after({ NPSH: xy([20, 2, 170], [100, 5, 170]) })).toMatchObject({
      status: 'changed',
      inDoubt: true,
    });
    expect(await after({ Power: power(1) })).toMatchObject({ status: 'changed', inDoubt: false });
  });
});
