export * from './package-root';
export * from './settings';
export * from './setup-error';
export * from './settings.module';
