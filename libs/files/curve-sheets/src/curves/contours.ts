// Lines of equal efficiency, on a plot of head.
import { lengthOf, widthOf } from '../geometry';
import { leastBy } from '../text/numbers';
import { curveOf, gapToEnds, gapToLine, type Line } from './curve';
import type { Label } from './labels';
import { shapeCost } from './shapes';

/** In sizes of the label's font. */
const FARTHEST_LEVEL = 2;

/** Gives each labelled contour its level and its axis. Returns the lines that may still be curves. */
export function markContours(lines: Line[], labels: readonly Label[]): Line[] {
  const panel = lines[0]?.panel;
  const head = panel?.axes.find(({ measures }) => measures === 'head');
  if (!panel || !head) return lines.filter(({ isFunction }) => isFunction);
  const width = widthOf(panel.frame);
  const falling = lines.filter(
    (line) => line.isFunction && shapeCost('head', curveOf(line, head)) < Infinity,
  );
  const longest = leastBy(falling, ({ points }) => points[0]!.x - points.at(-1)!.x);
  // The curves of a family start at about one flow, and are drawn with pens of one width.
  const startsWithFamily = ({ points }: Line): boolean =>
    points[0]!.x < (longest?.points[0]!.x ?? Infinity) + 0.12 * width;
  const others = lines.filter((line) => !line.isFunction || !startsWithFamily(line));
  const candidates = others.filter(({ points }) => lengthOf(points) > 0.03 * width);
  const levels = labels.flatMap(({ text, levelPct, bare }) => {
    // OCR makes a bare number of any speck.
    const level = levelPct ?? (text.isGuessed ? undefined : bare);
    return level && level >= 5 && level <= 95 ? { text, level } : [];
  });
  const links = levels
    .flatMap(({ text, level }) =>
      candidates.map((line) => ({
        text,
        level,
        line,
        gap:
          Math.min(
            gapToEnds(line, text.box) + gapToLine(line, text.box) / 4,
            2 * gapToLine(line, text.box) + text.size / 4,
          ) / text.size,
      })),
    )
    .filter(({ gap }) => gap < FARTHEST_LEVEL)
    .sort((a, b) => a.gap - b.gap);
  const used = new Set<object>();
  for (const { text, level, line } of links) {
    if (used.has(text) || (line.levelPct ?? level) !== level) continue;
    used.add(text);
    Object.assign(line, { levelPct: level, axis: head });
  }
  const contours = lines.filter(({ levelPct }) => levelPct);
  const isLikeAContour = (line: Line): boolean =>
    others.includes(line) &&
    contours.some(
      ({ width: own, colour }) => Math.abs(own - line.width) < 0.1 * own && colour === line.colour,
    );
  return lines.filter((line) => line.isFunction && !line.levelPct && !isLikeAContour(line));
}
