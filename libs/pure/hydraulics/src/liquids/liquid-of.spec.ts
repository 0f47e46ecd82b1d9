import { fluidAt, liquidOf, temperatureRangeOf } from './liquid-of';

// From CoolProp 6.7: °C, vapour pressure in Pa, kg/m³, mPa·s and kJ/(kg·K).
const WATER = [
  [0.02, 612.099, 999.793, 1.79073, 4.21988],
  [4, 813.548, 999.925, 1.56745, 4.20795],
  [10, 1228.2, 999.655, 1.30599, 4.19554],
  [15, 1705.79, 999.056, 1.13762, 4.1888],
  [20, 2339.32, 998.162, 1.00163, 4.18436],
  [25, 3169.93, 997.003, 0.890036, 4.1816],
  [30, 4246.97, 995.606, 0.797224, 4.18008],
  [40, 7384.94, 992.175, 0.652717, 4.17965],
  [50, 12351.9, 987.996, 0.546498, 4.18155],
  [60, 19946.4, 983.16, 0.466016, 4.18513],
  [70, 31200.9, 977.734, 0.40353, 4.19022],
  [80, 47414.5, 971.766, 0.354036, 4.19687],
  [90, 70181.8, 965.295, 0.314167, 4.20528],
  [95, 84608.5, 961.88, 0.297081, 4.21021],
  [100, 101418, 958.349, 0.281582, 4.21567],
  [105, 120903, 954.704, 0.26748, 4.2217],
  [120, 198674, 943.107, 0.232034, 4.24351],
  [140, 361539, 926.134, 0.196643, 4.28258],
  [160, 618235, 907.45, 0.17043, 4.33535],
  [180, 1.00281e6, 886.999, 0.150381, 4.40497],
  [200, 1.55493e6, 864.658, 0.134584, 4.49584],
  [250, 3.97617e6, 798.894, 0.106284, 4.87013],
  [300, 8.5879e6, 712.136, 0.0858554, 5.7504],
  [340, 1.46007e7, 610.668, 0.0703311, 8.20797],
];
const PURE = [
  ['methanol', -40, 200.324, 847.991, 1.78009, 2.25873],
  ['methanol', 20, 12966, 791.23, 0.586096, 2.50152],
  ['methanol', 80, 180877, 732.555, 0.274193, 2.95534],
  ['methanol', 140, 1.09084e6, 661.258, 0.151603, 3.64268],
  ['ethanol', -20, 345.889, 823.278, 2.9166, 2.14137],
  ['ethanol', 40, 17879.9, 772.008, 0.818986, 2.55901],
  ['ethanol', 100, 224175, 714.017, 0.324529, 3.17385],
  ['ethanol', 140, 756548, 664.232, 0.193003, 3.69578],
  ['toluene', -40, 42.0774, 922.367, 1.59822, 1.52741],
  ['toluene', 40, 7892.31, 848.117, 0.464917, 1.75008],
  ['toluene', 120, 131367, 769.4, 0.232266, 2.03904],
  ['toluene', 200, 750129, 676.283, 0.137967, 2.38028],
  ['propane', -60, 42693.2, 601.077, 0.243597, 2.17202],
  ['propane', -20, 244518, 554.451, 0.154728, 2.36082],
  ['propane', 30, 1.079e6, 484.391, 0.0921883, 2.7767],
  ['propane', 70, 2.58676e6, 403.623, 0.057364, 3.73495],
  ['n-butane', -40, 16791.5, 641.878, 0.315835, 2.15313],
  ['n-butane', 5, 124248, 595.316, 0.192497, 2.33567],
  ['n-butane', 65, 719910, 522.284, 0.109094, 2.7131],
  ['n-butane', 110, 1.84557e6, 447.863, 0.0693421, 3.28466],
  ['ammonia', -60, 21838.1, 713.471, 0.390593, 4.36364],
  ['ammonia', -10, 290640, 652.014, 0.190134, 4.56038],
  ['ammonia', 40, 1.55453e6, 579.61, 0.114146, 4.93335],
  ['ammonia', 80, 4.14129e6, 505.708, 0.0779897, 5.78697],
];
// Mass % and °C, then as above without the vapour pressure.
const MIXTURES = [
  ['seawater', 0, 0, 1028.06, 1.8888, 3.9911],
  ['seawater', 0, 30, 1021.99, 0.863082, 4.00307],
  ['seawater', 0, 70, 1003.51, 0.439899, 4.02035],
  ['seawater', 0, 100, 984.086, 0.311021, 4.04444],
  ['ethylene-glycol', 10, 0, 1013.62, 2.34489, 4.03736],
  ['ethylene-glycol', 10, 30, 1007.84, 0.994492, 4.05307],
  ['ethylene-glycol', 10, 70, 989.693, 0.487379, 4.09486],
  ['ethylene-glycol', 10, 100, 969.618, 0.33982, 4.13159],
  ['ethylene-glycol', 30, -10, 1047.49, 6.50771, 3.62707],
  ['ethylene-glycol', 30, 30, 1033.7, 1.63889, 3.74723],
  ['ethylene-glycol', 30, 70, 1011.08, 0.737094, 3.85379],
  ['ethylene-glycol', 30, 100, 989.413, 0.497664, 3.92154],
  ['ethylene-glycol', 60, -40, 1102.07, 155.209, 2.68438],
  ['ethylene-glycol', 60, 10, 1082.75, 7.01082, 3.03365],
  ['ethylene-glycol', 60, 60, 1050.76, 1.77547, 3.32299],
  ['ethylene-glycol', 60, 100, 1020.82, 0.829111, 3.47646],
  ['propylene-glycol', 10, 0, 1009.31, 2.74455, 4.05904],
  ['propylene-glycol', 10, 30, 1003.22, 1.10519, 4.08798],
  ['propylene-glycol', 10, 70, 984.208, 0.526258, 4.14569],
  ['propylene-glycol', 10, 100, 965.502, 0.345667, 4.19014],
  ['propylene-glycol', 30, -10, 1034.28, 12.327, 3.77528],
  ['propylene-glycol', 30, 30, 1018.89, 2.10412, 3.88386],
  ['propylene-glycol', 30, 70, 994.494, 0.827177, 3.98757],
  ['propylene-glycol', 30, 100, 973.419, 0.515494, 4.0595],
  ['propylene-glycol', 60, -40, 1074.61, 1105.61, 3.06966],
  ['propylene-glycol', 60, 10, 1049.75, 15.7115, 3.29504],
  ['propylene-glycol', 60, 60, 1012.81, 2.23617, 3.52073],
  ['propylene-glycol', 60, 100, 980.834, 0.909354, 3.69769],
];

const offPct = (actual, expected) => 100 * Math.abs(actual / expected - 1);
const mPaS = ({ viscosityCst, densityKgM3 }) => (viscosityCst * densityKgM3) / 1000;

describe('a named liquid', () => {
  it.each(WATER)('meets IAPWS for water at %d °C', (temperatureC, pressure, density, viscosity, heat) => {
    const liquid = liquidOf({ name: 'water', temperatureC });
    expect(offPct(liquid.vapourPressurePa, pressure)).toBeLessThan(0.02);
    expect(offPct(liquid.densityKgM3, density)).toBeLessThan(0.05);
    expect(offPct(mPaS(liquid), viscosity)).toBeLessThan(0.1);
    expect(offPct(liquid.specificHeatJKgK, 1000 * heat)).toBeLessThan(0.1);
  });

  it.each(PURE)(
    'meets the table for %s at %d °C',
    (name, temperatureC, pressure, density, viscosity, heat) => {
      const liquid = liquidOf({ name, temperatureC });
      expect(offPct(liquid.vapourPressurePa, pressure)).toBeLessThan(1);
      expect(offPct(liquid.densityKgM3, density)).toBeLessThan(0.1);
      expect(offPct(mPaS(liquid), viscosity)).toBeLessThan(1);
      expect(offPct(liquid.specificHeatJKgK, 1000 * heat)).toBeLessThan(1);
    },
  );

  it.each(MIXTURES)(
    'meets the table for %s, %d %% at %d °C',
    (name, concentrationPct, temperatureC, density, viscosity, heat) => {
      const liquid = liquidOf({ name, concentrationPct, temperatureC });
      expect(offPct(liquid.densityKgM3, density)).toBeLessThan(0.1);
      expect(offPct(mPaS(liquid), viscosity)).toBeLessThan(1);
      expect(offPct(liquid.specificHeatJKgK, 1000 * heat)).toBeLessThan(1);
    },
  );

  it("gives a mixture water's vapour pressure", () => {
    expect(liquidOf({ name: 'seawater', temperatureC: 60 }).vapourPressurePa).toBeCloseTo(19946, -1);
    const glycol = { name: 'ethylene-glycol', concentrationPct: 40, temperatureC: 60 };
    expect(liquidOf(glycol).vapourPressurePa).toBeCloseTo(19946, -1);
  });

  it.each([
    { name: 'water', temperatureC: -1 },
    { name: 'water', temperatureC: 351 },
    { name: 'water' },
    { name: 'propane', temperatureC: 71 },
    { name: 'ethylene-glycol', concentrationPct: 70, temperatureC: 20 },
    { name: 'ethylene-glycol', concentrationPct: 10, temperatureC: -10 },
  ])('is never extrapolated to %j', (fluid) => {
    expect(() => liquidOf(fluid)).toThrow(RangeError);
  });

  it('ends a glycol just above its freezing point', () => {
    // 30 % ethylene glycol freezes at −14.6 °C.
    expect(temperatureRangeOf({ name: 'ethylene-glycol', concentrationPct: 30 }).minC).toBe(-14);
  });

  it('yields to a stated property', () => {
    const liquid = liquidOf({ name: 'water', temperatureC: 20, vapourPressurePa: 5000 });
    expect(liquid.vapourPressurePa).toBe(5000);
    expect(liquid.densityKgM3).toBeCloseTo(998.16, 1);
  });

  it('raises a stated vapour pressure as it warms', () => {
    const warmed = fluidAt({ name: 'water', temperatureC: 20, vapourPressurePa: 2 * 2339.32 }, 60);
    expect(offPct(liquidOf(warmed).vapourPressurePa, 2 * 19946.4)).toBeLessThan(0.05);
  });
});

describe('any other liquid', () => {
  it('needs all three properties, and is known at no other temperature', () => {
    const oil = { densityKgM3: 850, viscosityCst: 3, vapourPressurePa: 300 };
    expect(liquidOf(oil)).toEqual(oil);
    expect(() => liquidOf({ ...oil, vapourPressurePa: undefined })).toThrow(RangeError);
    expect(() => fluidAt(oil, 50)).toThrow(RangeError);
  });
});
