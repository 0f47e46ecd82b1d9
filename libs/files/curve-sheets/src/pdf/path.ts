import { between, distance, type Point } from '../geometry';
import { applied, type Matrix } from './matrix';

/** pdf.js writes a path as these codes, each followed by its coordinates. */
const [MOVE, LINE, CUBIC, QUADRATIC] = [0, 1, 2, 3];
/** A Bézier curve is drawn in steps of about this length. */
const STEP = 2;
const MOST_STEPS = 48;

/** Each part of a path, as points on the page. */
export function partsOf(path: ArrayLike<number>, matrix: Matrix): Point[][] {
  const parts: Point[][] = [];
  let at = 0;
  const next = (): Point => applied(matrix, path[at++]!, path[at++]!);
  while (at < path.length) {
    const code = path[at++];
    const part = parts.at(-1);
    if (code === MOVE || (code === LINE && !part)) parts.push([next()]);
    else if (!part) break;
    else if (code === LINE) part.push(next());
    else if (code === CUBIC) part.push(...bezier([part.at(-1)!, next(), next(), next()]));
    else if (code === QUADRATIC) part.push(...bezier([part.at(-1)!, next(), next()]));
    else part.push(part[0]!);
  }
  return parts.filter((part) => part.length > 1 && part.every(({ x, y }) => Number.isFinite(x + y)));
}

/** By de Casteljau's construction; without its first point. */
function bezier(controls: Point[]): Point[] {
  const steps = Math.min(MOST_STEPS, Math.max(2, Math.ceil(distance(controls[0]!, controls.at(-1)!) / STEP)));
  return Array.from({ length: steps || 0 }, (_, step) => {
    let points = controls;
    while (points.length > 1) {
      const outer = points;
      points = outer.slice(1).map((point, at) => between(outer[at]!, point, (step + 1) / steps));
    }
    return points[0]!;
  });
}
