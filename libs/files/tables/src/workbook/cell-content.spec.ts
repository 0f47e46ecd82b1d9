import { DEFAULT_LIMITS } from '@pumpselect/input';
import { decimalMarkOf } from '../number';
import { readTables } from '../read-tables';
import { cellsOf, fileOf, workbookOf } from '../tables.fixture';

const rowOf = (cells: string) => `<sheetData><row>${cells}</row></sheetData>`;

async function tableOf(sheetXml: string, options = {}) {
  const file = fileOf(workbookOf(sheetXml, options));
  const [table] = await readTables(file, DEFAULT_LIMITS, { keepUncalculated: true });
  return { ...table, rows: [...table.rows] };
}

describe('a cell of a workbook', () => {
  it.each([
    ['<c t="inlineStr"><v>3</v><is><t>3</t></is></c>', '3'],
    ['<c t="inlineStr"><v>0</v><is><r><t>1</t></r><r><t>2</t></r></is></c>', '12'],
    ['<c t="inlineStr"><v>3</v></c>', '3'],
    ['<c><v>3</v><is><t>3</t></is></c>', 3],
    ['<c t="b"><v>true</v></c>', 'TRUE'],
    ['<c t="b"><v> 1 </v></c>', 'TRUE'],
    ['<c t="b"><v>False</v></c>', 'FALSE'],
    ['<c t="b"><v>0</v></c>', 'FALSE'],
    ['<c t="b"><v>maybe</v></c>', 'maybe'],
  ])('reads %s as %j', async (xml, cell) => expect(await cellsOf(workbookOf(rowOf(xml)))).toEqual([[cell]]));
});

describe('a number format', () => {
  it.each([
    ['0.0" ft"', 12.04, '12.04 ft'],
    ['0.0\\ \\f\\t', 12, '12 ft'],
    ['0.0 °F', 68, '68 °F'],
    ['General" m³/h"', 12.125, '12.1250 m³/h'],
    ['0\\"', 6, '6 "'],
    ['#,##0.0_)" gpm";[Red]\\(#,##0.0\\)" gpm"', 1200, '1200 gpm'],
    ['0.0" ft";\\(0.0" ft"\\)', -3, '-3 ft'],
    ['0" bar(a)"', 2, '2 bar(a)'],
    ['0.0" ft";-0.0;"-"', -3, '-3 ft'],
    ['0" °F";-0" °F";"-"', 0, '0 °F'],
    ['0" a;b"', 1, '1 a;b'],
    ['[>=1000]0.0," km";0" m"', 1500, '1.5 km'],
    ['[>=1000]0.0," km";0" m"', 999, '999 m'],
    ['0.0," t/h"', 12_500, '12.5 t/h'],
    ['0.0,', 12_500, '12500 shown as 12.5'],
    ['0.0,"k"', 12_500, 12_500],
    ['0.0"%"', 72.5, '72.5 %'],
    ['0.0%', 0.725, '72.5%'],
    ['0.00E+00" m2/s"', 0.0001, '0.0001 m2/s'],
    ['"P-"000', 7, 'P-007'],
    ['"ft "0', 7, 'ft 7'],
    ['"Ø "0', 200, 200],
    ['0" stages"', 3, 3],
    ['0.00" €/MWh"', 150, '150 /MWh'],
    ['#,##0.00', 1200.5, 1200.5],
    ['# ?/?', 1.5, 1.5],
    ['[Blue]+0;[Red]\\-0;0', -2, -2],
    ['_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', 0, 0],
    ['d" days of "mmm', 45_293, '2024-01-02'],
  ])('%s shows %d as %j', async (format, value, cell) => {
    expect(await cellsOf(workbookOf(rowOf(`<c s="3"><v>${value}</v></c>`), { format }))).toEqual([[cell]]);
  });

  it.each([
    ['[$€-407]\\ #,##0.00', '€'],
    ['"$"#,##0_);\\("$"#,##0\\)', '$'],
    ['#,##0\\ [$CHF]', 'CHF'],
    ['0.00" EUR/kWh"', 'EUR'],
  ])('%s keeps the amount a number, in %s', async (format, currency) => {
    const [row] = (await tableOf(rowOf('<c s="3"><v>1850</v></c>'), { format })).rows;
    expect([row.cells, row.details.get(0)]).toEqual([[1850], { currency }]);
  });

  it('gives its unit to a number that is stored as text', async () => {
    const xml = rowOf('<c s="3" t="str"><v>12</v></c><c s="3" t="str"><v>Head</v></c>');
    expect(await cellsOf(workbookOf(xml, { format: '@" ft"' }))).toEqual([['12 ft', 'Head']]);
  });

  it('does not settle the decimal mark of what was typed', async () => {
    const xml = rowOf('<c s="3"><v>12.5</v></c><c t="str"><v>1,250</v></c>');
    expect(decimalMarkOf([await tableOf(xml, { format: '0.0" ft"' })])).toBeUndefined();
  });
});

describe('a formula', () => {
  const ON_LOAD = '<calcPr calcId="124519" fullCalcOnLoad="1"/>';
  const EXCEL = '<calcPr calcId="191029"/>';
  const MANUAL = '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>';
  const ZERO = '<c><f>97-103</f><v>0</v></c>';

  it.each([
    ['a stored 0, to be calculated on opening', rowOf(ZERO), ON_LOAD],
    ['that request spelt "true"', rowOf(ZERO), '<calcPr fullCalcOnLoad="true"/>'],
    ['that request in the sheet', `${rowOf(ZERO)}<sheetCalcPr fullCalcOnLoad="1"/>`, EXCEL],
    ['a stored 0 in manual mode', rowOf(ZERO), MANUAL],
    ['a stored 0 of an unfinished calculation', rowOf(ZERO), '<calcPr calcCompleted="0"/>'],
    ['a stored 0 as text', rowOf('<c t="str"><f>B1</f><v>0</v></c>'), ON_LOAD],
    ['a stored empty text', rowOf('<c t="str"><f>B1</f><v></v></c>'), ON_LOAD],
    ['an empty value', rowOf('<c><f>B1</f><v/></c>'), EXCEL],
    ['no value', rowOf('<c><f>B1</f></c>'), EXCEL],
    ['no value, typed as text', rowOf('<c t="str"><f>B1</f></c>'), EXCEL],
    ['a shared formula', rowOf('<c><f t="shared" si="0"/><v>0</v></c>'), ON_LOAD],
  ])('is refused with %s', (_, xml, calcPr) =>
    expect(cellsOf(workbookOf(xml, { calcPr }))).rejects.toThrow(
      /sheet "A & B", cell A1: .*never calculated.*save/,
    ),
  );

  it.each([
    ['by Excel', ZERO, { calcPr: EXCEL, chain: true }, 0, undefined],
    ['by LibreOffice', ZERO, { calcPr: '<calcPr iterateCount="100" refMode="A1"/>' }, 0, undefined],
    ['in full each time', ZERO, { calcPr: '<calcPr calcId="191029" forceFullCalc="1"/>' }, 0, undefined],
    ['by Excel in manual mode', ZERO, { calcPr: MANUAL, chain: true }, 0, 'unconfirmed'],
    ['by a writer that says nothing', ZERO, {}, 0, 'unconfirmed'],
    ['by the program that wrote it', '<c><f>97-103</f><v>-6</v></c>', { calcPr: ON_LOAD }, -6, 'unconfirmed'],
  ])('is read where it was calculated %s', async (_, xml, options, cell, doubt) => {
    const [row] = (await tableOf(rowOf(xml), options)).rows;
    expect([row.cells, row.details?.get(0).formula]).toEqual([[cell], doubt]);
  });

  it('may be calculated to an empty text', async () => {
    const xml = rowOf('<c t="str"><f>""</f><v></v></c><c><v>1</v></c>');
    expect(await cellsOf(workbookOf(xml, { calcPr: EXCEL }))).toEqual([['', 1]]);
  });

  it('is uncalculated in every cell that its array or its merged cell covers', async () => {
    const first =
      '<row><c><v>1</v></c><c><f t="array" ref="B1:B2">X1:X2</f><v>0</v></c><c><f>Y1</f></c></row>';
    const next = '<row><c><v>2</v></c><c><v>0</v></c></row>';
    const xml = `<sheetData>${first}${next}${next}</sheetData><mergeCells><mergeCell ref="C1:C2"/></mergeCells>`;
    const { rows } = await tableOf(xml, { calcPr: ON_LOAD });
    expect(rows.map(({ details }) => [...(details?.keys() ?? [])])).toEqual([[1, 2], [1, 2], []]);
  });
});

describe('a sheet', () => {
  it('tells its hidden rows and columns', async () => {
    const columns =
      '<col min="1" max="1" width="9"/><col hidden="true" min="2" max="3"/><col min="5" max="5" width="0"/>';
    const rows = ['hidden="1"', 'hidden="false" ht="15"', 'ht="0" customHeight="1"', 'hidden="true"'];
    const xml = rows.map((attributes) => `<row ${attributes}><c><v>1</v></c></row>`).join('');
    const table = await tableOf(`<cols>${columns}</cols><sheetData>${xml}</sheetData>`);
    expect(table.rows.map(({ hidden }) => hidden)).toEqual([true, undefined, true, true]);
    expect(table.hiddenColumns).toEqual([
      [1, 2],
      [4, 4],
    ]);
  });
});
