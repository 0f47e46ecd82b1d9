export * from './input-file';
export * from './limits';
export * from './problem';
