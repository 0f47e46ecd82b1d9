import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFile } from '../plants.fixture';
import { edited, readList, workbookOf } from './pump-list.fixture';

const sample = (name: string) => readFileSync(join(__dirname, 'fixtures', `list-${name}.xlsx`));
const HEADER = ['Tag', 'Flow', 'Head', 'NPSHa'];

describe('a pump list in a workbook', () => {
  it('refuses a formula that was never calculated, naming its cell', async () => {
    const { plants, problems } = await readList(sample('uncalculated'));
    expect(plants).toEqual([]);
    expect(problems[0]).toMatch(
      /sheet "Pumps", row 2, column G .*cell G2.*never calculated; open .* save it/,
    );
  });

  it('reads that formula once a spreadsheet has saved it', async () => {
    const saved = edited(sample('uncalculated'), [' fullCalcOnLoad="1"', ''], ['</f><v>0<', '</f><v>-6<']);
    const { documents, problems, warnings } = await readList(saved);
    expect([documents[0].services[0].suction.level, problems, warnings]).toEqual(['-6 m', [], []]);
  });

  it('warns of a stored result that awaits a calculation', async () => {
    const { plants, said } = await readList(edited(sample('uncalculated'), ['</f><v>0<', '</f><v>-6<']));
    expect(plants).toHaveLength(1);
    expect(said('unconfirmed-formulas')).toContain('cell G2 (-6)');
  });

  it('refuses an uncalculated tag, and passes over formulas in a total and in a column that is not read', async () => {
    const rows = [
      [...HEADER, 'Weight'],
      ['P-1', 9, 9, 5, 701],
      [702, 9, 9, 5],
      ['Total', 703],
    ];
    const formulas = [701, 702, 703].map((n): [string, string] => [`<v>${n}</v>`, '<f>Z9</f>']);
    const { plants, problems, said } = await readList(edited(await workbookOf({ A: rows }), ...formulas));
    expect(plants.map(({ name }) => name)).toEqual(['P-1']);
    expect(problems[0]).toContain('cell A3');
    expect(said('left-out-rows')).toContain('row 4');
  });

  it.each([
    [
      'header',
      [
        [...HEADER, 701],
        ['P-1', 9, 9, 5, 3],
      ],
      'cell E1',
    ],
    ['row of units', [HEADER, ['', 701], ['P-1', 9, 9, 5]], 'cell B2'],
  ])('refuses the file for an uncalculated formula in its %s', async (_, rows, cell) => {
    const workbook = edited(await workbookOf({ A: rows }), ['<v>701</v>', '<f>Z9</f>']);
    await expect(readList(workbook)).rejects.toThrow(cell);
  });

  it("reads the unit that a format shows, and says that it is not the header's", async () => {
    const { documents, problems, said } = await readList(sample('unit-format'));
    expect([documents[0].services[0].npsha, problems]).toEqual(['12 ft', []]);
    expect(said('unit-in-format')).toContain('cell G2 ("12 ft")');
  });

  it("says nothing of a format that shows the header's unit", async () => {
    const { documents, warnings } = await readList(edited(sample('unit-format'), [' ft&quot;', ' m&quot;']));
    expect([documents[0].services[0].npsha, warnings]).toEqual(['12 m', []]);
  });

  it.each([
    ['Hours', '0&quot; h&quot;', 'EUR', /^$/],
    ['Hours', '0&quot; weeks&quot;', 'EUR', /column G .*"12 weeks"/],
    ['Max price', '[$€-407]0', 'EUR', /^$/],
    ['Max price', '&quot;$&quot;0', 'CAD', /^$/],
    ['Max price', '&quot;$&quot;0', 'EUR', /column G .*shown in "\$".*"EUR"/],
  ])('holds %s in the format %s to its field and to %s', async (header, format, currency, problem) => {
    const text = (cell, words) => `<c r="${cell}" t="inlineStr"><is><t>${words}</t></is></c>`;
    const workbook = edited(
      sample('unit-format'),
      ['NPSHa (m)', header],
      ['0.0&quot; ft&quot;', format],
      ['</row><row', `${text('H1', 'NPSHa')}${text('I1', 'Currency')}</row><row`],
      ['</row></sheetData>', `${text('H2', '7')}${text('I2', currency)}</row></sheetData>`],
    );
    expect((await readList(workbook)).problems.join()).toMatch(problem);
  });

  it('reads an inline string beside a stored value once', async () => {
    expect((await readList(sample('inline-string'))).documents[0].services[0].npsha).toBe('3 m');
  });

  it('reads a large workbook that arrives in pieces', async () => {
    const parts = { ...unzipSync(sample('hidden-row')), 'xl/media/logo.png': strToU8('x'.repeat(400_000)) };
    const plants = await readFile(zipSync(parts, { level: 0 }));
    expect(plants.map(({ name }) => name)).toEqual(['P-1', expect.any(String)]);
  });

  it('reads a boolean that is spelt out', async () => {
    expect((await readList(sample('boolean'))).documents[0].services[0].fluid.flammable).toBe(true);
  });

  it('runs a hidden row, with a warning on the first entry only', async () => {
    const { entries, plants, said } = await readList(sample('hidden-row'));
    expect(plants).toHaveLength(2);
    expect(said('hidden-rows')).toMatch(/^f, sheet "Pumps": row 3 .* is hidden .*delete it\.$/);
    expect(entries[1].warnings).toBeUndefined();
  });

  it('reads a hidden column and leaves out a hidden sheet, with a warning for each', async () => {
    const workbook = edited(
      await workbookOf({ New: [HEADER, ['P-1', 9, 9, 5]], Old: [HEADER, ['P-2', 9, 9, 5]], Empty: [] }),
      ['<sheetData>', '<cols><col min="4" max="9" hidden="1"/></cols><sheetData>'],
      ['name="Old"', 'name="Old" state="veryHidden"'],
    );
    const { documents, warnings } = await readList(workbook);
    expect(documents).toEqual([{ name: 'P-1', services: [{ tag: 'P-1', flow: 9, head: 9, npsha: 5 }] }]);
    expect(warnings).toEqual([
      { code: 'left-out-sheet', message: expect.stringContaining('f: sheet "Old" is hidden') },
      { code: 'hidden-columns', message: expect.stringContaining(': column D ("NPSHa") is hidden') },
    ]);
  });

  it('keeps its warnings few and short, however much is left out', async () => {
    const header = [...HEADER, ...Array.from({ length: 100 }, (_, i) => `Extra ${i} ${'x'.repeat(200)}`)];
    const rows = Array.from({ length: 400 }, (_, i) =>
      i % 2 ? ['Note', 'y'.repeat(200)] : [`P-${i}`, 9, 9, 5],
    );
    const sheets = Array.from({ length: 20 }, (_, i) => [`S${i}`, [header, ...rows]]);
    const { warnings, said } = await readList(await workbookOf(Object.fromEntries(sheets)));
    expect(warnings).toHaveLength(30);
    expect(Math.max(...warnings.map(({ message }) => message.length))).toBeLessThan(4000);
    expect(said('left-out-rows')).toContain('and 160 more');
    expect(said('more-warnings')).toContain('11 more warnings');
  });
});
