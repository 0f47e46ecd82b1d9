export * from './purchase-list.service';
export * from './standardisation.dto';
export * from './standardisations.module';
export * from './standardisations.service';
