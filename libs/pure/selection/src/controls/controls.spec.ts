import { offerCurves } from '../describe/offer-curves';
import { explainPump } from '../explain';
import {
  curve,
  efficiencyAt,
  headAt,
  impeller,
  npshrAt,
  offer,
  PLAIN_LIQUID,
  pump,
  service,
  side,
} from '../selection.fixture';

const near = (figures, digits = 2) =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [
      name,
      typeof value === 'number' ? expect.closeTo(value, digits) : value,
    ]),
  );
const TRIMMABLE = { curves: [...impeller(160), ...impeller(200)] };

describe('fixed', () => {
  const settling = (flow) => ({ flow, head: 30 + 0.002 * flow * flow, controls: ['fixed'] });

  it('settles where the curves cross, and checks NPSH there', () => {
    const npshaM = 9 - (100 / 95) ** 2;
    expect(offer(settling(95))).toMatchObject(
      near({ flowM3h: 100, headM: 50, npshaM, npshrM: 3, efficiencyPct: (80 * 48.05) / 50 }),
    );
  });

  it('must settle from the duty flow to 10 % above it', () => {
    expect([100.1, 100, 91, 90.9].map((flow) => offer(settling(flow)) !== null)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
});

describe('throttle', () => {
  it('charges the head that the valve burns to the pump', () => {
    expect(offer({ head: 45, controls: ['throttle'] })).toMatchObject(
      near({
        flowM3h: 100,
        headM: 50,
        valveLossM: 5,
        pumpEfficiencyPct: 80,
        efficiencyPct: 72,
        shaftPowerKw: 17.025,
      }),
    );
  });

  it('burns at most 25 % of the duty head', () => {
    expect([50.1, 50, 40, 39.9].map((head) => offer({ head, controls: ['throttle'] }) !== null)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
});

describe('trim', () => {
  it('wastes nothing, and so beats a valve', () => {
    expect(offer({ flow: 90, head: 40.5 }, TRIMMABLE)).toMatchObject(
      near({
        control: 'trim',
        impellerMm: 180,
        efficiencyPct: 80,
        bepFlowPct: 100,
        npshrM: npshrAt(90),
        shutOffHeadM: 48.6,
      }),
    );
  });
});

describe('speed', () => {
  const driven = (ratio, more = {}) => ({
    flow: 100 * ratio,
    head: 50 * ratio * ratio,
    staticHead: 0,
    controls: ['speed'],
    ...more,
  });

  it("counts the drive's loss, and a little of the pump's", () => {
    const pumpEfficiencyPct = 100 - 20 * 0.64 ** -0.1;
    expect(offer(driven(0.64))).toMatchObject(
      near({
        speedRpm: 1856,
        pumpEfficiencyPct,
        efficiencyPct: 0.97 * pumpEfficiencyPct,
        npshrM: 3 * 0.512,
        bepFlowPct: 100,
      }),
    );
  });

  it("stays within the drive's range", () => {
    expect([0.49, 0.5, 1, 1.01].map((ratio) => offer(driven(ratio)) !== null)).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(offer(driven(1.1, { rules: { maxSpeedPct: 110 } })).npshrM).toBeCloseTo(3.63, 3);
  });

  it('warns more than 20 % from the published speed', () => {
    expect([0.81, 0.79].map((ratio) => offer(driven(ratio)).warnings.map(({ code }) => code))).toEqual([
      [],
      ['far-from-rated-speed'],
    ]);
  });

  it('is the only control for a pump of the other frequency', () => {
    expect(offer({ frequencyHz: 60 })).toBeNull();
    expect(offer({ frequencyHz: null }).frequenciesHz).toEqual([50]);
    expect(offer({ frequencyHz: 60, controls: ['trim', 'speed'] }).control).toBe('speed');
    expect([2699, 2700, 3000, 3001].map((speedRpm) => offer({}, { speedRpm }) !== null)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it('leaves the rest to a valve below its range', () => {
    const { cases } = offer(driven(1, { cases: [{ name: 'low', flowM3h: 30, hoursPerYear: 0 }] }));
    expect(cases[1]).toMatchObject(near({ speedRpm: 1450, flowM3h: 30, headM: headAt(60) / 4 }));
  });
});

describe('bypass', () => {
  it("draws all of the pump's flow through the suction line, and delivers part", () => {
    expect(offer({ flow: 50, controls: ['bypass'] })).toMatchObject(
      near({ flowM3h: 100, bypassFlowM3h: 50, efficiencyPct: 40, npshaM: 5, npshrM: 3 }),
    );
  });
});

describe('several pumps', () => {
  it('share the flow in parallel, while the suction line carries it all', () => {
    const asked = {
      flow: 200,
      staticHead: 45,
      suction: side(0, { lossM: 2 }),
      arrangement: { maxParallel: 3 },
    };
    expect(offer(asked)).toMatchObject(
      near({ parallel: 2, flowM3h: 200, npshaM: 8, npshrM: 3, shaftPowerKw: 34.05 }),
    );
  });

  it('each have a motor for the run-out', () => {
    const flow = Math.sqrt(15 / 0.001125);
    const runOutKw = (9.80665 * flow * headAt(flow)) / 36 / efficiencyAt(flow);
    const { motor } = offer({ flow: 200, staticHead: 45, arrangement: { maxParallel: 2 } });
    expect(motor).toMatchObject(near({ shaftPowerKw: runOutKw, ratedKw: 30 }));
  });

  it('share the head in series', () => {
    expect(offer({ head: 150, arrangement: { maxSeries: 3 } })).toMatchObject(
      near({ series: 3, headM: 150, npshrM: 3, efficiencyPct: 80 }),
    );
  });
});

describe('an operating range', () => {
  // The surface lies from 2 m below the pump to 7 m above it: the static head falls from 30 m to 21 m.
  const tank = {
    suction: side(-2),
    discharge: side(28, { lossM: 20 }),
    ranges: { levelM: { min: -2, max: 7 } },
  };

  it('checks the flow at which the pump settles at each corner', () => {
    const high = offer({ ...tank, controls: ['fixed'] }).cases.find(
      ({ name }) => name === 'duty, high level',
    );
    const flowM3h = Math.sqrt(39 / 0.003);
    expect(high).toMatchObject(near({ flowM3h, npshaM: 17, npshrM: npshrAt(flowM3h) }));
  });

  it('finds a lack of NPSH between two corners that both pass', () => {
    const hump = { npshr: (flow) => (flow >= 105 && flow <= 110 ? 14 : 3) };
    const { checks, governingCase } = offer({ ...tank, controls: ['fixed'] }, hump);
    expect([checks[0].outcome, governingCase]).toEqual(['fail', 'duty, middle level']);
  });

  it('sizes the impeller for the highest flow, and weighs the cases by their hours', () => {
    const asked = {
      flow: 80,
      head: 42.8,
      hoursPerYear: 3000,
      cases: [{ name: 'rated', flowM3h: 100, hoursPerYear: 1000 }],
    };
    const [needed, spent] = [
      3 * 80 * 42.8 + 100 * 50,
      (3 * 80 * headAt(80)) / efficiencyAt(80) + (100 * 50) / 80,
    ];
    expect(offer(asked, TRIMMABLE)).toMatchObject(
      near({
        impellerMm: 200,
        flowM3h: 80,
        valveLossM: 10.8,
        weightedEfficiencyPct: needed / spent,
        governingCase: 'rated',
      }),
    );
  });
});

describe('a viscous liquid', () => {
  it('needs a larger impeller, and is pumped less efficiently', () => {
    const oil = offer({ flow: 90, head: 40.5, fluid: { ...PLAIN_LIQUID, viscosityCst: 120 } }, TRIMMABLE);
    // At 187.4 mm B is 5.69: the duty flow is 96.3 m³/h on water, where 43.4 m × 0.933 is the duty head.
    expect(oil.impellerMm).toBeCloseTo(187.4, 1);
    expect(oil.efficiencyPct).toBeCloseTo(58.3, 0);
  });
});

describe('the curve', () => {
  it('is not followed past its end', () => {
    const all = ['fixed', 'throttle', 'trim', 'speed', 'bypass'];
    const { verdict, reasons } = explainPump(
      service({ flow: 260, head: 5, staticHead: 0, controls: all }),
      pump(),
    );
    expect(verdict).toBe('out-of-reach');
    expect(reasons).toHaveLength(5);
    expect(reasons[0]).toContain('its curves run from 0 m³/h to 200 m³/h, and 260 m³/h is needed');
  });

  it('that is drawn is the one that was solved', () => {
    const sparse = pump({
      head: { ...curve('head_m', headAt), flowsM3h: [20, 60, 100], values: [58, 50, 30] },
    });
    const asked = service({ flow: 80, head: 40, controls: ['throttle'] });
    const solved = explainPump(asked, sparse).offer;
    const { head, npshr, requiredNpsha, system } = offerCurves(asked, sparse, solved);
    const at80 = ({ flowsM3h, values }) => values[flowsM3h.findIndex((flow) => Math.abs(flow - 80) < 1e-6)];
    expect(solved.headM).toBe(41.8214);
    expect([head, npshr, requiredNpsha, system].map(at80)).toEqual(
      [41.8214, 2.28, 2.88, 40].map((value) => expect.closeTo(value, 4)),
    );
  });
});
