export * from './request';
export type * from './result';
export { MAX_STANDARDISED_SERVICES, standardise } from './standardise';
export * from './standardise-plants';
