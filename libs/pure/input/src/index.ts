export * from './error-list';
export * from './input-file';
export * from './limits';
export * from './number';
export * from './problem';
export * from './search-key';
export * from './unknown-fields';
export * from './validate-fields';
