export type * from './award';
export type * from './quote';
export type * from './result';
export type { Rates } from './currencies';
export * from './evaluate-bids';
export * from './tags';
export * from './vendors';
