import { airPressurePa, hydraulicPowerKw } from '../head';
import { installation, pipe, side, water } from './installation.fixture';
import { systemOf } from './system-of';

const system = (more) => systemOf(installation(more));

describe('NPSHa', () => {
  it('falls with a lift and rises with a flooded suction', () => {
    expect(system({ suction: side(-3, { lossM: 0.5 }) }).dutyNpshaM).toBeCloseTo(6.61, 2);
    expect(system({ suction: side(3, { lossM: 0.5 }) }).dutyNpshaM).toBeCloseTo(12.61, 2);
  });

  it('counts the absolute pressure on the surface', () => {
    expect(system({ suction: side(0, { surfacePressurePa: 301_325 }) }).dutyNpshaM).toBeCloseTo(30.54, 2);
    expect(system({ suction: side(0, { surfacePressurePa: 200_000 }) }).dutyNpshaM).toBeCloseTo(20.19, 2);
  });

  it('is only the level less the losses for a boiling liquid, at any temperature', () => {
    const suction = side(5, { surfacePressurePa: 'saturated', lossM: 0.4 });
    for (const temperatureC of [40, 105, 180]) {
      expect(system({ fluid: water(temperatureC), suction }).dutyNpshaM).toBeCloseTo(4.6, 9);
    }
  });

  it('loses the allowance', () => {
    expect(system({ suction: side(-3, { lossM: 0.5 }), allowanceM: 1 }).dutyNpshaM).toBeCloseTo(5.61, 2);
  });

  it('falls above the duty flow in the short form, and gains nothing below it', () => {
    const { npsha } = system({
      suction: { form: 'stated', npshaM: 6, lossM: 1 },
      discharge: { form: 'stated', headM: 30, staticHeadM: 10 },
    });
    expect([0, 50, 100, 200].map(npsha)).toEqual([6, 6, 6, 3]);
  });
});

describe('the system head', () => {
  it('is a parabola over the static head in the short form', () => {
    const { head } = system({ discharge: { form: 'stated', headM: 30, staticHeadM: 10 } });
    expect([0, 50, 100, 200].map(head)).toEqual([10, 15, 30, 90]);
  });

  it('adds the rise in level and in pressure to the losses on both sides', () => {
    const { staticHeadM, head } = system({
      fluid: { densityKgM3: 1000, viscosityCst: 1, vapourPressurePa: 0 },
      suction: side(-2, { lossM: 1 }),
      discharge: side(18, { surfacePressurePa: 101_325 + 98_066.5, lossM: 3 }),
    });
    expect(staticHeadM).toBeCloseTo(30, 9);
    expect(head(50)).toBeCloseTo(31, 9);
  });

  it("is the losses alone in a closed loop, whatever the vessel's pressure", () => {
    const suction = side(0, { surfacePressurePa: 251_325 });
    expect(system({ closedLoop: true, suction, discharge: side(12, { lossM: 30 }) }).dutyHeadM).toBeCloseTo(
      30,
      9,
    );
  });

  it('follows Hagen and Poiseuille in laminar flow', () => {
    const fluid = { densityKgM3: 900, viscosityCst: 500, vapourPressurePa: 0 };
    const { head } = system({ fluid, discharge: side(0, { pipes: [pipe(100, 100)] }) });
    expect(head(36)).toBeCloseTo((128 * 500e-6 * 100 * 0.01) / (Math.PI * 9.80665 * 0.1 ** 4), 6);
    expect(head(0)).toBe(0);
  });

  it('reports each pipe', () => {
    const { pipes } = system({ fluid: water(25), suction: side(0, { pipes: [pipe(4, 150, 3.34)] }) });
    expect(pipes(144)).toEqual([
      expect.objectContaining({
        side: 'suction',
        velocityMS: expect.closeTo(2.26, 2),
        reynolds: expect.closeTo(380_000, -4),
        lossM: expect.closeTo(1, 1),
      }),
    ]);
  });
});

it('gives the air the pressure of the standard atmosphere', () => {
  expect([0, 1000, 3000].map(airPressurePa)).toEqual([
    101_325,
    expect.closeTo(89_875, -1),
    expect.closeTo(70_109, -1),
  ]);
});

it('gives the liquid 8.17 kW at 100 m³/h and 30 m', () => {
  expect(hydraulicPowerKw(100, 30, 1000)).toBeCloseTo(8.17, 2);
});
