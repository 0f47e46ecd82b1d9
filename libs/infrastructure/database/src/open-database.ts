import type { Log } from '@pumpselect/logging';
import type { Settings } from '@pumpselect/settings';
import { createDataSource, type EntityClass } from './data-source';
import { Database } from './database';
import { EmbeddedPostgres } from './embedded/embedded-postgres';
import { openServer } from './server/open-server';
import { TimeLimits } from './time-limits';

/** Connects to the server of the settings, or opens the embedded database. It does not migrate. */
export async function openDatabase(settings: Settings, log: Log, entities: EntityClass[]): Promise<Database> {
  const limits = new TimeLimits(settings);
  if (settings.servers) {
    const server = { url: settings.servers.databaseUrl, poolSize: settings.databaseConnections };
    return openServer(server, limits, log, entities);
  }
  const embedded = await EmbeddedPostgres.open(settings.dataDir, limits, log);
  return new Database(await createDataSource(embedded.pool, entities).initialize(), limits, embedded);
}
