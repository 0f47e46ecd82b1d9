export type * from './rule-set.dto';
export * from './rule-sets.module';
export * from './rule-sets.service';
