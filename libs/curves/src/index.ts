export * from './pump-data';
