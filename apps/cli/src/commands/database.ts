import { existsSync } from 'node:fs';
import { InputError } from '@pumpselect/input';
import type * as PlatformLibrary from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import type { Command } from 'commander';
import { say } from '../files';

type Work = (platform: PlatformLibrary.Platform, library: typeof PlatformLibrary) => Promise<string>;

/** These commands work on the database itself, so an embedded server must be stopped first. */
async function onDatabase(work: Work): Promise<void> {
  const { openPlatform } = await import('../installation.js');
  const platform = await openPlatform(new Settings(process.env));
  try {
    say(await work(platform, await import('@pumpselect/platform')));
  } finally {
    await platform.close();
  }
}

export function addDatabase(program: Command): void {
  program
    .command('migrate')
    .description('bring the database up to date; every server also does so when it starts')
    .action(() =>
      onDatabase(async (platform) => {
        const ran = await (await import('../installation.js')).prepare(platform);
        return ran.length > 0 ? `Ran ${ran.join(', ')}.` : 'The database is up to date.';
      }),
    );
  program
    .command('backup <file>')
    .description('write the whole database to a file')
    .action((file: string) =>
      onDatabase(
        async ({ database }, { writeBackup }) =>
          `Wrote ${await writeBackup(database, file)} rows to ${file}.`,
      ),
    );
  program
    .command('restore <file>')
    .description('fill an empty database, embedded or on a server, from a backup')
    .option('--replace', 'first delete all that the database holds')
    .action((file: string, { replace = false }: { replace?: boolean }) => {
      if (!existsSync(file)) throw InputError.at(file, 'there is no such file; check its name');
      return onDatabase(
        async ({ database }, { restoreBackup }) =>
          `Restored ${await restoreBackup(database, file, replace)} rows.`,
      );
    });
}
