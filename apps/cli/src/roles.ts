import { Authenticator, Keys, Sessions } from '@pumpselect/access';
import { type Api, createApi } from '@pumpselect/api';
import { Pumps } from '@pumpselect/catalog';
import { InputError } from '@pumpselect/input';
import { type Platform, startUpkeep } from '@pumpselect/platform';
import type { Settings } from '@pumpselect/settings';
import { startWorker } from '@pumpselect/worker';
import { openPlatform, prepare } from './installation';
import { welcome } from './welcome';

export type Role = 'serve' | 'api' | 'worker';

function signalled(): Promise<string> {
  return new Promise((resolve) => {
    // They stay caught: under `npm start`, one Ctrl-C arrives twice.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve);
  });
}

async function open(api: Api, platform: Platform): Promise<string> {
  const { services } = api;
  const { port, host, adminKey } = platform.settings;
  // Listening comes first, so that a key is not made and then lost to a port that is taken.
  const url = await api.listen(port, host);
  const firstKey = await services.get(Keys).ensureAdmin(adminKey);
  platform.embedded?.directory.announce({ url, token: services.get(Authenticator).localToken });
  return welcome({
    url,
    settings: platform.settings,
    catalog: await services.get(Pumps).summary(),
    first: firstKey && { key: firstKey.key, linkToken: await services.get(Sessions).linkToken(firstKey.id) },
  });
}

/** Runs until SIGINT or SIGTERM, and then finishes the requests and jobs in hand. */
export async function runRole(role: Role, settings: Settings): Promise<void> {
  if (role !== 'serve' && !settings.servers) {
    throw InputError.at(role, 'needs DATABASE_URL and REDIS_URL; to run embedded, use "pumpselect serve"');
  }
  const stop = signalled();
  const platform = await openPlatform(settings);
  const { log, embedded, database } = platform;
  const closers: (() => Promise<void>)[] = [];
  try {
    await prepare(platform);
    if (embedded) {
      const upkeep = startUpkeep(embedded, database, log);
      closers.push(() => upkeep.stop());
    }
    if (role !== 'api') {
      const worker = await startWorker(
        platform,
        role === 'worker' ? { healthPort: settings.workerPort } : {},
      );
      closers.push(() => worker.close());
    }
    if (role !== 'worker') {
      const api = await createApi(platform);
      closers.push(() => api.close());
      process.stdout.write(await open(api, platform));
    }
    log.info('started', { role, embedded: Boolean(embedded), threads: settings.threads });
    log.info('stopping', { signal: await stop });
  } finally {
    for (const close of closers.reverse()) await close();
    await platform.close();
  }
}
