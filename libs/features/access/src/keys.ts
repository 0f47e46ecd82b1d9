import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  Database,
  IsName,
  Lock,
  NotFoundError,
  type Page,
  pageOf,
  type PageQuery,
  SetupError,
} from '@pumpselect/platform';
import { IsIn, IsOptional } from 'class-validator';
import { IsNull, MoreThan, Not, type Repository } from 'typeorm';
import { KeyRow } from './access.entity';
import { Audit } from './audit';
import { DEFAULT_TEAM, type Principal, type Role, ROLES } from './principal';
import { hashOf, newSecret } from './secret';

const KEY_PREFIX = 'psk_';
const SYSTEM = 'pumpselect';

export class KeyRequest {
  /** Who or what will use the key. */
  @IsName()
  name!: string;

  @IsIn(ROLES)
  role!: Role;

  /** Default: `default`. A team exists as soon as a key names it. */
  @IsOptional()
  @IsName()
  team?: string;
}

export interface Key {
  id: string;
  name: string;
  role: Role;
  team: string;
  createdAt: string;
  revokedAt: string | null;
}

export interface CreatedKey extends Key {
  /** Shown this once: only its hash is stored. */
  key: string;
}

@Injectable()
export class Keys {
  constructor(
    private readonly database: Database,
    private readonly audit: Audit,
  ) {}

  create(request: KeyRequest, actor: string): Promise<CreatedKey> {
    return this.store(request, newSecret(KEY_PREFIX), actor);
  }

  list(query: PageQuery): Promise<Page<Key>> {
    return pageOf(
      query,
      (last, take) => this.rows.find({ where: { seq: MoreThan(last ?? 0) }, order: { seq: 'ASC' }, take }),
      ({ seq }) => seq,
      keyOf,
    );
  }

  revoke(id: string, actor: string): Promise<Key> {
    return this.database.transaction(async () => {
      const { affected } = await this.rows.update({ id, revokedAt: IsNull() }, { revokedAt: () => 'now()' });
      const row = await this.rows.findOneBy({ id });
      if (!row) throw new NotFoundError(`There is no key ${id}.`);
      if (affected) await this.audit.record(actor, 'key.revoke', describe(row));
      return keyOf(row);
    });
  }

  async principalOf(key: string): Promise<Principal | undefined> {
    const [principal] = await this.database.query<Principal>(
      'SELECT id AS "keyId", name, role, team FROM api_key WHERE hash = $1 AND revoked_at IS NULL',
      [hashOf(key)],
    );
    return principal;
  }

  /**
   * Makes the key of the settings an admin key, in place of any earlier one from there. Without one, and while no
   * admin key is in force, makes one and returns it.
   */
  ensureAdmin(fromSettings: string | undefined): Promise<CreatedKey | undefined> {
    return this.database.exclusively(Lock.Keys, async () => {
      if (fromSettings !== undefined) return void (await this.adopt(fromSettings));
      if (await this.rows.existsBy({ role: 'admin', revokedAt: IsNull() })) return undefined;
      return this.create({ name: 'First admin', role: 'admin' }, SYSTEM);
    });
  }

  private async adopt(key: string): Promise<void> {
    const hash = hashOf(key);
    const known = await this.rows.findOneBy({ hash });
    if (known && (known.revokedAt || known.role !== 'admin')) {
      const what = known.revokedAt ? 'has been revoked' : `is a ${known.role}'s`;
      throw new SetupError(`PUMPSELECT_ADMIN_KEY is a key that ${what}. Set it to a new value.`);
    }
    for (const { id } of await this.rows.findBy({
      fromSettings: true,
      hash: Not(hash),
      revokedAt: IsNull(),
    })) {
      await this.revoke(id, SYSTEM);
    }
    if (!known) await this.store({ name: 'PUMPSELECT_ADMIN_KEY', role: 'admin' }, key, SYSTEM);
    await this.rows.update({ hash }, { fromSettings: true });
  }

  private store({ name, role, team }: KeyRequest, key: string, actor: string): Promise<CreatedKey> {
    return this.database.transaction(async () => {
      const id = randomUUID();
      await this.rows.insert({ id, name, role, team: team ?? DEFAULT_TEAM, hash: hashOf(key) });
      const row = await this.rows.findOneByOrFail({ id });
      await this.audit.record(actor, 'key.create', describe(row));
      return { ...keyOf(row), key };
    });
  }

  private get rows(): Repository<KeyRow> {
    return this.database.repository(KeyRow);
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
