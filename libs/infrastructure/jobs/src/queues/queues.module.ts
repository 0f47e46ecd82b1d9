import { BullModule, getQueueToken, type RegisterQueueAsyncOptions } from '@nestjs/bullmq';
import { Module } from '@nestjs/common';
import { Log } from '@pumpselect/logging';
import type { Queue, QueueOptions } from 'bullmq';
import type { Ticket } from '../job';
import { JobKind } from '../job-kind';
import { QueueConnection, QueueConnectionModule } from './queue-connection';
import { QueuesService } from './queues.service';

/**
 * Each queue depends on the connection itself. `BullModule.forRoot` is optional to a queue, so after a failed
 * connection Nest would still build the queues, on Redis's default address.
 */
function queueOf(name: JobKind): RegisterQueueAsyncOptions {
  const useFactory = ({ options }: QueueConnection): QueueOptions => options;
  return { name, imports: [QueueConnectionModule], inject: [QueueConnection], useFactory };
}

@Module({
  imports: [QueueConnectionModule, BullModule.registerQueueAsync(...Object.values(JobKind).map(queueOf))],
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
