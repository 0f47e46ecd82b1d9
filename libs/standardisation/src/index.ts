export * from './request';
export type * from './result';
export * from './standardise';
