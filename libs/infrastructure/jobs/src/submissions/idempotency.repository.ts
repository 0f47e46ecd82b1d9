import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { IdempotencyRow } from './idempotency.entity';

@Injectable()
export class IdempotencyRepository {
  constructor(private readonly database: Database) {}

  find(team: string, route: string, key: string): Promise<IdempotencyRow | null> {
    return this.database.repository(IdempotencyRow).findOneBy({ team, route, key });
  }

  /** False if the key is taken. Waits for any transaction that is taking it. */
  async insertIfNew({ team, route, key, bodyHash, resourceId }: IdempotencyRow): Promise<boolean> {
    const inserted = await this.database.query(
      `INSERT INTO idempotency_key (team, route, key, body_hash, resource_id) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT DO NOTHING RETURNING key`,
      [team, route, key, bodyHash, resourceId],
    );
    return inserted.length > 0;
  }

  async deleteOfResources(resourceIds: string[]): Promise<void> {
    await this.database.query('DELETE FROM idempotency_key WHERE resource_id = ANY($1)', [resourceIds]);
  }
}
