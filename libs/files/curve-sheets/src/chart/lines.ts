// Sorts a page's strokes into rules, which are level or upright, and lines, which may be curves.
import { colourGap, type Drawing, patternOf, type Pen, type Rule, type Stroke } from '../drawing';
import { boxAround, distance, encloses, heightOf, lengthOf, type Point, widthOf } from '../geometry';

export interface PageLines {
  rules: Rule[];
  lines: Stroke[];
  /** Short level strokes, such as a legend has. */
  samples: Stroke[];
}

/** In points. */
const [TOUCHING, WIDEST_DASH_GAP, LEVEL, LONG, SHORTEST_SAMPLE, LONGEST_SAMPLE] = [0.35, 8, 0.15, 20, 6, 60];
/** Cosines of the sharpest turns within a line of pieces that touch, and of dashes. */
const [BEND, DASH_BEND] = [0.4, 0.94];

export function linesOf({ strokes, covers }: Drawing): PageLines {
  const page: PageLines = { rules: [], lines: [], samples: [] };
  for (const stroke of chained(strokes)) {
    const { points } = stroke;
    const box = boxAround(points);
    if (covers.some((cover) => cover.order > stroke.order && encloses(cover.box, box))) continue;
    const steps = points.slice(1).map((point, at): [Point, Point] => [points[at]!, point]);
    const isStraight = Math.min(widthOf(box), heightOf(box)) <= LEVEL;
    if (isStraight) page.rules.push(ruleOf({ x: box.left, y: box.top }, { x: box.right, y: box.bottom }));
    else if (steps.every((step) => isSquare(...step)) && steps.length <= 5)
      page.rules.push(...steps.map((step) => ruleOf(...step)));
    else if (distance(points[0]!, points.at(-1)!) <= TOUCHING)
      page.rules.push(
        ...steps
          .filter((step) => isSquare(...step) && distance(...step) > LONG)
          .map((step) => ruleOf(...step)),
      );
    else if (colourGap(stroke.colour, '#ffffff') > 10) page.lines.push(stroke);
    if (isStraight && widthOf(box) >= SHORTEST_SAMPLE && widthOf(box) <= LONGEST_SAMPLE)
      page.samples.push(stroke);
  }
  return { ...page, rules: merged(page.rules) };
}

export function isSamePen(a: Pen, b: Pen): boolean {
  return a.colour === b.colour && Math.abs(a.width - b.width) < 0.01 && a.dash.join() === b.dash.join();
}

/** A curve may be painted as thousands of strokes, one after another, or as a stroke for each dash. */
function chained(strokes: Stroke[]): Stroke[] {
  const chains: Stroke[] = [];
  // The lengths of the dashes and gaps so far, by turns.
  let lengths: number[] = [];
  const close = (): void => {
    const last = chains.at(-1);
    if (last && lengths.length > 3 && last.dash.length === 0) last.dash = patternOf(lengths);
  };
  for (const stroke of strokes) {
    const last = chains.at(-1);
    const points = stroke.points.filter(
      (point, at) => at === 0 || distance(point, stroke.points[at - 1]!) > 0,
    );
    if (points.length < 2) continue;
    if (last && isSamePen(last, stroke) && continues(last.points, points)) {
      const gap = distance(last.points.at(-1)!, points[0]!);
      if (gap > TOUCHING) lengths.push(gap, 0);
      lengths[lengths.length - 1]! += lengthOf(points);
      for (const point of points.slice(gap > 0 ? 0 : 1)) last.points.push(point);
      last.order = stroke.order;
    } else {
      close();
      chains.push({ ...stroke, points });
      lengths = [lengthOf(points)];
    }
  }
  close();
  return chains;
}

function continues(line: Point[], next: Point[]): boolean {
  const [before, end, start, after] = [line.at(-2)!, line.at(-1)!, next[0]!, next[1]!];
  const gap = distance(end, start);
  const bend = cosineOf(before, end, start, after);
  // Very short strokes are rounded to a printer's grid, and so point anywhere.
  if (gap <= TOUCHING)
    return Math.max(distance(before, end), distance(start, after)) < 2 ? bend > -0.5 : bend > BEND;
  return gap <= WIDEST_DASH_GAP && bend > DASH_BEND && cosineOf(before, end, end, start) > DASH_BEND;
}

function cosineOf(a: Point, b: Point, c: Point, d: Point): number {
  return ((b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y)) / (distance(a, b) * distance(c, d));
}

function isSquare(a: Point, b: Point): boolean {
  return Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) <= LEVEL;
}

function ruleOf(a: Point, b: Point): Rule {
  const isUpright = Math.abs(a.x - b.x) < Math.abs(a.y - b.y);
  const [across, along] = isUpright ? (['x', 'y'] as const) : (['y', 'x'] as const);
  return {
    isUpright,
    at: (a[across] + b[across]) / 2,
    from: Math.min(a[along], b[along]),
    to: Math.max(a[along], b[along]),
  };
}

/** Rules that continue one another become one. */
function merged(rules: Rule[]): Rule[] {
  const place = ({ at }: Rule): number => Math.round(at * 4);
  const joined: Rule[] = [];
  for (const rule of rules.toSorted(
    (a, b) => +a.isUpright - +b.isUpright || place(a) - place(b) || a.from - b.from,
  )) {
    const last = joined.at(-1);
    if (last?.isUpright === rule.isUpright && place(last) === place(rule) && rule.from <= last.to + 1)
      last.to = Math.max(last.to, rule.to);
    else joined.push({ ...rule });
  }
  return joined;
}
