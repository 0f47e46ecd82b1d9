import { formatQuantity, toDisplay, unitOf } from '@pumpselect/hydraulics';
import { counted, pumpName } from '@pumpselect/wording';
import { type Dot, dots } from '../drawing/marks';
import type { Point } from '../drawing/point';
import { SERIES_STYLES, seriesStyle } from '../drawing/palette';
import { stackedChart } from '../drawing/panels';
import type { Chart } from '../drawing/svg';
import type { ChartOptions } from './over-flow';

export interface CoveredPump {
  vendor: string;
  model: string;
  stages?: number;
  synthetic?: boolean;
  firstFlowM3h: number;
  lastFlowM3h: number;
  minHeadM: number;
  maxHeadM: number;
  bepFlowM3h: number | null;
  bepHeadM: number | null;
  /** Where a click on it leads. */
  href?: string;
}

/** With more pumps than this, one is drawn for several that lie together. */
export const CROWDED = 1000;
const CELLS_PER_DECADE = 16;

/** The vendors with most pumps, each with its pumps, and then all the others together. */
function byVendor(pumps: readonly CoveredPump[]): [string, CoveredPump[]][] {
  const groups = new Map<string, CoveredPump[]>();
  for (const pump of pumps) {
    const name = `${pump.vendor}${pump.synthetic ? ' (synthetic)' : ''}`;
    const group = groups.get(name) ?? [];
    group.push(pump);
    groups.set(name, group);
  }
  const sorted = [...groups].sort(([, a], [, b]) => b.length - a.length);
  if (sorted.length <= SERIES_STYLES) return sorted;
  const others = sorted.splice(SERIES_STYLES - 1);
  return [...sorted, [`${others.length} other vendors`, others.flatMap(([, group]) => group)]];
}

function placeOf(pump: CoveredPump): Point {
  return [
    pump.bepFlowM3h || (pump.firstFlowM3h + pump.lastFlowM3h) / 2,
    pump.bepHeadM || (pump.minHeadM + pump.maxHeadM) / 2,
  ];
}

/** Lets through the first pump in each cell of a grid: the others would lie under it, and slow the page. */
function firstInCell(): (pump: CoveredPump) => boolean {
  const taken = new Set<string>();
  return (pump) => {
    const cell = placeOf(pump)
      .map((value) => Math.round(CELLS_PER_DECADE * Math.log10(value)))
      .join();
    return taken.size < taken.add(cell).size;
  };
}

/** Each pump at its best efficiency point or, without one, the middle of its curves, on logarithmic axes. */
export function coverageChart(pumps: readonly CoveredPump[], { width, units }: ChartOptions): Chart {
  const dotOf = (pump: CoveredPump): Dot => {
    const [flow, head] = placeOf(pump);
    return {
      at: [toDisplay(flow, 'flow', units), toDisplay(head, 'head', units)],
      title: `${pumpName(pump)}: ${formatQuantity(flow, 'flow', units)}, ${formatQuantity(head, 'head', units)}`,
      href: pump.href,
    };
  };
  const isDrawn = pumps.length > CROWDED ? firstInCell() : () => true;
  const groups = byVendor(pumps).map(([name, group]) => ({ name, all: group.filter(isDrawn).map(dotOf) }));
  const points = groups.flatMap(({ all }) => all.map(({ at }) => at));
  return stackedChart({
    width,
    description: `Head over flow, on logarithmic axes, of ${counted(pumps.length, 'pump')} at their best efficiency.`,
    x: { title: `Flow (${unitOf('flow', units)})`, kind: 'log', values: points.map(([flow]) => flow) },
    panels: [
      {
        y: { title: `Head (${unitOf('head', units)})`, kind: 'log', values: points.map(([, head]) => head) },
        height: 320,
        marks: groups.flatMap(({ name, all }, i) => dots(all, { ...seriesStyle(i), radius: 4 }, name)),
      },
    ],
  });
}
