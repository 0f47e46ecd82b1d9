import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { Failure } from '@pumpselect/jobs';
import { type Scope, whereTeam } from '@pumpselect/requests';
import { In, type Repository } from 'typeorm';
import { StandardisationRow } from './standardisation.entity';

export type StoredStandardisation = Omit<StandardisationRow, 'result'>;

@Injectable()
export class StandardisationsRepository {
  constructor(private readonly database: Database) {}

  async insert(row: Omit<StoredStandardisation, 'status' | 'error' | 'createdAt'>): Promise<void> {
    await this.rows.insert({ ...row, status: 'queued' });
  }

  find(id: string, scope: Scope): Promise<StoredStandardisation | null> {
    return this.rows.findOneBy({ id, ...whereTeam(scope) });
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
