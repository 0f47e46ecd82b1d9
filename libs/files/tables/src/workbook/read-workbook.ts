import { posix } from 'node:path';
import { type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { damaged, type ZipEntry, zipEntries } from '../archive/zip';
import type { Table } from '../table';
import { calculationOf } from './formulas';
import { withMergedCells } from './merged-cells';
import { readNumberFormats } from './number-formats';
import { type CellText, isStrike, RichText } from './rich-text';
import { readSheetLayout } from './sheet-layout';
import { sheetRows } from './sheet-rows';
import { isTrue, readXml, unescapeCellText } from './xml';

// read-excel-file holds every cell at once, and tells neither a percentage from a fraction, an error from an empty
// cell, nor a hidden sheet from a shown one.

interface Relation {
  id?: string;
  type: string;
  path: string;
}

export async function readWorkbook(file: InputFile, limits: Limits): Promise<Table[]> {
  const entries = zipEntries(file);
  if (entries.reduce((sum, { size }) => sum + size, 0) > limits.unpackedBytes) {
    throw new LimitError(file.name, 'unpackedBytes', limits);
  }
  const parts = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  const main = entries.find(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name))!;
  const relations = await readRelations(
    parts.get(`xl/_rels/${posix.basename(main.name)}.rels`.toLowerCase()),
  );
  const partOf = (type: string): ZipEntry | undefined =>
    parts.get(relations.find((relation) => relation.type === type)?.path ?? `xl/${type.toLowerCase()}.xml`);
  const { sheets, from1904, calcPr } = await readSheetList(main);
  const strings = await readStrings(partOf('sharedStrings'));
  const formats = await readNumberFormats(partOf('styles'));
  const struckStyles = await readStruckStyles(partOf('styles'));
  const calculation = calculationOf(calcPr, partOf('calcChain') !== undefined);

  const byId = new Map(relations.map((relation) => [relation.id, relation]));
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
    const rows = { [Symbol.iterator]: () => withMergedCells(sheetRows(entry, context), merged) };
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

async function readRelations(entry: ZipEntry | undefined): Promise<Relation[]> {
  const relations: Relation[] = [];
  await readXml(entry, {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return;
      const path = posix.resolve('/xl', target).slice(1).toLowerCase();
      relations.push({ id, type: posix.basename(type), path });
    },
  });
  return relations;
}

interface SheetList {
  sheets: { name: string; hidden: boolean; id?: string }[];
  from1904: boolean;
  calcPr?: Record<string, string>;
}

async function readSheetList(entry: ZipEntry): Promise<SheetList> {
  const list: SheetList = { sheets: [], from1904: false };
  await readXml(entry, {
    open(element, attributes) {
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
  await readXml(entry, {
    open: (name, attributes) => rich.open(name, attributes),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === 'si') strings.push(rich.take() ?? { text: '' });
    },
  });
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
