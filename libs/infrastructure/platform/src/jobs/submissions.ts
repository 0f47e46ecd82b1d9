import { Injectable } from '@nestjs/common';
import { InputError } from '@pumpselect/input';
import { Database } from '@pumpselect/database';
import { IdempotencyRow } from './idempotency.entity';

/** Who asks for work, and under which `Idempotency-Key`. */
export interface Submission {
  team: string;
  /** The name of the key that was used. */
  actor: string;
  requestId: string;
  idempotency?: { route: string; key: string; bodyHash: string };
}

/** Makes sure that a request that is sent again makes nothing new. */
@Injectable()
export class Submissions {
  constructor(private readonly database: Database) {}

  /** The id of the resource that this request made before, if it did. */
  async earlier({ team, idempotency }: Submission): Promise<string | undefined> {
    if (!idempotency) return undefined;
    const { route, key, bodyHash } = idempotency;
    const row = await this.database.repository(IdempotencyRow).findOneBy({ team, route, key });
    if (!row || row.bodyHash === bodyHash) return row?.resourceId;
    throw InputError.at(
      'Idempotency-Key',
      'was used before with another body; use a new key for a new request',
    );
  }

  /** Runs `create` in a transaction and returns `id`; or, where the same request got there first, that one's id. */
  accept(submission: Submission, id: string, create: () => Promise<unknown>): Promise<string> {
    return this.database.transaction(async () => {
      const earlier = (await this.takeKey(submission, id)) ? undefined : await this.earlier(submission);
      if (earlier) return earlier;
      await create();
      return id;
    });
  }

  async forget(resourceIds: string[]): Promise<void> {
    await this.database.query('DELETE FROM idempotency_key WHERE resource_id = ANY($1)', [resourceIds]);
  }

  /** Waits for any transaction that is taking the same key. */
  private async takeKey({ team, idempotency }: Submission, id: string): Promise<boolean> {
    if (!idempotency) return true;
    const taken = await this.database.query(
      `INSERT INTO idempotency_key (team, route, key, body_hash, resource_id) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT DO NOTHING RETURNING key`,
      [team, idempotency.route, idempotency.key, idempotency.bodyHash, id],
    );
    return taken.length > 0;
  }
}
