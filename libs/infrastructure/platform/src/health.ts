import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { Queues } from './jobs/queues';
import { withTimeout } from '@pumpselect/threads';

const PATIENCE_MS = 2000;

export interface Readiness {
  /** `degraded`: work is accepted, and waits for the queue to come back. */
  status: 'ok' | 'degraded' | 'down';
  database: 'up' | 'down';
  queue: 'up' | 'down';
}

@Injectable()
export class Health {
  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
  ) {}

  async readiness(): Promise<Readiness> {
    const queue = this.queues.reachable ? 'up' : 'down';
    return withTimeout(PATIENCE_MS, this.database.checkReady()).then(
      () => ({ status: queue === 'up' ? 'ok' : 'degraded', database: 'up', queue }),
      () => ({ status: 'down', database: 'down', queue }),
    );
  }
}
