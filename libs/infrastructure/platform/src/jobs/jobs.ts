import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { storable } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import type { Job, NewJob } from './job';
import { JobKind } from './job.entity';
import { Queues, type Ticket } from './queues';

/** How many of a team's jobs of one kind the reconciler keeps queued, chunks apart. */
const WINDOW = 200;
const TICKET = 'id, kind, attempts, subject_id AS "subjectId", request_id AS "requestId"';

/** Unfinished work. Postgres is the truth; the queue only says what to do next. */
@Injectable()
export class Jobs {
  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  /** Records jobs of one kind and subject, within the caller's transaction, and queues them after it. */
  async add<Payload>(
    job: NewJob<Payload>,
    parts: Pick<NewJob<Payload>, 'payload' | 'turn'>[] = [job],
  ): Promise<void> {
    const { kind, team, subjectId, requestId } = job;
    const ids = parts.map(() => randomUUID());
    await this.database.query(
      `INSERT INTO pending_job (kind, team, subject_id, request_id, id, payload, turn)
       SELECT $1, $2, $3, $4, * FROM unnest($5::uuid[], $6::json[], $7::int[])`,
      [
        kind,
        team,
        subjectId,
        requestId,
        ids,
        parts.map(({ payload }) => JSON.stringify(payload ?? null)),
        parts.map(({ turn }) => turn ?? 0),
      ],
    );
    const tickets = ids.map((id) => ({ id, attempts: 0, subjectId, requestId }));
    this.database.afterCommit(() =>
      kind === JobKind.Chunk ? this.nextChunks(team) : this.queues.add(kind, tickets),
    );
  }

  /**
   * Stores a job's outcome and deletes the job, in one transaction. If the job is gone, because another attempt
   * finished it or it was cancelled, nothing is stored.
   */
  async finish(job: Job<unknown>, store: () => Promise<unknown>): Promise<void> {
    await this.database.transaction(async () => {
      const deleted = await this.database.query('DELETE FROM pending_job WHERE id = $1 RETURNING id', [
        job.id,
      ]);
      if (deleted.length > 0) await store();
    });
    if (job.kind === JobKind.Chunk) await this.nextChunks(job.team);
  }

  /** The turn that a team's chunks have reached. A new batch starts there, beside the older ones. */
  async turnOf(team: string): Promise<number> {
    const sql = 'SELECT coalesce(min(turn), 0) AS turn FROM pending_job WHERE kind = $1 AND team = $2';
    return (await this.database.one<{ turn: number }>(sql, [JobKind.Chunk, team])).turn;
  }

  /** Waits for any of the subject's jobs that is just being finished. */
  async cancel(subjectId: string): Promise<void> {
    await this.database.query('DELETE FROM pending_job WHERE subject_id = $1', [subjectId]);
  }

  /** Counts an attempt and takes the lease. Undefined if the ticket is out of date, or the lease is held. */
  async claim({ id, attempts }: Ticket): Promise<Job<unknown> | undefined> {
    const [job] = await this.database.query<Job<unknown>>(
      `UPDATE pending_job SET attempts = attempts + 1, running = true, due_at = now() + $3 * interval '1 second'
       WHERE id = $1 AND attempts = $2 AND due_at <= now()
       RETURNING ${TICKET}, team, payload, turn, last_error AS "lastError"`,
      [id, attempts, this.settings.leaseSeconds],
    );
    return job;
  }

  /** A row that is locked is being finished or cancelled, and needs no lease. */
  async renew(jobs: Job<unknown>[]): Promise<void> {
    if (jobs.length === 0) return;
    await this.database.query(
      `UPDATE pending_job SET due_at = now() + $2 * interval '1 second'
       WHERE id IN (SELECT id FROM pending_job WHERE id = ANY($1) AND running FOR UPDATE SKIP LOCKED)`,
      [jobs.map(({ id }) => id), this.settings.leaseSeconds],
    );
  }

  async postpone({ id, attempts }: Job<unknown>, seconds: number, reason: string): Promise<void> {
    await this.database.query(
      `UPDATE pending_job SET running = false, last_error = $3, due_at = now() + $4 * interval '1 second'
       WHERE id = $1 AND attempts = $2`,
      [id, attempts, storable(reason), seconds],
    );
  }

  /** Queues whatever is due: jobs that never reached the queue or were lost by it, retries, and lapsed leases. */
  async reconcile(): Promise<void> {
    const lines = await this.database.query<{ kind: JobKind; team: string }>(
      'SELECT DISTINCT kind, team FROM pending_job WHERE due_at <= now()',
    );
    for (const { kind, team } of lines) await this.queueDue(kind, team);
  }

  private nextChunks(team: string): Promise<void> {
    return this.queueDue(JobKind.Chunk, team).catch((error: unknown) =>
      this.log.warnSeldom('the next chunks are left to the reconciler', error),
    );
  }

  /** Only the head of a team's line is queued, so no team starves another. A job in back-off holds no place. */
  private async queueDue(kind: JobKind, team: string): Promise<void> {
    const tickets = await this.database.query<Ticket>(
      `SELECT ${TICKET} FROM (
         SELECT * FROM pending_job WHERE kind = $1 AND team = $2 AND (running OR due_at <= now()) ORDER BY turn, seq LIMIT $3
       ) head WHERE due_at <= now() ORDER BY turn, seq`,
      [kind, team, kind === JobKind.Chunk ? this.settings.chunksPerTeam : WINDOW],
    );
    await this.queues.add(kind, tickets);
  }
}
