import { setTimeout } from 'node:timers/promises';
import { AuthenticationService } from '@pumpselect/access';
import { ApiModule, type ApiServer, createApiServer } from '@pumpselect/api';
import { DataDirectory, DirectoryInUseError, type LocalServer } from '@pumpselect/database';
import { Settings } from '@pumpselect/settings';
import { WorkerModule } from '@pumpselect/worker';
import { AppModule } from './app.module';
import { Client } from './client';

/** How long a server that is starting, or another command, has to announce itself or let go of the data directory. */
const WAIT_MS = 60_000;

/** Retention is off here, so that a one-off command never deletes data. Its log is quieter than a server's. */
function commandSettings({ logLevel }: Settings): Settings {
  const level = logLevel === 'info' ? 'warn' : logLevel;
  return new Settings({ ...process.env, PUMPSELECT_RETENTION_DAYS: undefined, PUMPSELECT_LOG_LEVEL: level });
}

async function ownOrRunningServer(
  settings: Settings,
  needsWorker: boolean,
): Promise<ApiServer | LocalServer> {
  const modules = needsWorker ? [ApiModule, WorkerModule] : [ApiModule];
  for (const began = Date.now(); ; await setTimeout(200)) {
    try {
      return await createApiServer(AppModule.forRoot(commandSettings(settings), modules));
    } catch (error) {
      if (!(error instanceof DirectoryInUseError) || Date.now() - began > WAIT_MS) throw error;
      const running = DataDirectory.serverOf(settings.dataDir);
      if (running) return running;
    }
  }
}

/** With no server running, this process is one for as long as the command lasts: there is one code path. */
export async function withLocalService<T>(
  settings: Settings,
  work: (client: Client) => Promise<T>,
  needsWorker: boolean,
): Promise<T> {
  const server = await ownOrRunningServer(settings, needsWorker);
  if ('token' in server) return work(new Client(server.url, server.token));
  try {
    return await work(
      new Client(await server.listen(0, '127.0.0.1'), server.app.get(AuthenticationService).localToken),
    );
  } finally {
    await server.close();
  }
}
