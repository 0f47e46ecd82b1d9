import type { Check } from '@pumpselect/selection';
import { sayUnratedOnce, withUnratedOnce } from '.';

const unknown = (rule: string, message: string, rejects = false): Check => ({
  ...{ rule, message, rejects },
  ...{ outcome: 'unknown', actual: null, limit: null, unit: '' },
});
const lacks = (rating: string) => `The vendor gives no ${rating}; confirm it before buying.`;
/** As release 1.0.0 stored it. */
const barred = (rating: string) =>
  `The vendor gives no ${rating}, and the service is severe (flammable); set acceptUnrated to list it anyway.`;
const BARRED_ONCE =
  'The vendor gives no pressure rating or casing material, and the service is severe (flammable); accept unrated pumps to list it anyway.';

it('names all the missing ratings in one check, and keeps the other checks', () => {
  const other = unknown('submergence', 'The vendor gives no minimum submergence; ask for it.');
  const checks = [
    unknown('material', lacks('casing material that is known ("Alloy (X); 7")')),
    other,
    unknown('casing-pressure', lacks('pressure rating')),
    { ...unknown('temperature', lacks('temperature rating')), actual: 20, unit: '°C', case: 'hot' },
  ];
  expect(withUnratedOnce(checks)).toEqual([
    unknown(
      'ratings',
      'The vendor gives no pressure rating, temperature rating or casing material that is known ("Alloy (X); 7"); confirm them before buying.',
    ),
    other,
  ]);
});

it('leaves a single missing rating under its own rule', () => {
  const checks = [unknown('material', lacks('casing material'))];
  expect(withUnratedOnce(checks)).toEqual(checks);
});

it('still rejects a pump in a severe service', () => {
  const checks = [
    unknown('casing-pressure', barred('pressure rating'), true),
    unknown('material', barred('casing material'), true),
  ];
  expect(withUnratedOnce(checks)).toEqual([unknown('ratings', BARRED_ONCE, true)]);
});

it('says it once among other reasons', () => {
  const text = `The closest is A1. ${barred('pressure rating')} It is too fast. ${barred('casing material')}`;
  expect(sayUnratedOnce(text)).toBe(`The closest is A1. ${BARRED_ONCE} It is too fast.`);
});
