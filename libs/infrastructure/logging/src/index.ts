export * from './log';
export * from './logging.module';
export * from './periodic';
