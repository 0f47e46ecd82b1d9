import { DataSource, DefaultNamingStrategy } from 'typeorm';
import { MIGRATIONS } from '../../../../migrations';

export type EntityClass = new () => object;

export type Connection =
  | { url: string; poolSize: number; poolErrorHandler: (error: unknown) => void }
  /** Stands in for the pg module. */
  | { driver: { Pool: unknown } };

/** How long a request waits for a connection before it is told that Postgres is down. */
const CONNECT_TIMEOUT_MS = 4000;

/** `catalogVersion` is stored as `catalog_version`. */
class SnakeCaseNames extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

export function createDataSource(connection: Connection, entities: EntityClass[]): DataSource {
  return new DataSource({
    type: 'postgres',
    ...connection,
    entities,
    migrations: MIGRATIONS,
    migrationsTableName: 'schema_migration',
    namingStrategy: new SnakeCaseNames(),
    synchronize: false,
    installExtensions: false,
    applicationName: 'pumpselect',
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: { keepAlive: true, keepAliveInitialDelayMillis: 10_000 },
  });
}
