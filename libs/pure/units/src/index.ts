export * from './display';
export * from './factors';
export { CATALOG_UNITS } from './table';
export * from './unit';
