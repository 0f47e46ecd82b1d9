export type * from './standardisation.dto';
export * from './standardisation.processor';
export * from './standardisations.module';
export * from './standardisations.service';
