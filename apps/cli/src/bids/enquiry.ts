import { enquiryRequestPdf, enquiryRequestXlsx } from '@pumpselect/reports';
import { Settings } from '@pumpselect/settings';
import { formatFor, readInput, write } from '../files';
import { describeColumns } from '../list-columns';
import { REQUEST_FORMATS, type RequestFlags } from './bid-flags';
import { enquiredPlant } from './enquired-plant';

export async function enquiry(path: string, flags: RequestFlags): Promise<void> {
  const { limits } = new Settings(process.env);
  const { tag: tags = [], name, units, out, column, headerRow } = flags;
  const file = { ...(await readInput(path, limits)), column, headerRow };
  if (flags.showColumns) return write(await describeColumns(file, limits, file), out);
  const format = formatFor(flags, REQUEST_FORMATS);
  const { heading, services } = await enquiredPlant(file, { tags, name }, limits);
  const source = { ...heading, createdAt: new Date().toISOString(), services, units };
  await write(format === 'pdf' ? enquiryRequestPdf(source) : enquiryRequestXlsx(source), out);
}
