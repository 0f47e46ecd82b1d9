import type { PageTracing, TracedAxis, TracedCurve } from './tracing';

/** A head panel above a power panel. */
export const LAYOUT = {
  width: 600,
  height: 800,
  frames: [
    { left: 100, top: 100, right: 500, bottom: 400 },
    { left: 100, top: 450, right: 500, bottom: 700 },
  ],
};

export function axis(
  measures: TracedAxis['measures'],
  unit: string | undefined,
  across: number,
  [from, to]: number[],
  top: number,
): TracedAxis {
  return {
    measures,
    unit,
    scale: 'linear',
    across,
    from: { at: from, value: 0 },
    to: { at: to, value: top },
  };
}

export function line(y: number, more: Partial<TracedCurve> = {}): TracedCurve {
  return { points: [100, 300, 480].map((x, index) => ({ x, y: y + 10 * index })), ...more };
}

export function page(number: number, topHead = 50): PageTracing {
  return {
    page: number,
    pump: { model: `M${number}` },
    axes: [
      axis('flow', 'm3/h', 400, [100, 500], 80),
      axis('head', 'm', 100, [400, 100], topHead),
      axis('flow', 'm3/h', 700, [100, 500], 80),
      axis('power', 'hp', 100, [700, 450], 10),
    ],
    curves: [
      line(150, { shows: 'head', flowAxis: 0, valueAxis: 1 }),
      line(500, { shows: 'power', flowAxis: 2, valueAxis: 3 }),
      line(550, { flowAxis: 2, valueAxis: 3 }),
    ],
  };
}
