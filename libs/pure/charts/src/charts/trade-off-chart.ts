import { formatNumber } from '@pumpselect/hydraulics';
import type { StandardisationResult } from '@pumpselect/standardisation';
import { counted, grouped } from '@pumpselect/wording';
import { dots, line } from '../drawing/marks';
import type { Point } from '../drawing/point';
import { COLOURS } from '../drawing/palette';
import { stackedChart } from '../drawing/panels';
import type { Chart } from '../drawing/svg';
import { DUTY_MARKER } from './pump-chart';

type Totals = { models: number; energyKwhPerYear: number };

const pointOf = ({ models, energyKwhPerYear }: Totals): Point => [models, energyKwhPerYear / 1000];

/** The least energy for each number of pump models, and where the chosen set stands. Undefined without a solution. */
export function tradeOffChart(
  { tradeOff, totals, baseline }: StandardisationResult,
  width: number,
): Chart | undefined {
  if (tradeOff.length === 0) return undefined;
  const excess = ({ energyKwhPerYear }: Totals): string | undefined =>
    baseline?.energyKwhPerYear
      ? `+${formatNumber(100 * (energyKwhPerYear / baseline.energyKwhPerYear - 1), 1)} %`
      : undefined;
  const title = (point: Totals): string =>
    `${counted(point.models, 'model')}: ${grouped(point.energyKwhPerYear)} kWh a year`;
  const points = [...tradeOff, ...(totals ? [totals] : [])].map(pointOf);
  const style = { colour: COLOURS.pump, width: 2 };
  return stackedChart({
    width,
    description: `Energy against the number of pump models. ${tradeOff.map(title).join('; ')}.`,
    x: { title: 'Pump models', kind: 'whole', values: points.map(([models]) => models) },
    panels: [
      {
        y: { title: 'Energy (MWh/year)', kind: 'zoomed', values: points.map(([, energy]) => energy) },
        height: 240,
        marks: [
          ...line(tradeOff.map(pointOf), style, { legend: 'Least possible' }),
          ...dots(
            totals ? [{ at: pointOf(totals), label: `Chosen, ${excess(totals) ?? title(totals)}` }] : [],
            DUTY_MARKER,
            'Chosen',
          ),
          ...dots(
            tradeOff.map((point) => ({
              at: pointOf(point),
              title: title(point),
              label: point.models === totals?.models ? undefined : excess(point),
            })),
            style,
          ),
        ],
      },
    ],
  });
}
