import type { Series } from '@pumpselect/curves';
import { formatQuantity, toDisplay, type UnitSystem } from '@pumpselect/hydraulics';
import type { Offer, OfferCurves } from '@pumpselect/selection';
import { type Figure, figureText, grouped, impellerSize, OFFER, pumpName } from '@pumpselect/wording';
import { dots, line, type Mark, ribbon, span, upright } from '../drawing/marks';
import { COLOURS, TINTS } from '../drawing/palette';
import type { Panel } from '../drawing/panels';
import type { Chart } from '../drawing/svg';
import { type ChartOptions, chartOverFlow, type FlowPanel, flowPanels } from './over-flow';

export interface ChartedOffer {
  offer: Offer;
  curves: OfferCurves;
}

const LABEL_WIDTH = 70;
const PUMP = { colour: COLOURS.pump, width: 2.5 };
const FAINT = { colour: TINTS.faint, width: 1.2 };
const CORNER = { colour: TINTS.plant, dash: '4 3' };
export const PLANT = { colour: COLOURS.plant, width: 1.8, dash: '6 4' };
export const DUTY_MARKER = { colour: COLOURS.ink, shape: 'diamond', radius: 6, hollow: true } as const;

/** The preferred region and the operating flow, which run through all the panels. */
function backdrop(
  { preferredRegion: region, operatingPoint }: OfferCurves,
  units: UnitSystem,
  legend?: string,
): Mark[] {
  const flow = (m3h: number): number => toDisplay(m3h, 'flow', units);
  return [
    ...(region ? [span(flow(region.minFlowM3h), flow(region.maxFlowM3h), TINTS.preferred, legend)] : []),
    upright(flow(operatingPoint.flowM3h), { colour: TINTS.axis, dash: '2 2' }),
  ];
}

function cornerLines(panel: FlowPanel, corners: readonly Series[]): Mark[] {
  return corners.flatMap((series, i) =>
    line(panel.points(series), CORNER, { legend: i === 0 ? 'Over the ranges' : undefined }),
  );
}

function headPanel(panel: FlowPanel, { offer, curves }: ChartedOffer, units: UnitSystem): Panel {
  const { head, impellers, singlePumpHead, ratedSpeedHead, system, corners, duty, operatingPoint } = curves;
  const cases = offer.cases
    .slice(1)
    .flatMap(({ flowM3h, headM }) =>
      flowM3h === null || headM === null ? [] : { at: panel.point(flowM3h, headM) },
    );
  const others = impellers.filter(({ impellerMm }) => impellerMm !== offer.impellerMm);
  const name = `${offer.parallel * offer.series > 1 ? 'Pumps' : 'Pump'}${offer.impellerMm === null ? '' : `, ${impellerSize(offer.impellerMm, units)}`}`;
  const reading = [OFFER.flow, OFFER.head].map((figure) => figureText(figure, offer, units)).join(', ');
  return panel.with(
    [
      duty.headM,
      ...system.values.slice(0, 1),
      ...[head, ratedSpeedHead, ...impellers.map((impeller) => impeller.head)].flatMap(
        (series) => series?.values ?? [],
      ),
    ].map((value) => 1.03 * value),
    [
      ...backdrop(curves, units, 'Preferred region'),
      ...cornerLines(
        panel,
        corners.map((corner) => corner.system),
      ),
      ...others.flatMap(({ impellerMm, head: series }, i) =>
        line(panel.points(series), FAINT, {
          legend: i === 0 ? 'Other impellers' : undefined,
          label: impellerMm === null ? undefined : impellerSize(impellerMm, units),
        }),
      ),
      ...line(
        panel.points(ratedSpeedHead),
        { ...FAINT, colour: COLOURS.pump, dash: '9 3' },
        { legend: `At ${grouped(offer.ratedSpeedRpm)} rpm` },
      ),
      ...line(
        panel.points(singlePumpHead),
        { ...FAINT, colour: COLOURS.pump, dash: '2 3' },
        { legend: 'One pump alone' },
      ),
      ...line(panel.points(head), PUMP, { legend: name, readAs: 'Pump head' }),
      ...line(panel.points(system), PLANT, { legend: 'System', readAs: 'System head' }),
      ...dots(cases, { colour: COLOURS.ink, shape: 'square', radius: 3.5 }, 'Other cases'),
      ...dots([{ at: panel.point(duty.flowM3h, duty.headM) }], DUTY_MARKER, 'Duty'),
      ...dots(
        [{ at: panel.point(operatingPoint.flowM3h, operatingPoint.headM), label: reading }],
        PUMP,
        'Operating point',
      ),
    ],
  );
}

function operatingDot(
  panel: FlowPanel,
  offer: Offer,
  figure: Figure<Offer>,
  units: UnitSystem,
  colour = COLOURS.pump,
): Mark[] {
  const value = figure.of(offer, units);
  if (typeof value !== 'number') return [];
  return dots([{ at: panel.point(offer.flowM3h, value), label: figureText(figure, offer, units) }], {
    colour,
  });
}

function npshPanel(panel: FlowPanel, { offer, curves }: ChartedOffer, units: UnitSystem): Panel {
  const { npshr, requiredNpsha, npsha, corners } = curves;
  return panel.with(
    [
      offer.npshaM,
      ...[npsha, ...corners.map((corner) => corner.npsha)].flatMap(({ values }) => values.slice(0, 1)),
      ...requiredNpsha.values,
    ].map((value) => 1.1 * value),
    [
      ...backdrop(curves, units),
      ...ribbon(panel.points(npshr), panel.points(requiredNpsha), TINTS.pump, 'Margin asked'),
      ...line(panel.points(npshr), PUMP, { legend: 'NPSHr', readAs: 'NPSHr' }),
      ...line(panel.points(npsha), PLANT, { legend: 'NPSHa', readAs: 'NPSHa' }),
      ...cornerLines(
        panel,
        corners.map((corner) => corner.npsha),
      ),
      ...operatingDot(panel, offer, OFFER.npsha, units, COLOURS.plant),
      ...operatingDot(panel, offer, OFFER.npshr, units),
    ],
    npshr.values.length === 0 ? 'The vendor gave no NPSHr curve' : undefined,
  );
}

/** Head, efficiency, power and NPSH of one offer, on one flow axis. */
export function pumpChart(charted: ChartedOffer, options: ChartOptions): Chart {
  const { offer, curves } = charted;
  const { units } = options;
  const panels = flowPanels([offer], units);
  const plain = (name: 'efficiency' | 'power', figure: Figure<Offer>): Panel =>
    panels[name].with(
      name === 'efficiency' ? [100] : curves[name].values.map((value) => 1.1 * value),
      [
        ...backdrop(curves, units),
        ...line(panels[name].points(curves[name]), PUMP, { readAs: figure.label }),
        ...operatingDot(panels[name], offer, figure, units),
      ],
      curves[name].values.length === 0 ? 'The vendor gave no efficiency or power' : undefined,
    );
  const description =
    `Head, efficiency, power and NPSH over flow for ${pumpName(offer)}. It runs at ` +
    `${formatQuantity(offer.flowM3h, 'flow', units)} and ${formatQuantity(offer.headM, 'head', units)}, with NPSHa ` +
    `${figureText(OFFER.npsha, offer, units)} against NPSHr ${figureText(OFFER.npshr, offer, units)}.`;
  const flows = [curves.head, curves.ratedSpeedHead, ...curves.impellers.map(({ head }) => head)].flatMap(
    (series) => series?.flowsM3h ?? [],
  );
  // The other impellers are named at the ends of their curves.
  const room = curves.impellers.length > 1 ? 1 + LABEL_WIDTH / options.width : 1;
  return chartOverFlow(
    { ...options, offers: [offer] },
    description,
    flows.map((flow) => room * flow),
    [
      headPanel(panels.head, charted, units),
      plain('efficiency', OFFER.pumpEfficiency),
      plain('power', OFFER.power),
      npshPanel(panels.npsh, charted, units),
    ],
  );
}
