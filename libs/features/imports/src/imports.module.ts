import { Module } from '@nestjs/common';
import { JobsModule } from '@pumpselect/jobs';
import { ImportRow } from './import.entity';
import { ImportProcessor } from './import.processor';
import { ImportsRepository } from './imports.repository';
import { ImportsService } from './imports.service';
import { MappingRow } from './mappings/mapping.entity';
import { MappingsRepository } from './mappings/mappings.repository';
import { MappingsService } from './mappings/mappings.service';
import { UploadPartRow, UploadRow } from './uploads/upload.entity';
import { UploadsRepository } from './uploads/uploads.repository';
import { UploadsService } from './uploads/uploads.service';

export const IMPORT_ENTITIES = [UploadRow, UploadPartRow, ImportRow, MappingRow];
const EXPORTED = [ImportsRepository, ImportsService, MappingsService, UploadsService];

@Module({
  imports: [JobsModule],
  providers: [...EXPORTED, MappingsRepository, UploadsRepository],
  exports: EXPORTED,
})
export class ImportsModule {
  /** Provided by the WorkerModule alone. */
  static readonly processors = [ImportProcessor];
}
