import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { InputError } from '@pumpselect/input';
import type { Submission } from '@pumpselect/requests';
import { IdempotencyRepository } from './idempotency.repository';

/** Makes sure that a request that is sent again under its `Idempotency-Key` makes nothing new. */
@Injectable()
export class SubmissionsService {
  constructor(
    private readonly database: Database,
    private readonly keys: IdempotencyRepository,
  ) {}

  /** The id of the resource that this request made before, if it did. */
  async earlierId({ team, idempotency }: Submission): Promise<string | undefined> {
    if (!idempotency) return undefined;
    const row = await this.keys.find(team, idempotency.route, idempotency.key);
    if (!row || row.bodyHash === idempotency.bodyHash) return row?.resourceId;
    throw InputError.at(
      'Idempotency-Key',
      'was used before with another body; use a new key for a new request',
    );
  }

  /** Runs `create` in a transaction and returns `id`; or, where the same request got there first, that one's id. */
  accept(submission: Submission, id: string, create: () => Promise<unknown>): Promise<string> {
    const { team, idempotency } = submission;
    return this.database.transaction(async () => {
      const isNew = !idempotency || (await this.keys.insertIfNew({ team, ...idempotency, resourceId: id }));
      const earlierId = isNew ? undefined : await this.earlierId(submission);
      if (earlierId) return earlierId;
      await create();
      return id;
    });
  }

  /** Frees the keys of resources that have been deleted. */
  async freeKeysOf(resourceIds: string[]): Promise<void> {
    if (resourceIds.length > 0) await this.keys.deleteOfResources(resourceIds);
  }
}
