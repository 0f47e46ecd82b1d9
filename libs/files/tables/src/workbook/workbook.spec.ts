import { DEFAULT_LIMITS } from '@pumpselect/input';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import writeExcelFile from 'write-excel-file/node';
import { readTables } from '../read-tables';
import { bytesOf, cellsOf, fileOf, workbookOf } from '../tables.fixture';
import { writeWorkbook } from './write-workbook';

describe('reading a workbook', () => {
  it('reads what write-excel-file writes', async () => {
    const bytes = await writeExcelFile([
      ['a & b', null, 1.5],
      [true, 'Ünal'],
    ]).toBuffer();
    expect(await cellsOf(bytes)).toEqual([
      ['a & b', '', 1.5],
      ['TRUE', 'Ünal'],
    ]);
  });

  it('gives percentages, dates, errors and formulas without a value as text', async () => {
    const cells = [
      '<c s="1"><v>0.57</v></c><c s="2"><v>45293</v></c><c s="3"><v>7</v></c><c t="e"><v>#REF!</v></c>',
      '<c><f>A1*2</f></c><c><f>1+1</f><v>2</v></c><c r="H4" t="s"><v>0</v></c>',
    ];
    const strings = '<si><r><t>Pu</t></r><r><t>mp_x0000_</t></r><rPh><t>x</t></rPh></si>';
    const bytes = workbookOf(`<sheetData><row r="4">${cells.join('')}</row></sheetData>`, {
      strings,
      state: 'hidden',
    });
    const [table] = await readTables(fileOf(bytes), DEFAULT_LIMITS, { keepUncalculated: true });
    expect(table).toMatchObject({ sheet: 'A & B', hidden: true });
    expect([...table!.rows]).toMatchObject([
      { number: 4, cells: ['57%', '2024-01-02', '7 m %', '#REF!', '=A1*2', 2, '', 'Pump'] },
    ]);
  });

  it('repeats a cell that is merged down rows of data', async () => {
    const rows =
      '<row><c><v>80</v></c><c><v>1</v></c></row><row><c/><c><v>2</v></c></row><row><c/><c><v>3</v></c></row>';
    const bytes = workbookOf(
      `<sheetData>${rows}</sheetData><mergeCells><mergeCell ref="A1:A2"/></mergeCells>`,
    );
    expect(await cellsOf(bytes)).toEqual([
      [80, 1],
      [80, 2],
      ['', 3],
    ]);
  });

  it('refuses broken XML', async () => {
    await expect(cellsOf(workbookOf('<sheetData><row>'))).rejects.toThrow('damaged');
  });
});

describe('writing a workbook', () => {
  const columns = [
    { header: 'name', wrap: true },
    { header: 'value', format: '0.0' },
  ];

  it('writes text as text, which read-excel-file gives back', async () => {
    const rows = ['=1+1', '<b>', "O'Brien; Ünal", "'=x", '007'].map((name, i) => [name, i + 0.5]);
    const bytes = await bytesOf(writeWorkbook([{ name: 'a/b', columns, rows }]));
    expect(await readExcelFile(bytes)).toEqual([{ sheet: 'a b', data: [['name', 'value'], ...rows] }]);
    expect((await cellsOf(bytes)).slice(1)).toEqual(rows);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']!)).not.toContain('<f>');
  });

  it('escapes what XML cannot hold', async () => {
    const bytes = await bytesOf(writeWorkbook([{ name: '', columns: [], rows: [['a\0b', '_x0041_']] }]));
    expect(await cellsOf(bytes)).toEqual([['ab', '_x0041_']]);
  });

  it('goes on to a further sheet, under the same header', async () => {
    const bytes = await bytesOf(
      writeWorkbook([{ name: 'S', columns, rows: [[1], [2], [3]] }], { maxRows: 3 }),
    );
    expect(await readExcelFile(bytes)).toEqual([
      {
        sheet: 'S',
        data: [
          ['name', 'value'],
          [1, null],
          [2, null],
        ],
      },
      {
        sheet: 'S (2)',
        data: [
          ['name', 'value'],
          [3, null],
        ],
      },
    ]);
  });

  it('sends bytes long before the rows end', async () => {
    let asked = 0;
    let sent = 0;
    function* rows() {
      while (asked < 1_000_000) yield [`row ${asked++}`, asked];
    }
    for await (const chunk of writeWorkbook([{ name: 'S', columns, rows: rows() }])) {
      if ((sent += chunk.length) > 20_000) break;
    }
    expect(asked).toBeLessThan(10_000);
  });
});
