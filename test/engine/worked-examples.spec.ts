// Published examples, each against its printed answer. The viscosity example is beside that correction.
import { atSpeed, trimsThrough } from '@pumpselect/curves';
import { describeDuty, explainPump } from '@pumpselect/selection';
import { pumpOf, serviceOf } from './engine.fixture';

const FT = 0.3048;
const GPM = 0.2271247;
const HP = 0.7456999;

const us = (points) => points.map(([gpm, feet]) => [gpm * GPM, feet * FT]);
const level = (value) => [
  [0, value],
  [2000, value],
];
const dutyOf = (spec, site) => describeDuty(serviceOf(spec, site)).duty;
const offerOf = (spec, pump, site) => explainPump(serviceOf(spec, site), pump).offer;

function expectWithin(pct, actual, printed) {
  expect(100 * Math.abs(actual / printed - 1)).toBeLessThanOrEqual(pct);
}

describe('NPSHa', () => {
  const fluid = { specificGravity: 1, viscosity: '1.1 cSt', vapourPressure: '0.256 psia' };
  const anyDuty = { flow: '100 gpm', head: '100 ft' };

  // climate-policy-watcher.org, "Calculating NPSHa".
  it.each([
    [15, 46],
    [-20, 11],
  ])('of an open tank at %d ft is %d ft', (feet, printed) => {
    const suction = { level: `${feet} ft`, loss: '2.4 ft' };
    const { npshaM } = dutyOf({ ...anyDuty, fluid, suction }, { atmosphericPressure: '14.7 psia' });
    expectWithin(1, npshaM / FT, printed);
  });

  // Ludwig, Applied Process Design, volume 1, example 3-8, by its own equation.
  it('of a condenser is its level less its loss', () => {
    const suction = { pressure: 'saturated', level: '10 ft', loss: '2.92 ft' };
    const { npshaM } = dutyOf({ ...anyDuty, fluid: { name: 'water', temperature: '91.72 °F' }, suction });
    expectWithin(0.01, npshaM / FT, 7.08);
  });

  // Crane TP-410, problem 7.32, as the fluids library works it.
  it('of a closed vessel rejects a pump that needs 26 ft', () => {
    const spec = {
      ...anyDuty,
      fluid: { density: '62.364 lb/ft3', viscosity: '1.1 cSt', vapourPressure: '0.256 psia' },
      suction: { pressure: '5 psig', level: '-25 ft', loss: '6 ft' },
      rules: { npshRatio: 1.3 },
    };
    const pump = pumpOf({
      head_m: us([
        [0, 120],
        [200, 90],
      ]),
      efficiency_pct: level(70),
      npshr_m: level(20 * FT),
    });
    const [check] = offerOf({ ...spec, control: ['throttle'] }, pump).checks;
    expect(check).toMatchObject({ rule: 'npsh-margin', outcome: 'fail' });
    expectWithin(0.1, check.actual / FT, 13.8873);
    expectWithin(0.1, check.limit / FT, 26);
  });

  // A gauge reads 2.4 psig, 1 ft above the pump, in a line at 10 ft/s. The printed NPSHa is 41.27 ft.
  it('is a gauge reading plus the velocity head', () => {
    const pipes = [{ length: '0.001 ft', diameter: '2.0212 in' }];
    const gauge = { pressure: '2.4 psig', level: '1 ft', pipes };
    const spec = { ...anyDuty, fluid: { ...fluid, vapourPressure: '0.339 psia' }, suction: gauge };
    const { npshaM, npshaStaticM } = dutyOf(spec, { atmosphericPressure: '14.7 psia' });
    const velocityHeadM = npshaM - npshaStaticM;
    expectWithin(0.5, (npshaM + velocityHeadM) / FT, 41.27);
  });
});

describe('the system head', () => {
  // Hall, Rules of Thumb for Chemical Engineers, 5th edition, the workbook of chapter 5.
  it('follows from a mass flow and the piping', () => {
    const line = (length, diameter) => [{ length, diameter, roughness: '0.00015 ft' }];
    const { npshaM, headM } = dutyOf({
      fluid: { density: '62.56 lb/ft3', viscosity: '0.81 cP', vapourPressure: '0.62 psia' },
      flow: '180000 lb/h',
      suction: { level: '10.5 ft', pipes: line('27 ft', '4 in') },
      discharge: { level: '21.5 ft', pipes: line('150 ft', '3 in') },
    });
    expectWithin(0.5, npshaM / FT, 41.1);
    expectWithin(1, headM / FT, 58.42);
  });

  // The Hydraulic Institute's Data Tool takes f as 0.02, so that 1255 ft of pipe is a loss coefficient.
  it('is 296 ft at 200 gpm', () => {
    const pipes = [{ length: '0.001 ft', diameter: '4.026 in', k: 3.79 + (0.02 * 1255 * 12) / 4.026 }];
    const { headM } = dutyOf({
      flow: '200 gpm',
      suction: { level: '0 ft' },
      discharge: { level: '265 ft', pipes },
    });
    expectWithin(0.5, headM / FT, 296);
    expectWithin(0.5, (headM / FT - 265) / 200 ** 2, 0.000775);
  });

  // ORNL's MEASUR head tool. Its discharge is a gauge in the pipe, so the velocity head is one more K.
  it('follows from a tank and a gauge', () => {
    const { headM } = dutyOf({
      fluid: { density: '998.2 kg/m3', viscosity: '1 cSt', vapourPressure: '0.3 psia' },
      flow: '2000 gpm',
      suction: {
        pressure: '115 psig',
        level: '0 ft',
        pipes: [{ length: '0.001 ft', diameter: '17.9 in', k: 1 }],
      },
      discharge: {
        pressure: '124 psig',
        level: '0 ft',
        pipes: [{ length: '0.001 ft', diameter: '10 in', k: 2 }],
      },
    });
    expectWithin(0.1, headM / FT, 22.97287);
  });
});

// From the Hydraulic Institute's Data Tool, and Crane TP-410 problems 7.33 and 7.34.
describe('a pump', () => {
  it('settles at 200 gpm and 296 ft', () => {
    const pump = pumpOf({
      head_m: us([
        [0, 380],
        [150, 330.5],
        [200, 296],
        [300, 200],
      ]),
    });
    const head = `${265 + 0.000775 * 190 ** 2} ft`;
    const offer = offerOf(
      { flow: '190 gpm', head, staticHead: '265 ft', npsha: '20 ft', control: ['fixed'] },
      pump,
    );
    expectWithin(0.01, offer.flowM3h / GPM, 200);
    expectWithin(0.01, offer.headM / FT, 296);
  });

  it('slowed from 3500 to 1700 rpm gives 194.3 gpm at 29.73 ft, for 2.005 hp at the same efficiency', () => {
    const power = [
      [0, 10 * HP],
      [400 * GPM, 17.5 * HP],
      [500 * GPM, 19 * HP],
    ];
    const pump = pumpOf(
      {
        head_m: us([
          [0, 150],
          [400, 126],
          [500, 105],
        ]),
        power_kw: power,
      },
      { speedRpm: 3500 },
    );
    const spec = {
      flow: '194.286 gpm',
      head: '29.726 ft',
      npsha: '20 ft',
      control: ['speed'],
      rules: { minSpeedPct: 40 },
    };
    const { speedRpm, shaftPowerKw, pumpEfficiencyPct } = offerOf(spec, pump);
    expectWithin(0.01, speedRpm, 1700);
    const atFullSpeedPct = 100 * pump.impellers[0].efficiency(400 * GPM);
    expectWithin(0.1, (shaftPowerKw * pumpEfficiencyPct) / atFullSpeedPct / HP, 2.0053);
  });

  it('slowed from 1740 to 1566 rpm has a lower curve', () => {
    const [impeller] = pumpOf({
      head_m: us([
        [0, 213],
        [200, 206],
        [400, 198],
      ]),
    }).impellers;
    for (const [gpm, feet] of [
      [0, 173],
      [180, 167],
      [360, 160],
    ]) {
      expectWithin(0.5, atSpeed(impeller, 1566 / 1740).head(gpm * GPM) / FT, feet);
    }
  });

  it('is cut from 10.625 to 9.72 in for 67 ft in place of 80', () => {
    const head = {
      quantity: 'head_m',
      impellerMm: 10.625 * 25.4,
      flowsM3h: [0, 2000 * GPM, 2500 * GPM],
      values: [100 * FT, 80 * FT, 65 * FT],
    };
    const pump = pumpOf({}, { curves: [head], minImpellerMm: 230 });
    const inches = (gpm, feet) =>
      trimsThrough(pump, gpm * GPM, feet * FT, 1)[0].performance.impellerMm / 25.4;
    expectWithin(0.2, inches(2000 * Math.sqrt(67 / 80), 67), 9.72);
    expectWithin(0.2, inches(1835, 80 * (9.75 / 10.625) ** 2), 9.75);
  });

  it('takes 107 hp for 700 gpm at 428 ft, which costs 83,970 dollars a year', () => {
    const pump = pumpOf({
      head_m: us([
        [0, 500],
        [700, 428],
        [900, 350],
      ]),
      efficiency_pct: level(70.7),
    });
    const { shaftPowerKw, energy, motor } = offerOf(
      {
        fluid: { density: '62.364 lb/ft3', viscosity: '1.1 cSt', vapourPressure: '0.256 psia' },
        flow: '700 gpm',
        head: '427.999 ft',
        npsha: '20 ft',
        control: ['speed'],
        hoursPerYear: 8000,
        rules: { driveEfficiencyPct: 96 },
        economics: { energyPricePerKwh: 0.12 },
      },
      pump,
    );
    expectWithin(0.2, shaftPowerKw / HP, 107.056);
    // Crane's motor is 95 % efficient.
    expectWithin(0.2, (energy.costPerYear * motor.efficiencyPct) / 95, 83_970);
  });

  // The Engineering ToolBox: 0.095 kW at the shaft, at 15 % and 2 m³/h, which is a head of 2.616 m.
  it('warms its liquid by 0.035 K', () => {
    const fluid = { density: 1000, viscosity: 1, vapourPressure: '2 kPa', specificHeat: 4.2 };
    const pump = pumpOf({
      head_m: [
        [0, 3],
        [2, 2.616],
        [4, 1],
      ],
      efficiency_pct: level(15),
    });
    const { checks, shaftPowerKw } = offerOf({ fluid, flow: 2, head: 2.616, npsha: 8 }, pump);
    expectWithin(0.1, shaftPowerKw, 0.095);
    expectWithin(2, checks.find(({ rule }) => rule === 'minimum-flow').actual, 0.035);
  });
});

describe('the highest suction lift', () => {
  const needing = (npshr) =>
    pumpOf({
      head_m: [
        [0, 42],
        [144, 34.5],
        [200, 25],
      ],
      efficiency_pct: level(75),
      npshr_m: level(npshr),
    });
  const duty = { head: 34.4, control: ['throttle'] };

  it('is 9.0 m for cold water, with NPSHr of 1.2 m and no margin', () => {
    const spec = {
      ...duty,
      flow: 144,
      fluid: { name: 'water', temperature: 10 },
      suction: { level: -2 },
      rules: { npshMargin: 0, npshRatio: 1 },
    };
    expect(offerOf(spec, needing(1.2)).maxSuctionLiftM).toBeCloseTo(9, 1);
  });

  describe('of 144,000 kg/h through 4 m of 150 mm pipe', () => {
    const spec = {
      ...duty,
      flow: '144000 kg/h',
      fluid: { name: 'water', temperature: 25 },
      suction: { level: -3, pipes: [{ length: 4, diameter: 150, k: 3.34 }] },
      rules: { npshMargin: 0.5 },
    };

    it('is 6.05 m, with a suction loss of 1.0 m and 18 kW at the shaft', () => {
      const { maxSuctionLiftM, shaftPowerKw } = offerOf(spec, needing(2.5));
      expect(dutyOf(spec).suctionLossM).toBeCloseTo(1, 1);
      expect(maxSuctionLiftM).toBeCloseTo(6.05, 1);
      expect(shaftPowerKw).toBeCloseTo(18, 1);
    });

    it("is 2.95 m once the inlet loss, the velocity head and the eye's height are an allowance", () => {
      const { maxSuctionLiftM } = offerOf({ ...spec, allowance: 2.5 + 0.26 + 0.3 }, needing(2.5));
      expect(maxSuctionLiftM).toBeCloseTo(2.95, 1);
    });
  });
});

describe('a common slip in a specification', () => {
  const cold = { flow: 100, head: 30, fluid: { name: 'water', temperature: 20 } };

  it('does not turn a lift into a flooded suction', () => {
    expect(dutyOf({ ...cold, suction: { level: -3, loss: 0.5 } }).npshaM).toBeCloseTo(6.61, 2);
  });

  it('does not mix gauge and absolute pressure', () => {
    const under = (pressure) => dutyOf({ ...cold, suction: { pressure, level: 0 } }).npshaM;
    expect([under('2 barg'), under('2 bar(a)')]).toEqual([
      expect.closeTo(30.54, 2),
      expect.closeTo(20.19, 2),
    ]);
    expect(() => under('2 bar')).toThrow(/gauge or absolute/);
  });

  it('does not take vapour for liquid', () => {
    const steam = {
      ...cold,
      fluid: { name: 'water', temperature: 143 },
      suction: { pressure: '2.69 bar(a)', level: 5 },
    };
    expect(() => dutyOf(steam)).toThrow(/3\.93/);
  });

  it('does not read a bare number on a US sheet as metres', () => {
    expect(() => dutyOf({ flow: '400 gpm', head: '120 ft', npsha: 12 })).toThrow(/npsha/);
  });

  it('gives the same power in either units', () => {
    const fluid = { specificGravity: 1, viscosity: '1 cSt', vapourPressure: '2 kPa' };
    const kw = (flow, head) => dutyOf({ fluid, flow, head, npsha: '5 m' }).hydraulicPowerKw;
    expect([kw(100, 30), kw('440.3 gpm', '98.43 ft')]).toEqual([
      expect.closeTo(8.17, 2),
      expect.closeTo(8.17, 2),
    ]);
  });

  it("does not take an expansion vessel's pressure off the head of a closed loop", () => {
    const loop = {
      flow: 100,
      closedLoop: true,
      suction: { pressure: '1.5 barg', level: 0 },
      discharge: { loss: 30 },
    };
    expect(dutyOf(loop).headM).toBe(30);
  });

  it('does not take a dynamic viscosity for a kinematic one', () => {
    const fluid = { density: 850, viscosity: '0.05 Pa·s', vapourPressure: '1 kPa' };
    expect(describeDuty(serviceOf({ fluid, flow: 25, head: 20, npsha: 5 })).fluid.viscosityCst).toBeCloseTo(
      58.8,
      1,
    );
  });
});
