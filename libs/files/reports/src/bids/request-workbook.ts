import { replyWorkbook } from '@pumpselect/vendor-files';
import { processSheet } from './process-sheet';
import type { RequestSource } from './source';

/** The process data, and the form that a vendor fills in and that is read back as their bid. */
export function enquiryRequestXlsx(source: RequestSource): AsyncIterable<Uint8Array> {
  const { name, plant, project, units } = source;
  const services = source.services.map((service) => ({ ...service, units: units ?? service.units }));
  return replyWorkbook({ name, plant, project }, services, [processSheet(source)]);
}
