import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { withSheet } from './files/open-sheet';
import { PageFault, type SheetFile } from './files/sheet-file';

/** A page is never painted with more pixels than this. */
const MOST_PIXELS = 25_000_000;

/** A page as a PNG file, this many pixels wide. */
export function drawPage(
  file: InputFile,
  page: number,
  { limits, width = 1600 }: { limits: Limits; width?: number },
): Promise<Uint8Array> {
  return withPage(file, page, limits, async (sheet) => {
    const size = await sheet.sizeOf(page);
    const scale = Math.min(width / size.width, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
    return (await sheet.paint(page, scale)).encode('png');
  });
}

/** Throws an InputError where the file lacks the page, or the page is damaged. */
export function withPage<Result>(
  file: InputFile,
  page: number,
  limits: Limits,
  use: (sheet: SheetFile) => Promise<Result>,
): Promise<Result> {
  return withSheet(file, limits, async (sheet) => {
    if (!Number.isInteger(page) || page < 1 || page > sheet.pageCount)
      throw InputError.at(file.name, `it has no page ${page}; its last is ${sheet.pageCount}`);
    return use(sheet).catch((error: unknown) => {
      throw error instanceof PageFault ? InputError.at(`${file.name}, page ${page}`, error.message) : error;
    });
  });
}
