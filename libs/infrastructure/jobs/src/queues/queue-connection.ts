import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import {
  createPostgresBackend,
  createRedisBackend,
  type QueueOptions,
  setDefaultBackendFactory,
} from 'bullmq';
import type { Redis } from 'ioredis';
import { checkRedis, connectToRedis, writeToRedis } from './redis';

const PREFIX = 'pumpselect';

/** What BullMQ runs on: Redis, or else the embedded database. */
export class QueueConnection implements OnApplicationShutdown {
  constructor(
    readonly options: QueueOptions,
    private readonly redis?: Redis,
  ) {}

  /** BullMQ's choice of backend holds for the whole process, which therefore runs in one mode only. */
  static async open({ servers }: Settings, { embedded }: Database, log: Log): Promise<QueueConnection> {
    const streams = { events: { maxLen: 100 } };
    if (!servers) {
      setDefaultBackendFactory(createPostgresBackend);
      return new QueueConnection({ connection: embedded!.pool, streams });
    }
    await checkRedis(servers.redisUrl, log);
    setDefaultBackendFactory(createRedisBackend);
    const redis = connectToRedis(servers.redisUrl, (error) =>
      log.warnSeldom('the queue is not answering', error),
    );
    // BullMQ keeps the failure of its version check for good, and Redis may fail one as it starts.
    return new QueueConnection({ connection: redis, prefix: PREFIX, skipVersionCheck: true, streams }, redis);
  }

  get isConnected(): boolean {
    return !this.redis || this.redis.status === 'ready';
  }

  /** Embedded, the queues are as ready as the database is. */
  async checkReady(): Promise<void> {
    if (this.redis) await writeToRedis(this.redis, `${PREFIX}:ready`);
  }

  onApplicationShutdown(): void {
    this.redis?.disconnect();
  }
}

@Module({
  providers: [
    {
      provide: QueueConnection,
      inject: [Settings, Database, Log],
      useFactory: (settings: Settings, database: Database, log: Log) =>
        QueueConnection.open(settings, database, log),
    },
  ],
  exports: [QueueConnection],
})
export class QueueConnectionModule {}
