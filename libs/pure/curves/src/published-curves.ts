import { hydraulicPowerKw } from '@pumpselect/hydraulics';
import { TEST_WATER_DENSITY } from './efficiency';
import { Pchip } from './pchip';
import { curveOf, type Pump, statedEfficiency } from './pump';
import { type CurveData, QUANTITIES } from './pump-data';
import { distinct, evenlySpaced } from './root';

const STEPS = 60;

/** A sampled curve. Flows rise strictly. */
export interface Series {
  flowsM3h: number[];
  values: number[];
}

export interface PublishedCurve extends CurveData {
  /** An efficiency worked out from head and power, or a power from head and efficiency. */
  derived: boolean;
}

/** A function at even steps from `from` to `to`, and at those of `also` between them, wherever it has a value. */
export function sample(
  valueAt: (flow: number) => number | undefined,
  from: number,
  to: number,
  also: readonly number[] = [],
): Series {
  const series: Series = { flowsM3h: [], values: [] };
  const between = also.filter((flow) => flow > from && flow < to);
  for (const flow of distinct([...evenlySpaced(from, to, STEPS), ...between])) {
    const value = valueAt(flow);
    if (value === undefined) continue;
    series.flowsM3h.push(flow);
    series.values.push(value);
  }
  return series;
}

/** Every curve of a pump, finely sampled from the functions that the solver reads: by quantity, then diameter. */
export function publishedCurves(pump: Pump): PublishedCurve[] {
  const given = pump.data.curves.map(({ quantity, impellerMm, flowsM3h, values }) => {
    const curve = new Pchip(flowsM3h, values);
    const series = sample((flow) => curve.at(flow), curve.min, curve.max, flowsM3h);
    return { quantity, impellerMm, ...series, derived: false };
  });
  return [...given, ...derivedCurves(pump)].sort(
    (a, b) =>
      QUANTITIES.indexOf(a.quantity) - QUANTITIES.indexOf(b.quantity) ||
      (a.impellerMm ?? 0) - (b.impellerMm ?? 0),
  );
}

function derivedCurves({ impellers, data }: Pump): PublishedCurve[] {
  return impellers.flatMap(({ impellerMm, headCurve }): PublishedCurve[] => {
    const efficiency = statedEfficiency(data, impellerMm, headCurve);
    if (!efficiency) return [];
    if (!curveOf(data, 'efficiency_pct', impellerMm)) {
      const values = efficiency.ys.map((fraction) => fraction * 100);
      return [
        { quantity: 'efficiency_pct', impellerMm, flowsM3h: [...efficiency.xs], values, derived: true },
      ];
    }
    if (curveOf(data, 'power_kw', impellerMm)) return [];
    const power = (flow: number): number | undefined => {
      const head = headCurve.at(flow);
      const fraction = efficiency.at(flow);
      return flow && head && fraction
        ? hydraulicPowerKw(flow, head, TEST_WATER_DENSITY) / fraction
        : undefined;
    };
    const series = sample(power, efficiency.min, efficiency.max, [headCurve.min, headCurve.max]);
    return series.values.length > 1 ? [{ quantity: 'power_kw', impellerMm, ...series, derived: true }] : [];
  });
}
