export * from './documents.module';
export * from './documents.service';
export * from './inspections.service';
