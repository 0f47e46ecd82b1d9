import { attributeOf, ATTRIBUTES } from '@pumpselect/curves';
import { attributeFigure, figureText, labelledFor, RATING_FIGURES, SHOWN_ATTRIBUTES } from '.';

describe("a pump's attributes", () => {
  it.each([
    ['suctionMm', 101.6, 'us', '4.00 in'],
    ['maxPressureBar', 16, 'si', '16.0 barg'],
    ['maxTemperatureC', 100, 'us', '212 °F'],
    ['minSubmergenceM', 3.048, 'us', '10.0 ft'],
    ['leadTimeWeeks', 6, 'us', '6 weeks'],
    ['motorEfficiencyPct', 88.5, 'si', '88.5 %'],
    ['impellerType', 'semi-open', 'si', 'Semi open'],
    ['currency', 'EUR', 'si', 'EUR'],
    ['selfPriming', false, 'si', 'No'],
    ['freePassageMm', undefined, 'si', '–'],
  ])('writes %s of %s in %s units as %s', (field, value, units, text) => {
    expect(figureText(attributeFigure(attributeOf(field)), { [field]: value }, units)).toBe(text);
  });

  it('lists the ratings in order, and says that the minimum flow of a set is that of each pump', () => {
    const set = [{ parallel: 2, series: 1, standby: 0 }];
    expect(RATING_FIGURES.map((figure) => labelledFor(set, figure).label).slice(0, 10)).toEqual([
      'Suction nozzle',
      'Discharge nozzle',
      'Impeller type',
      'Suction eyes',
      'Casing rating',
      'Lowest temperature',
      'Highest temperature',
      'Free passage',
      'Minimum flow, each',
      'Outer diameter',
    ]);
  });

  it('gives every attribute a place on pages', () => {
    expect(new Set(SHOWN_ATTRIBUTES)).toEqual(new Set(ATTRIBUTES));
  });
});
