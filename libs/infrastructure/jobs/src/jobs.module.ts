import { Module } from '@nestjs/common';
import { HealthService } from './health.service';
import { JobRow } from './job.entity';
import { JobsRepository } from './jobs.repository';
import { JobsService } from './jobs.service';
import { JobMetricsRepository } from './metrics/job-metrics.repository';
import { JobMetricsService } from './metrics/job-metrics.service';
import { JobTallyRow } from './metrics/job-tally.entity';
import { QueuesModule } from './queues/queues.module';
import { IdempotencyRow } from './submissions/idempotency.entity';
import { IdempotencyRepository } from './submissions/idempotency.repository';
import { SubmissionsService } from './submissions/submissions.service';

export const JOB_ENTITIES = [JobRow, JobTallyRow, IdempotencyRow];
const EXPORTED = [HealthService, JobMetricsService, JobsRepository, JobsService, SubmissionsService];

@Module({
  imports: [QueuesModule],
  providers: [...EXPORTED, IdempotencyRepository, JobMetricsRepository],
  exports: [...EXPORTED, QueuesModule],
})
export class JobsModule {}
