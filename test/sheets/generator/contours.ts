import { symbolOf } from './axes';
import { comesNear, evenly, grown, isInside, type Point } from './drawing';
import type { Family } from './family';
import { type Performance, performanceOf } from './hydraulics';
import { Crowded, type Page } from './page';
import type { Plot } from './plot';

/** Contours reach a little past the largest and the smallest trim. */
const OVERHANG = 0.008;
const FEWEST_LEVELS = 3;

/** Where `rising` passes zero between two numbers, which may be in either order. */
function rootOf(rising: (x: number) => number, below: number, above: number): number {
  for (let step = 0; step < 24; step++) {
    const middle = (below + above) / 2;
    if (rising(middle) < 0) below = middle;
    else above = middle;
  }
  return below;
}

/** The branches left and right of the best point, each from the top. Near the peak they meet in a U. */
function branchesOf(plot: Plot, { design, members }: Family, level: number, fromPart: number): Point[][] {
  const [largest, smallest] = [1 + OVERHANG, members.at(-1)!.impellerMm! / design.impellerMm - OVERHANG];
  const excessOf = (pump: Performance, part: number): number =>
    pump.efficiency_pct(part * pump.bestFlowM3h) - level;
  const excess = (trim: number, part: number): number => excessOf(performanceOf(design, { trim }), part);
  const lowest = excess(smallest, 1) >= 0 ? smallest : rootOf((trim) => excess(trim, 1), smallest, largest);
  // The steps shorten towards the bottom, where a U turns quickly.
  const trims = evenly(1, 0, 36).map((part) => lowest + (largest - lowest) * part ** 2);
  const branchTo = (end: number): Point[] =>
    trims
      .filter((trim) => excess(trim, end) < 0)
      .map((trim) => {
        const pump = performanceOf(design, { trim });
        const flow = pump.bestFlowM3h * rootOf((part) => excessOf(pump, part), end, 1);
        return plot.pointOf(flow, pump.head_m(flow));
      });
  const [left, right] = [branchTo(fromPart), branchTo(design.runOut)];
  if (left.length < trims.length) return [];
  if (right.length === trims.length) return [left, right];
  // The right branch leaves by the curves' ends, and has no label of its own.
  return [lowest > smallest ? [...left, ...right.toReversed()] : left];
}

/** Each branch is labelled above the largest trim; a level with no room for that is left out. Gives their points. */
export function drawContours(
  page: Page,
  plot: Plot,
  family: Family,
  fromM3h: number,
  curves: Point[],
): Point[] {
  const { style } = page;
  const { bestPct, bestFlowM3h } = family.design;
  const top = Math.floor(bestPct - 0.7);
  const round = 5 * Math.floor((top - 4) / 5);
  const size = style.fontSize - 1;
  const drawn: Point[][][] = [];
  for (const level of [top, top - 2, round, round - 5, round - 10, round - 20]) {
    const label = style.contourPercent ? `${level}%` : String(level);
    const branches = branchesOf(plot, family, level, Math.max(0.15, fromM3h / bestFlowM3h));
    const places = branches.map(([first]) =>
      [0.5, 0.25, 0]
        .flatMap((align) =>
          [2, 4].map((gap) => page.boxOf(label, [first![0], first![1] - size / 2 - gap], { align, size })),
        )
        .find(
          (box) =>
            page.isFree(grown(box, 3)) && isInside(grown(box, 1), plot.box) && !comesNear(curves, box, 1.5),
        ),
    );
    if (branches.length === 0 || places.includes(undefined)) continue;
    if (!branches.flat().every(([x, y]) => isInside({ x, y, width: 0, height: 0 }, plot.box))) continue;
    const colour = style.colours === 'black' ? '#000000' : '#444444';
    for (const branch of branches) page.line(branch, { colour, width: 0.55 });
    for (const box of places)
      page.text(label, [box!.x, box!.y + size / 2], { size, boxed: style.labelBoxes });
    drawn.push(branches);
  }
  if (drawn.length < FEWEST_LEVELS) throw new Crowded('no room for the contours');
  if (!style.contourPercent) {
    const [key, at] = [`${symbolOf('efficiency_pct', style)} [%]`, drawn[0]![0]![0]!];
    const place: Point = [at[0], at[1] - 3.6 * size];
    const box = page.boxOf(key, place);
    if (!isInside(box, plot.box) || comesNear(curves, box, 6))
      throw new Crowded('no room to name the contours');
    page.text(key, place, { boxed: style.labelBoxes });
  }
  return drawn.flat(2);
}
