import { frictionFactor } from './friction';
import { lineSizes, nextPipeSizeMm } from './pipe-sizes';
import { minSubmergenceM, velocityHeadM, velocityMS } from './velocity';

// Colebrook's factors from fluids 1.3.1: for each Reynolds number, one for each relative roughness.
const ROUGHNESSES = [0, 1e-5, 1e-4, 1e-3, 0.01, 0.05];
const COLEBROOK = [
  [4000, [0.039907, 0.0399172, 0.0400084, 0.0409104, 0.0490823, 0.0769868]],
  [10000, [0.030883, 0.0308984, 0.0310372, 0.0323818, 0.0431266, 0.0738013]],
  [100000, [0.0179898, 0.0180438, 0.0185139, 0.0221745, 0.0385035, 0.0717809]],
  [1000000, [0.011645, 0.0118695, 0.0134414, 0.0199435, 0.0379647, 0.0715738]],
  [10000000, [0.00810267, 0.00899571, 0.0121661, 0.0196671, 0.0379098, 0.071553]],
  [100000000, [0.00594047, 0.00818756, 0.0119991, 0.0196386, 0.0379043, 0.0715509]],
];

describe('the friction factor', () => {
  it.each(COLEBROOK)("is Colebrook's at Re %d", (reynolds, factors) => {
    ROUGHNESSES.forEach((roughness, i) => {
      expect(frictionFactor(reynolds, roughness) / factors[i]).toBeCloseTo(1, 4);
    });
  });

  it('is 64/Re in laminar flow, and linear from there to turbulent flow', () => {
    expect(frictionFactor(500, 0.01)).toBe(0.128);
    expect(frictionFactor(2000, 0.01)).toBe(0.032);
    expect(frictionFactor(3000, 0.01)).toBeCloseTo((0.032 + 0.0490823) / 2, 6);
  });
});

describe('a line', () => {
  it('carries 144 m³/h at 2.26 m/s in 150 mm, with 0.26 m of velocity head', () => {
    expect(velocityMS(144, 150)).toBeCloseTo(2.264, 3);
    expect(velocityHeadM(144, 150)).toBeCloseTo(0.261, 3);
  });

  it('is offered the sizes that keep its velocity in the band', () => {
    const { suction, discharge } = lineSizes(144);
    expect(suction.map(({ diameterMm }) => diameterMm)).toEqual([200, 250]);
    expect(discharge.map(({ diameterMm }) => diameterMm)).toEqual([150]);
    expect(lineSizes(0.01).suction.map(({ diameterMm }) => diameterMm)).toEqual([15]);
  });

  it('takes a real bore for its nominal size when it is widened', () => {
    expect([77.9, 80, 102.3, 2000].map(nextPipeSizeMm)).toEqual([100, 100, 125, undefined]);
  });

  it('needs a submergence of D (1 + 2.3 Fr)', () => {
    // 2.264 m/s in 0.15 m is a Froude number of 1.866.
    expect(minSubmergenceM(144, 150)).toBeCloseTo(0.794, 3);
  });
});
