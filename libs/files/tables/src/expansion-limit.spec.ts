import { DEFAULT_LIMITS, InputError } from '@pumpselect/input';
import { readTables } from './read-tables';
import { columnLetters } from './table';
import { cellsOf, fileOf, workbookOf, zipOf } from './tables.fixture';

const ONE = '<c><v>1</v></c>';
const FAR = '<c r="XFD1"><v>1</v></c>';
const rows = (count: number, cells: string) => `<row>${cells}</row>`.repeat(count);
const sheet = (xml: string, after = '') => `<sheetData>${xml}</sheetData>${after}`;
const each = (count: number, xml: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => xml(index)).join('');

/** Reads until the file is refused, and counts the cells that came before that. */
async function refusalOf(content: string | Uint8Array) {
  let cells = 0;
  try {
    for (const table of await readTables(fileOf(content), DEFAULT_LIMITS, { keepUncalculated: true }))
      for (const row of table.rows) cells += row.cells.length;
  } catch (error) {
    if (error instanceof InputError) return { cells, message: error.message };
    throw error;
  }
  throw new Error('The file was not refused.');
}

describe('a small file that stands for a great many cells', () => {
  it.each([
    ['a cell in column XFD of each row', () => workbookOf(sheet(rows(50_000, ONE + FAR)))],
    [
      'a cell merged down column XFD',
      () => workbookOf(sheet(rows(1, ONE + FAR) + rows(50_000, ONE), '<mergeCell ref="XFD1:XFD1048576"/>')),
    ],
    [
      'an array formula down column XFD',
      () =>
        workbookOf(
          sheet(rows(1, '<c r="XFD1"><f t="array" ref="XFD1:XFD1048576">1</f></c>') + rows(50_000, ONE)),
        ),
    ],
    [
      'a cell merged down every column',
      () =>
        workbookOf(
          sheet(
            rows(1, ONE.repeat(16_384)) + rows(50_000, ONE),
            each(16_384, (i) => `<mergeCell ref="${columnLetters(i)}1:${columnLetters(i)}1048576"/>`),
          ),
        ),
    ],
    ['thousands of commas in each row', () => `1${','.repeat(16_383)}1\n`.repeat(300)],
  ])('is refused at a named cell, for %s', async (_, content) => {
    const { cells, message } = await refusalOf(content());
    expect(message).toMatch(/cell XFD\d+: .*delete what stands to the right of the table/);
    expect(cells).toBeLessThan(5_000_000);
  });

  it('is refused for a long shared text in each row', async () => {
    const strings = `<si><t>${'x'.repeat(1_000_000)}</t></si>`;
    const { cells, message } = await refusalOf(
      workbookOf(sheet(rows(50_000, `<c t="s"><v>0</v></c>${ONE}`)), { strings }),
    );
    expect(message).toMatch(/sheet "A & B", cell A\d+: .*too much text/);
    expect(cells).toBeLessThan(200);
  });

  it('has one limit for all its sheets', async () => {
    const bytes = zipOf({
      'xl/workbook.xml': `<workbook>${each(3, (i) => `<sheet name="S${i}" r:id="${i}"/>`)}</workbook>`,
      'xl/_rels/workbook.xml.rels': `<r>${each(3, (i) => `<Relationship Id="${i}" Type="worksheet" Target="${i}.xml"/>`)}</r>`,
      ...Object.fromEntries([0, 1, 2].map((i) => [`xl/${i}.xml`, sheet(rows(100, FAR))])),
    });
    expect((await refusalOf(bytes)).message).toContain('sheet "S2"');
  });

  it('is refused for more styles, or more runs of text, than a spreadsheet writes', async () => {
    const styles = zipOf({
      'xl/workbook.xml': '<workbook/>',
      'xl/styles.xml': `<s>${'<xf/>'.repeat(1_000_000)}</s>`,
    });
    expect((await refusalOf(styles)).message).toContain('too many entries in xl/styles.xml');
    const runs = workbookOf('', { strings: `<si>${'<t>a</t>'.repeat(32_768)}</si>` });
    expect((await refusalOf(runs)).message).toContain('damaged');
  });
});

describe('a file with a few far cells', () => {
  it('is read, however often', async () => {
    const [table] = await readTables(fileOf(workbookOf(sheet(rows(100, FAR)))), DEFAULT_LIMITS);
    for (let pass = 0; pass < 4; pass++) {
      expect(Array.from(table.rows, ({ cells }) => cells[16_383])).toEqual(Array(100).fill(1));
    }
  });

  it('costs nothing for far rows, empty far cells, or a dimension and a merge of the whole sheet', async () => {
    const xml = sheet(
      `${rows(1, `${ONE}<c r="XFD1" s="1"/>`)}<row r="1048576"><c r="B1"><v>2</v></c></row>`,
      '<mergeCell ref="A1:XFD1048576"/>',
    );
    expect(await cellsOf(workbookOf(`<dimension ref="A1:XFD1048576"/>${xml}`))).toEqual([[1], [1, 2]]);
  });

  it('is read to its end where each row has five cells in a hundred columns', async () => {
    const [table] = await readTables(fileOf(`1,2,3,4${','.repeat(96)}5\n`.repeat(50_000)), DEFAULT_LIMITS);
    expect(Array.from(table.rows, ({ number }) => number).at(-1)).toBe(50_000);
  });
});
