export * from './log';
export * from './periodic';
