import type { Stroke, Text } from '../drawing';
import { centreOf } from '../geometry';
import { leastBy, medianOf } from '../text/numbers';
import { colourOf, dashOf } from './curves-in-field';
import { fieldOf, type Run } from './follow';
import type { Raster } from './raster';

/** In sizes of the font. */
const FARTHEST = 8;

/** The short level stroke at a text's left, as in a legend. All lengths are in pixels. */
export function sampleBefore({ box, size }: Text, raster: Raster, hidden: Uint8Array): Stroke | undefined {
  const { y } = centreOf(box);
  const { columns } = fieldOf(
    raster,
    { left: box.left - FARTHEST * size, right: box.left - 2, top: y - 0.6 * size, bottom: y + 0.6 * size },
    hidden,
  );
  const runs: Run[] = [];
  for (const column of columns.toReversed()) {
    const run = leastBy(column, (one) => Math.abs(one.y - (runs[0]?.y ?? y)), runs[0] ? 1.5 : 0.4 * size);
    if (!run) continue;
    if (run.mass > size / 2 || (runs.at(-1)?.x ?? box.left) - run.x > (runs[0] ? 0.7 : 1.5) * size) break;
    runs.push(run);
  }
  const points = runs.toReversed();
  if (points.length < 5 || points.at(-1)!.x - points[0]!.x < size) return undefined;
  // A curve, or a line of the grid, goes on.
  const before = columns.flat().filter(({ x }) => x < points[0]!.x && x > points[0]!.x - size / 3);
  if (points[0]!.x < box.left - (FARTHEST - 0.7) * size || before.length > size / 4) return undefined;
  const width = medianOf(runs.map(({ mass }) => mass));
  return {
    points: [points[0]!, points.at(-1)!],
    width,
    colour: colourOf(runs),
    dash: dashOf(points, { isHidden: () => false }),
    order: 0,
  };
}
