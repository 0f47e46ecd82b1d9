import { Module } from '@nestjs/common';
import { CatalogModule } from '@pumpselect/catalog';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { ImportRow, MappingRow, UploadPartRow, UploadRow } from './import.entity';
import { ImportHandler } from './import.handler';
import { Imports } from './imports';
import { Mappings } from './mappings';
import { Uploads } from './uploads';

export const IMPORT_ENTITIES = [UploadRow, UploadPartRow, ImportRow, MappingRow];
const SERVICES = [ImportHandler, Imports, Mappings];

@Module({ imports: [CatalogModule, EvaluationsModule], providers: [...SERVICES, Uploads], exports: SERVICES })
export class ImportsModule {}
