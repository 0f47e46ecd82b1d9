export * from './caller';
export * from './errors';
export * from './json-text';
export * from './listen';
export * from './page';
export * from './preconditions';
export type * from './received';
export * from './request-fields';
