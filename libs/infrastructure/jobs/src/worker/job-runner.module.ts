import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs.module';
import { JobRunner } from './job-runner';

/** What a module with processors imports. */
@Module({ imports: [JobsModule], providers: [JobRunner], exports: [JobRunner, JobsModule] })
export class JobRunnerModule {}
