import { Module } from '@nestjs/common';
import { CatalogModule } from '@pumpselect/catalog';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { JobsModule } from '@pumpselect/jobs';
import { BatchRow } from './batch.entity';
import { BatchIntakeService } from './batch-intake.service';
import { BatchPlantsRepository } from './batch-plants.repository';
import { BatchResultsService } from './batch-results.service';
import { BatchesRepository } from './batches.repository';
import { BatchesService } from './batches.service';
import { ChunkProcessor } from './chunk.processor';

export const BATCH_ENTITIES = [BatchRow];
const EXPORTED = [BatchIntakeService, BatchResultsService, BatchesRepository, BatchesService];

@Module({
  imports: [CatalogModule, EvaluationsModule, JobsModule],
  providers: [...EXPORTED, BatchPlantsRepository],
  exports: EXPORTED,
})
export class BatchesModule {
  /** Provided by the WorkerModule alone. */
  static readonly processors = [ChunkProcessor];
}
