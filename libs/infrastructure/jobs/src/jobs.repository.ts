import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database, storable } from '@pumpselect/database';
import { In } from 'typeorm';
import type { Job, JobPart, NewJob, Ticket } from './job';
import { JobRow } from './job.entity';
import type { JobKind } from './job-kind';

const TICKET = 'id, attempts, subject_id AS "subjectId", request_id AS "requestId"';

/** One team's jobs of one kind. */
export type Backlog = Pick<NewJob, 'kind' | 'team'>;
type Attempt = Pick<Job, 'id' | 'attempts'>;

@Injectable()
export class JobsRepository {
  constructor(private readonly database: Database) {}

  async insert({ kind, team, subjectId, requestId }: NewJob, parts: JobPart<unknown>[]): Promise<void> {
    await this.database.query(
      `INSERT INTO pending_job (kind, team, subject_id, request_id, id, payload, turn)
       SELECT $1, $2, $3, $4, * FROM unnest($5::uuid[], $6::json[], $7::int[])`,
      [
        ...[kind, team, subjectId, requestId],
        parts.map(() => randomUUID()),
        parts.map(({ payload }) => JSON.stringify(payload)),
        parts.map(({ turn }) => turn),
      ],
    );
  }

  /** Whether the job was still there. */
  async delete(id: string): Promise<boolean> {
    return (await this.database.query('DELETE FROM pending_job WHERE id = $1 RETURNING id', [id])).length > 0;
  }

  async deleteOfSubjects(subjectIds: string[]): Promise<void> {
    await this.database.query('DELETE FROM pending_job WHERE subject_id = ANY($1)', [subjectIds]);
  }

  /**
   * Puts a job at the back of a turn, as a new one. It stays the same row, so that a cancel which is waiting for the
   * row's lock still deletes it. Tells whether the job was still there.
   */
  async restart(id: string, turn: number, kind?: JobKind): Promise<boolean> {
    const restarted = await this.database.query(
      `UPDATE pending_job SET id = $2, seq = DEFAULT, turn = $3, attempts = 0, last_error = NULL, running = false,
         due_at = now(), kind = coalesce($4, kind) WHERE id = $1 RETURNING id`,
      [id, randomUUID(), turn, kind ?? null],
    );
    return restarted.length > 0;
  }

  /** Counts an attempt and takes the lease. Undefined if the ticket is out of date, or the lease or the row is held. */
  async claim(
    { id, attempts }: Ticket,
    leaseSeconds: number,
  ): Promise<Omit<Job<unknown>, 'signal'> | undefined> {
    const [job] = await this.database.query<Job<unknown>>(
      `UPDATE pending_job SET attempts = attempts + 1, running = true, due_at = now() + $3 * interval '1 second'
       WHERE id = (SELECT id FROM pending_job WHERE id = $1 AND attempts = $2 AND due_at <= now() FOR UPDATE SKIP LOCKED)
       RETURNING ${TICKET}, kind, team, payload, turn, last_error AS "lastError"`,
      [id, attempts, leaseSeconds],
    );
    return job;
  }

  /** A row that is locked is being finished or cancelled, and needs no lease. */
  async renewLeases(ids: string[], leaseSeconds: number): Promise<void> {
    await this.database.query(
      `UPDATE pending_job SET due_at = now() + $2 * interval '1 second'
       WHERE id IN (SELECT id FROM pending_job WHERE id = ANY($1) AND running FOR UPDATE SKIP LOCKED)`,
      [ids, leaseSeconds],
    );
  }

  /** Takes the attempt back. The job gets a new id, since the queue may still hold its ticket under the old one. */
  async release({ id, attempts }: Attempt): Promise<void> {
    await this.database.query(
      `UPDATE pending_job SET id = $3, attempts = attempts - 1, running = false, due_at = now()
       WHERE id = $1 AND attempts = $2`,
      [id, attempts, randomUUID()],
    );
  }

  async postpone({ id, attempts }: Attempt, seconds: number, reason: string): Promise<void> {
    await this.database.query(
      `UPDATE pending_job SET running = false, last_error = $3, due_at = now() + $4 * interval '1 second'
       WHERE id = $1 AND attempts = $2`,
      [id, attempts, storable(reason), seconds],
    );
  }

  async existing(ids: string[]): Promise<Set<string>> {
    const rows = await this.database
      .repository(JobRow)
      .find({ select: { id: true }, where: { id: In(ids) } });
    return new Set(rows.map(({ id }) => id));
  }

  async lowestTurn(kind: JobKind, team: string): Promise<number> {
    return (await this.database.repository(JobRow).minimum('turn', { kind, team })) ?? 0;
  }

  backlogsWithDueJobs(): Promise<Backlog[]> {
    return this.database.query('SELECT DISTINCT kind, team FROM pending_job WHERE due_at <= now()');
  }

  /** Those of a backlog's first `count` jobs that are due. A job in back-off holds no place. */
  dueAmongFirst({ kind, team }: Backlog, count: number): Promise<Ticket[]> {
    return this.database.query(
      `SELECT ${TICKET} FROM (
         SELECT * FROM pending_job WHERE kind = $1 AND team = $2 AND (running OR due_at <= now()) ORDER BY turn, seq LIMIT $3
       ) head WHERE due_at <= now() ORDER BY turn, seq`,
      [kind, team, count],
    );
  }
}
