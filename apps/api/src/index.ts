import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AccessModule } from '@pumpselect/access';
import { CatalogModule } from '@pumpselect/catalog';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { ImportsModule } from '@pumpselect/imports';
import { listen, type Platform } from '@pumpselect/platform';
import type { RequestHandler } from 'express';
import { AccessGuard } from './http/access.guard';
import { beginExchange } from './http/exchange';
import { Problems } from './http/problems';
import { VALIDATION } from './http/validation';
import { servePages } from './pages';
import { AccessController } from './routes/access.controller';
import { BatchesController } from './routes/batches.controller';
import { CatalogController } from './routes/catalog.controller';
import { DocumentsController } from './routes/documents.controller';
import { EvaluationsController } from './routes/evaluations.controller';
import { ImportsController } from './routes/imports.controller';
import { OperationsController } from './routes/operations.controller';
import { RuleSetsController } from './routes/rule-sets.controller';
import { StandardisationsController } from './routes/standardisations.controller';
import { TemplatesController } from './routes/templates.controller';

export type { ProblemDocument } from './http/problems';

const CONTROLLERS = [
  EvaluationsController,
  DocumentsController,
  BatchesController,
  StandardisationsController,
  RuleSetsController,
  CatalogController,
  ImportsController,
  TemplatesController,
  AccessController,
  OperationsController,
];

/** How long requests in hand may take to end, once the server is told to stop. */
const GRACE_MS = 10_000;
/** Longer than the minute for which most proxies keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;

export interface Api {
  readonly services: INestApplicationContext;
  /** Returns the address at which this machine reaches it. */
  listen(port: number, host: string): Promise<string>;
  close(): Promise<void>;
}

const noStore: RequestHandler = (_, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://127.0.0.1:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

async function drain(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const late = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(idle);
  clearTimeout(late);
}

export async function createApi(platform: Platform): Promise<Api> {
  const { settings, log } = platform;
  const app = await NestFactory.create<NestExpressApplication>(
    {
      module: class ApiModule {},
      imports: [platform.module(), AccessModule, CatalogModule, EvaluationsModule, ImportsModule],
      controllers: CONTROLLERS,
      providers: [AccessGuard],
    },
    { bodyParser: false, logger: false, abortOnError: false },
  );
  app.set('trust proxy', settings.trustedProxies).set('etag', false);
  app.use(beginExchange(log, settings.limits)).use('/v1', noStore);
  app.useGlobalGuards(app.get(AccessGuard)).useGlobalPipes(VALIDATION).useGlobalFilters(new Problems(log));
  servePages(app);
  await app.init();
  const server = app.getHttpServer();
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  return {
    services: app,
    listen: async (port, host) => urlOf(await listen(server, port, host)),
    async close() {
      await drain(server);
      await app.close();
    },
  };
}
