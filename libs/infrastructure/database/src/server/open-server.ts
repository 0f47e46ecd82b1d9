import { type Log, reasonOf } from '@pumpselect/logging';
import { SetupError } from '@pumpselect/settings';
import { createDataSource, type EntityClass } from '../data-source';
import { Database } from '../database';
import type { TimeLimits } from '../time-limits';
import { ServerPool } from './server-pool';
import { startEndingStalledSessions } from './stalled-sessions';

export async function openServer(
  { url, poolSize }: { url: string; poolSize: number },
  limits: TimeLimits,
  log: Log,
  entities: EntityClass[],
): Promise<Database> {
  const pool = new ServerPool(withExplicitSslMode(url), poolSize, limits, log);
  const source = await createDataSource(pool, entities)
    .initialize()
    .catch((error: unknown) => {
      pool.end(() => undefined);
      const reason = reasonOf(error);
      throw new SetupError(`Cannot connect to Postgres (${reason}). ${remedyFor(reason)}`);
    });
  const sweeper = startEndingStalledSessions(source, limits.frozenMs, log);
  return new Database(source, limits, undefined, sweeper);
}

/**
 * pg 8 takes these modes for `verify-full`, with a warning that breaks the JSON log, and pg 9 will stop checking
 * the certificate for them. Saying `verify-full` keeps the check.
 */
function withExplicitSslMode(url: string): string {
  if (/[?&]uselibpqcompat=true(&|$)/.test(url)) return url;
  return url.replace(/([?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/g, '$1verify-full');
}

function remedyFor(reason: string): string {
  if (!/certificate/i.test(reason)) return 'Check DATABASE_URL.';
  return (
    "The server's certificate and host name are checked, even with sslmode=require. In DATABASE_URL, name its " +
    'authority with sslrootcert=FILE, or use sslmode=no-verify to encrypt without the check.'
  );
}
