import { changeOnPage, onPage } from './report-wording';

describe("an import's messages on a page", () => {
  it.each([
    [
      'not stated; give the option flowUnit (--flow-unit): "m3/h", "l/s"',
      'not stated; set “Unit of flow”: "m3/h", "l/s"',
    ],
    ['give the option vendor and speed, or review the page', 'set “Vendor” and “Speed”, or review the page'],
    ['import the whole pump with the option replace', 'import the whole pump with “Replace whole pumps”'],
    ["holds over the option's l/s", 'holds over your answer of l/s'],
  ])('name fields, not flags: %s', (message, shown) => expect(onPage(message, 'si')).toBe(shown));

  it.each([
    ['power is -7.457 kW at 100 m³/h', 'power is -10 hp at 440 gpm'],
    ['it reaches 30.48 m, where a tip speed of 3.048 m/s', 'it reaches 100 ft, where a tip speed of 10 ft/s'],
    ['no curve for 254, 203.2 mm: at 100 °C and 72 %', 'no curve for 10, 8 in: at 212 °F and 72 %'],
    ['"Pipe 50 mm" is left out, with 2 more', '"Pipe 50 mm" is left out, with 2 more'],
  ])('follow the US switch: %s', (message, shown) => {
    expect(onPage(message, 'us')).toBe(shown);
    expect(onPage(message, 'si')).toBe(message);
  });

  it('say what changes by its label', () => {
    expect(changeOnPage('max_pressure_bar from none to 10', 'us')).toBe('Casing rating from none to 145 psi');
    expect(changeOnPage('254 mm head curve replaced', 'us')).toBe('10 in head curve replaced');
  });
});
