export * from './display';
export * from './factors';
export * from './form-units';
export { CATALOG_UNITS } from './table';
export * from './unit';
