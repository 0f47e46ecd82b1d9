import { linesOf } from './chart/lines';
import type { Drawing } from './drawing';
import type { PageSize, SheetFile } from './files/sheet-file';
import { areaOf } from './geometry';
import type { Ocr } from './picture/ocr';
import { pictureContent } from './picture/picture-content';
import { rasterOf } from './picture/raster';
import { type PageFindings, readDrawing } from './read-drawing';

export interface ReadPage extends PageFindings, PageSize {
  page: number;
  source: 'paths' | 'picture';
  turn?: number;
}

/** In points: programs that print charts round their places to a printer's dots. */
const PRECISION = 0.4;
const UNSEEN = 'its curves were traced from a picture, and no person has compared them with it';

/** From its paths and text where they give curves, and otherwise as a picture. */
export async function readPage(sheet: SheetFile, page: number, ocr: Ocr): Promise<ReadPage> {
  const drawing = await sheet.drawingOf(page);
  const { width, height, words } = drawing;
  const drawn = readDrawing({ ...linesOf(drawing), words, precision: PRECISION });
  const fromPaths: ReadPage = { ...drawn, page, width, height, source: 'paths' };
  if (!drawn.reason || !mayBeAPicture(drawing, drawn)) return fromPaths;

  const raster = await rasterOf(sheet, page, words.length > 0 && !isOnePicture(drawing) ? 0 : undefined);
  const content = await pictureContent(raster, words, ocr);
  const traced = content && readDrawing(content);
  if (!traced || traced.frames.length < Math.max(1, drawn.frames.length))
    return { ...fromPaths, ...(isOnePicture(drawing) && { source: 'picture', turn: raster.turn }) };
  return {
    ...traced,
    printed: drawn.printed,
    doubts: [UNSEEN, ...traced.doubts],
    page,
    width,
    height,
    source: 'picture',
    turn: raster.turn,
  };
}

function pictureShareOf({ pictures, width, height }: Drawing): number {
  return pictures.reduce((sum, box) => sum + areaOf(box), 0) / (width * height);
}

const isOnePicture = (drawing: Drawing): boolean => pictureShareOf(drawing) > 0.8;

/** It has a large picture; or axes but no stroked curve; or many lines and little text, as where letters are outlines. */
function mayBeAPicture(drawing: Drawing, { frames, axes }: PageFindings): boolean {
  const { strokes, words, smallShapes } = drawing;
  if (frames.length > 0) return axes.every(({ measures }) => measures);
  return (
    pictureShareOf(drawing) > 0.04 ||
    (smallShapes + strokes.length > 60 && words.length < 40) ||
    smallShapes > 100
  );
}
