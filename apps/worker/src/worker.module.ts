import { Module } from '@nestjs/common';
import { BATCH_PROCESSORS, BatchesModule } from '@pumpselect/batches';
import { CatalogModule } from '@pumpselect/catalog';
import { EVALUATION_PROCESSORS, EvaluationsModule } from '@pumpselect/evaluations';
import { IMPORT_PROCESSORS, ImportsModule } from '@pumpselect/imports';
import { JobRunnerModule } from '@pumpselect/jobs';
import { STANDARDISATION_PROCESSORS, StandardisationsModule } from '@pumpselect/standardisations';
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
    ...BATCH_PROCESSORS,
    ...EVALUATION_PROCESSORS,
    ...IMPORT_PROCESSORS,
    ...STANDARDISATION_PROCESSORS,
    RetentionService,
  ],
})
export class WorkerModule {}
