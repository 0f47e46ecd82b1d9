import type { INestApplicationContext } from '@nestjs/common';
import { AuthenticationService, KeysService, SessionsService } from '@pumpselect/access';
import { ApiModule, type ApiServer, createApiServer } from '@pumpselect/api';
import { PumpsService } from '@pumpselect/catalog';
import { Database, startUpkeep } from '@pumpselect/database';
import { InputError } from '@pumpselect/input';
import { HealthService } from '@pumpselect/jobs';
import { Log } from '@pumpselect/logging';
import type { Settings } from '@pumpselect/settings';
import { serveHealth, WorkerModule } from '@pumpselect/worker';
import { AppModule, startModules } from './app.module';
import { welcome } from './welcome';

export type Role = 'serve' | 'api' | 'worker';

/** Says that the process has started, and resolves when it is told to stop. */
type UntilStopped = (app: INestApplicationContext) => Promise<void>;

function signalled(): Promise<string> {
  return new Promise((resolve) => {
    // They stay caught: under `npm start`, one Ctrl-C arrives twice.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve);
  });
}

/** Returns the text of the welcome. */
async function open(server: ApiServer, settings: Settings): Promise<string> {
  const { app } = server;
  // Listening comes first, so that a key is not made and then lost to a port that is taken.
  const url = await server.listen(settings.port, settings.host);
  const firstKey = await app.get(KeysService).ensureAdmin(settings.adminKey);
  app.get(Database).embedded?.directory.announce({ url, token: app.get(AuthenticationService).localToken });
  return welcome({
    url,
    settings,
    catalog: await app.get(PumpsService).summary(),
    first: firstKey && {
      key: firstKey.key,
      linkToken: await app.get(SessionsService).linkToken(firstKey.id),
    },
  });
}

async function runServer(role: Role, settings: Settings, untilStopped: UntilStopped): Promise<void> {
  const server = await createApiServer(
    AppModule.forRoot(settings, role === 'api' ? [ApiModule] : [ApiModule, WorkerModule]),
  );
  const database = server.app.get(Database);
  const upkeep = database.embedded && startUpkeep(database.embedded, database, server.app.get(Log));
  try {
    process.stdout.write(await open(server, settings));
    await untilStopped(server.app);
  } finally {
    await upkeep?.stop();
    await server.close();
  }
}

async function runWorker(settings: Settings, untilStopped: UntilStopped): Promise<void> {
  const app = await startModules(settings, [WorkerModule]);
  try {
    const { workerPort, host } = settings;
    const health = workerPort ? await serveHealth(app.get(HealthService), workerPort, host) : undefined;
    await untilStopped(app);
    health?.close();
  } finally {
    await app.close();
  }
}

/** Runs until SIGINT or SIGTERM. Then it finishes the requests in hand, and gives its jobs back. */
export function runRole(role: Role, settings: Settings): Promise<void> {
  if (role !== 'serve' && !settings.servers) {
    throw InputError.at(role, 'needs DATABASE_URL and REDIS_URL; to run embedded, use "pumpselect serve"');
  }
  const stop = signalled();
  const untilStopped: UntilStopped = async (app) => {
    const log = app.get(Log);
    log.info('started', { role, embedded: !settings.servers, threads: settings.threads });
    log.info('stopping', { signal: await stop });
  };
  return role === 'worker' ? runWorker(settings, untilStopped) : runServer(role, settings, untilStopped);
}
