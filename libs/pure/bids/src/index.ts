export type * from './award';
export type * from './quote';
export type * from './result';
