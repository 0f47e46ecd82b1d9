import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import { type OutputCell, type OutputColumn, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import {
  allLabelledFor,
  cautionsOf,
  DUTY,
  type Figure,
  figureHeading,
  figureValue,
  isSet,
  OFFER,
  reasonsOf,
} from '@pumpselect/wording';
import { type LazyBatchEntry, nameOf, problemsOf } from '../batch-entry';
import { messagesOf, remediesOf } from '../remarks';

type Open = () => AsyncIterable<LazyBatchEntry>;

/** What the headings depend on. */
interface Headings {
  units: UnitSystem;
  /** A set and a pump with a stand-by, where the batch has any. */
  sets: Offer[];
}

const PLACE: OutputColumn[] = [
  { header: 'No.', width: 8 },
  { header: 'Plant', width: 28 },
];
const TAG: OutputColumn = { header: 'Tag', width: 14 };
const PUMP: OutputColumn[] = [
  { header: 'Vendor', width: 22 },
  { header: 'Model', width: 22 },
  { header: 'Stages', width: 8 },
  { header: 'Synthetic' },
];
const prose = (header: string): OutputColumn => ({ header, width: 80 });

const DUTY_FIGURES = [DUTY.flow, DUTY.head, DUTY.npsha];
const BEST_FIGURES = [OFFER.efficiency, OFFER.power, OFFER.npshMargin, OFFER.worstNpshMargin];
const OFFER_FIGURES = (
  [
    'control',
    'arrangement',
    'speed',
    'impeller',
    'flow',
    'head',
    'efficiency',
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

const placeCells = (entry: LazyBatchEntry): OutputCell[] => [entry.index + 1, nameOf(entry)];
const pumpCells = (offer?: Offer): OutputCell[] => [
  offer?.vendor,
  offer?.model,
  offer?.stages,
  offer && (offer.synthetic ? 'yes' : 'no'),
];

async function* rowsOf(
  open: Open,
  of: (entry: LazyBatchEntry) => Iterable<OutputCell[]>,
): AsyncIterable<OutputCell[]> {
  for await (const entry of open()) for (const cells of of(entry)) yield [...placeCells(entry), ...cells];
}

function summarySheet(open: Open, { units, sets }: Headings): OutputSheet {
  const serviceRow = (service: ServiceResult, { result }: LazyBatchEntry): OutputCell[] => [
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
      ...columnsOf(allLabelledFor(sets, BEST_FIGURES), units),
      { header: 'Catalog version' },
      prose('Warnings'),
    ],
    rows: rowsOf(open, (entry) =>
      entry.result
        ? Array.from(entry.result.services, (service) => serviceRow(service, entry))
        : [[null, entry.status]],
    ),
  };
}

function offerSheet(
  open: Open,
  { units, sets }: Headings,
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
      ...columnsOf(allLabelledFor(sets, OFFER_FIGURES), units),
      ...Object.keys(remarks).map(prose),
    ],
    rows: rowsOf(open, function* ({ result }) {
      for (const service of result?.services ?? []) yield* serviceRows(service);
    }),
  };
}

/** A column has one unit, US only if every service uses it; and says "total" or "each" if any offer is a set. */
async function headingsOf(open: Open): Promise<Headings> {
  const systems = new Set<UnitSystem>();
  let [set, withStandby]: (Offer | undefined)[] = [];
  for await (const { result } of open()) {
    for (const { units, shortlist, rejected } of result?.services ?? []) {
      systems.add(units);
      set ??= [...shortlist, ...rejected].find(isSet);
      withStandby ??= [...shortlist, ...rejected].find(({ standby }) => standby > 0);
    }
    if (set && systems.has('si')) break;
  }
  const units = systems.has('us') && !systems.has('si') ? 'us' : 'si';
  return { units, sets: [set, withStandby].filter((offer) => offer !== undefined) };
}

/**
 * A summary, the shortlists, the near misses, the errors, and any `warnings` about the file. `open` is called for each
 * sheet, and must give the same plants each time.
 */
export async function* batchWorkbook(
  open: Open,
  warnings: readonly { message: string }[] = [],
): AsyncIterable<Uint8Array> {
  const headings = await headingsOf(open);
  const fileSheet = {
    name: 'File warnings',
    columns: [prose('Warning')],
    rows: warnings.map(({ message }) => [message]),
  };
  yield* writeWorkbook([
    summarySheet(open, headings),
    offerSheet(open, headings, 'Shortlists', 'shortlist', {
      'To check': (offer) => messagesOf(cautionsOf(offer)),
    }),
    offerSheet(open, headings, 'Near misses', 'rejected', {
      'Why not': (offer) => reasonsOf(offer).join(' '),
      Remedies: remediesOf,
    }),
    {
      name: 'Errors',
      columns: [...PLACE, { header: 'Origin', width: 28 }, prose('Problem')],
      rows: rowsOf(open, (entry) => problemsOf(entry).map((problem) => [entry.origin, problem])),
    },
    ...(warnings.length > 0 ? [fileSheet] : []),
  ]);
}
