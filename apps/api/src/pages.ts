import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { ExpressAdapter } from '@bull-board/express';
import { ServiceUnavailableException } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { HealthService, QueuesService } from '@pumpselect/jobs';
import { PACKAGE_ROOT } from '@pumpselect/settings';
import express, { type RequestHandler } from 'express';
import helmet from 'helmet';
import { AccessGuard } from './http/access.guard';

const WEB = join(PACKAGE_ROOT, 'dist', 'web');
const DASHBOARD = '/admin/queues';
const NOT_THE_WEB_APP = /^\/(v1|health|metrics|docs|openapi\.json|assets|admin\/queues)(\/|$)/;

/** Nothing from another host, and no inline script. */
function securityHeaders(styleSrc: string[]): RequestHandler {
  const self = ["'self'"];
  const directives = {
    ...{
      defaultSrc: self,
      scriptSrc: self,
      styleSrc,
      imgSrc: [...self, 'data:'],
      formAction: self,
      baseUri: self,
    },
    ...{ objectSrc: ["'none'"], frameAncestors: ["'none'"] },
  };
  // Whether a site is for HTTPS alone is for the proxy in front to say.
  return helmet({
    contentSecurityPolicy: { useDefaults: false, directives },
    strictTransportSecurity: false,
  });
}

function serveDocs(app: NestExpressApplication): void {
  const document = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'openapi.json'), 'utf8')) as OpenAPIObject;
  SwaggerModule.setup('docs', app, document, {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'pumpselect API',
    swaggerOptions: { validatorUrl: null },
  });
}

/** Read-only: Postgres says what is to be done, so a job removed here would only be queued again. */
function serveDashboard(app: NestExpressApplication): void {
  const serverAdapter = new ExpressAdapter().setBasePath(DASHBOARD);
  const queues = app.get(QueuesService).all.map((queue) => new BullMQAdapter(queue, { readOnlyMode: true }));
  createBullBoard({ queues, serverAdapter, options: { uiConfig: { boardTitle: 'pumpselect queues' } } });
  const guard = app.get(AccessGuard);
  const adminsOnly: RequestHandler = (request, _, next) =>
    void guard.admit(request, 'admin').then(() => next(), next);
  // Bull Board would wait for as long as Redis is away.
  const whileReady: RequestHandler = async (_, __, next) => {
    const { queue } = await app.get(HealthService).readiness();
    next(queue === 'up' ? undefined : new ServiceUnavailableException('The queue is not answering.'));
  };
  app
    .use(DASHBOARD, adminsOnly)
    .use(`${DASHBOARD}/api`, whileReady)
    .use(DASHBOARD, serverAdapter.getRouter());
}

function serveWebApp(app: NestExpressApplication): void {
  if (!existsSync(WEB)) return;
  app.use('/assets', express.static(join(WEB, 'assets'), { immutable: true, maxAge: '1y' }));
  app.use(express.static(WEB));
  const anyView: RequestHandler = (request, response, next) => {
    if (request.method !== 'GET' || NOT_THE_WEB_APP.test(request.path)) return next();
    response.sendFile('index.html', { root: WEB });
  };
  app.use(anyView);
}

/** What the server gives to browsers: the web app, the API's documentation and the queue dashboard. */
export function servePages(app: NestExpressApplication): void {
  app.use(securityHeaders(["'self'"]));
  // Swagger UI and Bull Board have inline styles.
  app.use(['/docs', DASHBOARD], securityHeaders(["'self'", "'unsafe-inline'"]));
  serveDocs(app);
  serveDashboard(app);
  serveWebApp(app);
}
