import { ACME, csv, FLOWS, pumpsWith, read, TRIMS } from '../vendor-files.fixture';

const HEADER = ['Impeller (mm)', 'Flow (m3/h)', 'Head (m)', 'Power (kW)'];
const table = (title, scale = 1, power = TRIMS[0].power) =>
  csv([[title], HEADER, ...FLOWS.map((flow, i) => [170, flow, TRIMS[0].head[i] * scale, power[i]])]);

describe('a model that is guessed from a title', () => {
  const CODE = 'assumed-model-overwrites';
  const stored = pumpsWith(['head', 'power']);

  it("gets a warning when it would overwrite the catalog's pump", async () =>
    expect((await read(table('NX 50-160', 1.02), ACME, stored)).finding(CODE)).toMatchObject({
      severity: 'warning',
      pump: 'Acme NX 50-160, 2900 rpm',
    }));

  it.each([
    ['is new', table('NX 50-999', 1.02)],
    ['changes nothing', table('NX 50-160')],
    ['is stated after all', table('Model: NX 50-160', 1.02)],
  ])('gets none when it %s', async (_, text) => {
    const { report, warnings } = await read(text, ACME, stored);
    expect(report.accepted).toBe(true);
    expect(warnings).not.toContain(CODE);
  });
});

it('reports a negative curve as it was read, apart from the sound ones', async () => {
  const { report } = await read(table('NX 50-160', 1, [-3, -4, -5, -6, -7]), ACME);
  expect(report.pumps).toMatchObject([
    {
      status: 'faulty',
      curves: [{ quantity: 'head_m' }],
      refusedCurves: [
        { quantity: 'power_kw', impellerMm: 170, flowsM3h: FLOWS, values: [-3, -4, -5, -6, -7] },
      ],
    },
  ]);
});
