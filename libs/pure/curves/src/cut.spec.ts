import fc from 'fast-check';
import { performanceOf, speedThrough, trimsThrough } from './cut';
import { curve, pointsOf, pumpOf } from './pump.fixture';
import { atSpeed } from './speed';
import { headFactor, inLiquid } from './viscosity';

const head = (q) => 60 - 0.001 * q * q;
const efficiency = (q) => 80 - 0.004 * (q - 120) ** 2;

/** The 200 mm impeller, scaled by the affinity laws, so that every trim has an exact answer. */
function similar(impellerMm, { scale = impellerMm / 200, lostPct = 0 } = {}) {
  return [
    curve(
      'head_m',
      impellerMm,
      pointsOf((q) => scale ** 2 * head(q / scale), 0, 200 * scale),
    ),
    curve(
      'efficiency_pct',
      impellerMm,
      pointsOf((q) => efficiency(q / scale) - lostPct, 0, 200 * scale),
    ),
  ];
}

describe('a trim', () => {
  const pump = pumpOf([...similar(200), ...similar(160, { lostPct: 6 })]);

  it('of similar curves has the diameter, the curve and the best point of the affinity laws', () => {
    const within = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(within(161, 199), within(20, 190), within(0, 200), (mm, similarFlow, otherFlow) => {
        const d = mm / 200;
        const [{ performance }, ...more] = trimsThrough(pump, similarFlow * d, head(similarFlow) * d * d, 1);
        expect(more).toEqual([]);
        expect(performance.impellerMm).toBeCloseTo(mm, 3);
        expect(performance.bepFlow).toBeCloseTo(120 * d, 2);
        expect(100 * performance.efficiency(similarFlow * d)).toBeCloseTo(
          efficiency(similarFlow) - (6 * (200 - mm)) / 40,
          2,
        );
        expect(performance.head(otherFlow * d)).toBeCloseTo(head(otherFlow) * d * d, 2);
        expect([performance.minFlow, performance.maxFlow]).toEqual([0, expect.closeTo(200 * d, 2)]);
      }),
      { seed: 2 },
    );
  });

  it('is a published impeller where the duty lies on its curve', () => {
    expect(trimsThrough(pump, 100, 50, 1).map(({ cut }) => cut.kind)).toEqual(['published']);
  });

  it('never goes outside the published diameters, or past the ends of the curves', () => {
    expect(trimsThrough(pump, 100, 50.1, 1)).toEqual([]);
    expect(trimsThrough(pump, 80, 31.9, 1)).toEqual([]);
    expect(trimsThrough(pump, 185, 15, 1)).toEqual([]);
  });

  it('needs two curves of one impeller', () => {
    const trims = (curves, more) =>
      trimsThrough(pumpOf([...similar(200), ...curves], more), 90, 40.5, 1).length;
    // The flows differ by 1.25, which is the diameters' ratio to the power 3 at 185.7 mm and 0.5 at 128 mm.
    const asIf = (impellerMm) => trims(similar(impellerMm, { scale: 0.8 }));
    expect([186, 185, 129, 127].map(asIf)).toEqual([0, 1, 1, 0]);
    expect(trims(similar(160), { trimmable: false })).toBe(0);
  });

  it("goes down to the vendor's smallest diameter, for 2 points in each 10 %", () => {
    const cuttable = pumpOf(similar(200), { minImpellerMm: 170 });
    const [{ performance }] = trimsThrough(cuttable, 108, 0.81 * head(120), 1);
    expect(performance.impellerMm).toBeCloseTo(180, 3);
    expect(performance.efficiency(108)).toBeCloseTo(0.78, 4);
    expect(trimsThrough(cuttable, 0.84 * 120, 0.84 ** 2 * head(120), 1)).toEqual([]);
  });

  it('needs no less NPSH than the full impeller at the same flow', () => {
    const rated = pumpOf([
      ...similar(200),
      ...similar(160),
      curve('npshr_m', 200, [
        [0, 1],
        [200, 5],
      ]),
    ]);
    expect(trimsThrough(rated, 90, 40.5, 1)[0].performance.npshr.at(90)).toBeCloseTo(2.8, 9);
  });
});

describe('another speed', () => {
  const pump = pumpOf([
    similar(200)[0],
    curve('efficiency_pct', 200, [
      [50, 60],
      [80, 75],
      [100, 80],
      [120, 76],
    ]),
    curve('npshr_m', 200, [
      [0, 2],
      [200, 6],
    ]),
  ]);
  const [impeller] = pump.impellers;

  it('is not the ratio of the flows where there is static head', () => {
    expect(speedThrough(pump, impeller, 50, 35, 1)).toBeCloseTo(0.7906, 4);
  });

  it('reads efficiency at the similar flow, and loses a little when slower', () => {
    expect(atSpeed(impeller, 0.7).efficiency(70)).toBeCloseTo(0.793, 3);
    expect(atSpeed(impeller, 1.1).efficiency(110)).toBeCloseTo(0.8, 9);
  });

  it('scales NPSHr with the power 1.5 downwards and 2 upwards', () => {
    expect(atSpeed(impeller, 0.64).npshr.at(64)).toBeCloseTo(4 * 0.512, 9);
    expect(atSpeed(impeller, 1.1).npshr.at(110)).toBeCloseTo(4 * 1.21, 9);
  });

  it('scales power with the cube, at the similar flow', () => {
    const [powered] = pumpOf([
      similar(200)[0],
      curve('power_kw', 200, [
        [0, 10],
        [200, 30],
      ]),
    ]).impellers;
    const hydraulicKw = (998.2 * 9.80665 * (80 / 3600) * atSpeed(powered, 0.8).head(80)) / 1000;
    const uncorrected = 1 - (1 - atSpeed(powered, 0.8).efficiency(80)) * 0.8 ** 0.1;
    expect(hydraulicKw / uncorrected).toBeCloseTo(10.24, 2);
  });

  it('passes through the duty in a viscous liquid too', () => {
    const ratio = speedThrough(pump, impeller, 70, 30, 200);
    expect(ratio).toBeGreaterThan(speedThrough(pump, impeller, 70, 30, 1));
    expect(performanceOf(pump, { kind: 'published', impeller }, 200, ratio).head(70)).toBeCloseTo(30, 6);
  });
});

describe('a viscous liquid', () => {
  const pumpAt = (flow, bestHead, pct, more) =>
    pumpOf(
      [
        curve('head_m', 250, [
          [0, 1.2 * bestHead],
          [flow, bestHead],
          [1.3 * flow, 0.8 * bestHead],
        ]),
        curve('efficiency_pct', 250, [
          [0.3 * flow, pct / 2],
          [flow, pct],
          [1.3 * flow, 0.9 * pct],
        ]),
        curve('npshr_m', 250, [
          [0, 4.5],
          [1.3 * flow, 4.5],
        ]),
      ],
      { speedRpm: 2950, ...more },
    );
  const corrected = ({ impellers, data }, cst) => inLiquid(impellers[0], cst, data);

  it('follows example 1 of ANSI/HI 9.6.7', () => {
    const oil = corrected(pumpAt(110, 77, 68), 120);
    expect(oil.viscosity).toMatchObject({
      b: expect.closeTo(5.52, 2),
      flow: expect.closeTo(0.938, 3),
      efficiency: expect.closeTo(0.738, 3),
    });
    expect(Math.abs(headFactor(oil.viscosity.flow, 0.6) - 0.958)).toBeLessThan(0.001);
    expect(oil.bepFlow).toBeCloseTo(103.15, 1);
    expect(oil.head(oil.bepFlow)).toBeCloseTo(72.2, 1);
    expect(oil.efficiency(oil.bepFlow)).toBeCloseTo(0.502, 3);
  });

  it('raises NPSHr at the same flows, and less with end suction', () => {
    // (1/0.93776 − 1) × 274000 × 4.5/(110^0.667 × 2950^1.33) is 0.0864.
    expect(corrected(pumpAt(110, 77, 68), 120).npshr.at(143)).toBeCloseTo(4.5 * 1.0432, 2);
    expect(corrected(pumpAt(110, 77, 68, { type: 'end-suction' }), 120).npshr.at(143)).toBeCloseTo(
      4.5 * 1.00864,
      2,
    );
  });

  it('leaves a trim a head between its neighbours at every flow', () => {
    const pump = pumpOf([...similar(200), ...similar(160)]);
    const [smaller, larger] = pump.impellers.map((impeller) => inLiquid(impeller, 60, pump.data));
    for (const dutyHead of [34, 37, 41, 46]) {
      const [{ performance }] = trimsThrough(pump, 90, dutyHead, 60);
      const isBetween = (flow) =>
        performance.head(flow) > smaller.head(flow) && performance.head(flow) < larger.head(flow);
      expect(Array.from({ length: 150 }, (_, flow) => flow).filter((flow) => !isBetween(flow))).toEqual([]);
    }
  });

  it('goes by the head of one stage', () => {
    expect(corrected(pumpAt(110, 231, 68, { stages: 3 }), 120).viscosity.b).toBeCloseTo(5.52, 2);
  });

  it('leaves a small pump about 70 % of its efficiency at 58.8 cSt, and all of it up to 4.3 cSt', () => {
    expect(corrected(pumpAt(25, 20, 60), 58.8).viscosity.efficiency).toBeCloseTo(0.7, 1);
    expect(corrected(pumpAt(2, 20, 40), 4.3).efficiency(2)).toBe(0.4);
  });
});
