import fc from 'fast-check';
import { decimalMarkOf, readNumber } from './number';

const table = (separator: string, ...cells: string[]) => ({
  file: 'f',
  separator,
  rows: [{ number: 1, cells }],
});

describe('readNumber', () => {
  it.each([
    ['12,5', 12.5],
    ['0,125', 0.125],
    ['1234.567', 1234.567],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1,234,567', 1234567],
    ['1\u00a0234,5', 1234.5],
    ['1’450', 1450],
    ['1.45E+03', 1450],
    ['−3', -3],
    ['１２．５', 12.5],
    ['.5', 0.5],
  ])('reads %s one way only, whatever the mark', (text, value) => {
    for (const mark of [undefined, '.', ','] as const)
      expect(readNumber(text, mark)).toEqual({ kind: 'number', value });
  });

  it('gives both readings of 1,450 unless the mark is known', () => {
    expect(readNumber('1,450', undefined)).toEqual({
      kind: 'ambiguous',
      message: '"1,450" could be 1.45 or 1450',
    });
    expect(readNumber('1,450', ',')).toEqual({ kind: 'number', value: 1.45 });
    expect(readNumber('1,450', '.')).toEqual({ kind: 'number', value: 1450 });
  });

  it.each([
    'NaN',
    'Infinity',
    '0x10',
    '1e999',
    '#DIV/0!',
    '1,2,3',
    '12 5',
    '1.2.2024',
    '2²',
    '12 m',
    '1,234,5',
  ])('takes %s for text', (text) => expect(readNumber(text, '.')).toEqual({ kind: 'text' }));

  it.each(['', '-', '–', '--', 'N/A'])('takes "%s" for a blank', (text) => {
    expect(readNumber(text, '.')).toEqual({ kind: 'blank' });
  });

  it('reads what Intl writes in eight locales', () => {
    const formats = ['en-US', 'de-DE', 'de-CH', 'it-IT', 'es-ES', 'fr-FR', 'pt-BR', 'sv-SE'].map(
      (locale) => new Intl.NumberFormat(locale),
    );
    const property = fc.property(fc.integer(), fc.constantFrom(...formats), (thousandths, format) => {
      const mark = format.format(0.5).includes(',') ? ',' : '.';
      const value = thousandths / 1000;
      expect(readNumber(format.format(value), mark)).toEqual({ kind: 'number', value });
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe('decimalMarkOf', () => {
  it.each([
    [',', table(';', '1.450', '12,5 m')],
    [',', table(';', '1.450.000')],
    ['.', table(';', '1,450', '0.125')],
    ['.', table(',', '1.450')],
    [undefined, table(',', '1,450')],
    [undefined, table(';', '1.450', '12', 'P-1.5', '01.02.2024')],
    [undefined, table(';', '1.5', '2,5')],
  ])('gives %s for %j', (mark, one) => expect(decimalMarkOf([one])).toBe(mark));
});
