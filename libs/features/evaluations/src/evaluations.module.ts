import { Module } from '@nestjs/common';
import { CatalogModule } from '@pumpselect/catalog';
import { JobsModule } from '@pumpselect/jobs';
import { RuleSetsModule } from '@pumpselect/rule-sets';
import { DeletionService } from './deletion.service';
import { EngineService } from './engine/engine.service';
import { EvaluationRow } from './evaluation.entity';
import { EvaluationProcessor } from './evaluation.processor';
import { EvaluationsRepository } from './evaluations.repository';
import { EvaluationsService } from './evaluations.service';
import { IntakeService } from './intake/intake.service';
import { PreviewService } from './preview/preview.service';
import { FreshnessService } from './results/freshness.service';
import { ResultsRepository } from './results/results.repository';
import { ResultsService } from './results/results.service';
import { ServiceResultRow } from './results/service-result.entity';
import { VariantRow } from './variants/variant.entity';
import { VariantsRepository } from './variants/variants.repository';
import { VariantsService } from './variants/variants.service';

export const EVALUATION_ENTITIES = [EvaluationRow, ServiceResultRow, VariantRow];
const EXPORTED = [
  DeletionService,
  EngineService,
  EvaluationsRepository,
  EvaluationsService,
  FreshnessService,
  IntakeService,
  PreviewService,
  ResultsService,
];

@Module({
  imports: [CatalogModule, JobsModule, RuleSetsModule],
  providers: [...EXPORTED, ResultsRepository, VariantsRepository, VariantsService],
  exports: EXPORTED,
})
export class EvaluationsModule {
  /** Provided by the WorkerModule alone. */
  static readonly processors = [EvaluationProcessor];
}
