import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { DynamicModule, INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { Log } from '@pumpselect/logging';
import { listen } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { Threads } from '@pumpselect/threads';
import type { RequestHandler } from 'express';
import { shareDatabase } from './http/access.guard';
import { beginExchange } from './http/exchange';
import { servePages } from './pages';

/** How long requests in hand may take to end, once the server is told to stop. */
const GRACE_MS = 10_000;
/** Longer than the minute for which most proxies keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;
/** Node's own limit on a request comes this much after ours, which explains itself. It ends bodies that nobody reads. */
const BACKSTOP_MS = 60_000;

export interface ApiServer {
  readonly app: INestApplicationContext;
  /** Returns the address at which this machine reaches it. */
  listen(port: number, host: string): Promise<string>;
  /** Lets the requests in hand end, and then closes the application. */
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

/** Starts an application whose root module imports ApiModule. */
export async function createApiServer(root: DynamicModule): Promise<ApiServer> {
  const app = await NestFactory.create<NestExpressApplication>(root, {
    bodyParser: false,
    logger: false,
    abortOnError: false,
  });
  const settings = app.get(Settings);
  app.set('trust proxy', settings.trustedProxies).set('etag', false);
  app.use(beginExchange(app.get(Log), settings, app.get(Threads)), shareDatabase).use('/v1', noStore);
  servePages(app);
  await app.init();
  const server = app.getHttpServer();
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.requestTimeout = 1000 * settings.secondsPerUpload + BACKSTOP_MS;
  return {
    app,
    listen: async (port, host) => urlOf(await listen(server, port, host)),
    async close() {
      await drain(server);
      await app.close();
    },
  };
}
