import { MigrationExecutor } from 'typeorm';
import { SetupError } from '@pumpselect/settings';
import { type Database, Lock } from './database';
import { explainingRefusals, requireWritable } from './requirements';

/** The migrations that have run, oldest first. */
export function appliedMigrations(database: Database): Promise<string[]> {
  return database.transaction(async (runner) => {
    const applied = await new MigrationExecutor(database.source, runner).getExecutedMigrations();
    return applied.map(({ name }) => name).reverse();
  });
}

/**
 * Runs the pending migrations, or those of them that are named, in one transaction; and returns their names.
 * Several processes may call this at once. A database that the service cannot run on gets a SetupError.
 */
export function migrate(database: Database, only?: string[]): Promise<string[]> {
  return explainingRefusals(database, () => runMigrations(database, only));
}

function runMigrations(database: Database, only?: string[]): Promise<string[]> {
  return database.exclusively(Lock.Schema, async (runner) => {
    await requireWritable(database);
    const known = database.source.migrations.map((migration) => migration.constructor.name);
    const unknown = (only ?? (await appliedMigrations(database))).find((name) => !known.includes(name));
    if (unknown) {
      throw new SetupError(
        `The data comes from a later pumpselect (migration ${unknown}). Upgrade this one.`,
      );
    }
    const executor = new MigrationExecutor(database.source, runner);
    const pending = (await executor.getPendingMigrations()).filter(
      ({ name }) => !only || only.includes(name),
    );
    for (const migration of pending) await executor.executeMigration(migration);
    return pending.map(({ name }) => name);
  });
}

/** The statements that would make the database match the entities: none, if the migrations are right. */
export async function schemaDifferences({ source }: Database): Promise<string[]> {
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  return upQueries.map(({ query }) => query);
}
