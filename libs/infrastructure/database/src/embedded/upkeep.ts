import { statSync } from 'node:fs';
import { type Log, Periodic } from '@pumpselect/logging';
import { writeBackup } from '../backup/backup';
import type { Database } from '../database';
import type { EmbeddedPostgres } from './embedded-postgres';

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;

/** What a Postgres server's own processes and its operator would do: vacuum, checkpoint, and a daily backup. */
export function startUpkeep(postgres: EmbeddedPostgres, database: Database, log: Log): Periodic {
  let starting = true;
  return new Periodic('upkeep of the embedded database', 2 * MINUTE_MS, log, async () => {
    if (starting) return void (starting = false);
    // A vacuum and a backup both need room on the disk.
    await database.checkReady();
    await postgres.maintain();
    const { backup } = postgres.directory;
    if (Date.now() - (statSync(backup, { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY_MS) return;
    log.info('backup written', { file: backup, rows: await writeBackup(database, backup) });
  });
}
