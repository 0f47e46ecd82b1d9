import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { Failure } from '@pumpselect/jobs';
import { type Scope, whereTeam } from '@pumpselect/requests';
import { In, type Repository } from 'typeorm';
import type { StandardisationOutcome } from './standardisation.dto';
import { StandardisationRow } from './standardisation.entity';

export type StoredStandardisation = Omit<StandardisationRow, 'result'>;
export type ListedStandardisation = StoredStandardisation & {
  /** Among those of its subject, from 1 for the oldest. */
  position: number;
  outcome: StandardisationOutcome | null;
};

/** Postgres cannot look into JSON that holds a NUL or half a surrogate pair, as a tag may. */
const READABLE_RESULT = String.raw`regexp_replace(result::text, '\\u(0000|d[89a-f][0-9a-f]{2})', '\\ufffd', 'g')::json`;

@Injectable()
export class StandardisationsRepository {
  constructor(private readonly database: Database) {}

  async insert(row: Omit<StoredStandardisation, 'status' | 'error' | 'createdAt'>): Promise<void> {
    await this.rows.insert({ ...row, status: 'queued' });
  }

  find(id: string, scope: Scope): Promise<StoredStandardisation | null> {
    return this.rows.findOneBy({ id, ...whereTeam(scope) });
  }

  /** Newest first. A subject's rows are deleted only with it, so their positions never change. */
  page(subjectId: string, last: number | null, count: number): Promise<ListedStandardisation[]> {
    return this.database.query(
      `WITH numbered AS (
         SELECT id, row_number() OVER (ORDER BY created_at, id)::int AS position
         FROM standardisation WHERE subject_id = $1
       ), page AS (
         SELECT * FROM numbered WHERE $2::bigint IS NULL OR position < $2 ORDER BY position DESC LIMIT $3
       )
       SELECT id, position, team, subject, subject_id AS "subjectId", status, request, error,
         catalog_version AS "catalogVersion", created_at AS "createdAt",
         (SELECT json_build_object('status', r.status, 'message', r.message, 'totals', r.totals,
                                   'leftOut', json_array_length(r.unassigned))
          FROM json_to_record(${READABLE_RESULT}) AS r (status text, message text, totals json, unassigned json)
          WHERE result IS NOT NULL) AS outcome
       FROM page JOIN standardisation USING (id) ORDER BY position DESC`,
      [subjectId, last, count],
    );
  }

  /** As JSON, which may be megabytes long. */
  async resultOf(id: string): Promise<string | undefined> {
    const sql = 'SELECT result::text FROM standardisation WHERE id = $1 AND result IS NOT NULL';
    return (await this.database.query<{ result: string }>(sql, [id]))[0]?.result;
  }

  /** Null if it has ended, or is gone. */
  async start(id: string): Promise<StoredStandardisation | null> {
    await this.rows.update({ id, status: 'queued' }, { status: 'running' });
    return this.rows.findOneBy({ id, status: 'running' });
  }

  /** `result` is JSON. */
  async complete(id: string, result: string): Promise<void> {
    const sql = `UPDATE standardisation SET status = 'completed', result = $2::text::json WHERE id = $1`;
    await this.database.query(sql, [id, result]);
  }

  async fail(id: string, error: Failure): Promise<void> {
    await this.rows.update({ id }, { status: 'failed', error });
  }

  async cancel(id: string): Promise<void> {
    await this.rows.update({ id, status: In(['queued', 'running']) }, { status: 'cancelled' });
  }

  async idsOfSubjects(subjectIds: string[]): Promise<string[]> {
    const rows = await this.rows.find({ select: { id: true }, where: { subjectId: In(subjectIds) } });
    return rows.map(({ id }) => id);
  }

  async delete(ids: string[]): Promise<void> {
    await this.rows.delete({ id: In(ids) });
  }

  private get rows(): Repository<StandardisationRow> {
    return this.database.repository(StandardisationRow);
  }
}
