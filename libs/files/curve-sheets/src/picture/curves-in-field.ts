// Finds every line in a plot of a picture, and measures its pen. All lengths are in pixels.
import { patternOf, type Stroke } from '../drawing';
import { boxAround, distance, gapToPoint, heightOf, type Point, widthOf, yAt } from '../geometry';
import { leastBy, medianOf } from '../text/numbers';
import { type Field, follow, type Run, type Track } from './follow';

/** As a part of the plot's width. */
const NARROWEST = 0.12;
const [MOST_SEEDS, MOST_LINES] = [1500, 60];
const [POINTS, THICKEST, STRETCH] = [48, 14, 40];

export function strokesIn(field: Field): Stroke[] {
  const [used, tried] = [new Set<Run>(), new Set<Run>()];
  const tracks: Track[] = [];
  for (const seed of strandsOf(field).slice(0, MOST_SEEDS)) {
    if (seed.filter((run) => used.has(run) || tried.has(run)).length > seed.length / 2) continue;
    const track = withFirmEnds(follow(field, seed));
    const own = track.runs.filter((run) => !used.has(run));
    for (const run of seed) tried.add(run);
    if (spanOf(track) < NARROWEST * widthOf(field.box) || track.runs.length === 0) continue;
    // A line that was lost at a label may be followed across it from the other side.
    const same = tracks.find((other) => isSameLine(track, other));
    if (same)
      Object.assign(same, { runs: united(same.runs, track.runs), inked: united(same.inked, track.inked) });
    else if (own.length >= Math.max(0.12 * spanOf(track), 0.2 * track.runs.length)) tracks.push(track);
    else continue;
    for (const run of track.runs) used.add(run);
    if (tracks.length === MOST_LINES) break;
  }
  // What is left of a line of the grid is level, and a black box is no line at all.
  return withoutMixtures(tracks)
    .map((track) => strokeOf(track, field))
    .filter(
      ({ points, width }) =>
        heightOf(boxAround(points)) > 4 + widthOf(boxAround(points)) / 200 && width < THICKEST,
    );
}

/** Where lines run together, a track may change from one to another. Such a one has nothing of its own. */
function withoutMixtures(tracks: Track[]): Track[] {
  const kept = new Set(tracks);
  const ownShareOf = (track: Track): number => {
    const others = [...kept].filter((other) => other !== track);
    const isOn = ({ x, y }: Point, { inked }: Track): boolean =>
      x >= inked[0]!.x && x <= inked.at(-1)!.x && Math.abs(yAt(inked, x) - y) < 3.5;
    return (
      track.inked.filter((point) => !others.some((other) => isOn(point, other))).length / track.inked.length
    );
  };
  for (let mixture; (mixture = leastBy([...kept].toReversed(), ownShareOf, 0.06));) kept.delete(mixture);
  return [...kept];
}

const spanOf = ({ inked }: Track): number => inked.at(-1)!.x - inked[0]!.x;

/** Each end is a stretch that is about as fully inked as the rest. What lies beyond is the edge of a label, or of the grid. */
function withFirmEnds(track: Track): Track {
  const { inked, runs } = track;
  const needed = Math.floor((0.6 * STRETCH * inked.length) / (spanOf(track) + 1));
  const isFull = (at: number, step: number): boolean =>
    Math.abs((inked[at + step * needed]?.x ?? Infinity) - inked[at]!.x) <= STRETCH;
  const [first, last] = [inked.find((_, at) => isFull(at, 1)), inked.findLast((_, at) => isFull(at, -1))];
  if (!first || !last || first.x >= last.x) return track;
  const isWithin = ({ x }: Point): boolean => x >= first.x && x <= last.x;
  return { runs: runs.filter(isWithin), inked: inked.filter(isWithin) };
}

/** They overlap, and nowhere part. */
function isSameLine(a: Track, b: Track): boolean {
  const shared = a.inked.filter(({ x }) => x > b.inked[0]!.x + 10 && x < b.inked.at(-1)!.x - 10);
  return (
    shared.length > 20 &&
    shared.filter(({ x, y }) => Math.abs(yAt(b.inked, x) - y) > 2.5).length < 0.03 * shared.length
  );
}

function united<Place extends Point>(places: Place[], more: Place[]): Place[] {
  return [
    ...more.filter(({ x }) => x < places[0]!.x),
    ...places,
    ...more.filter(({ x }) => x > places.at(-1)!.x),
  ];
}

/** The line that passes nearest to a point, within this distance. */
export function strokeAt(field: Field, point: Point, reach: number): Stroke | undefined {
  const gapOf = (strand: Run[]): number =>
    Math.min(...strand.map(({ x, top, bottom }) => gapToPoint({ left: x, right: x, top, bottom }, point))) +
    20 / strand.length;
  const seed = leastBy(strandsOf(field), gapOf, reach);
  const track = seed && withFirmEnds(follow(field, seed));
  return track && track.runs.length > 10 ? strokeOf(track, field) : undefined;
}

/** Runs that follow one another with no fork and no sudden change, longest first. */
function strandsOf({ columns }: Field): Run[][] {
  const strands: Run[][] = [];
  let open = new Map<Run, Run[]>();
  const touches = (a: Run, b: Run): boolean => a.top <= b.bottom && b.top <= a.bottom;
  for (const runs of columns) {
    const before = [...open.keys()];
    const next = new Map<Run, Run[]>();
    for (const run of runs.filter(({ mass }) => mass < 30)) {
      const [only, other] = before.filter((one) => touches(one, run));
      const goesOn =
        only &&
        !other &&
        runs.filter((one) => touches(one, only)).length === 1 &&
        Math.abs(run.mass - only.mass) < 1 + 0.25 * only.mass;
      const strand = goesOn ? open.get(only)! : strands[strands.push([]) - 1]!;
      strand.push(run);
      next.set(run, strand);
    }
    open = next;
  }
  return strands.filter(({ length }) => length >= 3).sort((a, b) => b.length - a.length);
}

function strokeOf(track: Track, field: Field): Stroke {
  const { runs, inked } = track;
  const [from, to] = [inked[0]!.x, inked.at(-1)!.x];
  const points = Array.from({ length: POINTS }, (_, at) => {
    const x = from + ((to - from) * at) / (POINTS - 1);
    return { x, y: smoothed(inked, x, Math.max(25, (to - from) / 14)) };
  });
  const slopeAt = (x: number): number => {
    const at = Math.min(POINTS - 2, Math.floor(((x - from) / (to - from)) * (POINTS - 1)));
    return (points[at + 1]!.y - points[at]!.y) / (points[at + 1]!.x - points[at]!.x);
  };
  const width = medianOf(runs.map(({ x, mass }) => mass / Math.hypot(1, slopeAt(x))));
  return { points, width, colour: colourOf(runs), dash: dashOf(inked, field), order: 0 };
}

/** By a parabola through the points nearby, weighted by their nearness. */
function smoothed(points: readonly Point[], x: number, least: number): number {
  const gaps = points.map((point) => Math.abs(point.x - x)).sort((a, b) => a - b);
  const reach = Math.max(least, 1.3 * gaps[Math.min(gaps.length - 1, Math.floor(least))]!);
  const s = [0, 0, 0, 0, 0];
  const t = [0, 0, 0];
  for (const point of points) {
    const u = (point.x - x) / reach;
    if (Math.abs(u) >= 1) continue;
    for (let power = 0, term = (1 - u * u) ** 2; power < 5; power++, term *= u) {
      s[power]! += term;
      if (power < 3) t[power]! += term * point.y;
    }
  }
  const [s0, s1, s2, s3, s4] = s as [number, number, number, number, number];
  const [a, b, c] = [s2 * s4 - s3 * s3, s2 * s3 - s1 * s4, s1 * s3 - s2 * s2];
  const determinant = s0 * a + s1 * b + s2 * c;
  return determinant > 1e-9 ? (t[0]! * a + t[1]! * b + t[2]! * c) / determinant : t[0]! / s0;
}

/** At full depth, since a thin line is paler than a thick one of the same colour. */
export function colourOf(runs: readonly Run[]): string {
  const depthOf = ({ colour }: Run): number => 765 - colour[0] - colour[1] - colour[2];
  const darkest = runs
    .toSorted((a, b) => depthOf(b) - depthOf(a))
    .slice(runs.length >> 3, Math.max(1, runs.length >> 1));
  const depths = [0, 1, 2].map((channel) => 255 - medianOf(darkest.map(({ colour }) => colour[channel]!)));
  const most = Math.max(1, ...depths);
  return `#${depths
    .map((depth) =>
      Math.round(255 - (255 * depth) / most)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** Empty unless gaps come all along it. Those where the grid was lifted do not count. */
export function dashOf(inked: readonly Point[], field: Pick<Field, 'isHidden'>): number[] {
  const lengths: number[] = [];
  let start = inked[0]!;
  for (const [at, point] of inked.entries()) {
    const before = inked[at - 1];
    if (!before || point.x - before.x < 2.5) continue;
    if (
      [0.25, 0.5, 0.75].some((share) =>
        field.isHidden(before.x + (point.x - before.x) * share, before.y + (point.y - before.y) * share),
      )
    )
      continue;
    lengths.push(distance(start, before) + 1, distance(before, point) - 1);
    start = point;
  }
  const whole = distance(inked[0]!, inked.at(-1)!);
  return lengths.length >= Math.max(2, whole / 45) ? patternOf([...lengths, 0]) : [];
}
