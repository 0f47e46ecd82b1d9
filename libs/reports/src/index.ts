import type { DocumentSource } from './source';

export type { BatchEntry } from './batch-entry';
export { batchWorkbook } from './sheets/batch-workbook';
export { batchCsv, resultCsv } from './sheets/csv';
export { chartedRevisions, type DocumentSource } from './source';
export { resultTable } from './terminal/result-table';
export { standardisationTable } from './terminal/standardisation-table';

// An unknown tag or pump throws an InputError from the call itself, before any byte. No pumpId: the first of the shortlist.
export declare function dataSheetPdf(
  source: DocumentSource,
  tag: string,
  pumpId?: string,
): AsyncIterable<Uint8Array>;
export declare function plantReportPdf(
  sources: DocumentSource | readonly DocumentSource[],
): AsyncIterable<Uint8Array>;
/** A sheet for each service, or for `tag` alone. Ratings and nozzles are shown for the pumps that `pumps` holds. */
export declare function bidComparisonXlsx(
  sources: DocumentSource | readonly DocumentSource[],
  tag?: string,
): AsyncIterable<Uint8Array>;
export declare function epanetInput(source: DocumentSource, tag: string, pumpId?: string): string;
