import { posix } from 'node:path';
import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { damaged, type ZipEntry, zipEntries } from '../archive/zip';
import { ExpansionLimit } from '../expansion-limit';
import type { Table } from '../table';
import { calculationOf } from './formulas';
import { withMergedCells } from './merged-cells';
import { readNumberFormats } from './number-formats';
import { mainPartOf, partPath, readRelations } from './relations';
import { type CellText, isStrike, RichText } from './rich-text';
import { readSheetLayout } from './sheet-layout';
import { sheetRows } from './sheet-rows';
import { isTrue, readXml, unescapeCellText } from './xml';

// read-excel-file holds every cell at once, and tells neither a percentage from a fraction, an error from an empty
// cell, nor a hidden sheet from a shown one.

/** Five million different texts, at two elements each. */
const MOST_STRING_ELEMENTS = 10_000_000;
const EMPTY_TEXT: CellText = { text: '' };

export async function readWorkbook(file: InputFile, limits: Limits): Promise<Table[]> {
  const entries = zipEntries(file);
  if (entries.reduce((sum, { size }) => sum + size, 0) > limits.unpackedBytes) {
    throw new LimitError(file.name, 'unpackedBytes', limits);
  }
  const parts = new Map(entries.map((entry) => [partPath(entry.name), entry]));
  const main = mainPartOf(entries)!;
  const relations = await readRelations(main, parts);
  const usualPath = (type: string): string => partPath(posix.join(posix.dirname(main.name), `${type}.xml`));
  const partOf = (type: string): ZipEntry | undefined =>
    parts.get(relations.find((relation) => relation.type === type)?.path ?? usualPath(type));
  const { sheets, from1904, calcPr } = await readSheetList(main);
  const strings = await readStrings(partOf('sharedStrings'));
  const formats = await readNumberFormats(partOf('styles'));
  const struckStyles = await readStruckStyles(partOf('styles'));
  const calculation = calculationOf(calcPr, partOf('calcChain') !== undefined);

  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const expansion = new ExpansionLimit();
  const tables: Table[] = [];
  for (const { name, hidden, id } of sheets) {
    const relation = byId.get(id);
    if (relation && relation.type !== 'worksheet') continue;
    const entry = parts.get(relation?.path ?? '');
    if (!entry) throw damaged(file.name);
    // A part serves one sheet: named many times over, it would get round the limit on size.
    parts.delete(relation!.path);
    const { merged, hiddenColumns, awaitsCalculation } = await readSheetLayout(entry);
    const context = {
      strings,
      formats,
      struckStyles,
      from1904,
      calculation: awaitsCalculation ? 'pending' : calculation,
    } as const;
    const rows = expansion.guard({ file: file.name, sheet: name }, (stored) =>
      withMergedCells(sheetRows(entry, context, stored), merged),
    );
    tables.push({
      file: file.name,
      sheet: name,
      ...(hidden && { hidden }),
      ...(hiddenColumns.length > 0 && { hiddenColumns }),
      rows,
    });
  }
  return tables;
}

interface SheetList {
  sheets: { name: string; hidden: boolean; id?: string }[];
  from1904: boolean;
  calcPr?: Record<string, string>;
}

async function readSheetList(entry: ZipEntry): Promise<SheetList> {
  const list: SheetList = { sheets: [], from1904: false };
  let root: string | undefined;
  await readXml(entry, {
    open(element, attributes) {
      if ((root ??= element) !== 'workbook') {
        throw InputError.at(
          entry.file,
          'this is an Office file, but not a workbook; send the data as CSV or XLSX',
        );
      }
      const { name = '', state = 'visible', date1904 } = attributes;
      if (element === 'workbookPr') list.from1904 ||= isTrue(date1904);
      if (element === 'calcPr') list.calcPr = attributes;
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      list.sheets.push({ name: unescapeCellText(name), hidden: state !== 'visible', id });
    },
  });
  return list;
}

async function readStrings(entry: ZipEntry | undefined): Promise<CellText[]> {
  const strings: CellText[] = [];
  const rich = new RichText();
  await readXml(
    entry,
    {
      open: (name, attributes) => rich.open(name, attributes),
      text: (text) => rich.text(text),
      close(name) {
        rich.close(name);
        if (name === 'si') strings.push(rich.take() ?? EMPTY_TEXT);
      },
    },
    MOST_STRING_ELEMENTS,
  );
  return strings;
}

/** The cell styles whose font is struck out, by index. */
async function readStruckStyles(entry: ZipEntry | undefined): Promise<Set<number>> {
  const fonts: boolean[] = [];
  const styles: boolean[] = [];
  let list = '';
  await readXml(entry, {
    open(name, attributes) {
      if (name === 'fonts' || name === 'cellXfs') list = name;
      else if (list === 'fonts' && name === 'font') fonts.push(false);
      else if (list === 'fonts' && isStrike(name, attributes)) fonts[fonts.length - 1] = true;
      else if (list === 'cellXfs' && name === 'xf') styles.push(fonts[Number(attributes.fontId)] ?? false);
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return new Set(styles.flatMap((isStruck, index) => (isStruck ? index : [])));
}
