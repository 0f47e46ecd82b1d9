import { DataSource, DefaultNamingStrategy } from 'typeorm';
import { MIGRATIONS } from '../../../../migrations';

export type EntityClass = new () => object;

/** `catalogVersion` is stored as `catalog_version`. */
class SnakeCaseNames extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

/** `pool` takes the place of the pg pool that TypeORM would make. */
export function createDataSource(pool: object, entities: EntityClass[]): DataSource {
  const Pool = function (): object {
    return pool;
  };
  return new DataSource({
    type: 'postgres',
    driver: { Pool },
    entities,
    migrations: MIGRATIONS,
    migrationsTableName: 'schema_migration',
    namingStrategy: new SnakeCaseNames(),
    synchronize: false,
    installExtensions: false,
  });
}
