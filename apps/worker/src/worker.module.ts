import { Module } from '@nestjs/common';
import { BatchesModule, ChunkProcessor } from '@pumpselect/batches';
import { CatalogModule } from '@pumpselect/catalog';
import { EvaluationProcessor, EvaluationsModule } from '@pumpselect/evaluations';
import { ImportProcessor, ImportsModule } from '@pumpselect/imports';
import { JobRunnerModule } from '@pumpselect/jobs';
import { StandardisationProcessor, StandardisationsModule } from '@pumpselect/standardisations';
import { RetentionService } from './retention.service';

/** Only this module provides processors, so an API alone takes no job. */
@Module({
  imports: [
    BatchesModule,
    CatalogModule,
    EvaluationsModule,
    ImportsModule,
    JobRunnerModule,
    StandardisationsModule,
  ],
  providers: [
    ChunkProcessor,
    EvaluationProcessor,
    ImportProcessor,
    StandardisationProcessor,
    RetentionService,
  ],
})
export class WorkerModule {}
