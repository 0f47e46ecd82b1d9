import type { Curve } from './curves';
import { type Box, comesNear, grown, type Point } from './drawing';
import { Crowded, type Page } from './page';

const [SAMPLE, GAP] = [30, 5];

function drawEntry(page: Page, { pen, member }: Curve, [x, y]: Point): void {
  page.line(
    [
      [x, y],
      [x + SAMPLE, y],
    ],
    pen,
  );
  page.text(member!.label, [x + SAMPLE + GAP, y]);
}

function entryWidth(page: Page, heads: Curve[]): number {
  return SAMPLE + GAP + Math.max(...heads.map(({ member }) => page.widthOf(member!.label)));
}

export function drawLegendRow(page: Page, heads: Curve[], [x, y]: Point): void {
  for (const [at, head] of heads.entries())
    drawEntry(page, head, [x + at * (entryWidth(page, heads) + 16), y]);
}

/** In a corner of the panel that no line passes through. */
export function drawLegendBox(page: Page, heads: Curve[], panel: Box, lines: Point[]): void {
  const row = page.style.fontSize + 4;
  const [width, height] = [entryWidth(page, heads) + 12, heads.length * row + 6];
  const [left, right] = [panel.x + 8, panel.x + panel.width - width - 8];
  const [top, bottom] = [panel.y + 8, panel.y + panel.height - height - 8];
  const box = [
    { x: right, y: top },
    { x: left, y: bottom },
    { x: right, y: bottom },
  ]
    .map((corner) => ({ ...corner, width, height }))
    .find((one) => !comesNear(lines, one, 5) && page.isFree(grown(one, 3)));
  if (!box) throw new Crowded('no room for the legend');
  page.box(box, { fill: '#ffffff', pen: { colour: '#000000', width: 0.5 } });
  for (const [at, head] of heads.entries()) drawEntry(page, head, [box.x + 6, box.y + 3 + (at + 0.5) * row]);
}
