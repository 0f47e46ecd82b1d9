import { Module } from '@nestjs/common';
import { CatalogModule } from '@pumpselect/catalog';
import { BatchReception } from './batches/batch-reception';
import { BatchRow } from './batches/batch.entity';
import { Batches } from './batches/batches';
import { ChunkHandler } from './batches/chunk.handler';
import { Chunks } from './batches/chunks';
import { Deletion } from './deletion';
import { Documents } from './documents/documents';
import { Engine } from './engine/engine';
import { EvaluationRow } from './evaluations/evaluation.entity';
import { EvaluationHandler } from './evaluations/evaluation.handler';
import { Evaluations } from './evaluations/evaluations';
import { Inspections } from './evaluations/inspections';
import { StoredEvaluations } from './evaluations/stored-evaluations';
import { Intake } from './intake/intake';
import { Freshness } from './results/freshness';
import { Results } from './results/results';
import { ServiceResultRow } from './results/service-result.entity';
import { Shortlists } from './results/shortlists';
import { RuleSetRow } from './rule-sets/rule-set.entity';
import { SavedRules } from './rule-sets/saved-rules';
import { StandardisationRow } from './standardisations/standardisation.entity';
import { StandardisationHandler } from './standardisations/standardisation.handler';
import { Standardisations } from './standardisations/standardisations';

export const EVALUATION_ENTITIES = [
  BatchRow,
  EvaluationRow,
  ServiceResultRow,
  RuleSetRow,
  StandardisationRow,
];

const SERVICES = [
  BatchReception,
  Batches,
  ChunkHandler,
  Deletion,
  Documents,
  EvaluationHandler,
  Evaluations,
  Inspections,
  SavedRules,
  Shortlists,
  StandardisationHandler,
  Standardisations,
  StoredEvaluations,
];

@Module({
  imports: [CatalogModule],
  providers: [...SERVICES, Chunks, Engine, Freshness, Intake, Results],
  exports: SERVICES,
})
export class EvaluationsModule {}
