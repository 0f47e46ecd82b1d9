import type { InputFile, Limits } from '@pumpselect/input';
import type { PagePoint } from '@pumpselect/tracing';
import { withPage } from './page-image';
import { strokeAt } from './picture/curves-in-field';
import { fieldOf } from './picture/follow';
import { gridOf } from './picture/grid';
import { liftGrid } from './picture/lift-grid';
import { rasterOf } from './picture/raster';
import { thinned } from './traced';

/** In pixels: how far a click may miss its line. */
const REACH = 22;

/** The line that passes through a point of a page, from left to right. Empty if there is none. */
export function traceLine(
  file: InputFile,
  page: number,
  point: PagePoint,
  { limits, turn = 0 }: { limits: Limits; turn?: number },
): Promise<PagePoint[]> {
  return withPage(file, page, limits, async (sheet) => {
    const raster = await rasterOf(sheet, page, turn);
    const { width, height, scale } = raster;
    const field = fieldOf(
      raster,
      { left: 0, top: 0, right: width, bottom: height },
      liftGrid(raster, gridOf(raster)),
    );
    const stroke = strokeAt(field, { x: point.x * scale, y: point.y * scale }, REACH);
    return stroke ? thinned(stroke.points.map(({ x, y }) => ({ x: x / scale, y: y / scale }))) : [];
  });
}
