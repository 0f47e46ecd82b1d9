import { linesOf } from './chart/lines';
import type { PageSize, SheetFile } from './files/sheet-file';
import { type PageFindings, readDrawing } from './read-drawing';

export interface ReadPage extends PageFindings, PageSize {
  page: number;
  source: 'paths' | 'picture';
  turn?: number;
}

/** In points: programs that print charts round their places to a printer's dots. */
const PRECISION = 0.4;

export async function readPage(sheet: SheetFile, page: number): Promise<ReadPage> {
  const drawing = await sheet.drawingOf(page);
  const { width, height, words } = drawing;
  return { ...readDrawing({ ...linesOf(drawing), words, precision: PRECISION }), page, width, height, source: 'paths' };
}
