import { Injectable } from '@nestjs/common';
import { Database } from './database/database';
import { Queues } from './jobs/queues';
import { within } from './within';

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
    return within(PATIENCE_MS, this.database.query('SELECT 1')).then(
      () => ({ status: queue === 'up' ? 'ok' : 'degraded', database: 'up', queue }),
      () => ({ status: 'down', database: 'down', queue }),
    );
  }
}
