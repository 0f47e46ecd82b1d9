import fc from 'fast-check';
import { impeller, offer, onCurve, RATED, water } from './selection.fixture';
import { apart } from './words';

const throttledTo = (flow) => ({ flow, head: 54, staticHead: 0, controls: ['throttle'] });

describe('a figure that breaks a limit', () => {
  it('is printed on its own side of the limit', () => {
    const gaps = fc.double({ min: 1e-7, max: 1, noNaN: true });
    const limits = fc.double({ min: 0.01, max: 5000, noNaN: true });
    fc.assert(
      fc.property(limits, gaps, fc.constantFrom(undefined, 0, 2), (limit, gap, decimals) => {
        const [over, most] = apart(limit + gap, limit, true, decimals);
        expect(Number(over)).toBeGreaterThan(Number(most));
      }),
      { seed: 1 },
    );
  });

  it.each([
    ['operating-region', throttledTo(49.98), {}, /49.98 %.* allowed 50–/],
    ['operating-region', throttledTo(69.98), {}, /69.98 %.* outside the preferred 70–/],
    ['operating-region', {}, { minFlowM3h: 100.2 }, /100.0 m³.h.* 100.2 m³.h/],
    ['efficiency', { ...onCurve(101), rules: { minEfficiencyPct: 80 } }, {}, /79.99 %; at least 80 %/],
    ['npsh-margin', { npsha: 3.598 }, {}, /3.598 m.* 3.600 m: 0.002 m short/],
    ['max-speed', { rules: { maxSpeedRpm: 2899.8 } }, {}, /2900.0 rpm; at most 2899.8 rpm/],
    ['max-price', { rules: { maxPrice: 5000 } }, { price: 5000.25 }, /5,000.3; at most 5,000 is/],
    ['temperature', { fluid: water(60.02) }, { ...RATED, maxTemperatureC: 60 }, /60.02 °C.* 60.00 °C/],
  ])('shows it in the rule %s', (name, asked, data, message) => {
    expect(offer(asked, data).checks.find(({ rule }) => rule === name).message).toMatch(message);
  });
});

describe('a remedy', () => {
  it('says no more where the pump passes as it is shown', () => {
    expect(offer({ npsha: 3.1 }).remedies[0].message).toBe('Set the pump 0.50 m lower.');
  });

  it('names the other configuration through which it works', () => {
    // The 180 mm impeller wastes less head, but needs 1 m more of NPSH.
    const curves = [...impeller(180), ...impeller(200)].map((curve) =>
      curve.quantity === 'npshr_m' && curve.impellerMm === 180
        ? { ...curve, values: curve.values.map((npshr) => npshr + 1) }
        : curve,
    );
    const { impellerMm, remedies } = offer(
      {
        flow: 60,
        head: 44,
        staticHead: 0,
        npsha: 2,
        controls: ['throttle'],
        rules: { maxExcessHeadPct: 50 },
      },
      { curves },
    );
    expect(impellerMm).toBe(180);
    expect(remedies[0].message).toMatch(/lower. It then passes .*: a throttling valve, impeller 200.0 mm.$/);
  });
});
