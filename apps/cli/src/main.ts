import 'reflect-metadata';
import { InputError } from '@pumpselect/input';
import { PACKAGE, SetupError } from '@pumpselect/settings';
import { Command, CommanderError } from 'commander';
import { addBatch } from './commands/batch';
import { addBids } from './commands/bids';
import { addCatalog } from './commands/catalog';
import { addDatabase } from './commands/database';
import { addKeys } from './commands/keys';
import { addSelect } from './commands/select';
import { addServers } from './commands/servers';
import { addTools } from './commands/tools';
import { ServiceError } from './client';
import { say } from './files';

const BAD_INPUT = 2;

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError) {
    say(error.message);
    return BAD_INPUT;
  }
  const explained = error instanceof ServiceError || error instanceof SetupError;
  say(explained ? error.message : String((error as Error).stack ?? error));
  return 1;
}

async function main(): Promise<void> {
  const program = new Command('pumpselect')
    .description('Shortlists pumps that will not cavitate, ranked by efficiency.')
    .version(PACKAGE.version)
    .exitOverride();
  for (const add of [addServers, addSelect, addBids, addBatch, addCatalog, addKeys, addTools, addDatabase])
    add(program);
  const code = await program.parseAsync().then(() => 0, report);
  // A connection to a server that is down must not keep a finished process alive.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

process.stdout.on('error', () => undefined);
void main();
