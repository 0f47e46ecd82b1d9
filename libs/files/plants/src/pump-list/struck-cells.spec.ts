import { strFromU8, unzipSync } from 'fflate';
import { edited, readList, workbookOf } from './pump-list.fixture';

const LIST = [
  ['Tag', 'Flow (m3/h)', 'Head (m)', 'NPSHa (m)'],
  ['P-1', 111, 30, 7],
];

/** The list with other XML for its flow. Style 2 has a font that is struck out. */
async function withFlow(cell) {
  const workbook = await workbookOf({ List: LIST });
  const sheet = strFromU8(unzipSync(workbook)['xl/worksheets/sheet1.xml']);
  return readList(
    edited(
      workbook,
      [/<c[^>]*><v>111<\/v><\/c>/.exec(sheet)[0], cell],
      ['</fonts>', '<font><strike/></font></fonts>'],
      ['</cellXfs>', '<xf numFmtId="0" fontId="2"/></cellXfs>'],
    ),
  );
}

it.each([
  ['its own run', '<c t="inlineStr"><is><r><rPr><strike/></rPr><t>80</t></r><r><t>95</t></r></is></c>'],
  ["the cell's font", '<c s="2" t="inlineStr"><is><r><t>80</t></r><r><rPr><b/></rPr><t>95</t></r></is></c>'],
])('refuses a flow of which a part is struck out by %s', async (_, cell) => {
  expect(JSON.stringify(await withFlow(cell))).toMatch(
    /row 2, column B.*\[struck out: 80\] 95\\" is not a flow/,
  );
});

it('reads runs that are not struck out as one text', async () => {
  const read = await withFlow(
    '<c t="inlineStr"><is><r><rPr><strike val="0"/></rPr><t>1</t></r><r><t>25</t></r></is></c>',
  );
  expect(JSON.stringify(read)).toMatch(/"flowM3h":125\b/);
});

it('warns of a cell that is struck out whole', async () => {
  expect((await withFlow('<c s="2"><v>111</v></c>')).said('struck-cells')).toMatch(
    /B2.* is struck out, and was read all the same/,
  );
});
