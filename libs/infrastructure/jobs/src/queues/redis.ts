import { type Log, reasonOf } from '@pumpselect/logging';
import { SetupError } from '@pumpselect/settings';
import { withTimeout } from '@pumpselect/threads';
import { Redis } from 'ioredis';

/** A connection that has been silent for this long since a command is dropped, and made again. */
const SOCKET_TIMEOUT_MS = 5000;
const CHECK_TIMEOUT_MS = 3000;
/** After a failover, the old master is a replica. A new connection finds the new master under the same name. */
const NOT_THE_MASTER = /^(READONLY|UNBLOCKED|MASTERDOWN)/;

function isRefusedDatabase(error: unknown): boolean {
  return (
    (error as { command?: { name?: string } }).command?.name === 'select' &&
    /DB index|cluster/i.test(reasonOf(error))
  );
}

/** A connection for BullMQ, which is made again for as long as it takes. */
export function connectToRedis(url: string, onError: (error: unknown) => void): Redis {
  const redis = new Redis(url, {
    maxRetriesPerRequest: null,
    socketTimeout: SOCKET_TIMEOUT_MS,
    retryStrategy: (tries) => Math.min(100 * tries, 2000),
    reconnectOnError: ({ message }) => NOT_THE_MASTER.test(message),
  });
  return redis.on('error', (error) => {
    // ioredis would go on in database 0, which may be another installation's.
    if (isRefusedDatabase(error)) redis.disconnect(true);
    onError(error);
  });
}

/** Fails if Redis is frozen, full or a replica, or runs no scripts: in each case, no job could be queued. */
export async function writeToRedis(redis: Redis, key: string): Promise<void> {
  if (redis.status !== 'ready') throw new Error(`the connection to Redis is ${redis.status}`);
  await redis.eval(`return redis.call('SET', KEYS[1], '1', 'EX', 60)`, 1, key);
}

/** Throws a SetupError if this Redis can never carry the queues. One that is only down passes: work waits for it. */
export async function checkRedis(url: string, log: Log): Promise<void> {
  const errors: unknown[] = [];
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
  redis.on('error', (error) => errors.push(error));
  const asking = redis.connect().then(() => redis.info());
  const info = await withTimeout(CHECK_TIMEOUT_MS, asking).catch((error: unknown) => void errors.push(error));
  redis.disconnect();
  if (info?.includes('cluster_enabled:1')) {
    throw new SetupError(
      'Redis runs in cluster mode, which pumpselect does not support. Set REDIS_URL to a Redis with "cluster-enabled no".',
    );
  }
  if (errors.some(isRefusedDatabase)) {
    throw new SetupError(
      `Redis has no database ${redis.options.db}. Give REDIS_URL a number below Redis's "databases" setting, which is 16 by default.`,
    );
  }
  const refusal = errors.map(reasonOf).find((reason) => /^(NOAUTH|WRONGPASS)/.test(reason));
  if (refusal) throw new SetupError(`Redis refuses the user or password (${refusal}). Check REDIS_URL.`);
  const policy = /^maxmemory_policy:(\S+)/m.exec(info ?? '')?.[1] ?? 'noeviction';
  if (policy !== 'noeviction')
    log.warn('Redis may evict queued jobs', { policy, remedy: 'Set its maxmemory-policy to noeviction.' });
}
