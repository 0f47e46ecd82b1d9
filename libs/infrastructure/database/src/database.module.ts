import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { Log } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import type { EntityClass } from './data-source';
import { Database } from './database';
import { openDatabase } from './open-database';
import { migrate } from './schema';

async function openMigrated(settings: Settings, log: Log, entities: EntityClass[]): Promise<Database> {
  const database = await openDatabase(settings, log, entities);
  try {
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Connects and migrates before any other module starts, and disconnects after all have stopped. */
@Module({})
export class DatabaseModule implements OnApplicationShutdown {
  constructor(private readonly database: Database) {}

  static forRoot(entities: EntityClass[]): DynamicModule {
    const useFactory = (settings: Settings, log: Log): Promise<Database> =>
      openMigrated(settings, log, entities);
    const providers = [{ provide: Database, inject: [Settings, Log], useFactory }];
    return { module: DatabaseModule, global: true, providers, exports: [Database] };
  }

  onApplicationShutdown(): Promise<void> {
    return this.database.close();
  }
}
