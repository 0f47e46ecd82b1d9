import { Module } from '@nestjs/common';
import { CatalogModule } from '@pumpselect/catalog';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { DocumentsService } from './documents.service';
import { InspectionsService } from './inspections.service';

const SERVICES = [DocumentsService, InspectionsService];

@Module({ imports: [CatalogModule, EvaluationsModule], providers: SERVICES, exports: SERVICES })
export class DocumentsModule {}
