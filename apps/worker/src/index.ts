import { createServer, type Server } from 'node:http';
import { NestFactory } from '@nestjs/core';
import {
  ChunkHandler,
  Deletion,
  EvaluationHandler,
  EvaluationsModule,
  StandardisationHandler,
} from '@pumpselect/evaluations';
import { ImportHandler, Imports, ImportsModule } from '@pumpselect/imports';
import { Health, type JobHandler, JobRunner, listen, Periodic, type Platform } from '@pumpselect/platform';

const HANDLERS = [EvaluationHandler, ChunkHandler, ImportHandler, StandardisationHandler];
const TIDY_EVERY_MS = 10_000;

export interface Worker {
  /** Finishes the jobs in hand. */
  close(): Promise<void>;
}

function healthServer(health: Health): Server {
  return createServer((request, response) => {
    if (request.url !== '/health/ready')
      return void response.writeHead(request.url === '/health/live' ? 200 : 404).end();
    void health.readiness().then((readiness) => {
      response.writeHead(readiness.status === 'down' ? 503 : 200, { 'content-type': 'application/json' });
      response.end(JSON.stringify(readiness));
    });
  });
}

interface WorkerOptions {
  /** Where it answers `/health/live` and `/health/ready`. */
  healthPort?: number;
  /** It serves one command, and so deletes nothing by that command's settings. */
  passing?: boolean;
}

export async function startWorker(
  platform: Platform,
  { healthPort, passing }: WorkerOptions,
): Promise<Worker> {
  const { log, settings } = platform;
  const app = await NestFactory.createApplicationContext(
    { module: class WorkerModule {}, imports: [platform.module(), EvaluationsModule, ImportsModule] },
    { logger: false, abortOnError: false },
  );
  const server = healthServer(app.get(Health));
  if (healthPort) await listen(server, healthPort, settings.host, 'PUMPSELECT_WORKER_PORT');
  const runner = app.get(JobRunner);
  runner.start(HANDLERS.map((handler) => app.get<JobHandler<unknown>>(handler)));
  const tidying = new Periodic('tidying', TIDY_EVERY_MS, log, async (stopping) => {
    if (passing) return;
    await app.get(Deletion).tidy(stopping);
    await app.get(Imports).tidy();
  });
  return {
    async close() {
      await Promise.all([runner.stop(), tidying.stop()]);
      server.close();
      await app.close();
    },
  };
}
