import type { OutputColumn } from '../output';
import { escapeXml } from './xml';

// The parts of a workbook beside its sheets (ECMA-376).

export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_NS = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION_NS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE_NS = 'http://schemas.openxmlformats.org/package/2006';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const FIRST_CUSTOM_FORMAT = 164;

export const PACKAGE_RELATIONS = relations([['officeDocument', 'xl/workbook.xml']]);

/** The cell styles of one workbook, numbered as they are first asked for. */
export class Styles {
  readonly header = 1;
  private readonly formats: string[] = [];
  private readonly styles = [
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    '<xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>',
  ];

  /** `quoted` keeps a text from becoming a formula when its cell is edited. */
  of({ format, wrap }: Partial<OutputColumn>, quoted: boolean): number {
    if (!format && !wrap && !quoted) return 0;
    const formatId = format ? FIRST_CUSTOM_FORMAT + placeIn(this.formats, format) : 0;
    const start = `<xf numFmtId="${formatId}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"`;
    const end = wrap
      ? ' applyAlignment="1"><alignment horizontal="left" vertical="top" wrapText="1"/></xf>'
      : '/>';
    return placeIn(this.styles, `${start}${quoted ? ' quotePrefix="1"' : ''}${end}`);
  }

  xml(): string {
    const formats = this.formats.map(
      (code, i) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escapeXml(code)}"/>`,
    );
    const font = '<sz val="11"/><name val="Calibri"/>';
    const fills = ['"none"/>', '"gray125"/>', '"solid"><fgColor rgb="FFE7ECF2"/></patternFill>'];
    return [
      `${XML_START}<styleSheet xmlns="${SPREADSHEET_NS}">`,
      formats.length ? counted('numFmts', formats) : '',
      counted('fonts', [`<font>${font}</font>`, `<font><b/>${font}</font>`]),
      counted(
        'fills',
        fills.map((fill) => `<fill><patternFill patternType=${fill}</fill>`),
      ),
      counted('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      counted('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      counted('cellXfs', this.styles),
      counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}

export function sheetPath(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

/** The parts that list the sheets, by path. */
export function closingParts(names: string[], styles: Styles): Record<string, string> {
  const sheets = names.map(
    (name, i) => `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const parts = [...names.map((_, i) => ['worksheet', sheetPath(i)]), ['styles', 'styles.xml']];
  const overrides = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`,
  );
  return {
    'xl/workbook.xml': `${XML_START}<workbook xmlns="${SPREADSHEET_NS}" xmlns:r="${RELATION_NS}"><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(parts),
    'xl/styles.xml': styles.xml(),
    '[Content_Types].xml': [
      `${XML_START}<Types xmlns="${PACKAGE_NS}/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      ...overrides,
      '</Types>',
    ].join(''),
  };
}

function relations(targets: string[][]): string {
  const items = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATION_NS}/${type}" Target="${path}"/>`,
  );
  return `${XML_START}<Relationships xmlns="${PACKAGE_NS}/relationships">${items.join('')}</Relationships>`;
}

function counted(name: string, items: string[]): string {
  return `<${name} count="${items.length}">${items.join('')}</${name}>`;
}

function placeIn(list: string[], item: string): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}
