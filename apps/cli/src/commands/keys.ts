import type { CreatedKey, Key, Team } from '@pumpselect/access';
import { type Command, Option } from 'commander';
import type { Client } from '../client';
import { withService } from '../connect';
import { asJson, formatFor, type OutputOptions, say, write } from '../files';
import { list, LIST_FORMATS } from '../listing';
import { withOutput } from './options';

const KEY_FORMATS = ['text', 'json'] as const;

interface CreateOptions extends OutputOptions<(typeof KEY_FORMATS)[number]> {
  name?: string;
  role: string;
  team?: string;
}

/** None where the service cannot say, as one of release 1.0.0 cannot. */
async function teamsLike(client: Client, name: string): Promise<string[]> {
  const found = client.json<{ items: Team[] }>('GET', `/v1/teams?like=${encodeURIComponent(name)}`);
  return (await found.catch(() => undefined))?.items.map((team) => team.name) ?? [];
}

export function addKeys(program: Command): void {
  const keys = program.command('keys').description('create, list and revoke API keys');
  withOutput(keys.command('create'), KEY_FORMATS)
    .description('make a key, and print it this once')
    .option('--name <name>', 'who or what will use it; default: its role')
    .addOption(new Option('--role <role>').choices(['admin', 'requester', 'viewer']).default('requester'))
    .option('--team <team>', 'default: default')
    .action((options: CreateOptions) =>
      withService(async (client) => {
        const { role, name = role, team } = options;
        const alike = team ? await teamsLike(client, team) : [];
        const made = await client.json<CreatedKey>('POST', '/v1/keys', { body: { name, role, team } });
        say(`Made key ${made.id}: ${made.role} in team ${made.team}. It is not shown again.`);
        if (alike.length > 0 && !alike.includes(made.team))
          say(
            `"${made.team}" is a new team, apart from "${alike.join('" and "')}". If that is a slip, revoke this key.`,
          );
        await write(formatFor(options, KEY_FORMATS) === 'json' ? asJson(made) : `${made.key}\n`, options.out);
      }),
    );
  withOutput(keys.command('list'), LIST_FORMATS)
    .description('list the keys')
    .action((options: OutputOptions) =>
      withService(async (client) =>
        list(
          await client.all<Key>('/v1/keys'),
          ['id', 'name', 'role', 'team', 'createdAt', 'revokedAt'],
          options,
        ),
      ),
    );
  keys
    .command('revoke <id>')
    .description('revoke a key, by the id that "keys list" shows')
    .action((id: string) =>
      withService(async (client) => {
        say(`Revoked ${(await client.json<Key>('DELETE', `/v1/keys/${encodeURIComponent(id)}`)).name}.`);
      }),
    );
}
