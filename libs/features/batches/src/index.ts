export type { Batch, BatchCheck, BatchDetail, ListedBatch } from './batch.dto';
export * from './batch-intake.service';
export * from './batch-results.service';
export * from './batches.module';
export * from './batches.service';
