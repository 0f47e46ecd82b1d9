export * from './caller';
export * from './errors';
export * from './json-text';
export * from './listen';
export * from './page';
export type * from './received';
export * from './request-fields';
