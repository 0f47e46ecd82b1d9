import { InputError } from '@pumpselect/input';
import fc from 'fast-check';
import {
  estimatePump,
  eulerHeadM,
  impellerPerformance,
  parseGeometry,
  slipFactor,
  typicalEfficiency,
} from '.';

const impeller = {
  speedRpm: 2900,
  impellerMm: 200,
  outletWidthMm: 14,
  outletAngleDeg: 30,
  blades: 6,
  eyeMm: 90,
  designFlowM3h: 80,
};

function problemsOf(document: unknown) {
  try {
    parseGeometry(document);
  } catch (error) {
    if (error instanceof InputError) return error.problems;
  }
  return [];
}

describe('a curve from geometry', () => {
  it("follows Euler's equation with slip", () => {
    // u₂ = 30.369 m/s, σ = 1 − 0.7071/3.5051, c₂ᵣ = 0.022222/0.0079168 = 2.807 m/s, cot β₂ = 1.7321
    expect(slipFactor(30, 6)).toBeCloseTo(0.7983, 4);
    expect(eulerHeadM(impeller, 0)).toBeCloseTo(75.07, 1);
    expect(eulerHeadM(impeller, 80)).toBeCloseTo(60.02, 1);
  });

  it('needs the NPSH of its inlet velocities', () => {
    // c₁ = 3.493 m/s, u₁ = 13.666 m/s: (12.20 + 0.3 × 198.96) / 19.613
    expect(impellerPerformance(impeller).npshrM(80)).toBeCloseTo(3.665, 2);
  });

  it('has the stated efficiency at the design flow', () => {
    expect(impellerPerformance({ ...impeller, efficiencyPct: 74 }).efficiencyPct(80)).toBeCloseTo(74, 9);
  });

  it('obeys the affinity laws, and multiplies head by the stages', () => {
    const stated = { ...impeller, efficiencyPct: 74 };
    const slow = impellerPerformance({ ...stated, speedRpm: 1450, designFlowM3h: 40, stages: 3 });
    expect(slow.headM(30)).toBeCloseTo((3 * impellerPerformance(stated).headM(60)) / 4, 9);
  });

  it('is marked as an estimate', () => {
    expect(estimatePump(impeller)).toMatchObject({ estimated: true, speedRpm: 2900, stages: 1 });
  });

  it('gives falling heads and possible efficiencies for every geometry that it accepts', () => {
    const geometry = fc.record({
      speedRpm: fc.integer({ min: 100, max: 30_000 }),
      impellerMm: fc.integer({ min: 100, max: 900 }),
      outletWidthMm: fc.integer({ min: 1, max: 150 }),
      outletAngleDeg: fc.integer({ min: 10, max: 60 }),
      blades: fc.integer({ min: 2, max: 16 }),
      eyeMm: fc.integer({ min: 5, max: 300 }),
      inletAngleDeg: fc.integer({ min: 5, max: 45 }),
    });
    fc.assert(
      fc.property(geometry, (spec) => {
        fc.pre(problemsOf(spec).length === 0);
        const [head, efficiency] = estimatePump(spec).curves;
        expect(head.values).toEqual(head.values.toSorted((a, b) => b - a));
        expect(Math.min(...head.values, ...efficiency.values)).toBeGreaterThan(0);
        expect(Math.max(...efficiency.values)).toBeLessThan(95);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('takes its typical efficiency from the EU floor', () => {
    // n_q = 30.0, x = 3.4012, y = 4.6052: 301.31 + 61.99 − 132.80 − 18.03 − 5.95 − 130.27
    expect(typicalEfficiency({ flowM3h: 100, headPerStageM: 40.69, speedRpm: 2900 })).toBeCloseTo(76.25, 1);
  });

  it('names every wrong field at once', () => {
    const problems = problemsOf({
      ...impeller,
      blades: undefined,
      blade: 6,
      eyeMm: 190,
      speedRpm: '2900 rpm',
    });
    expect(problems.map(({ path }) => path)).toEqual(['blade', 'speedRpm', 'blades', 'eyeMm']);
    expect(problems[0].message).toContain('"blades"');
  });

  it('refuses an outlet that cannot pass the design flow', () => {
    expect(problemsOf({ ...impeller, outletWidthMm: 2 })).toMatchObject([{ path: 'outletWidthMm' }]);
  });
});
