import { unitNamed } from '@pumpselect/units';
import type { Axis } from '../chart/axis-titles';
import { leastBy } from '../text/numbers';
import { curveOf, highestFirst, imbalanceOf, kindOf, type Line } from './curve';
import { BALANCED, nameOf } from './kinds';

const USUAL_UNITS = { flow: ['m3/h', 'l/s', 'l/min', 'gpm'], head: ['m', 'ft'], power: ['kW', 'W', 'hp'] };

/** Where OCR has lost the one unit of flow, head or power, it is the one with which ρgQH/P is the efficiency. */
export function mendLostUnit(lines: Line[], doubts: string[]): void {
  const [heads, efficiencies, powers] = (['head', 'efficiency', 'power'] as const).map((kind) =>
    highestFirst(lines.filter((line) => kindOf(line) === kind)),
  ) as [Line[], Line[], Line[]];
  const [head] = heads;
  if (!head) return;
  const lost = [...new Set([head, ...powers].flatMap((line) => [line.panel.flow, line.axis!]))].filter(
    ({ unit }) => !unit,
  );
  const measures = new Set(lost.map((axis) => (axis.isUpright ? axis.measures : 'flow')));
  const [measure] = measures as Set<keyof typeof USUAL_UNITS>;
  if (!measure || measures.size > 1 || !lost.every(({ labels }) => labels[0]!.word.isGuessed)) return;

  const axes = measure === 'flow' ? lines.map(({ panel }) => panel.flow).filter(({ unit }) => !unit) : lost;
  const setUnit = (unit: Axis['unit']): void => axes.forEach((axis) => (axis.unit = unit));
  const imbalanceWith = (symbol: string): number => {
    setUnit(unitNamed(symbol));
    return Math.min(
      ...efficiencies.flatMap((one) =>
        powers.map((power) => imbalanceOf(curveOf(head), curveOf(one), curveOf(power))),
      ),
    );
  };
  const symbol = leastBy(USUAL_UNITS[measure], imbalanceWith, BALANCED);
  setUnit(symbol === undefined ? undefined : unitNamed(symbol));
  if (symbol)
    doubts.push(
      `the unit of ${nameOf({ measures: measure })} is not legible, and is taken to be ${symbol}, with which ρgQH/P is the efficiency`,
    );
}
