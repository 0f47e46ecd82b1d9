import { buffer } from 'node:stream/consumers';
import { compilePump, type PumpRevision } from '@pumpselect/curves';
import type { UnitSystem } from '@pumpselect/hydraulics';
import {
  bidComparisonXlsx,
  dataSheetPdf,
  type DocumentSource,
  epanetInput,
  plantReportPdf,
  resultCsv,
} from '@pumpselect/reports';
import type { PlantResult } from '@pumpselect/selection';
import { threadTask } from '@pumpselect/threads';
import { type AcceptedPlant, plantOf } from '../engine/engine-input';

export type DocumentRequest = { units?: UnitSystem } & (
  | { kind: 'pdf' | 'xlsx' | 'csv'; tag?: string }
  | { kind: 'data-sheet' | 'epanet'; tag?: string; pumpId: string }
);

export interface DocumentInput {
  request: DocumentRequest;
  plant: AcceptedPlant;
  result: PlantResult;
  revisions: PumpRevision[];
  outdated?: string[];
}

async function write(request: DocumentRequest, source: DocumentSource): Promise<Uint8Array> {
  const { tag } = source.result.services[0]!;
  switch (request.kind) {
    case 'pdf':
      return buffer(plantReportPdf(source));
    case 'xlsx':
      return buffer(bidComparisonXlsx(source));
    case 'csv':
      return Buffer.from(resultCsv(source.result));
    case 'data-sheet':
      return buffer(dataSheetPdf(source, tag, request.pumpId));
    case 'epanet':
      return Buffer.from(epanetInput(source, tag, request.pumpId));
  }
}

export default threadTask<DocumentInput, object, Uint8Array>(
  ({ request, plant, result, revisions, outdated }) => {
    const pumps = new Map(revisions.map((revision) => [revision.revisionId, compilePump(revision)]));
    return write(request, { plant: plantOf(plant), result, pumps, units: request.units, outdated });
  },
);
