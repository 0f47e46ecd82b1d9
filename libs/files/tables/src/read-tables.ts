import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { ExpansionLimit } from './expansion-limit';
import { formatOf } from './file-format';
import type { Table } from './table';
import { csvRows } from './text/csv-rows';
import { cleanText, decodeText } from './text/decode';
import { separatorOf } from './text/separator';
import { refusingUncalculated } from './workbook/formulas';
import { readWorkbook } from './workbook/read-workbook';

/** The first line with which a file tells Excel its separator. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i;

export interface ReadOptions {
  /**
   * A formula that was never calculated throws an InputError when its row is reached. A reader that looks at the
   * `details` of each cell that it uses can keep them, and so pass over those that it does not need.
   */
  keepUncalculated?: boolean;
}

/** One table for a CSV or TSV file, one for each sheet of a workbook. Throws InputError or LimitError. */
export async function readTables(
  file: InputFile,
  limits: Limits,
  { keepUncalculated }: ReadOptions = {},
): Promise<Table[]> {
  if (file.bytes.length > limits.unpackedBytes) throw new LimitError(file.name, 'unpackedBytes', limits);
  const format = formatOf(file);
  if (format === 'workbook') {
    const tables = await readWorkbook(file, limits);
    return keepUncalculated ? tables : tables.map(refusingUncalculated);
  }
  if (format === 'text') return [textTable(file)];
  throw InputError.at(
    file.name,
    `this is ${format === 'zip' ? 'an archive' : 'JSON'}, not a table; send CSV or XLSX`,
  );
}

function textTable({ name, bytes }: InputFile): Table {
  const whole = cleanText(decodeText(bytes));
  const stated = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(stated?.[0].length ?? 0);
  const separator = stated?.[1] ?? separatorOf(text);
  const rows = new ExpansionLimit().guard({ file: name }, (stored) => csvRows(text, separator, name, stored));
  return { file: name, separator, rows };
}
