export { ApiModule } from './api.module';
export type { ProblemDocument } from './http/problems';
export * from './server';
