import { Injectable } from '@nestjs/common';
import { Database, JobKind, Jobs, type Submission } from '@pumpselect/platform';

/** About a third of a second of work: long beside a job's own cost, short beside a wish to cancel. */
const SERVICES_PER_CHUNK = 100;

/** The plants of a batch at these positions, both included. */
export interface Chunk {
  from: number;
  to: number;
}

@Injectable()
export class Chunks {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
  ) {}

  /** Adds jobs for a batch's queued plants, within the caller's transaction. A plant is never divided. */
  async queue(batchId: string, { team, requestId }: Pick<Submission, 'team' | 'requestId'>): Promise<void> {
    const chunks = await this.database.query<Chunk>(
      `SELECT min(position) AS "from", max(position) AS "to" FROM (
         SELECT position, (sum(services) OVER (ORDER BY position) - services) / $2 AS chunk
         FROM evaluation WHERE batch_id = $1 AND status = 'queued'
       ) plants GROUP BY chunk ORDER BY chunk`,
      [batchId, SERVICES_PER_CHUNK],
    );
    const first = await this.jobs.turnOf(team);
    const parts = chunks.map((payload, index) => ({ payload, turn: first + index }));
    await this.jobs.add<Chunk>({ kind: JobKind.Chunk, team, requestId, subjectId: batchId }, parts);
  }
}
