export * from './import.handler';
export type * from './import-resource';
export * from './imports';
export * from './imports.module';
export * from './mappings';
