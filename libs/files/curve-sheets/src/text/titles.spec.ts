import fc from 'fast-check';
import { modelIn } from '../facts/model-name';
import { diameterIn, speedIn } from '../facts/values';
import { plain } from './phrases';
import { titleOf } from './titles';

it.each([
  ['Q [m³/h]', 'flow', 'm3/h'],
  ['Q/l/s', 'flow', 'l/s'],
  ['CAPACITY IN U.S. GALLONS PER MINUTE', 'flow', 'gpm'],
  ['Imp.g.p.m.', 'flow', 'igpm'],
  ['LITROS POR SEGUNDO', 'flow', 'l/s'],
  ['Förderhöhe H in m', 'head', 'm'],
  ['p [bar]', 'head', 'bar'],
  ['Net positive suction head (ft)', 'npshr', 'ft'],
  ['POTÊNCIA [CV]', 'power', 'cv'],
  ['η %', 'efficiency', '%'],
  ['NPSHa [m]', undefined, 'm'],
  ['Load [%]', undefined, '%'],
  ['m', undefined, 'm'],
])('reads the title "%s"', (text, measures, unit) => {
  const title = titleOf(text);
  expect([title.measures, title.unit?.symbol]).toEqual([measures, unit]);
});

it.each([
  ['Performance curves NX 50-200, 50 Hz', 'NX 50-200'],
  ['On request TQ 40-230/2 A-F-A 50 Hz', 'TQ 40-230/2'],
  ['PRX 0.80 (0.6 kW)', 'PRX 0.80'],
  ['Ventra 40-160 2900 rpm', 'Ventra 40-160'],
  ['Tolerances to ISO 9906, DN 50, PN 16', undefined],
  ['REV 3 DATE 13/01/2026', undefined],
])('finds the model in "%s"', (text, model) => expect(modelIn(text)).toBe(model));

it.each([
  ['φ 172/161', 172],
  ['Ø 9 1/2"', 241.3],
  ['9½" dia', 241.3],
  ['D2 = 210 mm', 210],
  ['8.25 in', 209.55],
  ['12 m', undefined],
])('finds the diameter in "%s"', (text, mm) => expect(diameterIn(plain(text))).toBe(mm));

it.each([
  ['n = 2900', 2900],
  ['1.450 min⁻¹', 1450],
  ['1750 R.P.M.', 1750],
  ['2840-2870 rpm', undefined],
  ['2900 l/min', undefined],
])('finds the speed in "%s"', (text, rpm) => expect(speedIn(plain(text))).toBe(rpm));

it('finds only plausible figures in any text', () => {
  const words = fc.array(
    fc.constantFrom('Ø', '0', '9', '1/2', '0/8', ',', '.', '"', 'mm', 'rpm', 'n=', ' ', '-', '1450', '½'),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(words, (parts) => {
      const text = plain(parts.join(''));
      expect(diameterIn(text) ?? 100).toBeGreaterThanOrEqual(40);
      expect(Number.isInteger(speedIn(text) ?? 0)).toBe(true);
    }),
    { seed: 3, numRuns: 2000 },
  );
});
