// These commands work on the database itself, so an embedded server must be stopped first.
import { existsSync } from 'node:fs';
import { CatalogModule } from '@pumpselect/catalog';
import {
  type Database,
  migrate as runMigrations,
  openDatabase,
  restoreBackup,
  writeBackup,
} from '@pumpselect/database';
import { InputError } from '@pumpselect/input';
import { Log } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import { ENTITIES, startModules } from './app.module';
import { say } from './files';

/** The database as it is, without migrating it. */
async function onDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  const settings = new Settings(process.env);
  const database = await openDatabase(settings, new Log(settings.logLevel), ENTITIES);
  return work(database).finally(() => database.close());
}

export async function migrate(): Promise<void> {
  const ran = await onDatabase(runMigrations);
  // Starting the catalog brings its index and the demo pumps up to date.
  await (await startModules(new Settings(process.env), [CatalogModule])).close();
  say(ran.length > 0 ? `Ran ${ran.join(', ')}.` : 'The database is up to date.');
}

export async function backup(file: string): Promise<void> {
  say(`Wrote ${await onDatabase((database) => writeBackup(database, file))} rows to ${file}.`);
}

export async function restore(file: string, replace: boolean): Promise<void> {
  if (!existsSync(file)) throw InputError.at(file, 'there is no such file; check its name');
  say(`Restored ${await onDatabase((database) => restoreBackup(database, file, replace))} rows.`);
}
