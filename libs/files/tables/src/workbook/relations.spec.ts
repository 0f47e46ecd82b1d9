import { DEFAULT_LIMITS } from '@pumpselect/input';
import { unpack } from '../archive/unpack';
import { cellsOf, fileOf, zipOf } from '../tables.fixture';

const TRANSITIONAL = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STRICT = 'http://purl.oclc.org/ooxml/officeDocument/relationships';

const relations = (targets: Record<string, string>, base = TRANSITIONAL) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="${base}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** A workbook whose one cell is `text`, with its main part at `folder` + `name`. */
const parts = (folder: string, name: string, text = 'found') => ({
  [folder + name]: '<workbook><sheet name="A" r:id="worksheet"/></workbook>',
  [`${folder}_rels/${name}.rels`]: relations({ worksheet: 'sheets/a.xml', sharedStrings: 'texts.xml' }),
  [`${folder}sheets/a.xml`]: '<worksheet><row><c t="s"><v>0</v></c></row></worksheet>',
  [`${folder}texts.xml`]: `<sst><si><t>${text}</t></si></sst>`,
});

describe("a workbook's main part", () => {
  it.each([
    ['book/main.xml', 'book/', 'main.xml', TRANSITIONAL],
    ['/workbook.xml', '', 'workbook.xml', TRANSITIONAL],
    ['./XL/My%20Book.xml', 'xl/', 'my book.xml', STRICT],
  ])('is found where _rels/.rels says: %s', async (target, folder, name, base) => {
    const bytes = zipOf({
      '_rels/.rels': relations({ officeDocument: target }, base),
      ...parts(folder, name),
    });
    expect(await cellsOf(bytes)).toEqual([['found']]);
    expect(unpack(fileOf(bytes), DEFAULT_LIMITS)).toHaveLength(1);
  });

  it('is not a leftover part of the usual name', async () => {
    const bytes = zipOf({
      ...parts('xl/', 'workbook.xml', 'stale'),
      ...parts('new/', 'workbook.xml'),
      '_rels/.rels': relations({ officeDocument: 'new/workbook.xml' }),
    });
    expect(await cellsOf(bytes)).toEqual([['found']]);
  });

  it.each([
    ['word/document.xml', 'is a Word or PowerPoint file'],
    ['xl/workbook.bin', 'is a binary workbook'],
    ['letter.xml', 'is an Office file, but not a workbook'],
  ])('is refused where it is %s', async (path, reason) => {
    const bytes = zipOf({ '_rels/.rels': relations({ officeDocument: path }), [path]: '<w:document/>' });
    await expect(cellsOf(bytes)).rejects.toThrow(reason);
  });
});
