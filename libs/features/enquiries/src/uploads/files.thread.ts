import { createHash } from 'node:crypto';
import type { Quote } from '@pumpselect/bids';
import { pumpKey } from '@pumpselect/curves';
import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { hasSheets } from '@pumpselect/tables';
import { type Task, threadTask } from '@pumpselect/threads';
import { type ImportReport, readBid, type SheetProgress } from '@pumpselect/vendor-files';
import {
  checkVendor,
  type ReadBids,
  type ReadingInput,
  refuseEstimate,
  tagged,
  toStore,
  tryOut,
} from './new-quotes';
import { joinedReport, refusedFor } from './reports';

interface FilesInput extends ReadingInput {
  uploadId: string;
  files: InputFile[];
  limits: Limits;
  /** If not, files with a PDF or a picture among them are left unread. */
  readsSheets: boolean;
}

export interface ReadingHost {
  onProgress(progress: SheetProgress): Promise<void>;
}

/** The reader leaves the doubts off a quote that is confirmed, but its report has them. */
function withDoubts(quote: Quote, { pumps }: ImportReport): Quote {
  const key = pumpKey({ ...quote.pump, speedRpm: quote.pump.speedRpm ?? 0 });
  const doubts = [...new Set(pumps.flatMap((pump) => (pumpKey(pump) === key ? pump.doubts : [])))];
  return doubts.length > 0 ? { ...quote, doubts } : quote;
}

async function readFile(
  input: FilesInput,
  index: number,
  task: Task<ReadingHost>,
): Promise<ReadBids & { report: ImportReport }> {
  const { options, limits, uploadId } = input;
  const { name, bytes } = input.files[index]!;
  const file = { uploadId, index, name, sha256: createHash('sha256').update(bytes).digest('hex') };
  const onProgress = (progress: SheetProgress): Promise<void> => {
    task.step();
    return task.host.onProgress(progress);
  };
  const { report, quotes: read } = await readBid({ name, bytes }, options, { limits, onProgress });
  if (!report.accepted) return { report, quotes: [] };
  try {
    const quotes = tagged(read, input, name);
    checkVendor(quotes, input);
    for (const { pump } of quotes) refuseEstimate(pump, name);
    task.step();
    tryOut(quotes, input);
    const source = { file, catalogPump: null, confirmedBy: null };
    const doubted = options.confirm ? quotes.map((quote) => withDoubts(quote, report)) : quotes;
    return { report, quotes: doubted.map((quote) => toStore(quote, source, input)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const refused = refusedFor(error, report, name);
    const { tags } = input.enquiry;
    if (tags.length === 1 || input.revised || read.every(({ tag }) => tag !== null))
      return { report: refused, quotes: [] };
    const question = {
      option: 'tag',
      file: name,
      message: 'Which service is this a bid for?',
      choices: tags,
    };
    return { report: { ...refused, questions: [...refused.questions, question] }, quotes: [] };
  }
}

/** Each file is read alone, so that two for one model stand side by side. */
export const readFiles = threadTask(
  async (input: FilesInput, task: Task<ReadingHost>): Promise<ReadBids | 'has-sheets'> => {
    if (!input.readsSheets && hasSheets(input.files, input.limits)) return 'has-sheets';
    const read = [];
    for (const index of input.files.keys()) read.push(await readFile(input, index, task));
    return {
      report: joinedReport(read.map(({ report }) => report)),
      quotes: read.flatMap(({ quotes }) => quotes),
    };
  },
);
