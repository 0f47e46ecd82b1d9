import { Module, type OnModuleInit } from '@nestjs/common';
import { BatchesModule } from '@pumpselect/batches';
import { CatalogModule } from '@pumpselect/catalog';
import { DeletionService, EvaluationsModule } from '@pumpselect/evaluations';
import { JobsModule } from '@pumpselect/jobs';
import { PurchaseListService } from './purchase-list.service';
import { StandardisationRow } from './standardisation.entity';
import { StandardisationProcessor } from './standardisation.processor';
import { StandardisationsRepository } from './standardisations.repository';
import { StandardisationsService } from './standardisations.service';

export const STANDARDISATION_ENTITIES = [StandardisationRow];
const EXPORTED = [PurchaseListService, StandardisationsRepository, StandardisationsService];

@Module({
  imports: [BatchesModule, CatalogModule, EvaluationsModule, JobsModule],
  providers: EXPORTED,
  exports: EXPORTED,
})
export class StandardisationsModule implements OnModuleInit {
  /** Provided by the WorkerModule alone. */
  static readonly processors = [StandardisationProcessor];

  constructor(
    private readonly deletion: DeletionService,
    private readonly standardisations: StandardisationsService,
  ) {}

  onModuleInit(): void {
    this.deletion.onDeletion((subjectIds) => this.standardisations.deleteOfSubjects(subjectIds));
  }
}
