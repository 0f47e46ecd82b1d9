import { strToU8, zipSync } from 'fflate';
import { file, ONE_PUMP, read } from '../vendor-files.fixture';

const HEADER = ['Flow (m3/h)', 'Head (m)', 'Price', 'Currency', 'Weight (kg)'];
const POINTS = [10, 40, 70].map((flow, i) => [flow, [39, 36, 26][i], 5000, 'EUR', 80]);
const UNCALCULATED = { xml: '><f>A2*2</f>' };
const IN_DOLLARS = { xml: ' s="1"><v>5000</v>' };

function cellXml(cell) {
  if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c${cell.xml ?? `><v>${cell}</v>`}</c>`;
}

function readSheet(rows, { hiddenRow = 0, columns = '', calcPr = '' } = {}) {
  const data = rows.map(
    (row, i) =>
      `<row r="${i + 1}" hidden="${Number(i + 1 === hiddenRow)}">${row.map(cellXml).join('')}</row>`,
  );
  const parts = {
    'xl/workbook.xml': `<workbook><sheets><sheet name="Sheet1" r:id="one"/></sheets>${calcPr}</workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="one" Type="a/worksheet" Target="s.xml"/></Relationships>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="&quot;$&quot;#,##0"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/s.xml': `<worksheet>${columns}<sheetData>${data.join('')}</sheetData></worksheet>`,
  };
  const bytes = zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
  return read(file('pump.xlsx', bytes), ONE_PUMP);
}

/** The table with one cell replaced; row 1 is the header. */
const withCell = (row, column, cell) =>
  [HEADER, ...POINTS].map((cells, i) => (i + 1 === row ? cells.with(column, cell) : cells));
const OF_THE_CURVES = ['no-efficiency', 'no-npshr'];
const warningsOf = ({ warnings }) => warnings.filter((code) => !OF_THE_CURVES.includes(code));

it.each([
  ['A3', withCell(3, 0, UNCALCULATED)],
  ['A4', withCell(4, 0, UNCALCULATED)],
  ['B2', withCell(2, 1, UNCALCULATED)],
  ['B4', withCell(4, 1, UNCALCULATED)],
  ['C3', withCell(3, 2, UNCALCULATED)],
  ['B1', [['Impeller (mm)', UNCALCULATED], HEADER, ...POINTS]],
])('refuses a formula in %s that was never calculated', async (cell, rows) => {
  const { report, finding } = await readSheet(rows);
  expect(report.accepted).toBe(false);
  expect(finding('unreadable-file')).toMatchObject({
    file: expect.stringContaining(`cell ${cell}`),
    message: expect.stringContaining('never calculated'),
  });
});

it('passes over such formulas in a column that is left out', async () => {
  const plain = await readSheet([HEADER, ...POINTS]);
  const withFormulas = await readSheet([HEADER, ...POINTS.map((cells) => cells.with(4, UNCALCULATED))]);
  expect([withFormulas.pumps, warningsOf(plain)]).toEqual([plain.pumps, []]);
  expect(plain.pumps).toHaveLength(1);
});

it.each([
  ['hidden-rows', [HEADER, ...POINTS], { hiddenRow: 3 }],
  ['hidden-columns', [HEADER, ...POINTS], { columns: '<cols><col min="2" max="2" hidden="1"/></cols>' }],
  [
    'unconfirmed-formulas',
    withCell(3, 1, { xml: '><f>18*2</f><v>36</v>' }),
    { calcPr: '<calcPr fullCalcOnLoad="1"/>' },
  ],
  ['currency-in-format', withCell(2, 2, IN_DOLLARS), {}],
  [
    'currency-in-format',
    [['Price', IN_DOLLARS], ...[HEADER, ...POINTS].map((cells) => cells.slice(0, 2))],
    {},
  ],
])('reads all the points, and warns of %s', async (code, rows, options) => {
  const result = await readSheet(rows, options);
  expect(result.pumps[0].curves[0].values).toEqual([39, 36, 26]);
  expect(warningsOf(result)).toContain(code);
});

it('says nothing of a format that agrees with the currency', async () => {
  const rows = [HEADER, ...POINTS.map((cells) => cells.with(2, IN_DOLLARS).with(3, 'USD'))];
  expect(warningsOf(await readSheet(rows))).toEqual([]);
});
