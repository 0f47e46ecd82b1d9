import { NestFactory } from '@nestjs/core';
import { ACCESS_ENTITIES } from '@pumpselect/access';
import { CATALOG_ENTITIES, CatalogModule, Demo, Revisions } from '@pumpselect/catalog';
import { EVALUATION_ENTITIES } from '@pumpselect/evaluations';
import { IMPORT_ENTITIES } from '@pumpselect/imports';
import { Log, migrate, Platform } from '@pumpselect/platform';
import type { Settings } from '@pumpselect/settings';

const ENTITIES = [...ACCESS_ENTITIES, ...CATALOG_ENTITIES, ...EVALUATION_ENTITIES, ...IMPORT_ENTITIES];

/** The database as it is, embedded or on a server. */
export function openPlatform(settings: Settings, level = settings.logLevel): Promise<Platform> {
  return Platform.open(settings, new Log(level), ENTITIES);
}

/** Brings the schema, the search index and the demo catalog up to date, and returns the migrations that it ran. */
export async function prepare(platform: Platform): Promise<string[]> {
  const ran = await migrate(platform.database);
  const app = await NestFactory.createApplicationContext(
    { module: class PreparationModule {}, imports: [platform.module(), CatalogModule] },
    { logger: false, abortOnError: false },
  );
  await app.get(Revisions).reindex();
  await app.get(Demo).followSettings();
  await app.close();
  return ran;
}
