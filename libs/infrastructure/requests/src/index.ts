export * from './errors';
export * from './page';
export type * from './received';
export * from './request-fields';
