import { setTimeout } from 'node:timers/promises';
import { Authenticator } from '@pumpselect/access';
import { createApi } from '@pumpselect/api';
import { DataDirectory, DirectoryInUseError, type LocalServer, Platform } from '@pumpselect/platform';
import type { Settings } from '@pumpselect/settings';
import { startWorker } from '@pumpselect/worker';
import { Client } from './client';
import { openPlatform, prepare } from './installation';

/** For a server that is starting, or another command, to let go of the data directory or announce itself. */
const PATIENCE_MS = 60_000;

async function platformOrServer(settings: Settings): Promise<Platform | LocalServer> {
  for (const began = Date.now(); ; await setTimeout(200)) {
    try {
      return await openPlatform(settings, settings.logLevel === 'info' ? 'warn' : settings.logLevel);
    } catch (error) {
      if (!(error instanceof DirectoryInUseError) || Date.now() - began > PATIENCE_MS) throw error;
      const server = DataDirectory.serverOf(settings.dataDir);
      if (server) return server;
    }
  }
}

/** With no server running, this process is one for as long as the command lasts: there is one code path. */
export async function withLocalService<T>(
  settings: Settings,
  work: (client: Client) => Promise<T>,
  queues: boolean,
): Promise<T> {
  const platform = await platformOrServer(settings);
  if (!(platform instanceof Platform)) return work(new Client(platform.url, platform.token));
  try {
    await prepare(platform);
    const [api, worker] = await Promise.all([
      createApi(platform),
      queues ? startWorker(platform, { passing: true }) : undefined,
    ]);
    try {
      return await work(
        new Client(await api.listen(0, '127.0.0.1'), api.services.get(Authenticator).localToken),
      );
    } finally {
      await Promise.all([api.close(), worker?.close()]);
    }
  } finally {
    await platform.close();
  }
}
