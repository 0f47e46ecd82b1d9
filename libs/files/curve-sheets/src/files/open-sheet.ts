import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { sheetFormatOf } from '@pumpselect/tables';
import { openPdf } from './open-pdf';
import { openPicture } from './open-picture';
import type { SheetFile } from './sheet-file';

/** Throws an InputError for a file that is damaged, locked or too large. */
export async function withSheet<Result>(
  file: InputFile,
  limits: Limits,
  use: (sheet: SheetFile) => Promise<Result>,
): Promise<Result> {
  const format = sheetFormatOf(file);
  if (!format) throw InputError.at(file.name, 'this is no PDF, PNG or JPEG file');
  const sheet = await (format === 'pdf' ? openPdf(file, limits) : openPicture(file, format, limits));
  try {
    return await use(sheet);
  } finally {
    await sheet.close();
  }
}
