export type * from './import.dto';
export * from './imports.module';
export * from './imports.service';
export * from './mappings/mappings.service';
