export * from './axis';
export type * from './sheet-page';
export * from './tracing';
