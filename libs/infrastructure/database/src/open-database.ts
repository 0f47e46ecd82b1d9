import { type Log, reasonOf } from '@pumpselect/logging';
import { type Settings, SetupError } from '@pumpselect/settings';
import { createDataSource, type EntityClass } from './data-source';
import { Database } from './database';
import { EmbeddedPostgres } from './embedded/embedded-postgres';

/** Connects to the server of the settings, or opens the embedded database. It does not migrate. */
export async function openDatabase(settings: Settings, log: Log, entities: EntityClass[]): Promise<Database> {
  if (!settings.servers) {
    const embedded = await EmbeddedPostgres.open(settings.dataDir, log);
    const Pool = function (): unknown {
      return embedded.pool;
    };
    return new Database(await createDataSource({ driver: { Pool } }, entities).initialize(), embedded);
  }
  const connection = {
    url: settings.servers.databaseUrl,
    poolSize: settings.databaseConnections,
    poolErrorHandler: (error: unknown) => log.warnSeldom('a connection to Postgres was lost', error),
  };
  const source = await createDataSource(connection, entities)
    .initialize()
    .catch((error: unknown) => {
      throw new SetupError(`Cannot connect to Postgres (${reasonOf(error)}). Check DATABASE_URL.`);
    });
  return new Database(source);
}
