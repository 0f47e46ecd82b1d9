import { writeWorkbook } from '@pumpselect/tables';
import { processSheet } from './process-sheet';
import type { RequestSource } from './source';

/** The process data, as a workbook. */
export function enquiryRequestXlsx(source: RequestSource): AsyncIterable<Uint8Array> {
  return writeWorkbook([processSheet(source)]);
}
