import type { DynamicModule } from '@nestjs/common';
import { Database, type EntityClass, openDatabase, type SharedConnection } from '@pumpselect/database';
import { Health } from './health';
import { IdempotencyRow } from './jobs/idempotency.entity';
import { JobRow, JobTallyRow } from './jobs/job.entity';
import { JobMetrics } from './jobs/job-metrics';
import { JobRunner } from './jobs/job-runner';
import { Jobs } from './jobs/jobs';
import { Queues } from './jobs/queues';
import { Submissions } from './jobs/submissions';
import { Log } from '@pumpselect/logging';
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
    private readonly queueBackend: string | SharedConnection,
    readonly embedded?: Database['embedded'],
  ) {}

  /** Connects to the database, and does not migrate it. */
  static async open(settings: Settings, log: Log, entities: EntityClass[]): Promise<Platform> {
    const database = await openDatabase(settings, log, [...ENTITIES, ...entities]);
    const { embedded } = database;
    return new Platform(settings, log, database, embedded?.pool ?? settings.servers!.redisUrl, embedded);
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
    await this.database.close();
  }
}
