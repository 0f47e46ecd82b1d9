export type * from './standardisation.dto';
export * from './standardisations.module';
export * from './standardisations.service';
