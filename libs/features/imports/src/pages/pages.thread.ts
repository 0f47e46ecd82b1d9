import { drawPage, traceLine } from '@pumpselect/curve-sheets';
import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { sheetFormatOf, unpack } from '@pumpselect/tables';
import { type Task, threadTask } from '@pumpselect/threads';
import { checkTracing, type ImportOptions, type ImportReport, parseTracing } from '@pumpselect/vendor-files';
import type { LineRequest } from './page.dto';

/** A task fetches what it needs once it has its turn, so that those which wait hold nothing. */
export interface PagesHost {
  /** The uploads that may be the file, or hold it. */
  uploads(): Promise<InputFile[]>;
  /** Each is JSON. */
  reading(): Promise<{ options: string; report: string }>;
}

export interface PageInput {
  file?: string;
  page: number;
  limits: Limits;
}

/** The one among the names of an import's sheets that `file` stands for. */
function chosenName(names: string[], file: string | undefined): string {
  const matching = names.filter((name) => file === undefined || name === file);
  if (matching.length === 1) return matching[0]!;
  const fault =
    matching.length === 0
      ? `the import has no ${file === undefined ? '' : 'such '}PDF or picture`
      : file === undefined
        ? 'is needed, since the import has several PDFs or pictures'
        : 'several files have this name; rename all but one, and send them again';
  throw InputError.at(
    'file',
    matching.length > 0 && file ? fault : `${fault}; name one as in the report's pages`,
  );
}

async function sheetOf({ file, limits }: PageInput, { host }: Task<PagesHost>): Promise<InputFile> {
  const sheets = (await host.uploads()).flatMap((upload) => unpack(upload, limits)).filter(sheetFormatOf);
  const name = chosenName(
    sheets.map((sheet) => sheet.name),
    file,
  );
  return sheets.find((sheet) => sheet.name === name)!;
}

export const draw = threadTask(async (input: PageInput & { width?: number }, task: Task<PagesHost>) =>
  drawPage(await sheetOf(input, task), input.page, input),
);

export const trace = threadTask(async (input: PageInput & LineRequest, task: Task<PagesHost>) =>
  traceLine(await sheetOf(input, task), input.page, { x: input.x, y: input.y }, input),
);

function jsonOf({ bytes }: InputFile): unknown {
  try {
    return JSON.parse(Buffer.from(bytes).toString());
  } catch {
    throw InputError.at('tracing', 'is not valid JSON');
  }
}

export const check = threadTask(
  async ({ file, page, body, limits }: PageInput & { body: InputFile }, { host }: Task<PagesHost>) => {
    const tracing = parseTracing(jsonOf(body));
    if (tracing.page !== page) throw InputError.at('tracing.page', `must be ${page}, as in the address`);
    const { options, report } = await host.reading();
    const { pages = [] } = JSON.parse(report) as ImportReport;
    const name = chosenName([...new Set(pages.map((each) => each.file))], file);
    const own = pages.filter((each) => each.file === name);
    return checkTracing(own, tracing, JSON.parse(options) as ImportOptions, limits);
  },
);
