import type { EvaluatedBid, ServiceBids } from '@pumpselect/bids';
import type { Series } from '@pumpselect/curves';
import { bidName, letterOf } from '@pumpselect/wording';
import { dots, line, type Mark, marker, stroked } from '../drawing/marks';
import { COLOURS, seriesStyle } from '../drawing/palette';
import type { Panel } from '../drawing/panels';
import type { Chart } from '../drawing/svg';
import type { Key } from '../drawing/text';
import { type ChartOptions, chartOverFlow, type FlowPanel, flowPanels } from './over-flow';
import { DUTY_MARKER, PLANT } from './pump-chart';

/** A marker at the very top of its axis would be cut in half. */
const MARKER_ROOM = 1.1;

type Quantity = 'head' | 'efficiency' | 'power' | 'npshr';
type Reading = [flowM3h: number, value: number];

export interface BidsChartOptions extends ChartOptions {
  /** The ids of the bids to draw. Default: all. A bid keeps its letter and its look in any choice. */
  only?: readonly string[];
  /** Times the usual height of the panels, to part curves that lie close together. Default: 1. */
  stretch?: number;
}

const GUARANTEED = { hollow: true, radius: 6 };
const CATALOG = { width: 0.8, dash: undefined };

/** The terms are of one pump, and the curves of all that run at the duty. */
function guaranteed({ terms, offer }: EvaluatedBid, quantity: Quantity): Reading[] {
  const { ratedFlowM3h, ratedHeadM } = terms;
  const value = {
    head: ratedHeadM && ratedHeadM * (offer?.series ?? 1),
    efficiency: terms.ratedEfficiencyPct,
    power: undefined,
    npshr: terms.ratedNpshrM,
  }[quantity];
  if (ratedFlowM3h === undefined || value === undefined) return [];
  return [[ratedFlowM3h * (offer?.running ?? offer?.parallel ?? 1), value]];
}

function operating({ offer, curves }: EvaluatedBid, quantity: Quantity): Reading[] {
  if (!offer || !curves) return [];
  const { headM: head, pumpEfficiencyPct: efficiency, shaftPowerKw: power, npshrM: npshr } = offer;
  const value = { head, efficiency, power, npshr }[quantity];
  return value === null ? [] : [[offer.flowM3h, value]];
}

/** Only where the quoted curve beats it. */
function catalogCurve({ catalog, curves }: EvaluatedBid, quantity: Quantity): Series | null {
  const gain = catalog?.gains.find((each) => each.quantity === quantity);
  return (gain && curves?.catalog?.[gain.quantity]) ?? null;
}

const keyOnly = (key: Key): Mark => ({ key, draw: () => [] });

function bidMarks(bid: EvaluatedBid, index: number, panel: FlowPanel, quantity: Quantity): Mark[] {
  const [letter, style] = [letterOf(index), seriesStyle(index)];
  const points = panel.points(bid.curves?.[quantity] ?? null);
  const name = `${letter}: ${bidName(bid)}${bid.verdict === 'rejected' ? ', rejected' : ''}`;
  const legend = quantity === 'head' ? name : undefined;
  const readAs = `${letter} ${quantity === 'npshr' ? 'NPSHr' : quantity}`;
  const hasLine = points.length > 0;
  return [
    ...line(
      panel.points(catalogCurve(bid, quantity)),
      { ...style, ...CATALOG },
      { label: `${letter}, catalog` },
    ),
    ...line(points, style, { legend, readAs, label: letter }),
    ...dots(
      operating(bid, quantity).map((reading) => ({ at: panel.point(...reading) })),
      { ...style, radius: 3.5 },
    ),
    ...dots(
      guaranteed(bid, quantity).map((reading) => ({
        at: panel.point(...reading),
        label: hasLine ? undefined : letter,
        title: `${name}: guaranteed`,
      })),
      { ...style, ...GUARANTEED },
      hasLine ? undefined : legend && `${legend}, no curve`,
    ),
  ];
}

/** What the kinds of mark mean, whichever bid they are of. */
function generalKeys(bids: readonly EvaluatedBid[], quantity: Quantity): Mark[] {
  const colour = COLOURS.muted;
  const thin = stroked(
    [
      [-12, 0],
      [12, 0],
    ],
    { colour, ...CATALOG },
  );
  const keys = [
    bids.some((bid) => guaranteed(bid, quantity).length > 0) && {
      label: 'Guaranteed',
      swatch: [marker({ colour, ...GUARANTEED })],
    },
    quantity === 'head' && { label: 'Where it runs', swatch: [marker({ colour, radius: 3.5 })] },
    bids.some((bid) => catalogCurve(bid, quantity)) && { label: "The vendor's catalog", swatch: [thin] },
  ];
  return keys.flatMap((key) => (key ? keyOnly(key) : []));
}

/**
 * The bids' curves over one another, with their guaranteed points. A bid's letter is that of its place in the service.
 * Null where no bid of the service has curves, or none of those chosen has anything to draw.
 */
export function bidsChart(
  service: ServiceBids,
  { only, stretch = 1, ...options }: BidsChartOptions,
): Chart | null {
  const bids = service.bids.filter(
    (bid) => (only?.includes(bid.id) ?? true) && (bid.curves ?? guaranteed(bid, 'head').length > 0),
  );
  const reach = (flowsM3h: readonly number[]): number => flowsM3h.at(-1) ?? 0;
  const [widest] = service.bids
    .flatMap(({ curves }) => curves ?? [])
    .sort((a, b) => reach(b.system.flowsM3h) - reach(a.system.flowsM3h));
  if (!widest || bids.length === 0) return null;

  const offers = bids.flatMap(({ offer }) => offer ?? []);
  const { head, efficiency, power, npsh } = flowPanels(offers, options.units);
  const overlay = (panel: FlowPanel, quantity: Quantity, plant: Mark[] = [], also: number[] = []): Panel => {
    const values = bids.flatMap((bid) => [
      ...(bid.curves?.[quantity].values ?? []),
      ...(catalogCurve(bid, quantity)?.values ?? []),
      ...guaranteed(bid, quantity).map(([, value]) => MARKER_ROOM * value),
    ]);
    const marks = bids.flatMap((bid) => bidMarks(bid, service.bids.indexOf(bid), panel, quantity));
    const drawn = panel.with(
      [...values, ...also],
      [...marks, ...plant, ...generalKeys(bids, quantity)],
      values.length === 0 ? 'Not given in these bids' : undefined,
    );
    return { ...drawn, height: stretch * drawn.height };
  };
  const { system, npsha, duty } = widest;
  const ofPlant = [
    ...line(head.points(system), PLANT, { legend: 'System' }),
    ...dots([{ at: head.point(duty.flowM3h, duty.headM) }], DUTY_MARKER, 'Duty'),
  ];
  const available = line(npsh.points(npsha), PLANT, { legend: 'NPSHa', readAs: 'NPSHa' });
  const flows = bids.flatMap((bid) => [
    reach(bid.curves?.head.flowsM3h ?? []),
    ...guaranteed(bid, 'head').map(([flow]) => flow),
  ]);
  return chartOverFlow(
    { ...options, offers },
    `Head, efficiency, power and NPSH over flow for ${bids.map(bidName).join(', ')}.`,
    [...flows, duty.flowM3h].map((flow) => 1.1 * flow),
    [
      overlay(head, 'head', ofPlant, [duty.headM]),
      overlay(efficiency, 'efficiency'),
      overlay(power, 'power'),
      overlay(npsh, 'npshr', available, npsha.values.slice(0, 1)),
    ],
  );
}
