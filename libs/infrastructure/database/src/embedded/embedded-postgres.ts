import { existsSync, renameSync, rmSync } from 'node:fs';
import { runMigrations } from 'bullmq';
import { Client } from 'pg';
import { type Log, reasonOf } from '@pumpselect/logging';
import { PACKAGE, SetupError } from '@pumpselect/settings';
import { SET_FORMATS } from '../session-formats';
import type { TimeLimits } from '../time-limits';
import { DataDirectory } from './data-directory';
import { DiskSpace } from './disk-space';
import { PgliteSocket } from './pglite-socket';
import { SharedConnection } from './shared-connection';

const PGLITE_VERSION = PACKAGE.dependencies['@electric-sql/pglite'] ?? '';
const AFTER_STOP = 'If the disk is full, free some space. Then start pumpselect again; nothing is lost.';

/** PGlite in a data directory, holding both the data and BullMQ's queues. */
export class EmbeddedPostgres {
  private constructor(
    readonly directory: DataDirectory,
    readonly pool: SharedConnection,
    private readonly session: Session,
  ) {}

  static async open(path: string, limits: TimeLimits, log: Log): Promise<EmbeddedPostgres> {
    const directory = await DataDirectory.take(path);
    try {
      const disk = new DiskSpace(path, log);
      const requireRoom = (): void => {
        if (disk.room() !== 'to write') throw new SetupError(disk.shortage);
      };
      if (!existsSync(directory.postgres)) {
        requireRoom();
        await create(directory);
      }
      requireRoom();
      const session = await reopen(directory);
      session.client.on('error', (error) => {
        // There is no server to connect to again. What was acknowledged is on disk, and a restart takes up the rest.
        log.error('the embedded database stopped', { error, remedy: AFTER_STOP });
        process.exit(1);
      });
      const pool = new SharedConnection(session.client, limits, disk);
      await installQueues(session.client);
      return new EmbeddedPostgres(directory, pool, session);
    } catch (error) {
      directory.release();
      throw error;
    }
  }

  /** PGlite has no autovacuum and no checkpointer. One table at a time, so that requests get their turns. */
  async maintain(): Promise<void> {
    const { rows } = await this.pool.query('SELECT relid::regclass::text AS name FROM pg_stat_user_tables');
    for (const { name } of rows as { name: string }[]) await this.pool.query(`VACUUM (ANALYZE) ${name}`);
    await this.pool.query('CHECKPOINT');
  }

  async close(): Promise<void> {
    await this.pool.takeTurn();
    await this.session.close();
    this.directory.release();
  }
}

interface Session {
  client: Client;
  close(): Promise<void>;
}

async function connect(path: string): Promise<Session> {
  const socket = new PgliteSocket(path);
  const client = new Client({ stream: () => socket, ssl: false, user: 'postgres' });
  const failWithQuery = (): void => undefined;
  client.on('error', failWithQuery);
  await client.connect();
  await client.query(`${SET_FORMATS} SET search_path TO public, bullmq`);
  return {
    client,
    async close() {
      await client.end();
      await socket.exited;
    },
  };
}

/** Made under another name, so that a first start that is cut short leaves nothing half made. */
async function create(directory: DataDirectory): Promise<void> {
  const draft = `${directory.postgres}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await connect(draft)).close();
  directory.stamp = PGLITE_VERSION;
  renameSync(draft, directory.postgres);
}

async function reopen(directory: DataDirectory): Promise<Session> {
  const remedy = `Restore a backup, such as ${directory.backup}, into an empty directory with "pumpselect restore".`;
  if (directory.stamp !== PGLITE_VERSION) {
    throw new SetupError(
      `${directory.path} was made by PGlite ${directory.stamp ?? '(unknown)'}, and this is ${PGLITE_VERSION}. ${remedy}`,
    );
  }
  return connect(directory.postgres).catch((error: unknown) => {
    throw new SetupError(`The database in ${directory.path} does not open (${reasonOf(error)}). ${remedy}`);
  });
}

/** Any job that the last process left is dropped: the reconciler queues it again from `pending_job`. */
async function installQueues(client: Client): Promise<void> {
  await runMigrations(client, 'bullmq');
  await client.query('TRUNCATE bullmq.job CASCADE');
}
