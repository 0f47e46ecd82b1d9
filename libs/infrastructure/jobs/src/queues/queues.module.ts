import { BullModule, getQueueToken } from '@nestjs/bullmq';
import { Module } from '@nestjs/common';
import { Log } from '@pumpselect/logging';
import type { Queue } from 'bullmq';
import type { Ticket } from '../job';
import { JobKind } from '../job-kind';
import { QueueConnection, QueueConnectionModule } from './queue-connection';
import { QueuesService } from './queues.service';

@Module({
  imports: [
    QueueConnectionModule,
    BullModule.forRootAsync({
      imports: [QueueConnectionModule],
      inject: [QueueConnection],
      useFactory: ({ options }: QueueConnection) => options,
    }),
    BullModule.registerQueue(...Object.values(JobKind).map((name) => ({ name }))),
  ],
  providers: [
    {
      provide: QueuesService,
      inject: [QueueConnection, Log, ...Object.values(JobKind).map((kind) => getQueueToken(kind))],
      useFactory: (connection: QueueConnection, log: Log, ...queues: Queue<Ticket>[]) =>
        new QueuesService(queues, connection, log),
    },
  ],
  exports: [QueuesService],
})
export class QueuesModule {}
