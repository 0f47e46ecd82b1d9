import { compilePump, type PumpData } from '@pumpselect/curves';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { type AcceptedPlant, lazyResultOf, type PackedPlantResult, plantOf } from '@pumpselect/records';
import {
  bidComparisonXlsx,
  dataSheetPdf,
  epanetInput,
  type LazyDocumentSource,
  type LazyPlantResult,
  EXISTING_PUMP,
  offerIn,
  offersChosen,
  plantReportPdf,
  resultCsvStream,
  withMessagesIn,
} from '@pumpselect/reports';
import type { StoredRevision } from '@pumpselect/selection';
import { streamTask, type Task } from '@pumpselect/threads';

export type DocumentRequest = { units?: UnitSystem; tag?: string } & (
  | { kind: 'pdf' | 'xlsx' | 'csv'; pumps?: string[] }
  | { kind: 'data-sheet' | 'epanet'; pumpId: string; existing?: boolean }
);

interface DocumentInput {
  request: DocumentRequest;
  plant: AcceptedPlant;
  result: PackedPlantResult;
}

export interface DocumentHost {
  revisions(revisionIds: string[]): Promise<Omit<StoredRevision, 'seq'>[]>;
  /** What has changed since a result with these pumps was made, in sentences. */
  outdated(revisionIds: string[]): Promise<string[] | undefined>;
}

const REVISIONS_PER_QUERY = 200;

/** An existing pump may share its id with a shortlisted one, which is meant unless the request says `existing`. */
function pumpAsked({ pumpId, existing }: { pumpId: string; existing?: boolean }): string {
  return existing ? EXISTING_PUMP : pumpId;
}

/** The revisions that the document shows. */
function revisionIdsOf(request: DocumentRequest, { services }: LazyPlantResult): string[] {
  const ids = new Set<string>();
  for (const service of services) {
    const offers =
      'pumpId' in request
        ? [offerIn(service, pumpAsked(request))]
        : [...(request.pumps ? offersChosen(service, request.pumps) : service.shortlist), service.existing];
    for (const offer of offers) if (offer) ids.add(offer.revisionId);
  }
  return [...ids];
}

/** They are held as JSON, and compiled when they are asked for. */
async function pumpsOf(revisionIds: string[], host: DocumentHost): Promise<LazyDocumentSource['pumps']> {
  const stored = new Map<string, Omit<StoredRevision, 'seq'>>();
  for (let at = 0; at < revisionIds.length; at += REVISIONS_PER_QUERY) {
    const page = await host.revisions(revisionIds.slice(at, at + REVISIONS_PER_QUERY));
    for (const revision of page) stored.set(revision.revisionId, revision);
  }
  return {
    get(revisionId) {
      const revision = stored.get(revisionId);
      return revision && compilePump({ ...revision, data: JSON.parse(revision.data) as PumpData });
    },
  };
}

export const writeDocument = streamTask(async function* (
  { request, plant, ...input }: DocumentInput,
  { host }: Task<DocumentHost>,
) {
  const result = lazyResultOf(input.result);
  if (request.kind === 'csv') {
    yield* resultCsvStream(result);
    return;
  }
  const revisionIds = revisionIdsOf(request, result);
  const [pumps, outdated] = [await pumpsOf(revisionIds, host), await host.outdated(revisionIds)];
  const source = {
    plant: plantOf(plant),
    result: withMessagesIn(request.units, result),
    pumps,
    units: request.units,
    outdated,
  };
  if (request.kind === 'epanet') yield epanetInput(source, request.tag!, pumpAsked(request));
  else if (request.kind === 'data-sheet') yield* dataSheetPdf(source, request.tag!, pumpAsked(request));
  else if ('pumps' in request && request.pumps) yield* bidComparisonXlsx(source, request.tag, request.pumps);
  else yield* request.kind === 'pdf' ? plantReportPdf(source) : bidComparisonXlsx(source);
});
