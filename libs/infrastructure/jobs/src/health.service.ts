import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { withTimeout } from '@pumpselect/threads';
import { QueuesService } from './queues/queues.service';

const TIMEOUT_MS = 2000;

export interface Readiness {
  /** `degraded`: work is accepted, and waits for the queue to come back. */
  status: 'ok' | 'degraded' | 'down';
  database: 'up' | 'down';
  queue: 'up' | 'down';
}

@Injectable()
export class HealthService {
  constructor(
    private readonly database: Database,
    private readonly queues: QueuesService,
    private readonly log: Log,
  ) {}

  async readiness(): Promise<Readiness> {
    const [database, queue] = await Promise.all([
      this.stateOf('database', this.database.checkReady()),
      this.stateOf('queue', this.queues.checkReady()),
    ]);
    return { status: database === 'down' ? 'down' : queue === 'down' ? 'degraded' : 'ok', database, queue };
  }

  private async stateOf(part: string, check: Promise<void>): Promise<'up' | 'down'> {
    try {
      await withTimeout(TIMEOUT_MS, check);
      return 'up';
    } catch (error) {
      this.log.warnSeldom(`the ${part} is not ready`, error);
      return 'down';
    }
  }
}
