import { DEFAULT_LIMITS, InputError } from '@pumpselect/input';
import { describeDuty } from '@pumpselect/selection';
import fc from 'fast-check';
import { PIPED, problemsIn, serviceFrom, SHORT } from '../plants.fixture';
import { parsePlant } from './plant';

const water = (temperature) => ({ name: 'water', temperature });
const piped = (suction, discharge = {}, rest = {}) => ({
  ...PIPED,
  suction: { ...PIPED.suction, ...suction },
  discharge: { ...PIPED.discharge, ...discharge },
  ...rest,
});
const codes = (service, plant?) => serviceFrom(service, plant).warnings.map(({ code }) => code);

describe('a plant specification', () => {
  // The factors are those of NIST SP 811.
  it.each([
    ['400 gpm', 90.8499],
    ['400 igpm', 109.1062],
    ['25 l/s', 90],
    ['1500 L/min', 90],
    ['0,025 m³/s', 90],
    ['85 t/h', 100],
    ['10000 lb/h', 5.3364],
    [90, 90],
  ])('reads a flow of %s', (flow, expected) => {
    const fluid = { specificGravity: 0.85, viscosity: '3 cSt', vapourPressure: '1 kPa' };
    expect(serviceFrom({ ...SHORT, fluid, flow }).installation.flowM3h).toBeCloseTo(expected, 3);
  });

  it("turns pressures into heads, and dynamic viscosity into kinematic, with the liquid's own density", () => {
    const fluid = { density: '800 kg/m3', viscosity: '4 cP', vapourPressure: '2 psia' };
    expect(serviceFrom({ ...SHORT, fluid, head: '3 bar' }).installation).toMatchObject({
      fluid: { viscosityCst: 5, vapourPressurePa: expect.closeTo(13_789.5, 0) },
      discharge: { headM: expect.closeTo(38.239, 3) },
    });
  });

  it("adds the site's air to a gauge pressure", () => {
    // The standard atmosphere has 79,495 Pa at 2,000 m.
    const { installation } = serviceFrom(piped({ pressure: '1 barg' }, { pressure: '3 bar(a)' }), {
      site: { altitude: 2000 },
    });
    expect(installation).toMatchObject({
      suction: { surfacePressurePa: expect.closeTo(179_495, -1) },
      discharge: { surfacePressurePa: 3e5 },
    });
  });

  it('adds fittings to k, and takes a foot valve from them', () => {
    const service = serviceFrom(
      piped({
        pipes: [
          { length: 5, diameter: 100, k: 1, material: 'cast-iron', fittings: { exit: 2, 'foot-valve': 1 } },
        ],
      }),
    );
    expect(service).toMatchObject({
      footValve: true,
      installation: { suction: { pipes: [{ k: 10, roughnessMm: 0.26 }] } },
    });
  });

  it('counts only losses in a closed loop', () => {
    const { duty } = describeDuty(
      serviceFrom({
        tag: 'L',
        flow: 50,
        closedLoop: true,
        suction: { pressure: '2 barg', level: 9 },
        discharge: { loss: 12 },
      }),
    );
    expect(duty).toMatchObject({ headM: 12, staticHeadM: 0 });
  });

  it("lays a service's rules over its rule set, and those over the plant's", () => {
    const ruleSets = {
      site: { npshRatio: 1.2, minEfficiencyPct: 40 },
      hot: { npshRatio: 1.5, npshMargin: '2 m' },
    };
    const document = {
      ruleSet: 'site',
      rules: { npshMargin: '1 m', maxSpeedRpm: 1500 },
      services: [{ ...SHORT, ruleSet: 'hot', rules: { npshMargin: '3 m' } }],
    };
    const [{ rules }] = parsePlant(document, { limits: DEFAULT_LIMITS, ruleSets }).services;
    expect(rules).toMatchObject({ minEfficiencyPct: 40, maxSpeedRpm: 1500, npshRatio: 1.5, npshMarginM: 3 });
  });

  it('warns of what it assumes', () => {
    expect(codes({ ...SHORT, staticHead: undefined })).toEqual(['default-fluid', 'default-static-head']);
    expect(codes({ ...SHORT, fluid: water(20) })).toEqual([]);
    expect(codes({ ...SHORT, fluid: water('68 F') }, { site: { altitude: 300 } })).toEqual(['bare-quantity']);
  });

  it('warns that a liquid which is not built in may be hazardous', () => {
    const fluid = { name: 'diesel', density: 840, viscosity: 3, vapourPressure: '1 kPa' };
    expect([codes({ ...SHORT, fluid }), codes({ ...SHORT, fluid: { ...fluid, flammable: true } })]).toEqual([
      ['unstated-hazards'],
      [],
    ]);
  });

  it("takes the trade's other words", () => {
    const written = (name, pressure, material, control) =>
      serviceFrom(
        piped(
          { pressure, pipes: [{ length: 3, diameter: 100, material }] },
          {},
          { fluid: { name, temperature: 30 }, control },
        ),
      );
    expect(written('Cooling Water', 'atmospheric', 'HDPE', 'VFD')).toEqual(
      written('water', '0 barg', 'hdpe', ['speed']),
    );
  });

  it('takes a vessel within 0.5 % of boiling as saturated, and warns within 10 K of it', () => {
    // Water boils at 120.2 °C under 2 bar.
    const vessel = (temperature) =>
      piped({ pressure: '2 bar(a)' }, { pressure: '9 barg' }, { fluid: water(temperature) });
    expect(serviceFrom(vessel(120.2)).installation.suction).toMatchObject({ surfacePressurePa: 'saturated' });
    expect([codes(vessel(111)), codes(vessel(110))]).toEqual([['near-boiling'], []]);
    expect(problemsIn(vessel(121))).toEqual([
      expect.stringMatching(/2\.000 bar\(a\).*2\.05\d bar\(a\).*"saturated"/),
    ]);
  });

  it.each([
    [{ ...SHORT, flow: '400 gpm', npsha: 12 }, /^npsha: this service uses gpm/],
    [piped({ pressure: '2 bar' }, { pressure: '0 barg' }), /^suction.pressure: .*"2 barg" or "2 bar\(a\)"/],
    [piped({ pressure: 2 }, { pressure: '0 barg' }), /^suction.pressure: 2 needs a unit/],
    [piped({ pressure: '1 barg' }), /^discharge.pressure: the suction vessel is closed/],
    [piped({ level: undefined }), /^suction.level: give the height/],
    [piped({ loss: null }), /^suction.loss: an empty value/],
    [piped({ pipes: [{ length: 3, diameter: 0.15 }] }), /diameter: .*bare number is in mm/],
    [piped({ pipes: [{ length: 3, diameter: 150, fittings: { elbow90: 1 } }] }), /did you mean "elbow-90"/],
    [{ ...PIPED, npsha: 3 }, /^npsha: give npsha or suction/],
    [{ ...PIPED, head: 3 }, /^head: give head or discharge/],
    [{ ...PIPED, suction: undefined, npsha: 3 }, /^suction: discharge needs suction/],
    [{ ...SHORT, npsha: undefined }, /^npsha: .*never assumed/],
    [{ ...SHORT, npsha: '-2 m' }, /^npsha: .*out of range/],
    [{ ...SHORT, flow: '1,500 m3/h' }, /^flow: .*could be 1.5 or 1500/],
    [{ ...SHORT, staticHead: 31 }, /^staticHead: .*more than the head/],
    [{ ...SHORT, npshMargin: 1 }, /^npshMargin: this field is not known/],
    [{ ...SHORT, rules: { npshMargn: 1 } }, /did you mean "npshMargin"/],
    [{ ...SHORT, control: ['trimm'] }, /did you mean "trim"/],
    [{ ...SHORT, limit: 101 }, /^limit: 101 is not a whole number from 1 to 100/],
    [{ ...SHORT, tag: 'a\0b' }, /^tag: "a\\u0000b" is not text/],
    [{ ...SHORT, fluid: { name: 'water' } }, /^fluid.temperature: water needs its temperature/],
    [{ ...SHORT, fluid: water(500) }, /^fluid.temperature: water is known from/],
    [{ ...SHORT, fluid: { name: 'watter', temperature: 20 } }, /^fluid.name: .*write "water"/],
    [{ ...SHORT, fluid: { density: 850, viscosity: 3 } }, /^fluid.vapourPressure: /],
    [{ ...SHORT, fluid: { name: 'ethylene glycol', temperature: 5 } }, /^fluid.concentration: /],
    [{ ...SHORT, ranges: { level: { min: 1 } } }, /^ranges.level: .*needs the suction side/],
    [{ ...PIPED, ranges: { level: { min: 3 } } }, /^ranges.level.min: this is above suction.level/],
    [{ ...PIPED, ranges: { temperature: { max: 105 } } }, /^ranges: at its hottest/],
    [{ ...SHORT, hoursPerYear: 8000, cases: [{ flow: '50 %', hoursPerYear: 800 }] }, /^hoursPerYear: .*8800/],
    [{ ...SHORT, rules: { maxPrice: 5 } }, /^economics.currency: /],
    [{ ...SHORT, ruleSet: 'constructor' }, /^ruleSet: no rule set is saved/],
  ])('refuses bad input %#, with one problem that says where and why', (service, expected) => {
    expect(problemsIn(service)).toEqual([expect.stringMatching(expected)]);
  });

  it('gives every problem at once', () => {
    const document = {
      sight: {},
      services: [
        { ...SHORT, flow: 'x', head: undefined },
        { ...SHORT, fluid: { name: 'oil' } },
      ],
    };
    expect(() => parsePlant(document)).toThrow(
      /^sight: .*\n.*\[0\].flow: .*\n.*\[0\].head: .*\n.*\[1\].fluid.name: .*\n.*\[1\].tag: .*twice[^\n]*$/,
    );
  });

  it('gives an InputError or a finite duty, whatever stands in any field', () => {
    const rich = piped(
      { pressure: '1 barg', loss: 1 },
      { pressure: '2 barg' },
      {
        fluid: { ...water(40), solids: true, viscosity: '1 cP' },
        cases: [{ flow: '50 %' }],
        ranges: {
          level: { min: 1 },
          temperature: { max: 60 },
          pressure: { min: '0 barg' },
          fouling: { max: 1.2 },
        },
        economics: { currency: 'EUR', exchangeRates: { USD: 1 } },
        rules: { vendors: ['a'] },
      },
    );
    const paths = (value) =>
      Object.keys(value).flatMap((key) => [
        [key],
        ...(typeof value[key] === 'object' ? paths(value[key]).map((rest) => [key, ...rest]) : []),
      ]);
    const quantity = fc
      .tuple(fc.double(), fc.constantFrom('m', 'barg', 'K', 'gpm', 'kg/h', '%', 'mm'))
      .map((parts) => parts.join(' '));
    fc.assert(
      fc.property(
        fc.constantFrom(...paths(rich)),
        fc.oneof(fc.anything({ maxDepth: 1 }), quantity),
        (path, value) => {
          const service = structuredClone(rich);
          path.slice(0, -1).reduce((holder, key) => holder[key], service)[path.at(-1)] = value;
          try {
            const { duty } = describeDuty(serviceFrom(service));
            return Number.isFinite(duty.headM + duty.npshaM);
          } catch (error) {
            if (error instanceof InputError) return true;
            throw error;
          }
        },
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});
