export * from './demo-catalog';
export * from './generate-catalog';
export * from './generate-plants';
