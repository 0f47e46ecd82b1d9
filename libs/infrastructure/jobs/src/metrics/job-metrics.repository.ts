import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { JobKind } from '../job-kind';
import { JobTallyRow } from './job-tally.entity';

export interface Backlog {
  kind: JobKind;
  waiting: number;
  running: number;
  /** In seconds. */
  oldest: number;
}

@Injectable()
export class JobMetricsRepository {
  constructor(private readonly database: Database) {}

  /** Each row counts as one attempt. */
  async addTallies(rows: JobTallyRow[]): Promise<void> {
    await this.database.query(
      `INSERT INTO job_tally AS tally (kind, outcome, up_to_seconds, count, seconds)
       SELECT kind, outcome, up_to, count(*), sum(seconds)
       FROM unnest($1::text[], $2::text[], $3::float8[], $4::float8[]) AS t (kind, outcome, up_to, seconds)
       GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
       ON CONFLICT (kind, outcome, up_to_seconds)
       DO UPDATE SET count = tally.count + excluded.count, seconds = tally.seconds + excluded.seconds`,
      (['kind', 'outcome', 'upToSeconds', 'seconds'] as const).map((field) => rows.map((row) => row[field])),
    );
  }

  tallies(): Promise<JobTallyRow[]> {
    return this.database.repository(JobTallyRow).find();
  }

  backlog(): Promise<Backlog[]> {
    return this.database.query(
      `SELECT kind, count(*) FILTER (WHERE NOT running)::int AS waiting, count(*) FILTER (WHERE running)::int AS running,
              extract(epoch FROM now() - min(created_at))::float8 AS oldest
       FROM pending_job GROUP BY kind`,
    );
  }
}
