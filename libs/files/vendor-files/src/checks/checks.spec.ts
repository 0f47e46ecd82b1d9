import { Pchip } from '@pumpselect/curves';
import fc from 'fast-check';
import { exportCatalog } from '..';
import { bytesOf, file, MODELS, ONE_PUMP, pumpsWith, read, ROLES } from '../vendor-files.fixture';

/** Reads the first pump, with the values of one quantity changed on one impeller or on all. */
async function changed(quantity, change, { impellerMm, roles = ROLES, ...data } = {}) {
  const [pump] = pumpsWith(roles, [MODELS[0]]);
  const curves = pump.curves.map((curve) =>
    curve.quantity === quantity && curve.impellerMm === (impellerMm ?? curve.impellerMm)
      ? { ...curve, values: curve.values.map(change) }
      : curve,
  );
  return read(file('pump.csv', await bytesOf(exportCatalog([{ ...pump, ...data, curves }], 'csv'))));
}

const times = (factor) => (value) => value * factor;
const setting = (index, to) => (value, at) => (at === index ? to : value);
const headCurve = (points) => read(`Q (m3/h),H (m)\n${points.join('\n')}`, ONE_PUMP);

describe('physical checks', () => {
  it('finds nothing in a sound pump', async () => {
    expect((await changed('head_m', times(1))).report.findings).toEqual([]);
  });

  it('names the pump, the curve, the row and the value', async () => {
    const { report } = await changed('power_kw', setting(2, -4.5), { impellerMm: 155 });
    expect(report.findings).toMatchObject([
      {
        severity: 'error',
        code: 'negative-value',
        pump: 'Acme NX 50-160, 2900 rpm',
        quantity: 'power_kw',
        impellerMm: 155,
        file: 'pump.csv',
        row: 34,
        flowM3h: 40,
        value: -4.5,
      },
    ]);
  });

  it.each([
    ['efficiency-above-100', 'efficiency_pct', setting(3, 101), {}, /101 %/],
    ['efficiency-above-100', 'power_kw', times(0.1), {}, /power is 10 times too small/],
    ['efficiency-above-100', 'head_m', times(3.281), { roles: ['head', 'power'] }, /head is in ft/],
    ['impossible-value', 'efficiency_pct', times(0.01), {}, /fraction/],
    ['impossible-value', 'npshr_m', setting(2, 0), {}, /leave the cell empty/],
    ['impossible-value', 'head_m', times(1000), {}, /beyond any pump/],
    ['negative-value', 'npshr_m', setting(0, -0.01), {}, /negative/],
    ['smaller-above-larger', 'head_m', times(10), { impellerMm: 155 }, /170 mm.*10 times too large/],
    ['rising-head', 'head_m', (_, at) => 20 + 4 * at, {}, /not power/],
  ])('refuses with %s on %s', async (code, quantity, change, options, message) => {
    const { report, finding } = await changed(quantity, change, options);
    expect(report.accepted).toBe(false);
    expect(finding(code)).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(message),
      row: expect.any(Number),
    });
  });

  it.each([
    ['efficiency-and-power', 'power_kw', times(1.341), {}, /power is in hp/],
    ['efficiency-and-power', 'power_kw', times(1000), {}, /power is in W/],
    ['unusual-efficiency', 'efficiency_pct', times(1.3), { roles: ['head', 'efficiency'] }, /97.5 %/],
    [
      'unusual-efficiency',
      'power_kw',
      times(10),
      { roles: ['head', 'power'] },
      /power is 10 times too large/,
    ],
    ['head-and-tip-speed', 'head_m', times(3.281), { roles: ['head'] }, /head is in ft/],
    ['head-and-tip-speed', 'head_m', times(1), { stages: 6 }, /one stage/],
    ['head-and-tip-speed', 'head_m', times(1), { speedRpm: 1450 }, /speed is twice/],
    ['implausible-npshr', 'npshr_m', times(0.1), {}, /10 times too small/],
    ['implausible-npshr', 'npshr_m', times(10), {}, /10 times too large/],
    ['drooping-curve', 'head_m', setting(0, 36), { impellerMm: 170 }, /from 36 m to 38.6 m/],
    ['stray-point', 'npshr_m', setting(2, 0.23), {}, /0.23 m at 40/],
    ['no-npshr', 'head_m', times(1), { roles: ['head', 'power'] }, /never on a shortlist/],
    ['no-efficiency', 'head_m', times(1), { roles: ['head', 'npshr'] }, /never on a shortlist/],
  ])('warns with %s on %s', async (code, quantity, change, options, message) => {
    const { report, finding } = await changed(quantity, change, options);
    expect(report.accepted).toBe(true);
    expect(finding(code)).toMatchObject({ severity: 'warning', message: expect.stringMatching(message) });
  });

  it('warns of curves whose flows are in different units', async () => {
    const { finding } = await read('Q (m3/h),H (m),Q (m3/h),NPSH (m)\n10,30,3,2\n72,20,20,4', ONE_PUMP);
    expect(finding('flows-differ').message).toContain('the flow is in l/s');
  });

  it.each([
    [
      'too-few-points',
      [
        [10, 30],
        [10, 30],
      ],
    ],
    [
      'negative-value',
      [
        [-5, 30],
        [50, 20],
      ],
    ],
    [
      'conflicting-points',
      [
        [10, 30],
        [20, 25],
        [10, 20],
        [20, 15],
      ],
    ],
    [
      'zigzag-curve',
      [
        [10, 30],
        [20, 28],
        [30, 25],
        [11, 20],
        [21, 18],
        [31, 15],
      ],
    ],
  ])('refuses with %s', async (code, points) => {
    expect((await headCurve(points)).errors).toEqual([code]);
  });

  it('refuses a figure that overflows in its conversion', async () => {
    const { finding } = await read('Q (l/s),H (m)\n1,30\n1e308,0', ONE_PUMP);
    expect(finding('impossible-value').message).toMatch(/e\+308 m³\/h, beyond any pump/);
  });

  it('refuses a pump with no head, or with a head of no diameter beside others', async () => {
    expect((await changed('head_m', times(1), { roles: ['npshr'] })).errors).toEqual(['no-head']);
    const text = 'Impeller,Q (m3/h),H (m)\n160,10,30\n160,20,25\n,10,20\n,20,15';
    expect((await read(text, ONE_PUMP)).errors).toEqual(['diameter-missing']);
  });
});

describe('points', () => {
  it('sorts them, averages two at one flow, and takes a flat top and a flow a hair below zero', async () => {
    const { pumps, warnings } = await headCurve([
      [50, 20],
      [-0.2, 30],
      [10, 30],
      [50, 21],
    ]);
    expect(pumps[0].curves).toMatchObject([{ flowsM3h: [0, 10, 50], values: [30, 30, 20.5] }]);
    expect(warnings).toEqual(['no-npshr', 'no-efficiency']);
  });

  it('takes no NPSHr or power of zero from the row of shut-off', async () => {
    const { pumps } = await read(
      'Q (m3/h),H (m),NPSH (m),P (kW)\n0,30,0,0\n10,29,2,2\n20,25,3,2.5',
      ONE_PUMP,
    );
    expect(pumps[0].curves.map(({ flowsM3h }) => flowsM3h[0])).toEqual([0, 10, 10]);
  });

  it('thins a traced curve to within 1 % of full scale of every point', async () => {
    const noises = fc.array(fc.integer({ min: -150, max: 150 }), {
      minLength: 31,
      maxLength: 300,
      size: 'max',
    });
    const thinsWell = async (noise) => {
      const points = noise.map((mm, at) => [at, 50 - 30 * (at / noise.length) ** 3 + mm / 1000]);
      const { pumps, finding } = await headCurve(points);
      const [{ flowsM3h, values }] = pumps[0].curves;
      const line = new Pchip(flowsM3h, values);
      expect(Math.max(...points.map(([flow, head]) => Math.abs(line.at(flow) - head)))).toBeLessThan(0.502);
      expect(values.length).toBeLessThanOrEqual(30);
      expect(finding('curve-thinned').message).toContain(`${noise.length} points`);
    };
    await fc.assert(fc.asyncProperty(noises, thinsWell), { seed: 1, numRuns: 20 });
  });

  it('keeps every point of a curve that is too rough to thin', async () => {
    const { pumps, warnings } = await headCurve(
      Array.from({ length: 80 }, (_, at) => [at, 50 - at / 5 + (at % 2) * 1.5]),
    );
    expect([pumps[0].curves[0].values.length, warnings[0]]).toEqual([80, 'noisy-curve']);
  });
});
