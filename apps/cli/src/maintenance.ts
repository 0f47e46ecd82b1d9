// These commands work on the database itself, so an embedded server must be stopped first.
import { existsSync } from 'node:fs';
import { InputError } from '@pumpselect/input';
import { type Platform, restoreBackup, writeBackup } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { say } from './files';
import { openPlatform, prepare } from './installation';

async function onDatabase(work: (platform: Platform) => Promise<string>): Promise<void> {
  const platform = await openPlatform(new Settings(process.env));
  try {
    say(await work(platform));
  } finally {
    await platform.close();
  }
}

export function migrate(): Promise<void> {
  return onDatabase(async (platform) => {
    const ran = await prepare(platform);
    return ran.length > 0 ? `Ran ${ran.join(', ')}.` : 'The database is up to date.';
  });
}

export function backup(file: string): Promise<void> {
  return onDatabase(async ({ database }) => `Wrote ${await writeBackup(database, file)} rows to ${file}.`);
}

export function restore(file: string, replace: boolean): Promise<void> {
  if (!existsSync(file)) throw InputError.at(file, 'there is no such file; check its name');
  return onDatabase(async ({ database }) => `Restored ${await restoreBackup(database, file, replace)} rows.`);
}
