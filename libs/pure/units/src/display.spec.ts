import { formatNumber, formatQuantity, fromDisplay, toDisplay } from './display';

describe('display units', () => {
  it.each([
    ['flow', 100, 440.287],
    ['head', 30, 98.425],
    ['diameter', 254, 10],
    ['power', 10, 13.41],
    ['gaugePressure', 1, 14.504],
    ['temperature', 100, 212],
    ['temperatureDifference', 10, 18],
    ['density', 1000, 62.428],
  ])('convert a %s to US units and back', (measure, si, us) => {
    expect(toDisplay(si, measure, 'us')).toBeCloseTo(us, 2);
    expect(fromDisplay(us, measure, 'us')).toBeCloseTo(si, 2);
    expect(toDisplay(si, measure, 'si')).toBe(si);
  });

  it('write three significant figures, and never a negative zero', () => {
    expect([0, 0.061749, 9.996, 12345.6, -3.5].map((value) => formatNumber(value))).toEqual([
      '0',
      '0.0617',
      '10',
      '12346',
      '-3.5',
    ]);
    expect(formatNumber(-0.001, 2)).toBe('0.00');
    expect(formatQuantity(30, 'head', 'us')).toBe('98.4 ft');
  });
});
