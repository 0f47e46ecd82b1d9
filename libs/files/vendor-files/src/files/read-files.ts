import { InputError, type InputFile, LimitError } from '@pumpselect/input';
import { formatOf, readTables, sheetFormatOf, type Table, unpack } from '@pumpselect/tables';
import { isOfForm, readForm } from '../gaps/read-form';
import { matchesFile, optionsFor } from '../options/file-options';
import type { FileOptions, ImportOptions } from '../options/import-options';
import { namesFlow } from '../reading/heading-rows';
import { readTable } from '../reading/read-table';
import { addFacts } from '../reading/rivals';
import type { Reading } from '../reading/source';
import type { PageReading, TableReading } from '../report/import-report';
import { quoted } from '../report/wording';
import { namesAnOutline } from '../vocabulary/names';
import type { Facts } from '../vocabulary/roles';
import { namesAnotherPart } from '../vocabulary/unrelated';
import { digitizerTable } from './digitizer-project';
import { isJson, jsonDocuments } from './parse-json';
import { isGrid, jsonTable } from './json-table';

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

/** Reads every table and sheet of an upload into the drafts. Throws a LimitError; any other fault becomes a finding. */
export async function readFiles(
  uploads: InputFile[],
  options: ImportOptions,
  reading: Reading,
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
      const own = optionsFor(file.name, options);
      if (sheetFormatOf(file) && (!file.inArchive || (readsPackedSheets && !PAPERWORK.test(file.name)))) {
        // Loaded here, so that a command that reads only tables starts as quickly as it can.
        const { readPages } = await import('../sheets/read-pages.js');
        pages.push(...(await readPages(file, own, reading)));
      } else for await (const table of readFile(file, own, names, reading)) tables.push(table);
    });
  }
  return { files: files.length, tables, pages };
}

async function* readFile(
  file: Unpacked,
  options: FileOptions,
  allNames: Set<string>,
  reading: Reading,
): AsyncGenerator<TableReading, void, void> {
  const { findings, limits } = reading;
  const skip = (
    place: { file: string; sheet?: string },
    reason: string,
    severity: 'note' | 'warning' = 'note',
  ): TableReading => {
    findings.add({ severity, code: 'table-skipped', message: `skipped: ${reason}`, ...place });
    return { ...place, layout: 'skipped', columns: [], points: 0 };
  };
  const refusal = file.inArchive ? refusalOf(file) : undefined;
  if (refusal)
    return yield skip({ file: file.name }, refusal, PAPERWORK.test(file.name) ? 'note' : 'warning');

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
      return yield skip({ file: file.name }, 'it is the project of the CSV file of the same name');
    tables = [project ?? jsonTable(file.name, documents, fieldsLeftOut)];
  } else {
    // A table that is turned on its side no longer knows which of its cells are formulas.
    tables = await readTables(file, limits, { keepUncalculated: !options.mapping?.transposed });
  }

  const wanted = options.mapping?.sheets?.map((name) => name.toLowerCase());
  for (const name of tables[0]?.sheet === undefined ? [] : (wanted ?? [])) {
    if (tables.some(({ sheet }) => sheet?.toLowerCase() === name)) continue;
    findings.error('no-such-sheet', `it has no sheet ${quoted(name)}; correct the mapping's sheets`, {
      file: file.name,
    });
  }
  const names = namesOf(file.name);
  let [cover, covers]: [Facts, Facts] = [{}, {}];
  const form = options.mapping ? [] : tables.filter((table) => isOfForm(table, tables));
  yield* readForm(form, options, reading);
  for (const table of tables.filter((each) => !form.includes(each))) {
    const { sheet, hidden } = table;
    const place = { file: file.name, ...(sheet !== undefined && { sheet }) };
    const listed = sheet === undefined ? undefined : wanted?.includes(sheet.toLowerCase());
    if (listed === false) yield skip(place, 'the mapping does not list it');
    else if (hidden && !listed) yield skip(place, 'it is hidden; to import it, show it', 'warning');
    else if (!options.mapping && (sheet ?? allNames.size > 1) && namesAnOutline(sheet ?? names[0]!))
      yield skip(place, 'by its name, it is the outline of a chart and no curve');
    else if (!listed && tables.length > 1 && isAboutAnotherPart(table))
      yield skip(place, 'by its name, it is about another part than the pump');
    else {
      const read = readTable(
        {
          table,
          place,
          options,
          names,
          oneOfSeveral: allNames.size > 1,
          oneOfSeveralSheets: tables.length > 1,
          records,
          cover,
        },
        reading,
      );
      // Cover sheets with no curves between them speak of the same pumps.
      covers = read.cover ? addFacts(covers, read.cover) : read.table.points > 0 ? {} : covers;
      cover = { ...cover, ...covers };
      yield read.table;
    }
  }
  for (const field of fieldsLeftOut)
    findings.note('field-left-out', `the field ${quoted(field)} is left out`, { file: file.name });
}

/** On a sheet called `Motor`, the model, the speed and the price are the motor's. */
function isAboutAnotherPart({ sheet, rows }: Table): boolean {
  if (!sheet || !namesAnotherPart(sheet)) return false;
  for (const { cells } of rows) if (cells.some(namesFlow)) return false;
  return true;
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

async function reported(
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
