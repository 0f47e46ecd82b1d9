import fc from 'fast-check';
import { parseBidOptions, typedQuote } from '..';
import { pumpsWith } from '../vendor-files.fixture';
import { readTerm } from './term-values';
import { BID_TERMS, TermFault } from './terms';

const read = (name, cell, options = {}) => readTerm(name, { cell }, options);
const SEEDED = { seed: 3, numRuns: 300 };

describe('the value of a term', () => {
  it.each([
    ['price', '14.200,00 €', { price: 14200, currency: 'EUR' }],
    ['price', "CHF 14'200.-", { price: 14200, currency: 'CHF' }],
    ['price', 'US$ 21,000.50 each', { price: 21000.5, currency: 'USD' }],
    ['price', '１４２００', { price: 14200 }],
    ['price', '1.42E+04', { price: 14200 }],
    ['price', '$21000', { price: 21000, currencySign: '$' }],
    ['leadTime', '12-14 weeks', { leadTimeWeeks: 14 }],
    ['leadTime', 'approx. 3 months after order', { leadTimeWeeks: 13 }],
    ['leadTime', '30 working days', { leadTimeWeeks: 6 }],
    ['leadTime', '28 days', { leadTimeWeeks: 4 }],
    ['validUntil', 'March 31st, 2027', { validUntil: '2027-03-31' }],
    ['validUntil', '31. März 2027', { validUntil: '2027-03-31' }],
    ['validUntil', '03/31/2027', { validUntil: '2027-03-31' }],
    ['validUntil', 46477, { validUntil: '2027-03-31' }],
    ['ratedFlow', '50 l/s', { ratedFlowM3h: 180 }],
    ['ratedNpshr', '10 ft', { ratedNpshrM: 3.048 }],
    ['ratedEfficiency', 0.8, { ratedEfficiencyPct: 80 }],
    ['motorRating', '60 hp', { motorKw: 44.742 }],
    ['motorRating', '45 kW, 2-pole IE3', { motorKw: 45 }],
    ['minTemperature', '-40 °F', { minTemperatureC: -40 }],
    ['testGrade', 'ISO 9906:2012 Grade 2B', { testGrade: '2B' }],
  ])('reads the %s %j', (name, cell, expected) => {
    expect(read(name, cell)).toEqual(expected);
  });

  it.each([
    ['price', '28400 EUR for 2 pumps'],
    ['price', '-500'],
    ['price', '14k EUR'],
    ['price', '€ 100 USD'],
    ['validUntil', '31.02.2027'],
    ['ratedHead', '45-48 m'],
    ['ratedHead', '48 kW'],
    ['ratedEfficiency', '120 %'],
    ['motorRating', '2 x 45 kW'],
    ['leadTime', '10 weeks plus 4 weeks of shipping'],
    ['testGrade', '2B or 3B'],
  ])('does not read the %s %j', (name, cell) => {
    expect(read(name, cell)).toBeInstanceOf(TermFault);
  });

  it('reads an amount as any country writes it, or not at all', () => {
    const locale = fc.constantFrom('en-GB', 'de-DE', 'fr-FR', 'de-CH', 'it-IT', 'pt-BR');
    const mark = fc.constantFrom(undefined, '.', ',');
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 99_999_999 }),
        locale,
        fc.boolean(),
        mark,
        (units, where, hasCents, decimalMark) => {
          const price = hasCents ? units / 100 : units;
          const text = price.toLocaleString(where, {
            style: 'currency',
            currency: 'EUR',
            minimumFractionDigits: hasCents ? 2 : 0,
          });
          const result = read('price', text, { decimalMark });
          if (result instanceof TermFault) expect(text).toMatch(/^\D*\d{1,3}[.,]\d{3}\D*$/);
          else expect(result).toEqual({ price, currency: 'EUR' });
        },
      ),
      SEEDED,
    );
  });

  it('reads a day as any country writes it, unless day and month could be swapped', () => {
    const day = fc.integer({ min: 0, max: 3650 }).map((days) => new Date(Date.UTC(2025, 0, 1 + days)));
    const locale = fc.constantFrom('en-GB', 'en-US', 'de-DE', 'fr-FR', 'es-ES', 'it-IT', 'pt-BR');
    fc.assert(
      fc.property(day, locale, fc.constantFrom('numeric', 'long'), (date, where, month) => {
        const text = date.toLocaleDateString(where, {
          timeZone: 'UTC',
          day: 'numeric',
          month,
          year: 'numeric',
        });
        const swaps =
          text.includes('/') && date.getUTCDate() <= 12 && date.getUTCDate() !== date.getUTCMonth() + 1;
        expect(read('validUntil', text)).toEqual(
          swaps ? expect.any(TermFault) : { validUntil: date.toISOString().slice(0, 10) },
        );
      }),
      SEEDED,
    );
  });

  it('gives a fault or finite figures for any text', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'0159.,-/ e€$%m', 'kW', 'weeks', 'May'),
      maxLength: 12,
    });
    fc.assert(
      fc.property(fc.constantFrom(...BID_TERMS), text, ({ name }, cell) => {
        for (const value of Object.values(read(name, cell)))
          expect(typeof value === 'string' || Number.isFinite(value)).toBe(true);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});

describe('a bid that is typed in', () => {
  const typed = (fields, base?) => typedQuote(parseBidOptions(fields), base);
  const [pump] = pumpsWith();

  it('needs only a vendor and a model', () => {
    expect(typed({ vendor: 'A', model: 'B', 'rated-head': '100 ft', price: 900 })).toEqual({
      tag: null,
      pump: { vendor: 'A', model: 'B', speedRpm: null, stages: 1, curves: [], price: 900 },
      terms: { ratedHeadM: 30.48 },
    });
    expect(() => typed({ vendor: 'A' })).toThrow(/model.*is needed/);
  });

  it('amends its base, and keeps the rest', () => {
    const base = {
      pump: { ...pump, price: 5, currency: 'EUR' },
      terms: { quotationNo: 'Q-1', ratedHeadM: 30 },
    };
    expect(typed({ tag: 'P-1', price: '4', impeller: 160, ratedHead: '31 m' }, base)).toEqual({
      tag: 'P-1',
      pump: { ...pump, price: 4, currency: 'EUR' },
      terms: { quotationNo: 'Q-1', ratedHeadM: 31, impellerMm: 160 },
    });
  });

  it.each([
    [{ speed: 1450 }, /speed.*must stay 2900/],
    [{ price: '$900' }, /currency.*is needed/],
    [{ price: '900 EUR', currency: 'USD' }, /currency.*not the currency/],
    [{ price: '14,200' }, /price.*14\.2 or 14200/],
    [{ validUntil: '30 days' }, /validUntil.*names no day/],
    [{ ratedFlow: '220' }, /ratedFlow.*has no unit/],
  ])('refuses %j', (fields, message) => {
    expect(() => typed(fields, { pump })).toThrow(message);
  });
});
