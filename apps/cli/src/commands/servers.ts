import { Settings } from '@pumpselect/settings';
import type { Command } from 'commander';

const ROLES = [
  ['serve', 'run the API, the web app and a worker in one process'],
  ['api', 'run the API and the web app alone, on Postgres and Redis'],
  ['worker', 'run a worker alone, on Postgres and Redis'],
] as const;

export function addServers(program: Command): void {
  for (const [role, description] of ROLES) {
    program
      .command(role)
      .description(description)
      .action(async () => (await import('../roles.js')).runRole(role, new Settings(process.env)));
  }
}
