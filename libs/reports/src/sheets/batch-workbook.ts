import { DUTY, type Figure, figureHeading, figureValue, OFFER, reasonsOf } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import { type OutputCell, type OutputColumn, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import { type BatchEntry, nameOf, problemsOf } from '../batch-entry';
import { doubtsOf, messagesOf } from '../remarks';

type Open = () => AsyncIterable<BatchEntry>;

const PLACE: OutputColumn[] = [
  { header: 'No.', width: 8 },
  { header: 'Plant', width: 28 },
];
const TAG: OutputColumn = { header: 'Tag', width: 14 };
const PUMP: OutputColumn[] = [
  { header: 'Vendor', width: 22 },
  { header: 'Model', width: 22 },
  { header: 'Synthetic' },
];
const prose = (header: string): OutputColumn => ({ header, width: 80 });

const DUTY_FIGURES = [DUTY.flow, DUTY.head, DUTY.npsha];
const BEST_FIGURES = [OFFER.rankedEfficiency, OFFER.power, OFFER.npshMargin];
const OFFER_FIGURES = (
  [
    'control',
    'arrangement',
    'speed',
    'impeller',
    'flow',
    'head',
    'rankedEfficiency',
    'pumpEfficiency',
    'power',
    'bepFlow',
    'npsha',
    'npshr',
    'npshMargin',
    'worstNpshMargin',
    'npshRatio',
    'governingCase',
    'motor',
    'energy',
    'price',
    'lifeCycleCost',
    'currency',
  ] as const
).map((name): Figure<Offer> => OFFER[name]);

function columnsOf<S>(figures: readonly Figure<S>[], units: UnitSystem): OutputColumn[] {
  return figures.map((figure) => {
    const header = figureHeading(figure, units);
    const { decimals = figure.measure ? 2 : undefined } = figure;
    if (decimals === undefined) return { header, width: 18 };
    return { header, format: decimals === 0 ? '#,##0' : `#,##0.${'0'.repeat(decimals)}` };
  });
}

function cellsOf<S>(figures: readonly Figure<S>[], subject: S | undefined, units: UnitSystem): OutputCell[] {
  return figures.map((figure) => (subject ? figureValue(figure, subject, units) : null));
}

const placeCells = (entry: BatchEntry): OutputCell[] => [entry.index + 1, nameOf(entry)];
const pumpCells = (offer?: Offer): OutputCell[] => [
  offer?.vendor,
  offer?.model,
  offer && (offer.synthetic ? 'yes' : 'no'),
];

async function* rowsOf(open: Open, of: (entry: BatchEntry) => OutputCell[][]): AsyncIterable<OutputCell[]> {
  for await (const entry of open()) yield* of(entry).map((cells) => [...placeCells(entry), ...cells]);
}

function summarySheet(open: Open, units: UnitSystem): OutputSheet {
  const serviceRow = (service: ServiceResult, { result }: BatchEntry): OutputCell[] => [
    service.tag,
    service.empty ? 'no pump' : 'shortlisted',
    ...cellsOf(DUTY_FIGURES, service, units),
    service.shortlist.length,
    ...pumpCells(service.shortlist[0]),
    ...cellsOf(BEST_FIGURES, service.shortlist[0], units),
    result?.catalogVersion,
    messagesOf(service.warnings),
  ];
  return {
    name: 'Summary',
    columns: [
      ...PLACE,
      TAG,
      { header: 'Status', width: 12 },
      ...columnsOf(DUTY_FIGURES, units),
      { header: 'Pumps listed' },
      ...PUMP,
      ...columnsOf(BEST_FIGURES, units),
      { header: 'Catalog version' },
      prose('Warnings'),
    ],
    rows: rowsOf(
      open,
      (entry) =>
        entry.result?.services.map((service) => serviceRow(service, entry)) ?? [[null, entry.status]],
    ),
  };
}

function offerSheet(
  open: Open,
  units: UnitSystem,
  name: string,
  list: 'shortlist' | 'rejected',
  remarks: Record<string, (offer: Offer) => string>,
): OutputSheet {
  const serviceRows = (service: ServiceResult): OutputCell[][] =>
    service[list].map((offer) => [
      service.tag,
      offer.rank,
      ...pumpCells(offer),
      ...cellsOf(OFFER_FIGURES, offer, units),
      ...Object.values(remarks).map((remarkOn) => remarkOn(offer)),
    ]);
  return {
    name,
    columns: [
      ...PLACE,
      TAG,
      { header: 'Rank', width: 7 },
      ...PUMP,
      ...columnsOf(OFFER_FIGURES, units),
      ...Object.keys(remarks).map(prose),
    ],
    rows: rowsOf(open, ({ result }) => result?.services.flatMap(serviceRows) ?? []),
  };
}

/** A column has one unit: US only if every service uses it. */
async function unitsOf(open: Open): Promise<UnitSystem> {
  let units: UnitSystem = 'si';
  for await (const { result } of open()) {
    if (result?.services.some((service) => service.units === 'si')) return 'si';
    if (result) units = 'us';
  }
  return units;
}

/** A summary, the shortlists, the near misses and the errors. The batch is read again for each sheet. */
export async function* batchWorkbook(open: Open): AsyncIterable<Uint8Array> {
  const units = await unitsOf(open);
  yield* writeWorkbook([
    summarySheet(open, units),
    offerSheet(open, units, 'Shortlists', 'shortlist', {
      'To check': (offer) => messagesOf(doubtsOf(offer)),
    }),
    offerSheet(open, units, 'Near misses', 'rejected', {
      'Why not': (offer) => reasonsOf(offer).join(' '),
      Remedies: (offer) => messagesOf(offer.remedies),
    }),
    {
      name: 'Errors',
      columns: [...PLACE, { header: 'Origin', width: 28 }, prose('Problem')],
      rows: rowsOf(open, (entry) => problemsOf(entry).map((problem) => [entry.origin, problem])),
    },
  ]);
}
