import type { DynamicModule } from '@nestjs/common';
import { createDataSource, type EntityClass } from './database/data-source';
import { Database } from './database/database';
import { EmbeddedPostgres } from './embedded/embedded-postgres';
import { SetupError } from './errors';
import { Health } from './health';
import { IdempotencyRow } from './jobs/idempotency.entity';
import { JobRow, JobTallyRow } from './jobs/job.entity';
import { JobMetrics } from './jobs/job-metrics';
import { JobRunner } from './jobs/job-runner';
import { Jobs } from './jobs/jobs';
import { Queues } from './jobs/queues';
import { Submissions } from './jobs/submissions';
import { Log, reasonOf } from './log';
import { Settings } from '@pumpselect/settings';

const ENTITIES = [JobRow, JobTallyRow, IdempotencyRow];
const SERVICES = [Health, Jobs, JobMetrics, JobRunner, Submissions];

/** What a process runs on: its settings, log, database and queues. The API and a worker may share one. */
export class Platform {
  private opened?: Queues;

  private constructor(
    readonly settings: Settings,
    readonly log: Log,
    readonly database: Database,
    private readonly queueBackend: string | EmbeddedPostgres['pool'],
    readonly embedded?: EmbeddedPostgres,
  ) {}

  /** Connects to the database, and does not migrate it. */
  static async open(settings: Settings, log: Log, entities: EntityClass[]): Promise<Platform> {
    const all = [...ENTITIES, ...entities];
    if (!settings.servers) {
      const embedded = await EmbeddedPostgres.open(settings.dataDir, log);
      const Pool = function (): unknown {
        return embedded.pool;
      };
      const source = await createDataSource({ driver: { Pool } }, all).initialize();
      return new Platform(settings, log, new Database(source), embedded.pool, embedded);
    }
    const connection = {
      url: settings.servers.databaseUrl,
      poolSize: settings.databaseConnections,
      poolErrorHandler: (error: unknown) => log.warnSeldom('a connection to Postgres was lost', error),
    };
    const source = await createDataSource(connection, all)
      .initialize()
      .catch((error: unknown) => {
        throw new SetupError(`Cannot connect to Postgres (${reasonOf(error)}). Check DATABASE_URL.`);
      });
    return new Platform(settings, log, new Database(source), settings.servers.redisUrl);
  }

  /** Provides the platform to every module of a Nest application. */
  module(): DynamicModule {
    this.opened ??= new Queues(this.queueBackend, this.log);
    const parts = [
      { provide: Settings, useValue: this.settings },
      { provide: Log, useValue: this.log },
      { provide: Database, useValue: this.database },
      { provide: Queues, useValue: this.opened },
      ...SERVICES,
    ];
    return { module: class PlatformModule {}, global: true, providers: parts, exports: parts };
  }

  async close(): Promise<void> {
    await this.opened?.close();
    await this.database.source.destroy();
    await this.embedded?.close();
  }
}
