import type { Command } from 'commander';

export function addDatabase(program: Command): void {
  program
    .command('migrate')
    .description('bring the database up to date; every server also does so when it starts')
    .action(async () => (await import('../maintenance.js')).migrate());
  program
    .command('backup <file>')
    .description('write the whole database to a file')
    .action(async (file: string) => (await import('../maintenance.js')).backup(file));
  program
    .command('restore <file>')
    .description('fill an empty database, embedded or on a server, from a backup')
    .option('--replace', 'first delete all that the database holds')
    .action(async (file: string, { replace = false }: { replace?: boolean }) =>
      (await import('../maintenance.js')).restore(file, replace),
    );
}
