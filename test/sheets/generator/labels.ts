import { type Box, comesNear, grown, isInside, overlap, type Point } from './drawing';
import { Crowded, type Page } from './page';

const PLACINGS = ['end', 'above', 'start', 'on'] as const;
type Placing = (typeof PLACINGS)[number];

/** From a label to any curve but its own, which is within 3 points. */
const CLEARANCE = { end: 4.5, above: 7, start: 7, on: 6 };

/** A curve as it lies on the page. */
export interface Line {
  points: Point[];
  label?: string;
  colour: string;
}

/**
 * Labels a panel's curves all in one way: that of the style, or else the first that has room. `marks` are the thin
 * lines, which a label must not cover. Gives the way that was used.
 */
export function drawLabels(page: Page, panel: Box, lines: Line[], marks: Point[]): Placing {
  const labelled = lines.filter(({ label }) => label);
  const preferred = PLACINGS.filter((placing) => placing === page.style.labels);
  for (const placing of new Set([...preferred, ...PLACINGS])) {
    const boxes: Box[] = [];
    for (const line of labelled) {
      const isClear = (box: Box): boolean =>
        isInside(grown(box, 2), panel) &&
        page.isFree(grown(box, 3)) &&
        !boxes.some((other) => overlap(grown(box, 2), other)) &&
        !comesNear(marks, box, 2) &&
        lines.every((other) =>
          other === line
            ? placing === 'on' || !comesNear(other.points, box, 1.5)
            : !comesNear(other.points, box, CLEARANCE[placing]),
        ) &&
        (placing === 'end' || isPlainlyNearest(line, lines, box));
      const box = placesFor(page, line, placing).find(isClear);
      if (!box) break;
      boxes.push(box);
    }
    if (boxes.length < labelled.length) continue;
    const boxed = page.style.labelBoxes || placing === 'on';
    for (const [at, { x, y, height }] of boxes.entries())
      page.text(labelled[at]!.label!, [x, y + height / 2], { boxed, colour: labelled[at]!.colour });
    return placing;
  }
  throw new Crowded('no room for the labels of a panel');
}

/** A long label on a slope may touch its own curve with a corner, and have its middle nearer to another. */
function isPlainlyNearest(own: Line, lines: Line[], { x, y, width, height }: Box): boolean {
  const squaredDistance = ({ points }: Line): number =>
    points.reduce((least, point) => {
      const squared = (point[0] - x - width / 2) ** 2 + (point[1] - y - height / 2) ** 2;
      return squared < least ? squared : least;
    }, Number.MAX_VALUE);
  const least = 2 * squaredDistance(own);
  return lines.every((other) => other === own || squaredDistance(other) > least);
}

function placesFor(page: Page, { points, label }: Line, placing: Placing): Box[] {
  const boxAt = (at: Point, align: number): Box => page.boxOf(label!, at, { align });
  const along = (part: number): Point => points[Math.round(part * (points.length - 1))]!;
  const above = ([x, y]: Point, align: number): Box => {
    const box = boxAt([x, y], align);
    const under = points.filter((point) => point[0] >= box.x - 2 && point[0] <= box.x + box.width + 2);
    return { ...box, y: Math.min(...under.map((point) => point[1])) - 2.2 - box.height };
  };
  const [[startX, startY], [endX, endY]] = [along(0), along(1)];
  switch (placing) {
    case 'end':
      return [0, 3, -3].map((drop) => boxAt([endX + 3, endY + drop], 0));
    case 'start':
      return [boxAt([startX - 3, startY], 1), above([startX + 4, startY], 0)];
    case 'above':
      return [0.3, 0.2, 0.45, 0.6, 0.75, 0.88].map((part) => above(along(part), 0.5));
    case 'on':
      return [0.55, 0.7, 0.4, 0.25, 0.8].map((part) => boxAt(along(part), 0.5));
  }
}
