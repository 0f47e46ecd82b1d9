import { type InputFile, type Limits } from '@pumpselect/input';
import type { SheetPage } from '@pumpselect/tracing';
import { withSheet } from './files/open-sheet';

export interface SheetRequest {
  limits: Limits;
  /** Chooses the pages to read, given how many there are. Default: all. */
  choose?: (pageCount: number) => number[];
  /** Called before each page. It may throw, to stop the reading. */
  onProgress?: (done: number, total: number) => void | Promise<void>;
}

export function readSheet(
  file: InputFile,
  { limits, choose, onProgress }: SheetRequest,
): Promise<SheetPage[]> {
  return withSheet(file, limits, async (sheet) => {
    const chosen = choose?.(sheet.pageCount) ?? Array.from({ length: sheet.pageCount }, (_, at) => at + 1);
    const pages: SheetPage[] = [];
    for (const page of chosen) {
      await onProgress?.(pages.length, chosen.length);
      const tracing = { page, pump: {}, axes: [], curves: [] };
      pages.push({
        page,
        ...(await sheet.sizeOf(page)),
        source: 'picture',
        frames: [],
        tracing,
        printed: [],
        doubts: [],
        reason: 'no chart was found on it',
      });
    }
    return pages;
  });
}
