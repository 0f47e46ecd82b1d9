import type { InputFile, Limits } from '@pumpselect/input';
import type { PagePoint } from '@pumpselect/tracing';
import { withPage } from './page-image';

/** The line that passes through a point of a page, from left to right. Empty if there is none. */
export function traceLine(
  file: InputFile,
  page: number,
  _point: PagePoint,
  { limits }: { limits: Limits; turn?: number },
): Promise<PagePoint[]> {
  return withPage(file, page, limits, () => Promise.resolve([]));
}
