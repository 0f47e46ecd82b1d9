import { InputError, type InputFile, LimitError } from '@pumpselect/input';
import { formatOf, readTables, sheetFormatOf, type Table, unpack } from '@pumpselect/tables';
import { isOfForm, readForm } from '../gaps/read-form';
import { matchesFile, optionsFor } from '../options/file-options';
import type { FileOptions, ImportOptions } from '../options/import-options';
import type { AboutFile, Reading } from '../reading/source';
import type { PageReading, TableReading } from '../report/import-report';
import { quoted } from '../report/wording';
import { digitizerTable } from './digitizer-project';
import { isEpanet, readEpanet } from './epanet';
import { isJson, jsonDocuments } from './parse-json';
import { isGrid, jsonTable } from './json-table';
import { readWorksheets, skipped } from './read-worksheets';

/** What comes with curves in an archive, and holds none. */
const PAPERWORK = /(?:^|\/)(?:[^/]*(?:readme|licen[cs]e)[^/]*|info\.json|[^/]*\.md)$/i;

interface Unpacked extends InputFile {
  inArchive: boolean;
}

export interface FilesRead {
  files: number;
  tables: TableReading[];
  pages: PageReading[];
}

/** Takes what an upload holds in place of the drafts, for a reader that sorts it first. */
export interface Collector {
  tables(tables: Table[], about: AboutFile): void;
  /** Rearranges a JSON document before it becomes a table. */
  json(document: unknown): unknown;
  /** A PDF, a picture or an EPANET network. */
  document(file: InputFile, givesCurves: boolean): Promise<void>;
}

/** Reads every table and sheet of an upload into the drafts. Throws a LimitError; any other fault becomes a finding. */
export async function readFiles(
  uploads: InputFile[],
  options: ImportOptions,
  reading: Reading,
  collector?: Collector,
): Promise<FilesRead> {
  const { limits, findings } = reading;
  if (uploads.reduce((sum, { bytes }) => sum + bytes.length, 0) > limits.uploadBytes) {
    throw new LimitError(uploads.length === 1 ? uploads[0]!.name : 'file', 'uploadBytes', limits);
  }
  const budget = { bytes: limits.unpackedBytes };
  const files: Unpacked[] = [];
  for (const upload of uploads) {
    await reported(upload.name, reading, () => {
      for (const file of unpack(upload, limits, budget)) files.push({ ...file, inArchive: file !== upload });
    });
  }
  for (const pattern of Object.keys(options.files ?? {})) {
    if (files.some(({ name }) => matchesFile(pattern, name))) continue;
    findings.error(
      'no-such-file',
      `no file matches ${quoted(pattern)} in the option files; correct or remove it`,
    );
  }
  const names = new Set(files.map(({ name }) => name.toLowerCase()));
  const tables: TableReading[] = [];
  const pages: PageReading[] = [];
  // Beside tables in an archive, PDFs and pictures are mostly brochures and logos.
  const readsPackedSheets =
    options.readSheets ?? !files.some((file) => file.inArchive && refusalOf(file) === undefined);
  for (const file of files) {
    await reported(file.name, reading, async () => {
      if (file.bytes.length === 0 && /\.(?:pdf|png|jpe?g)$/i.test(file.name) && !file.inArchive)
        throw InputError.at(file.name, 'this file is empty; download it again');
      const own = optionsFor(file.name, options);
      const givesCurves = !file.inArchive || (readsPackedSheets && !PAPERWORK.test(file.name));
      if (collector && sheetFormatOf(file)) await collector.document(file, givesCurves);
      if (sheetFormatOf(file) && givesCurves) {
        if (collector) return;
        // Loaded here, so that a command that reads only tables starts as quickly as it can.
        const { readPages } = await import('../sheets/read-pages.js');
        pages.push(...(await readPages(file, own, reading)));
      } else for await (const table of readFile(file, own, names, reading, collector)) tables.push(table);
    });
  }
  if (!collector) refuseUnknownSheets(options, tables, reading);
  return { files: files.length, tables, pages };
}

export function refuseUnknownSheets(
  options: ImportOptions,
  tables: { sheet?: string }[],
  { findings }: Reading,
): void {
  const sheets = new Set(tables.map(({ sheet }) => sheet?.toLowerCase()));
  const named = [options, ...Object.values(options.files ?? {})].flatMap(({ worksheets = {} }) =>
    Object.keys(worksheets),
  );
  for (const name of new Set(named.filter((one) => !sheets.has(one.toLowerCase()))))
    findings.error(
      'no-such-sheet',
      `no sheet is called ${quoted(name)}, as in the option worksheets; correct or remove it`,
    );
}

async function* readFile(
  file: Unpacked,
  options: FileOptions,
  allNames: Set<string>,
  reading: Reading,
  collector?: Collector,
): AsyncGenerator<TableReading, void, void> {
  const { findings, limits } = reading;
  const place = { file: file.name };
  const refusal = file.inArchive ? refusalOf(file) : undefined;
  if (refusal) return yield skipped(place, findings, refusal, PAPERWORK.test(file.name) ? 'note' : 'warning');
  if (formatOf(file) === 'text' && isEpanet(file))
    return collector ? await collector.document(file, true) : yield readEpanet(file, options, reading);

  let tables: Table[];
  let records = false;
  const fieldsLeftOut = new Set<string>();
  if (isJson(file)) {
    const documents = jsonDocuments(file, limits);
    const [document] = documents;
    records = !isGrid(document);
    const project = digitizerTable(file.name, document);
    const exported =
      allNames.has(file.name.toLowerCase().replace(/\.json$/, '.csv')) && /\.json$/i.test(file.name);
    if (project && exported)
      return yield skipped(place, findings, 'it is the project of the CSV file of the same name');
    const assumeModel = (name: string): unknown => reading.drafts.assumedModels.set(name, place);
    const arranged = collector ? Array.from(documents, (one) => collector.json(one)) : documents;
    tables = [
      project ?? jsonTable(file.name, arranged, fieldsLeftOut, options.model ? undefined : assumeModel),
    ];
  } else {
    // A table that is turned on its side no longer knows which of its cells are formulas.
    const isTurned = [options, ...Object.values(options.worksheets ?? {})].some(
      ({ mapping }) => mapping?.transposed,
    );
    tables = await readTables(file, limits, { keepUncalculated: !isTurned });
  }

  const form = options.mapping || collector ? [] : tables.filter((table) => isOfForm(table, tables));
  yield* readForm(form, options, reading);
  const about = {
    names: namesOf(file.name),
    oneOfSeveral: allNames.size > 1,
    oneOfSeveralSheets: tables.length > 1,
    records,
  };
  const others = tables.filter((table) => !form.includes(table));
  if (collector) collector.tables(others, about);
  else yield* readWorksheets(others, options, about, reading);
  for (const field of fieldsLeftOut) {
    const message = `the field ${quoted(field)} is left out`;
    if (collector) findings.warn('field-left-out', `${message}; if it states a term, type that in`, place);
    else findings.note('field-left-out', message, place);
  }
}

/** Why a file of an archive cannot hold curves, if it cannot. */
function refusalOf(file: InputFile): string | undefined {
  if (PAPERWORK.test(file.name)) return 'it holds no curves';
  if (sheetFormatOf(file))
    return 'it is a PDF or a picture, beside tables; to read it too, give the option readSheets';
  try {
    formatOf(file);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems[0]!.message;
  }
}

/** The file's name without its ending, then its folder's. WebPlotDigitizer names a project's folder, not its file. */
function namesOf(path: string): string[] {
  const [name = '', folder] = path
    .replace(/[/\\]wpd\.json$/i, '')
    .split(/[/\\]/)
    .toReversed();
  const inFolder = folder && /\.(?:zip|tar)[/\\]/i.test(path) && !/\.(?:zip|tar)$/i.test(folder);
  return [name.replace(/\.[a-z]{2,4}$/i, ''), ...(inFolder ? [folder] : [])];
}

/** An InputError of `read` becomes a finding. */
export async function reported(
  file: string,
  { findings }: Reading,
  read: () => void | Promise<void>,
): Promise<void> {
  try {
    await read();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LimitError) throw error;
    for (const { path, message } of error.problems)
      findings.error('unreadable-file', message, { file: path || file });
  }
}
