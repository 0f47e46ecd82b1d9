export type { BatchEntry, LazyBatchEntry } from './batch-entry';
export { awardPdf } from './bids/award-pdf';
export { bidsTable } from './bids/bids-table';
export { bidQuestionsPdf } from './bids/questions-pdf';
export { bidReportPdf } from './bids/report-pdf';
export { bidReportXlsx } from './bids/report-workbook';
export { enquiryRequestPdf } from './bids/request-pdf';
export { enquiryRequestXlsx } from './bids/request-workbook';
export type { BidReportSource, RequestSource } from './bids/source';
export { epanetInput } from './epanet/epanet-input';
export { dataSheetPdf } from './pdf/data-sheet';
export { plantReportPdf } from './pdf/plant-report';
export { purchaseListPdf } from './purchase/purchase-pdf';
export { purchaseListXlsx } from './purchase/purchase-workbook';
export type { PurchaseSource } from './purchase/source';
export { batchWorkbook, type BatchWorkbookOptions } from './sheets/batch-workbook';
export { bidComparisonXlsx } from './sheets/bid-comparison';
export { batchCsv, resultCsv, resultCsvStream } from './sheets/csv';
export {
  type DocumentSource,
  EXISTING_PUMP,
  type LazyDocumentSource,
  type LazyPlantResult,
  offerIn,
  offersChosen,
} from './source';
export { resultTable } from './terminal/result-table';
export { standardisationTable } from './terminal/standardisation-table';
export { withMessagesIn } from './message-units';
