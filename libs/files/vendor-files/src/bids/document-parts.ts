// The terms that the text of a PDF states. Its curves are left to the reader of sheets.
import { readSheet, readSheetText } from '@pumpselect/curve-sheets';
import { readMaterial } from '@pumpselect/curves';
import type { InputFile } from '@pumpselect/input';
import { sheetFormatOf, type TableRow } from '@pumpselect/tables';
import type { SheetPage } from '@pumpselect/tracing';
import type { FileOptions } from '../options/import-options';
import { chosenPages } from '../options/pages';
import type { Reading } from '../reading/source';
import { Findings } from '../report/findings';
import { groupBy } from './group-by';
import { isOfOnePump, isSameModel } from './offers';
import { rowsOfPage } from './page-rows';
import type { Part } from './part';
import { partsOfTable } from './table-parts';
import { tagKey } from './tags';
import { LOOSE, type Statement, type TermName } from './terms';

const ABOUT = { names: [], oneOfSeveral: false, oneOfSeveralSheets: false, records: false };
/** Among a data sheet's many words, only these are taken under a label that may mean something else. */
const LOOSELY_LABELLED: TermName[] = ['motorRating', 'leadTime', 'quantity'];
const VENDOR =
  /^(?:vendor|supplier|bidder|lieferant|anbieter|fornitore|proveedor|fournisseur)(?::\s*|\t)([^\t]+)/i;
const MATERIAL = /^material(?::\s*|\t)([^\t]+)$/i;

export async function partsOfDocument(
  file: InputFile,
  givesCurves: boolean,
  options: FileOptions,
  { limits, onProgress }: Reading,
): Promise<Part[]> {
  const whole: Part = { statements: [], hasCurves: true, document: { file } };
  if (sheetFormatOf(file) !== 'pdf') return givesCurves ? [whole] : [];
  const pages = await readSheet(file, {
    limits,
    choose: (pageCount) => chosenPages(options.pages, pageCount, file.name),
    onProgress: (done, total) => onProgress?.({ file: file.name, done, total }),
  });
  const text = await readSheetText(
    file,
    pages.map(({ page }) => page),
    { limits },
  );
  const byPage = pages.map((page) => partsOfPage(file.name, page, rowsOfPage(text.get(page.page) ?? [])));
  const tags = tagsOfPages(byPage);
  const terms = byPage.flatMap((parts, at) =>
    parts.map((part): Part => {
      const isOfAnother = !part.tag && !tags[at] && showsAnotherPump(pages[at]!, pages, options.model);
      const statements = part.statements.filter((one) => !(isOfAnother && isOfItsPump(one)));
      return { ...part, statements, tag: part.tag ?? tags[at] };
    }),
  );
  if (!givesCurves) return terms;
  const groups = [...groupBy(pages, (page) => tags[pages.indexOf(page)])];
  const curves = groups.flatMap(([tag, own]): Part[] => {
    // Beside pages with tags, those before them are a letter.
    if (!tag && groups.length > 1 && own.every(({ frames }) => frames.length === 0)) return [];
    const pump = own
      .map(({ tracing }) => tracing.pump)
      .reduceRight((all, one) => ({ ...all, ...one, data: { ...all.data, ...one.data } }), {});
    return [{ ...whole, tag, document: { file, pages: own.map(({ page }) => page), pump } }];
  });
  return [...terms, ...curves];
}

function isOfItsPump(statement: Statement): boolean {
  return isOfOnePump(statement) || statement.name === 'motorRating';
}

/** Of a document with several pumps. */
function showsAnotherPump(page: SheetPage, pages: SheetPage[], model: string | undefined): boolean {
  const modelsOn = ({ tracing: { pump, curves } }: SheetPage): string[] => [
    ...new Set([pump.model ?? [], ...curves.map((curve) => curve.model ?? [])].flat()),
  ];
  const isPicked = pages.some((one) => modelsOn(one).some((name) => isSameModel(name, model)));
  return isPicked && modelsOn(page).some((name) => !isSameModel(name, model));
}

/** Where pages name several tags, a page is of its own tag, or else of the last that was named. */
function tagsOfPages(byPage: Part[][]): (string | undefined)[] {
  const named = byPage.map((parts) => [...new Set(parts.flatMap(({ tag }) => tag ?? []))]);
  const alone = new Set(named.flatMap((tags) => (tags.length === 1 ? tagKey(tags[0]!) : [])));
  let last: string | undefined;
  return named.map((tags) =>
    alone.size < 2 ? undefined : (last = tags.length > 1 ? undefined : (tags[0] ?? last)),
  );
}

function partsOfPage(file: string, { page, tracing }: SheetPage, rows: TableRow[]): Part[] {
  const place = { file, page };
  const lines = rows.map(({ cells }) => cells.join('\t').replace(/:\t/, '\t'));
  const [vendor, material] = [VENDOR, MATERIAL].map(
    (label) => lines.flatMap((line) => label.exec(line)?.[1] ?? [])[0],
  );
  const parts = partsOfTable({ file, rows }, ABOUT, { page }, new Findings()).map((part): Part => {
    const isOffer = part.statements.some(({ name, rank }) => ['tag', 'price'].includes(name) && rank > LOOSE);
    const statements = part.statements
      .filter(
        ({ name, rank }) => rank > LOOSE || LOOSELY_LABELLED.includes(name) || (isOffer && name !== 'tag'),
      )
      .map((one) => ({ ...one, place }));
    const hasTag = statements.some(({ name }) => name === 'tag');
    // The reader of sheets knows the model of a data sheet better.
    const model = isOffer ? part.model : undefined;
    return {
      statements,
      tag: hasTag ? part.tag : undefined,
      model,
      vendor,
      hasCurves: false,
      mark: part.mark,
    };
  });
  const isQuotation = parts.some(({ statements }) => statements.some(({ name }) => name === 'price'));
  if (parts.length === 1 && isQuotation && material && readMaterial(material) && !tracing.pump.data?.material)
    parts[0]!.statements.push({ name: 'material', rank: LOOSE + 1, cell: material, place });
  return parts.filter((part) => part.statements.length > 0 || part.vendor);
}
