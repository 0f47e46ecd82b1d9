import { createHash } from 'node:crypto';
import { type InputFile, LimitError, LIMITS, type Limits } from '@pumpselect/input';
import type { SheetPage } from '@pumpselect/tracing';
import { LRUCache } from 'lru-cache';
import { withSheet } from './files/open-sheet';
import { PageFault, type SheetFile } from './files/sheet-file';
import { Ocr } from './picture/ocr';
import { type ReadPage, readPage } from './read-page';
import { wholeSheet } from './whole-sheet';

export interface SheetRequest {
  limits: Limits;
  /** Chooses the pages to read, given how many there are. Default: all. */
  choose?: (pageCount: number) => number[];
  /** Called before each page. It may throw, to stop the reading. */
  onProgress?: (done: number, total: number) => void | Promise<void>;
}

/** A preview, each answer and the commit all read the same file. */
const readPages = new LRUCache<string, ReadPage>({ max: 600 });

/**
 * Reads a PDF or a picture. A page that cannot be read is returned with the reason; a file that is damaged, locked or
 * past a limit throws an InputError.
 */
export function readSheet(
  file: InputFile,
  { limits, choose, onProgress }: SheetRequest,
): Promise<SheetPage[]> {
  const deadline = Date.now() + limits.sheetSeconds * 1000;
  const digest = createHash('sha256').update(file.bytes).digest('hex');
  const ocr = new Ocr();
  const reading = withSheet(file, limits, async (sheet) => {
    const chosen = choose?.(sheet.pageCount) ?? Array.from({ length: sheet.pageCount }, (_, at) => at + 1);
    if (chosen.length > limits.sheetPages) throw new LimitError(file.name, 'sheetPages', limits);
    const pages: ReadPage[] = [];
    for (const page of chosen) {
      await onProgress?.(pages.length, chosen.length);
      const key = `${digest} ${page} ${limits.picturePixels}`;
      try {
        if (!readPages.has(key) && Date.now() > deadline)
          throw new PageFault(
            `the ${limits.sheetSeconds} s for one file ran out before it; choose fewer pages, or raise ${LIMITS.sheetSeconds.setting}`,
          );
        pages.push(readPages.get(key) ?? (await readPage(sheet, page, ocr)));
        readPages.set(key, pages.at(-1));
      } catch (error) {
        if (!(error instanceof PageFault)) throw error;
        pages.push(await unread(sheet, page, error.message));
      }
    }
    return wholeSheet(pages);
  });
  return reading.finally(() => ocr.close());
}

async function unread(sheet: SheetFile, page: number, reason: string): Promise<ReadPage> {
  const size = await sheet.sizeOf(page).catch(() => ({ width: 0, height: 0 }));
  // Its one frame marks it as a page that may hold a chart, so that it is not left out in silence.
  const frames = [{ left: 0, top: 0, right: size.width, bottom: size.height }];
  return {
    page,
    ...size,
    source: 'paths',
    frames,
    axes: [],
    curves: [],
    printed: [],
    statements: [],
    doubts: [],
    remarks: [],
    reason,
  };
}
