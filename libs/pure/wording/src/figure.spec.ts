import { figureText, inWords, OFFER } from '.';

it('writes figures with their units, and names in words', () => {
  expect(figureText(OFFER.power, { shaftPowerKw: 16 }, 'si')).toBe('16.0 kW');
  expect(figureText(OFFER.flow, { flowM3h: 1000 }, 'us')).toBe('4,403 gpm');
  expect(figureText(OFFER.npshr, { npshrM: null }, 'si')).toBe('–');
  expect(['npsh-margin', 'maxLeadTime', 'api-610'].map(inWords)).toEqual([
    'NPSH margin',
    'Max lead time',
    'API 610',
  ]);
});
