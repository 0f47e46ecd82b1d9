import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readTables } from '../read-tables';
import { bytesOf, cellsOf, fileOf } from '../tables.fixture';
import { csvRows } from './csv-rows';
import { csvLine, writeCsv } from './write-csv';

describe('reading text', () => {
  it.each([
    ['utf-8', true],
    ['windows-1252', false],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-16be', false],
  ])('decodes %s (byte-order mark: %s)', async (encoding, addBOM) => {
    const bytes = iconv.encode('Förderhöhe;m³/h\n5 €;–', encoding, { addBOM });
    expect(await cellsOf(bytes)).toEqual([
      ['Förderhöhe', 'm³/h'],
      ['5 €', '–'],
    ]);
  });

  it.each([
    ['Flow, m3/h;Head, m\r1,5;2,5\r3,5;4,5', ['3,5', '4,5']],
    ['1,5;2,5\n3,5;4,5', ['3,5', '4,5']],
    ['1,5; 2,5\n3,5; 4,5', ['3,5', '4,5']],
    ['Q (l/s)   H (m)\n1,5   2,5\n 3,5   4,5', ['3,5', '4,5']],
    ["v,q\nO'Brien; Ünal,1\nO'Brien; Ünal,2", ["O'Brien; Ünal", '2']],
    ['Acme, Inc.\n\na\tb\n1\t"x\ty"', ['1', 'x\ty']],
    ['tag;flow\nP 1;12,5 m3/h', ['P 1', '12,5 m3/h']],
    ['tag, flow\nP 1, 12 m3/h', ['P 1', '12 m3/h']],
    ['sep=|\na,b|c,d', ['a,b', 'c,d']],
    ['```csv\na, b\n2" pump, "x"\n,,\n```\n', ['2" pump', 'x']],
    ['a,b\nU\u0308\0,\x1b[31mred\x1b[0m,,', ['Ü', 'red']],
  ])('finds the cells of %j', async (text, last) => expect((await cellsOf(text)).at(-1)).toEqual(last));

  it('numbers rows as a spreadsheet does, each time that they are read', async () => {
    const [table] = await readTables(fileOf('a,b\r\n\r\n"x\ny",2\r\n3,4'), DEFAULT_LIMITS);
    for (let pass = 0; pass < 2; pass++)
      expect([...table!.rows].map(({ number }) => number)).toEqual([1, 3, 4]);
  });

  it.each(['a,b\n"x,1\ny,2', 'a,b\n"x,1\n"y",2'])('names the row of a stray quote in %j', async (text) => {
    await expect(cellsOf(text)).rejects.toThrow('file, row 2: a quote');
  });

  it('agrees with csv-parse', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1,;"\n\r é') }).map((text) => `x${text}x`);
    const rows = fc.array(fc.array(cell, { minLength: 1 }));
    const property = fc.property(rows, (table) => {
      const text = table.map(csvLine).join('');
      expect([...csvRows(text, ',', 'f')].map(({ cells }) => cells)).toEqual(table);
      expect(parse(text, { relax_column_count: true })).toEqual(table);
    });
    fc.assert(property, { seed: 2 });
  });
});

describe('writing CSV', () => {
  it('keeps text that starts like a formula text, and numbers numbers', () => {
    expect(csvLine(['=1+1', '-3 m', '@a', -3, NaN, null, true, 'a;b'])).toBe(
      `'=1+1,'-3 m,'@a,-3,,,true,"a;b"\n`,
    );
  });

  it('gives every name back unchanged', async () => {
    const names = ['=1+1', "'=1+1", "''+1", "'tis", '<b>', "O'Brien; Ünal", '"a"', '-', 'a\nb', 'a|b'];
    const rows = [['name', 'n'], ...names.map((name) => [name, '1'])];
    expect(await cellsOf(await bytesOf(writeCsv(rows, { bom: true })))).toEqual(rows);
  });
});
