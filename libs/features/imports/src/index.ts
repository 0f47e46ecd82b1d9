export type * from './import.dto';
export * from './imports.module';
export * from './imports.service';
export * from './mappings/mappings.service';
export * from './pages/page.dto';
export * from './pages/pages.service';
export type * from './sources/source.dto';
export * from './sources/sources.service';
