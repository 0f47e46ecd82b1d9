import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import { AccessModule } from '@pumpselect/access';
import { BatchesModule } from '@pumpselect/batches';
import { CatalogModule } from '@pumpselect/catalog';
import { DocumentsModule } from '@pumpselect/documents';
import { EnquiriesModule } from '@pumpselect/enquiries';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { ImportsModule } from '@pumpselect/imports';
import { JobsModule } from '@pumpselect/jobs';
import { RuleSetsModule } from '@pumpselect/rule-sets';
import { StandardisationsModule } from '@pumpselect/standardisations';
import { AccessGuard } from './http/access.guard';
import { ProblemsFilter } from './http/problems';
import { VALIDATION } from './http/validation';
import { AccessController } from './routes/access.controller';
import { AwardsController } from './routes/awards.controller';
import { BatchesController } from './routes/batches.controller';
import { BidPagesController } from './routes/bid-pages.controller';
import { BidsController } from './routes/bids.controller';
import { CatalogController } from './routes/catalog.controller';
import { DocumentsController } from './routes/documents.controller';
import { EnquiriesController } from './routes/enquiries.controller';
import { EvaluationsController } from './routes/evaluations.controller';
import { ImportsController } from './routes/imports.controller';
import { OperationsController } from './routes/operations.controller';
import { PagesController } from './routes/pages.controller';
import { RuleSetsController } from './routes/rule-sets.controller';
import { StandardisationsController } from './routes/standardisations.controller';
import { TemplatesController } from './routes/templates.controller';

@Module({
  imports: [
    AccessModule,
    BatchesModule,
    CatalogModule,
    DocumentsModule,
    EnquiriesModule,
    EvaluationsModule,
    ImportsModule,
    JobsModule,
    RuleSetsModule,
    StandardisationsModule,
  ],
  controllers: [
    EvaluationsController,
    DocumentsController,
    BatchesController,
    StandardisationsController,
    EnquiriesController,
    BidsController,
    BidPagesController,
    AwardsController,
    RuleSetsController,
    CatalogController,
    ImportsController,
    PagesController,
    TemplatesController,
    AccessController,
    OperationsController,
  ],
  providers: [
    AccessGuard,
    { provide: APP_GUARD, useExisting: AccessGuard },
    { provide: APP_PIPE, useValue: VALIDATION },
    { provide: APP_FILTER, useClass: ProblemsFilter },
  ],
})
export class ApiModule {}
