import { DEFAULT_LIMITS } from '@pumpselect/input';
import { strToU8, zipSync } from 'fflate';
import { readTables } from './read-tables';
import { escapeXml } from './workbook/xml';

export const fileOf = (content: string | Uint8Array, name = 'file') => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

export async function bytesOf(chunks: AsyncIterable<Uint8Array>) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

export async function cellsOf(content: string | Uint8Array, index = 0) {
  const tables = await readTables(fileOf(content), DEFAULT_LIMITS);
  return [...tables[index]!.rows].map(({ cells }) => cells);
}

/** A workbook of one sheet from its XML. Style 1 is a percentage, 2 a date and 3 has `format`. */
export function workbookOf(
  sheetXml: string,
  { strings = '', state = 'visible', format = '0.0" m %"', calcPr = '', chain = false } = {},
) {
  const parts = {
    'xl/workbook.xml': `<x:workbook><x:sheets><x:sheet name="A &amp; B" state="${state}" r:id="one"/></x:sheets>${calcPr}</x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="one" Type="a/worksheet" Target="/xl/s.xml"/></Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${escapeXml(format)}"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...(chain && { 'xl/calcChain.xml': '<calcChain/>' }),
    'xl/s.xml': `<worksheet>${sheetXml}</worksheet>`,
  };
  return zipOf(parts);
}

export function zipOf(parts: Record<string, string>) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
