import { nameOfPump } from '@pumpselect/curves';
import type { Offer, Plant, PlantResult, Service, ServiceResult } from '@pumpselect/selection';
import {
  configurationOf,
  describeOpening,
  describeRemedy,
  DUTY,
  type Figure,
  figureDigits,
  figureText,
  figureUnit,
  isSet,
  labelledFor,
  liquidName,
  OFFER,
  pumpName,
  RANKING_LABELS,
  reasonsOf,
  sayUnratedOnce,
  SYNTHETIC_NOTICE,
  withUnratedOnce,
} from '@pumpselect/wording';
import { provenanceOf } from '../provenance';
import { joined, tableLines, wrapped } from './layout';
import { existingLines, firstChoiceLines, statedLines } from './running-lines';

const DEFAULT_WIDTH = 120;
const NEAR_MISSES_SHOWN = 3;

interface Column {
  figure: Figure<Offer>;
  label?: string;
  /** In a narrow terminal, the column with the highest goes first. Without one it always stays. */
  spare?: number;
  isText?: boolean;
}

/** At the duty. */
function runningSet({ parallel, series, running = parallel }: Offer): string {
  const count = running < parallel ? `${running} of ${parallel}` : parallel;
  if (parallel > 1) return series > 1 ? `${count} par × ${series} ser` : `${count} parallel`;
  return series > 1 ? `${series} series` : '1 pump';
}

function columnsOf({ shortlist, rankBy }: ServiceResult): Column[] {
  const currency = shortlist[0]?.cost.currency ?? undefined;
  const standby = shortlist[0]?.standby ?? 0;
  const hasSets = shortlist.some(isSet);
  const columns: (Column | false)[] = [
    { figure: { label: '#', of: (offer) => offer.rank } },
    {
      figure: { label: 'Pump', of: (o) => `${nameOfPump(o)}${o.synthetic ? ' *' : ''}` },
      isText: true,
    },
    { figure: { label: 'Control', of: (offer) => offer.control }, isText: true },
    (hasSets || standby > 0) && {
      figure: { label: 'Running', unit: standby > 0 ? `+${standby} stand-by` : '', of: runningSet },
      isText: true,
    },
    { figure: OFFER.speed, spare: 2 },
    { figure: OFFER.impeller, spare: 1 },
    { figure: OFFER.flow, spare: 7 },
    { figure: OFFER.head, spare: 8 },
    { figure: OFFER.efficiency, label: 'Net eff' },
    rankBy === 'pump-efficiency' && { figure: OFFER.pumpEfficiency, label: 'Pump eff' },
    { figure: { ...OFFER.power, scope: undefined }, label: hasSets ? 'Total power' : 'Power', spare: 4 },
    { figure: OFFER.bepFlow, label: 'Of BEP', spare: 5 },
    { figure: OFFER.npsha, spare: 6 },
    { figure: OFFER.npshr, spare: 3 },
    { figure: OFFER.npshMargin, label: 'Margin' },
    shortlist.some(({ cases }) => cases.length > 0) && { figure: OFFER.worstNpshMargin, label: 'At worst' },
    rankBy === 'price' && { figure: { ...OFFER.price, unit: currency } },
    rankBy === 'life-cycle-cost' && {
      figure: { ...OFFER.lifeCycleCost, unit: currency },
      label: 'Life cost',
    },
  ];
  return columns.filter((column) => column !== false);
}

function shortlistLines(service: ServiceResult, width: number, columns = columnsOf(service)): string[] {
  const { shortlist, units } = service;
  const lines = tableLines(
    columns.map(({ figure, label, isText }) => ({
      heading: [
        labelledFor(shortlist, { ...figure, label: label ?? figure.label }).label,
        figureUnit(figure, units),
      ],
      align: isText ? undefined : 'right',
    })),
    shortlist.map((offer) => columns.map(({ figure }) => figureDigits(figure, offer, units))),
  );
  const most = Math.max(...columns.map(({ spare = 0 }) => spare));
  if (most === 0 || lines.every((line) => line.length <= width)) return lines;
  return shortlistLines(
    service,
    width,
    columns.filter(({ spare }) => spare !== most),
  );
}

/** The checks that a listed pump did not plainly pass, so that a short table hides no doubt. */
function doubtLines({ shortlist }: ServiceResult, width: number): string[] {
  const doubts = new Map<string, { doubt: string; rank: number; message: string }[]>();
  for (const { rank, checks } of shortlist) {
    for (const { rule, outcome, message } of withUnratedOnce(checks).filter(
      (check) => check.outcome !== 'pass',
    )) {
      const doubt = `${rule} (${outcome})`;
      // Pumps that lack different ratings get a line each, so that none goes unnamed.
      const key = rule === 'ratings' ? message : doubt;
      doubts.set(key, [...(doubts.get(key) ?? []), { doubt, rank, message }]);
    }
  }
  return [...doubts.values()].flatMap((of) => {
    const { doubt, rank, message } = of[0]!;
    const ranks = of.length === shortlist.length ? 'all' : of.map((one) => `#${one.rank}`).join(', ');
    const reason = of.every((one) => one.message === message) ? message : `For #${rank}: ${message}`;
    return wrapped(`${doubt}: ${ranks}. ${reason}`, width, 'To check: ');
  });
}

function nearMissLines({ rejected, units }: ServiceResult, width: number): string[] {
  if (rejected.length === 0) return [];
  const more = rejected.length - NEAR_MISSES_SHOWN;
  return [
    'Near misses',
    ...rejected
      .slice(0, NEAR_MISSES_SHOWN)
      .flatMap((offer) => [
        ...wrapped(`${pumpName(offer)}: ${configurationOf(offer, units)}`, width, '  '),
        ...reasonsOf(offer).flatMap((reason) => wrapped(reason, width, '    Why: ')),
        ...offer.remedies.flatMap((remedy) => wrapped(describeRemedy(remedy), width, '    Fix: ')),
      ]),
    ...(more > 0 ? [`  and ${more} more, which the other formats list`] : []),
  ];
}

function serviceBlocks(service: ServiceResult, stated: Service | undefined, width: number): string[][] {
  const { tag, units, fluid, shortlist, empty, warnings, efficiencyGivenUp, rankBy } = service;
  const [flow, head, npsha] = [DUTY.flow, DUTY.head, DUTY.npsha].map((f) => figureText(f, service, units));
  const duty = `${tag}: ${flow} at ${head}, NPSHa ${npsha}, ${liquidName(fluid, units)}`;
  return [
    [
      ...wrapped(empty ? duty : `${duty}; ranked by ${RANKING_LABELS[rankBy]}`, width),
      ...statedLines(service, stated, width),
    ],
    empty
      ? [
          ...wrapped(sayUnratedOnce(empty.message), width, 'No pump: '),
          ...empty.remedies.flatMap((opening) => wrapped(describeOpening(opening), width, '    Try: ')),
        ]
      : shortlistLines(service, width),
    [
      ...(shortlist.some(({ synthetic }) => synthetic) ? wrapped(SYNTHETIC_NOTICE, width, '* ') : []),
      ...doubtLines(service, width),
      ...warnings
        .filter(({ code }) => code !== 'empty-shortlist' && code !== 'synthetic-pumps')
        .flatMap(({ message }) => wrapped(message, width, 'Warning: ')),
      ...(efficiencyGivenUp ? wrapped(efficiencyGivenUp.message, width, 'Note: ') : []),
    ],
    firstChoiceLines(service, width),
    existingLines(service, width),
    nearMissLines(service, width),
  ];
}

/** `width` is the terminal's, in characters. With `plant`, the table also gives what only that states, such as storage. */
export function resultTable(
  result: PlantResult,
  { width = DEFAULT_WIDTH, plant }: { width?: number; plant?: Plant } = {},
): string {
  const stated = new Map(plant?.services.map((service) => [service.tag, service]));
  return joined([
    [...wrapped(result.plant, width), provenanceOf(result)],
    ...result.services.flatMap((service) => serviceBlocks(service, stated.get(service.tag), width)),
  ]);
}
