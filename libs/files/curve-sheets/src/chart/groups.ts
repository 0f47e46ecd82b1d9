// A page may show several pumps, each with a plot of head and the plots that go with it.
import type { Text } from '../drawing';
import { type Box, centreOf, gapBetween, overlapOf, unionOf, widthOf } from '../geometry';
import { leastBy } from '../text/numbers';
import type { Panel } from './panels';

export interface Group {
  panels: Panel[];
  /** Those that stand nearer to it than to another. */
  texts: Text[];
}

/** There is always at least one. */
export function groupsOf(panels: Panel[], texts: Text[]): Group[] {
  const heads = panels.filter(({ axes }) => axes.some(({ measures }) => measures === 'head'));
  if (heads.length < 2) return [{ panels, texts }];
  const isOver = ({ frame: upper }: Panel, { frame }: Panel): boolean =>
    upper.top <= frame.top &&
    overlapOf([upper.left, upper.right], [frame.left, frame.right]) > widthOf(frame) / 2;
  const headOf = (panel: Panel): Panel | undefined =>
    leastBy(heads, (head) =>
      head === panel ? -1 : gapBetween(head.frame, panel.frame) + (isOver(head, panel) ? 0 : 1e6),
    );
  const groups = heads.map((head) => panels.filter((panel) => headOf(panel) === head));
  const areas = groups.map((own) => unionOf(own.map(({ frame }) => frame)));
  // A heading stands over its charts, so what lies between two groups is more likely the lower one's.
  const gapOf = ({ box }: Text, area: Box): number =>
    gapBetween(box, area) * (centreOf(box).y > area.bottom ? 3 : 1);
  return groups.map((own, at) => ({
    panels: own,
    texts: texts.filter((text) => leastBy(areas, (area) => gapOf(text, area)) === areas[at]),
  }));
}
