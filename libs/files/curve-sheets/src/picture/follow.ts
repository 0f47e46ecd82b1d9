// Follows a line from column to column with a Kalman filter, through grid lines, crossings and the gaps of dashes.
import type { Box, Point } from '../geometry';
import { medianOf } from '../text/numbers';
import type { Raster } from './raster';

/** A stretch of ink in one column. */
export interface Run extends Point {
  top: number;
  bottom: number;
  /** Its height if it were solid. */
  mass: number;
  /** Of its darkest pixel. */
  colour: [number, number, number];
}

/** The part of a raster in which lines are followed. */
export interface Field {
  box: Box;
  /** By column, from the box's left. */
  columns: Run[][];
  /** Whether a line of the grid or a label may hide what is at a pixel. */
  isHidden(x: number, y: number): boolean;
}

export interface Track {
  /** Where the line was seen alone, from left to right. */
  runs: Run[];
  /** Every column in which there is ink on it. */
  inked: Point[];
}

const [EDGE, CORE] = [50, 80];
/** In pixels: the widest gap between dashes, and the longest way that a line is followed unseen. */
const [WIDEST_GAP, LONGEST_UNSEEN] = [26, 260];
const STEEPEST = 5;
/** How fast a curve's bend may change from column to column, and how far a measured centre may be off. */
const [WANDER, NOISE] = [1.2e-4, 0.6];

export function fieldOf({ ink, rgba, width, height }: Raster, area: Box, hidden: Uint8Array): Field {
  const box = {
    left: Math.max(0, Math.round(area.left)),
    right: Math.min(width, Math.round(area.right)),
    top: Math.max(0, Math.round(area.top)),
    bottom: Math.min(height, Math.round(area.bottom)),
  };
  const columns: Run[][] = [];
  for (let x = box.left; x < box.right; x++) {
    const runs: Run[] = [];
    for (let y = box.top; y < box.bottom; y++) {
      if (ink[y * width + x]! < EDGE) continue;
      const top = y;
      let [sum, moment, darkest] = [0, 0, y * width + x];
      for (let at = darkest; y < box.bottom && ink[at]! >= EDGE; y++, at += width) {
        sum += ink[at]!;
        moment += ink[at]! * y;
        if (ink[at]! > ink[darkest]!) darkest = at;
      }
      if (ink[darkest]! < CORE) continue;
      const colour: Run['colour'] = [rgba[4 * darkest]!, rgba[4 * darkest + 1]!, rgba[4 * darkest + 2]!];
      runs.push({
        x: x + 0.5,
        y: moment / sum + 0.5,
        top,
        bottom: y,
        mass: sum / ink[darkest]!,
        colour,
      });
    }
    columns.push(runs);
  }
  return { box, columns, isHidden: (x, y) => hidden[Math.floor(y) * width + Math.floor(x)] === 1 };
}

/** The height, the slope and the bend of a line, with their covariances. */
class Course {
  bend = 0;
  private p: [yy: number, ys: number, yb: number, ss: number, sb: number, bb: number];

  constructor(
    public y: number,
    public slope: number,
    slopeDoubt: number,
  ) {
    this.p = [1, 0, 0, slopeDoubt ** 2, 0, 0.003 ** 2];
  }

  get doubt(): number {
    return Math.sqrt(this.p[0]);
  }

  advance(): void {
    const [yy, ys, yb, ss, sb, bb] = this.p;
    this.y += this.slope;
    this.slope += this.bend;
    const wander = WANDER * (1 + this.slope ** 2);
    this.p = [yy + 2 * ys + ss, ys + yb + ss + sb, yb + sb, ss + 2 * sb + bb, sb + bb, bb + wander ** 2];
  }

  correct(y: number, noise: number): void {
    const [yy, ys, yb, ss, sb, bb] = this.p;
    const [total, miss] = [yy + noise ** 2, y - this.y];
    this.y += (yy / total) * miss;
    this.slope += (ys / total) * miss;
    this.bend += (yb / total) * miss;
    this.p = [
      yy - (yy * yy) / total,
      ys - (yy * ys) / total,
      yb - (yy * yb) / total,
      ss - (ys * ys) / total,
      sb - (ys * yb) / total,
      bb - (yb * yb) / total,
    ];
  }

  reverse(): void {
    this.slope = -this.slope;
    this.p[1] = -this.p[1];
    this.p[4] = -this.p[4];
  }
}

/** The whole line of which these runs, in neighbouring columns, are a part. */
export function follow(field: Field, seed: readonly Run[]): Track {
  const [first, last] = [seed[0]!, seed.at(-1)!];
  const start = seed[seed.length >> 2]!;
  const near = seed[Math.min(seed.length - 1, (seed.length >> 2) + 12)]!;
  const slope = near === start ? 0 : (near.y - start.y) / (near.x - start.x);
  const pen = {
    mass:
      medianOf(seed.map(({ mass }) => mass)) / Math.hypot(1, (last.y - first.y) / (last.x - first.x || 1)),
    colour: [0, 1, 2].map((channel) => medianOf(seed.map(({ colour }) => colour[channel]!))),
  };
  const course = (): Course => new Course(start.y, slope, Math.min(0.8, 3 / seed.length));
  const rightward = walk(field, course(), start, 1, pen);
  // The way back begins with what was learnt on the way out.
  const back = course();
  const learnt = rightward.runs.filter(({ x }) => x < start.x + 120).toReversed();
  if (learnt.length > 8) {
    Object.assign(back, {
      y: learnt[0]!.y,
      slope: (learnt[0]!.y - learnt[8]!.y) / (learnt[0]!.x - learnt[8]!.x),
    });
    back.reverse();
    for (let x = learnt[0]!.x - 1, at = 1; x >= start.x; x--) {
      back.advance();
      if (learnt[at]?.x === x) back.correct(learnt[at++]!.y, NOISE);
    }
  } else back.reverse();
  const leftward = walk(field, back, start, -1, pen);
  return {
    runs: [...leftward.runs.toReversed(), start, ...rightward.runs],
    inked: [...leftward.inked.toReversed(), start, ...rightward.inked],
  };
}

function walk(
  field: Field,
  course: Course,
  start: Run,
  step: 1 | -1,
  pen: { mass: number; colour: number[] },
): Track {
  const track: Track = { runs: [], inked: [] };
  const { box, columns } = field;
  let [gap, unseen, mass] = [0, 0, pen.mass];
  for (let x = start.x + step; x > box.left && x < box.right; x += step) {
    course.advance();
    const { y, slope, doubt } = course;
    if (y < box.top - 2 || y > box.bottom + 2 || Math.abs(slope) > STEEPEST) break;
    const stretch = Math.hypot(1, slope);
    const slack = Math.min(2.5 * doubt, 12) + 0.9 * stretch;
    let best: Run | undefined;
    let least = Infinity;
    for (const run of columns[Math.floor(x) - box.left]!) {
      if (y < run.top - slack || y > run.bottom + slack) continue;
      const cost = Math.abs(run.y - y) + hueGap(run.colour, pen.colour) / 15;
      if (cost < least) [best, least] = [run, cost];
    }
    const isAlone =
      best !== undefined &&
      Math.abs(best.y - y) <= slack + 0.2 * mass &&
      best.mass < (1.3 * mass + 0.8) * stretch &&
      hueGap(best.colour, pen.colour) < 75;
    if (best && isAlone) {
      // A run that the grid has cut is thinner than the line, and off its centre.
      const isWhole = best.mass > 0.6 * mass * stretch;
      course.correct(best.y, NOISE * stretch * (isWhole ? 1 : 2.5));
      if (isWhole || !field.isHidden(x, y)) mass += 0.02 * (best.mass / stretch - mass);
      track.runs.push(best);
      track.inked.push(best);
      [gap, unseen] = [0, 0];
    } else if (best && y > best.top - 1 && y < best.bottom + 1) {
      // Within a crossing, it is known only to lie inside the ink.
      const half = Math.min((mass * stretch) / 2, (best.bottom - best.top) / 2);
      const inside = Math.min(Math.max(y, best.top + half), best.bottom - half);
      course.correct(inside, inside === y ? 2 * (best.bottom - best.top) : 1.5 * stretch);
      track.inked.push({ x, y: course.y });
      gap = 0;
      unseen += 0.3;
    } else {
      gap += field.isHidden(x, y) ? 0.1 : stretch;
      unseen += 1;
    }
    if (gap > WIDEST_GAP || unseen > LONGEST_UNSEEN) break;
  }
  return trimmed(track, step);
}

/** A few stray pixels beyond a gap, or the crossing of another line, do not lengthen it. */
function trimmed({ runs, inked }: Track, step: number): Track {
  let count = runs.length;
  while (count > 0 && (count < 3 || Math.abs(runs[count - 1]!.x - runs[count - 3]!.x) > 3)) count--;
  // Beyond the end of a solid line, ink after a gap is a label's.
  const isSolid = inked.length > 0.85 * Math.abs((inked.at(-1)?.x ?? 0) - (inked[0]?.x ?? 0));
  const lastGap = inked.findLastIndex(
    ({ x }, at) => at > 0 && at > inked.length - 25 && Math.abs(x - inked[at - 1]!.x) > 8,
  );
  if (isSolid && lastGap > 0) {
    const kept = inked.slice(0, lastGap);
    return trimmed({ runs: runs.filter(({ x }) => (kept.at(-1)!.x - x) * step >= 0), inked: kept }, step);
  }
  const end = runs[count - 1];
  const tail = inked.filter(({ x }) => !end || (x - end.x) * step > 0);
  // Lines that run together to their end are both that long.
  const joint = tail.findIndex(({ x }, at) => at > 0 && Math.abs(x - tail[at - 1]!.x) > 12);
  const kept = end && tail[0] && Math.abs(tail[0].x - end.x) <= 12 ? (joint < 0 ? tail.length : joint) : 0;
  return { runs: runs.slice(0, count), inked: inked.slice(0, inked.length - tail.length + kept) };
}

/** Between two colours, whatever their paleness: the edge of a line is paler than its middle. */
export function hueGap(a: readonly number[], b: readonly number[]): number {
  const depthOf = (colour: readonly number[]): number =>
    255 - Math.min(colour[0]!, colour[1]!, colour[2]!) || 1;
  const [one, other] = [depthOf(a), depthOf(b)];
  let gap = 0;
  for (let channel = 0; channel < 3; channel++)
    gap = Math.max(gap, Math.abs((255 - a[channel]!) / one - (255 - b[channel]!) / other));
  return 255 * gap;
}
