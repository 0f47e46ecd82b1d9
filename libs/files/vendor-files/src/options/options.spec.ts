import { parseImportOptions, parseMapping } from '..';
import { file, ONE_PUMP, read } from '../vendor-files.fixture';
import { matchesFile } from './file-options';

describe('import options', () => {
  it('reads text as flags and form fields give it', () => {
    const raw = {
      speed: '2900',
      'flow-unit': 'M³/H',
      power_unit: 'PS',
      quantity: 'npsh',
      skipFaulty: 'true',
      model: '',
      files: '"*.csv": { impeller: 160 }',
    };
    const options = {
      speed: 2900,
      flowUnit: 'm3/h',
      powerUnit: 'cv',
      quantity: 'npshr_m',
      skipFaulty: true,
      files: { '*.csv': { impeller: 160 } },
    };
    expect(parseImportOptions(raw)).toEqual(options);
    expect(parseImportOptions(options)).toEqual(options);
  });

  it.each([
    [{ flowUnit: 'm' }, /flowUnit: "m" is not known; use one of m3\/h/],
    [{ vendr: 'x' }, /vendr: is not known; did you mean "vendor"/],
    [{ speed: '-1', stages: '1.5' }, /speed: must be a number above zero.*\nstages: must be a whole number/],
    [{ speed: '2,900' }, /could be 2.9 or 2900/],
    [{ files: '{"a": {"replace": true}}' }, /files.a.replace: is not known/],
    [{ mapping: '{' }, /mapping: is neither JSON nor YAML/],
    [{ mapping: 'a: 1\na: 2' }, /mapping: is neither JSON nor YAML: Map keys must be unique at line 2/],
    [{ mapping: '{a: '.repeat(5000) }, /mapping: more than the limit of 32 levels of nesting/],
  ])('refuses %j', (raw, message) => {
    expect(() => parseImportOptions(raw)).toThrow(message);
  });

  it.each([
    ['npsh*', 'curves.zip/a/NPSH200.csv', true],
    ['a/*.csv', 'curves.zip/a/200.csv', true],
    ['curves.zip/a/200.csv', 'curves.zip/a/200.csv', true],
    ['200.csv', 'NPSH200.csv', false],
    ['npsh*', 'npsh.zip/200.csv', false],
    ['a*a', 'a', false],
  ])('matches %s with %s: %s', (pattern, name, expected) => {
    expect(matchesFile(pattern, name)).toBe(expected);
  });

  it('refuses options for a file that is not there', async () => {
    const { errors } = await read(file('a.csv', 'Q (l/s),H (m)\n1,30\n2,25'), {
      ...ONE_PUMP,
      files: { 'b*': { flowUnit: 'gpm' } },
    });
    expect(errors).toEqual(['no-such-file']);
  });
});

describe('a mapping document', () => {
  const flow = { column: 'A', role: 'flow' };

  it.each([
    [{ columns: [flow] }, /mapping.columns: must have a column of flow, and one of head/],
    [{ columns: [flow, { column: 1, role: 'head' }] }, /columns\[1\].column: is listed twice/],
    [{ columns: [flow, { column: 'B2', role: 'head' }] }, /"B2" is not a column/],
    [{ columns: [flow, { column: 'B', role: 'head', unit: 'kW' }] }, /"kW" is not a unit of head/],
    [{ columns: [flow, { column: 'B', role: 'value', unit: 'cubits' }] }, /"cubits" is not a unit of value/],
    [{ columns: [flow, { role: 'head' }] }, /needs a column and a role/],
    [{ firstRow: 5, lastRow: 2, columns: [flow, { column: 'B', role: 'head' }] }, /lastRow/],
    ['just text', /must be an object/],
  ])('refuses %j', (document, message) => {
    expect(() => parseMapping(document)).toThrow(message);
  });
});
