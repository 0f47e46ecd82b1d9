export * from './package-root';
export * from './settings';
