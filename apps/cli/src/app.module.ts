import { type DynamicModule, type INestApplicationContext, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ACCESS_ENTITIES } from '@pumpselect/access';
import { BATCH_ENTITIES } from '@pumpselect/batches';
import { CATALOG_ENTITIES } from '@pumpselect/catalog';
import { DatabaseModule } from '@pumpselect/database';
import { ENQUIRY_ENTITIES } from '@pumpselect/enquiries';
import { EVALUATION_ENTITIES } from '@pumpselect/evaluations';
import { IMPORT_ENTITIES } from '@pumpselect/imports';
import { JOB_ENTITIES } from '@pumpselect/jobs';
import { LoggingModule } from '@pumpselect/logging';
import { RULE_SET_ENTITIES } from '@pumpselect/rule-sets';
import { type Settings, SettingsModule } from '@pumpselect/settings';
import { STANDARDISATION_ENTITIES } from '@pumpselect/standardisations';
import { ThreadsModule } from '@pumpselect/threads';

export const ENTITIES = [
  ...JOB_ENTITIES,
  ...ACCESS_ENTITIES,
  ...CATALOG_ENTITIES,
  ...BATCH_ENTITIES,
  ...EVALUATION_ENTITIES,
  ...RULE_SET_ENTITIES,
  ...STANDARDISATION_ENTITIES,
  ...IMPORT_ENTITIES,
  ...ENQUIRY_ENTITIES,
];

/** The root of a process: its settings, log, database and threads, and the modules that it runs on them. */
@Module({})
export class AppModule {
  static forRoot(settings: Settings, modules: Type[]): DynamicModule {
    const infrastructure = [
      SettingsModule.forRoot(settings),
      LoggingModule,
      DatabaseModule.forRoot(ENTITIES),
      ThreadsModule.forRoot(),
    ];
    return { module: AppModule, imports: [...infrastructure, ...modules] };
  }
}

/** Starts modules that serve no HTTP. */
export function startModules(settings: Settings, modules: Type[]): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(AppModule.forRoot(settings, modules), {
    logger: false,
    abortOnError: false,
  });
}
