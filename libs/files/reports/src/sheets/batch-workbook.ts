import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import { type OutputCell, type OutputColumn, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import { sentenceIn } from '@pumpselect/units';
import {
  allLabelledFor,
  cautionsOf,
  DUTY,
  type Figure,
  isSet,
  OFFER,
  OFFER_GROUPS,
  PROCESS_FIGURES,
  reasonsOf,
  RUN,
} from '@pumpselect/wording';
import { type LazyBatchEntry, nameOf, problemsOf } from '../batch-entry';
import { withMessagesIn } from '../message-units';
import { PROJECT_LABELS, projectFields } from '../project';
import { messagesOf, remediesOf, runningOf } from '../remarks';
import { EnergyAudit } from './audit-sheet';
import { cellsOf, columnsOf, prose } from './figure-columns';
import { type BatchFile, fileSheets } from './file-sheets';

type Open = () => AsyncIterable<LazyBatchEntry>;

export interface BatchWorkbookOptions extends BatchFile {
  /** Default: US units if every service uses them, and otherwise SI. */
  units?: UnitSystem;
}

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
/** After the remarks, so that the columns before them keep their places. */
const LAST_FIGURES: Figure<Offer>[] = [
  OFFER.running,
  OFFER.heldBy,
  OFFER.runTime,
  OFFER.starts,
  OFFER.valveLoss,
  OFFER.valveKv,
  RUN.returnedFlow,
  ...OFFER_GROUPS.asBuilt.figures.filter((figure) => figure !== OFFER.asBuiltPumpPower),
];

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

/** It tells `audit` and `projects` of each row as it goes, which spares reading the batch once more. */
function summarySheet(
  open: Open,
  { units, sets }: Headings,
  audit: EnergyAudit,
  projects: OutputCell[][],
): OutputSheet {
  const serviceRow = (service: ServiceResult, { result }: LazyBatchEntry): OutputCell[] => [
    service.tag,
    service.empty ? 'no pump' : 'shortlisted',
    ...cellsOf(DUTY_FIGURES, service, units),
    service.shortlist.length,
    ...pumpCells(service.shortlist[0]),
    ...cellsOf(BEST_FIGURES, service.shortlist[0], units),
    result?.catalogVersion,
    messagesOf(service.warnings),
    ...cellsOf(PROCESS_FIGURES, service, units),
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
      ...columnsOf(PROCESS_FIGURES, units),
    ],
    rows: rowsOf(open, function* (entry) {
      const stated = projectFields(entry.project).map(([, value]) => value);
      if (stated.length > 0) projects.push([...placeCells(entry), ...stated]);
      for (const tag of entry.result ? [] : (entry.tags ?? [null])) {
        audit.note(undefined);
        yield [tag, entry.status];
      }
      for (const service of entry.result?.services ?? []) {
        audit.note(service);
        yield serviceRow(service, entry);
      }
    }),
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
      ...cellsOf(LAST_FIGURES, offer, units),
      offer.cases.length > 0 ? runningOf(offer, units) : null,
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
      ...columnsOf(allLabelledFor(sets, LAST_FIGURES), units),
      prose('In each case'),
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

function* sheetsOf(
  open: Open,
  headings: Headings,
  { faults = [], ...file }: BatchFile,
): Iterable<OutputSheet> {
  const inUnits = (message: string): string => sentenceIn(headings.units, message);
  const audit = new EnergyAudit();
  const projects: OutputCell[][] = [];
  yield summarySheet(open, headings, audit, projects);
  if (projects.length > 0) {
    const columns = Object.values(PROJECT_LABELS).map((header) => ({ header, width: 22 }));
    yield { name: 'Projects', columns: [...PLACE, ...columns], rows: projects };
  }
  if (audit.hasPumps) yield audit.sheet(open, headings.units);
  yield offerSheet(open, headings, 'Shortlists', 'shortlist', {
    'To check': (offer) => messagesOf(cautionsOf(offer)),
  });
  yield offerSheet(open, headings, 'Near misses', 'rejected', {
    'Why not': (offer) => reasonsOf(offer).join(' '),
    Remedies: remediesOf,
  });
  yield {
    name: 'Errors',
    columns: [...PLACE, { header: 'Origin', width: 28 }, prose('Problem')],
    rows: rowsOf(open, (entry) => problemsOf(entry).map((problem) => [entry.origin, inUnits(problem)])),
  };
  yield* fileSheets({
    ...file,
    faults: faults.map(({ path, message }) => ({ path, message: inUnits(message) })),
  });
}

/**
 * A summary, the title blocks of plants that state a project, an energy audit where there are existing pumps, the
 * shortlists, the near misses, the errors, and what is known of the file. `open` is called for each sheet, and must
 * give the same plants each time.
 */
export async function* batchWorkbook(
  open: Open,
  { units, ...file }: BatchWorkbookOptions = {},
): AsyncIterable<Uint8Array> {
  const headings = await headingsOf(open);
  async function* inUnits(): ReturnType<Open> {
    for await (const entry of open())
      yield entry.result ? { ...entry, result: withMessagesIn(units, entry.result) } : entry;
  }
  yield* writeWorkbook(sheetsOf(inUnits, { ...headings, units: units ?? headings.units }, file));
}
