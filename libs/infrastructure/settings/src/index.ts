export * from './package-root';
export * from './settings';
export * from './setup-error';
