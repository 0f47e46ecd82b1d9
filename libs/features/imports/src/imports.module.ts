import { Module } from '@nestjs/common';
import { CatalogModule } from '@pumpselect/catalog';
import { JobsModule } from '@pumpselect/jobs';
import { ImportRow } from './import.entity';
import { ImportProcessor, SheetsProcessor } from './import.processor';
import { ImportsRepository } from './imports.repository';
import { ImportsService } from './imports.service';
import { MappingRow } from './mappings/mapping.entity';
import { MappingsRepository } from './mappings/mappings.repository';
import { MappingsService } from './mappings/mappings.service';
import { PagesService } from './pages/pages.service';
import { SourceRow } from './sources/source.entity';
import { SourcesRepository } from './sources/sources.repository';
import { SourcesService } from './sources/sources.service';
import { UploadPartRow, UploadRow } from './uploads/upload.entity';
import { UploadsRepository } from './uploads/uploads.repository';
import { UploadsService } from './uploads/uploads.service';

export const IMPORT_ENTITIES = [UploadRow, UploadPartRow, ImportRow, MappingRow, SourceRow];
const EXPORTED = [
  ImportsRepository,
  ImportsService,
  MappingsService,
  PagesService,
  SourcesService,
  UploadsService,
];

@Module({
  imports: [CatalogModule, JobsModule],
  providers: [...EXPORTED, MappingsRepository, SourcesRepository, UploadsRepository],
  exports: EXPORTED,
})
export class ImportsModule {
  /** Provided by the WorkerModule alone. */
  static readonly processors = [ImportProcessor, SheetsProcessor];
}
