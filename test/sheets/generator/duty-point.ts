import { evenly, type Point } from './drawing';
import type { Page } from './page';
import type { Plot } from './plot';

export interface Duty {
  flowM3h: number;
  headM: number;
}

/** A dot on the head curve, with thin lines to both axes. Gives the points that it covers. */
export function drawDutyPoint(page: Page, plot: Plot, { flowM3h, headM }: Duty): Point[] {
  const [x, y] = plot.pointOf(flowM3h, headM);
  const [left, bottom] = [plot.box.x, plot.box.y + plot.box.height];
  page.line(
    [
      [left, y],
      [x, y],
      [x, bottom],
    ],
    { colour: '#e02020', width: 0.5, dash: page.style.labelBoxes ? [3, 2] : undefined },
  );
  page.operations.push({ kind: 'dot', at: [x, y], radius: 2.6, fill: '#e02020' });
  return [
    ...evenly(left, x + 3, 80).map((at): Point => [at, y]),
    ...evenly(y - 3, bottom, 80).map((at): Point => [x, at]),
  ];
}
