import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database, Lock } from '@pumpselect/database';
import { NotFoundError, type Page, pageOf, type PageQuery } from '@pumpselect/requests';
import { SetupError } from '@pumpselect/settings';
import { AuditService } from '../audit/audit.service';
import { DEFAULT_TEAM, type Principal } from '../principal';
import { hashOf, newSecret } from '../secret';
import type { CreatedKey, Key, KeyRequest } from './key.dto';
import type { KeyRow } from './key.entity';
import { KeysRepository } from './keys.repository';

const KEY_PREFIX = 'psk_';
const SYSTEM = 'pumpselect';

@Injectable()
export class KeysService {
  constructor(
    private readonly database: Database,
    private readonly keys: KeysRepository,
    private readonly audit: AuditService,
  ) {}

  create(request: KeyRequest, actor: string): Promise<CreatedKey> {
    return this.store(request, newSecret(KEY_PREFIX), actor);
  }

  list(query: PageQuery): Promise<Page<Key>> {
    return pageOf(
      query,
      (last, count) => this.keys.page(last, count),
      ({ seq }) => seq,
      keyOf,
    );
  }

  revoke(id: string, actor: string): Promise<Key> {
    return this.database.transaction(async () => {
      const wasInForce = await this.keys.revoke(id);
      const row = await this.keys.findBy({ id });
      if (!row) throw new NotFoundError(`There is no key ${id}.`);
      if (wasInForce) await this.audit.record(actor, 'key.revoke', describe(row));
      return keyOf(row);
    });
  }

  principalOf(key: string): Promise<Principal | undefined> {
    return this.keys.principalOf(hashOf(key));
  }

  /**
   * Makes the key of the settings an admin key, in place of any earlier one from there. Without one, and while no
   * admin key is in force, makes one and returns it.
   */
  ensureAdmin(fromSettings: string | undefined): Promise<CreatedKey | undefined> {
    return this.database.exclusively(Lock.Keys, async () => {
      if (fromSettings !== undefined) return void (await this.adopt(fromSettings));
      if (await this.keys.hasAdmin()) return undefined;
      return this.create({ name: 'First admin', role: 'admin' }, SYSTEM);
    });
  }

  private async adopt(key: string): Promise<void> {
    const hash = hashOf(key);
    const known = await this.keys.findBy({ hash });
    if (known && (known.revokedAt || known.role !== 'admin')) {
      const what = known.revokedAt ? 'has been revoked' : `is a ${known.role}'s`;
      throw new SetupError(`PUMPSELECT_ADMIN_KEY is a key that ${what}. Set it to a new value.`);
    }
    for (const earlier of await this.keys.inForceFromSettings()) {
      if (earlier.hash !== hash) await this.revoke(earlier.id, SYSTEM);
    }
    if (!known) await this.store({ name: 'PUMPSELECT_ADMIN_KEY', role: 'admin' }, key, SYSTEM);
    await this.keys.markFromSettings(hash);
  }

  private store({ name, role, team }: KeyRequest, key: string, actor: string): Promise<CreatedKey> {
    return this.database.transaction(async () => {
      const row = await this.keys.insert({
        id: randomUUID(),
        name,
        role,
        team: team ?? DEFAULT_TEAM,
        hash: hashOf(key),
      });
      await this.audit.record(actor, 'key.create', describe(row));
      return { ...keyOf(row), key };
    });
  }
}

function keyOf({ id, name, role, team, createdAt, revokedAt }: KeyRow): Key {
  return {
    id,
    name,
    role,
    team,
    createdAt: createdAt.toISOString(),
    revokedAt: revokedAt?.toISOString() ?? null,
  };
}

function describe({ id, name, role, team }: KeyRow): string {
  return `${name} (${role} in team ${team}, ${id})`;
}
