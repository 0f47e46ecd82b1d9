import { motorEfficiency } from './motor-efficiency';
import { countCrossings, crossing } from './performance';
import { publishedCurves } from './published-curves';
import { curve, pointsOf, pumpOf } from './pump.fixture';
import { specificSpeed, suctionSpecificSpeed } from './specific-speed';

const line = (quantity, impellerMm, [from, to], [first, last]) =>
  curve(quantity, impellerMm, [
    [from, first],
    [to, last],
  ]);
const HEAD = curve(
  'head_m',
  200,
  pointsOf((q) => 60 - 0.001 * q * q, 0, 200),
);
const only = (curves, more) => pumpOf(curves, more).impellers[0];

describe('the operating point', () => {
  it('is where the curves cross', () => {
    expect(crossing(only([HEAD]), (q) => 30 + 0.002 * q * q)).toBeCloseTo(100, 4);
  });

  it("is never past the curve's end, nor above its top", () => {
    expect(crossing(only([HEAD]), () => 19)).toBeUndefined();
    expect(crossing(only([HEAD]), () => 61)).toBeUndefined();
  });

  it('is the higher of two crossings of a drooping curve', () => {
    const drooping = only([
      curve(
        'head_m',
        200,
        pointsOf((q) => 50 - 0.002 * (q - 40) ** 2, 0, 120, 60),
      ),
    ]);
    expect(crossing(drooping, () => 48.2)).toBeCloseTo(70, 3);
    expect(countCrossings(drooping, () => 48.2)).toBe(2);
    expect(countCrossings(drooping, () => 45)).toBe(1);
  });
});

describe('efficiency', () => {
  it('comes from head and power where the vendor gives none', () => {
    const impeller = only([HEAD, line('power_kw', 200, [0, 200], [10, 30])]);
    expect(impeller.efficiency(100)).toBeCloseTo((998.2 * 9.80665 * (100 / 3600) * 50) / 20_000, 6);
    // The peak of Q (60 − 0.001 Q²)/(10 + 0.1 Q) is the root of 2 Q³ + 300 Q² = 6,000,000.
    expect(impeller.bepFlow).toBeCloseTo(107.9, 0);
  });

  it('is unknown where head and power imply more than 100 %', () => {
    expect(only([HEAD, line('power_kw', 200, [0, 200], [5, 9])]).efficiency(100)).toBeUndefined();
  });

  it('peaks in the middle of a flat top', () => {
    expect(
      only([
        HEAD,
        curve('efficiency_pct', 200, [
          [40, 60],
          [90, 75],
          [130, 75],
          [180, 50],
        ]),
      ]).bepFlow,
    ).toBe(110);
  });

  it("is divided by the motor's where it includes it", () => {
    const curves = [
      HEAD,
      curve('efficiency_pct', 200, [
        [40, 50],
        [100, 72],
        [180, 50],
      ]),
    ];
    const overall = { efficiencyIncludesMotor: true };
    expect(only(curves, { ...overall, motorEfficiencyPct: 90 }).efficiency(100)).toBeCloseTo(0.8, 9);
    expect(only(curves, overall).efficiency(100)).toBeCloseTo(0.72 / 0.926, 2);
  });

  it('of an IE3 motor rises with its size', () => {
    expect([0.01, 0.75, 11, 110, 900].map((kw) => (100 * motorEfficiency(kw)).toFixed(1))).toEqual([
      '64.8',
      '82.5',
      '91.4',
      '95.4',
      '96.0',
    ]);
  });
});

describe('the NPSHr of an impeller', () => {
  const smaller = line('npshr_m', 180, [20, 120], [2, 7]);
  const larger = line('npshr_m', 220, [20, 220], [3, 5]);
  const npshr = (...curves) => only([HEAD, ...curves]).npshr;

  it('is its own curve, and unknown beyond it', () => {
    const own = npshr(smaller, larger, line('npshr_m', 200, [50, 150], [1, 2]));
    expect([own.at(100), own.at(160), own.at(40)]).toEqual([1.5, undefined, undefined]);
  });

  it("is otherwise the higher of its neighbours'", () => {
    const between = npshr(smaller, larger);
    expect([between.at(20), between.at(100)]).toEqual([3, 6]);
    expect(between.isBorrowed(100)).toBe(false);
  });

  it("keeps the smaller curve's last value as far as the larger curve goes", () => {
    expect(npshr(smaller, larger).at(190)).toBe(7);
    expect(npshr(smaller).at(121)).toBeUndefined();
  });

  it('heeds a still smaller curve that goes further', () => {
    expect(npshr(smaller, larger, line('npshr_m', 160, [20, 140], [3, 9])).at(140)).toBe(9);
  });

  it('is in doubt, and no lower than its last value, past the end of the next larger curve', () => {
    const beyond = npshr(smaller, larger, line('npshr_m', 210, [20, 140], [3, 9]));
    expect([beyond.at(150), beyond.isBorrowed(150), beyond.isBorrowed(140)]).toEqual([9, true, false]);
  });

  it('is borrowed from a larger impeller alone up to 85 % of its last flow', () => {
    const borrowed = npshr(larger);
    expect([borrowed.at(170), borrowed.at(171)]).toEqual([4.5, undefined]);
    expect(borrowed.isBorrowed(100)).toBe(true);
  });

  it('is a curve without a diameter, where there is one', () => {
    const common = npshr(line('npshr_m', null, [0, 200], [1, 5]));
    expect([common.at(200), common.isBorrowed(200)]).toEqual([5, false]);
  });
});

describe('a pump', () => {
  const curves = [
    HEAD,
    curve('efficiency_pct', 200, [
      [40, 50],
      [100, 80],
      [180, 50],
    ]),
    line('npshr_m', 200, [0, 200], [2, 6]),
  ];

  it('has its specific speeds at the best point, with the head of one stage', () => {
    // 2900 √(100/3600) is 483.3.
    expect(specificSpeed(pumpOf(curves))).toBeCloseTo(25.7, 1);
    expect(specificSpeed(pumpOf(curves, { stages: 2 }))).toBeCloseTo(43.2, 1);
    expect(suctionSpecificSpeed(pumpOf(curves))).toBeCloseTo(170.9, 1);
  });

  it('is drawn with the power that its head and efficiency imply', () => {
    const power = publishedCurves(pumpOf(curves)).find(({ quantity }) => quantity === 'power_kw');
    expect(power.derived).toBe(true);
    expect([power.flowsM3h[0], power.flowsM3h.at(-1)]).toEqual([40, 180]);
    expect(power.values[0]).toBeCloseTo((998.2 * 9.80665 * (40 / 3600) * 58.4) / 500, 4);
  });

  it('has a shut-off head only if its curve reaches zero flow', () => {
    expect(only([HEAD]).shutOffHead).toBe(60);
    expect(only([line('head_m', 200, [20, 100], [58, 30])]).shutOffHead).toBeUndefined();
  });
});
