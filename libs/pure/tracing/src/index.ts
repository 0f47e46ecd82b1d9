export * from './axis';
export * from './corrections';
export * from './edits';
export * from './places';
export type * from './sheet-page';
export * from './tracing';
