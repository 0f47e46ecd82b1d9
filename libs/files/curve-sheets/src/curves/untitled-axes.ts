// Proposes what an axis with no legible title measures, from the shapes of the lines along it.
import { CURVE_KINDS } from '@pumpselect/tracing';
import type { Panel } from '../chart/panels';
import { boxAround } from '../geometry';
import { medianOf } from '../text/numbers';
import { measuresIn, titleOf } from '../text/titles';
import { curveOf, type Line } from './curve';
import { nameOf } from './kinds';
import { shapeCost } from './shapes';

const HIGHEST_EFFICIENCY_AXIS = 120;

export function nameUntitledAxes(panels: Panel[], lines: Line[], doubts: string[]): void {
  for (const panel of panels) {
    // An axis that is titled only `m` was taken for head before its curves were seen.
    const inPanel = lines.filter((line) => line.panel === panel);
    for (const axis of panel.axes.filter(
      ({ measures, titles }) => measures === 'head' && !titles.some(({ text }) => titleOf(text).measures),
    ))
      if (inPanel.every((line) => shapeCost('head', curveOf(line, axis)) === Infinity))
        axis.measures = undefined;
    for (const axis of panel.axes.filter(
      ({ measures, isForeign, isOnRules }) => !measures && !isForeign && isOnRules,
    )) {
      const isAlong = ({ points }: Line): boolean =>
        boxAround(points).top > axis.extent[0] - axis.size &&
        boxAround(points).bottom < axis.extent[1] + axis.size;
      const suitsAnother = (line: Line): boolean =>
        panel.axes.some(
          (other) =>
            other.measures &&
            other.measures !== 'flow' &&
            shapeCost(other.measures, curveOf(line, other)) < 2,
        );
      const own = lines.filter((line) => line.panel === panel && isAlong(line) && !suitsAnother(line));
      const [best, second] = CURVE_KINDS.filter(
        (kind) => !panels.some(({ axes }) => axes.some(({ measures }) => measures === kind)),
      )
        .filter(
          (kind) =>
            (!axis.unit || measuresIn(axis.unit).includes(kind)) &&
            (kind !== 'efficiency' || axis.to.value <= HIGHEST_EFFICIENCY_AXIS),
        )
        .map((kind) => ({
          kind,
          cost: medianOf(
            own
              .map((line) => shapeCost(kind, curveOf(line, axis)))
              .sort((a, b) => a - b)
              .slice(0, Math.ceil(own.length / 2)),
          ),
        }))
        .filter(({ cost }) => cost < 2)
        .sort((a, b) => a.cost - b.cost);
      if (!best || best.cost === second?.cost) continue;
      axis.measures = best.kind;
      doubts.push(
        `an axis whose title does not say what it measures is taken for ${nameOf(axis)}, by the shape of its curves`,
      );
    }
  }
}
