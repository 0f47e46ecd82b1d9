import { Module, type OnApplicationBootstrap, type Type } from '@nestjs/common';
import { AccessModule } from '@pumpselect/access';
import { BatchesModule } from '@pumpselect/batches';
import { CatalogModule } from '@pumpselect/catalog';
import { DocumentsModule } from '@pumpselect/documents';
import { EnquiriesModule } from '@pumpselect/enquiries';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { ImportsModule } from '@pumpselect/imports';
import { JobRunner, JobRunnerModule } from '@pumpselect/jobs';
import { RuleSetsModule } from '@pumpselect/rule-sets';
import { StandardisationsModule } from '@pumpselect/standardisations';
import { RetentionService } from './retention.service';

const FEATURES: (Type & { processors?: Type[] })[] = [
  AccessModule,
  BatchesModule,
  CatalogModule,
  DocumentsModule,
  EnquiriesModule,
  EvaluationsModule,
  ImportsModule,
  RuleSetsModule,
  StandardisationsModule,
];

/** Only this module provides the features' processors, so an API alone takes no job. */
@Module({
  imports: [...FEATURES, JobRunnerModule],
  providers: [...FEATURES.flatMap(({ processors = [] }) => processors), RetentionService],
})
export class WorkerModule implements OnApplicationBootstrap {
  constructor(private readonly runner: JobRunner) {}

  onApplicationBootstrap(): void {
    this.runner.checkEveryKindIsServed();
  }
}
