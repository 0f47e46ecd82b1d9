import type { PlantResult } from '@pumpselect/selection';
import type { StandardisationResult } from '@pumpselect/standardisation';
import type { BatchEntry } from './batch-entry';
import type { DocumentSource } from './source';

export type * from './batch-entry';
export { chartedRevisions, type DocumentSource } from './source';

/** `width` is the terminal's, in characters. */
export declare function resultTable(result: PlantResult, options?: { width?: number }): string;
export declare function standardisationTable(result: StandardisationResult): string;
export declare function resultCsv(results: PlantResult | readonly PlantResult[]): string;
export declare function batchCsv(entries: AsyncIterable<BatchEntry>): AsyncIterable<Uint8Array>;
export declare function batchWorkbook(open: () => AsyncIterable<BatchEntry>): AsyncIterable<Uint8Array>;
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
