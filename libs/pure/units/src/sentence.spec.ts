import { sentenceIn } from './sentence';

describe('a sentence in other units', () => {
  it.each([
    ['NPSHa is 3.048 m at 22.71 m³/h.', 'NPSHa is 10 ft at 100 gpm.'],
    ['it must be from 25.4 to 20,320 mm', 'it must be from 1 to 800 in'],
    ['rated for -40 to 100 °C, and 10 barg', 'rated for -40 to 212 °F, and 145 psig'],
    ['the liquid warms by 10 K; the limit is 5 K.', 'the liquid warms by 18 °F; the limit is 9 °F.'],
    ['a 254 mm impeller at 3.048 m/s', 'a 10 in impeller at 10 ft/s'],
  ])('gives %s as %s, and back', (si, us) => {
    expect(sentenceIn('us', si)).toBe(us);
    expect(sentenceIn('us', us)).toBe(us);
    const figures = (text) =>
      text.match(/-?[\d.,]*\d/g).map((digits) => Number(digits.replace(',', '')).toPrecision(3));
    expect(figures(sentenceIn('si', us))).toEqual(figures(si));
  });

  it('keeps a figure apart from the limit that it breaks', () => {
    expect(sentenceIn('us', 'NPSHa is 6.10 m, and 6.11 m is needed')).toBe(
      'NPSHa is 20.01 ft, and 20.05 ft is needed',
    );
  });

  it.each([
    'Allow 2 in parallel, or 3 in series.',
    'Pump 1 in the header needs 2 more motors.',
    '"400 gpm" and “Pipe 50 mm” are quoted.',
    'It lasts 20 min at 3 cSt, with 2 mm²/s.',
  ])('leaves alone what is no figure of its own: %s', (text) => {
    expect([sentenceIn('us', text), sentenceIn('si', text)]).toEqual([text, text]);
  });

  it('takes no part of a name for a figure', () => {
    expect(sentenceIn('us', 'Alder 200, 254 mm')).toBe('Alder 200, 10 in');
  });
});
