export { serveHealth } from './health-server';
export { WorkerModule } from './worker.module';
