import { dots, line, type Mark } from '../drawing/marks';
import { seriesStyle } from '../drawing/palette';
import type { Panel } from '../drawing/panels';
import type { Chart } from '../drawing/svg';
import { letterOf, pumpName } from '@pumpselect/wording';
import { type ChartOptions, chartOverFlow, type FlowPanel, flowPanels } from './over-flow';
import { type ChartedOffer, DUTY_MARKER, PLANT } from './pump-chart';

const OPERATING_VALUES = {
  head: 'headM',
  efficiency: 'pumpEfficiencyPct',
  power: 'shaftPowerKw',
  npshr: 'npshrM',
} as const;

/** The curves of one or more offers for the same service, over each other. */
export function comparisonChart(all: readonly ChartedOffer[], options: ChartOptions): Chart {
  const offers = all.map(({ offer }) => offer);
  const panels = flowPanels(offers, options.units);
  const reach = ({ curves }: ChartedOffer): number => curves.system.flowsM3h.at(-1) ?? 0;
  const { system, npsha, duty } = all.reduce((widest, next) =>
    reach(next) > reach(widest) ? next : widest,
  ).curves;

  const overlay = (
    panel: FlowPanel,
    name: keyof typeof OPERATING_VALUES,
    plant: Mark[] = [],
    also: number[] = [],
  ): Panel =>
    panel.with(
      [...all.flatMap(({ curves }) => curves[name].values), ...also],
      [
        ...all.flatMap(({ offer, curves }, i) => {
          const value = offer[OPERATING_VALUES[name]];
          const letter = letterOf(i);
          const legend = {
            head: `${letter}: ${pumpName(offer)}`,
            npshr: `NPSHr ${letter}`,
            efficiency: letter,
            power: letter,
          }[name];
          const readAs = `${letter} ${name === 'npshr' ? 'NPSHr' : name}`;
          return [
            ...line(panel.points(curves[name]), seriesStyle(i), { legend, readAs, label: letter }),
            ...dots(value === null ? [] : [{ at: panel.point(offer.flowM3h, value) }], seriesStyle(i)),
          ];
        }),
        ...plant,
      ],
    );

  const { head, npsh } = panels;
  return chartOverFlow(
    { ...options, offers },
    `Head, efficiency, power and NPSH over flow for ${offers.map(pumpName).join(', ')}.`,
    all.map((charted) => 1.04 * reach(charted)),
    [
      overlay(head, 'head', [
        ...line(head.points(system), PLANT, { legend: 'System' }),
        ...dots([{ at: head.point(duty.flowM3h, duty.headM) }], DUTY_MARKER, 'Duty'),
      ]),
      overlay(panels.efficiency, 'efficiency'),
      overlay(panels.power, 'power'),
      overlay(
        npsh,
        'npshr',
        line(npsh.points(npsha), PLANT, { legend: 'NPSHa', readAs: 'NPSHa' }),
        npsha.values.slice(0, 1),
      ),
    ],
  );
}
