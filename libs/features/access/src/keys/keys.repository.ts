import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { integerPosition } from '@pumpselect/requests';
import { IsNull, MoreThan, type Repository } from 'typeorm';
import type { Principal } from '../principal';
import type { Team } from '../teams/team.dto';
import { KeyRow } from './key.entity';

@Injectable()
export class KeysRepository {
  constructor(private readonly database: Database) {}

  async insert(key: Pick<KeyRow, 'id' | 'name' | 'role' | 'team' | 'hash'>): Promise<KeyRow> {
    await this.rows.insert(key);
    return this.rows.findOneByOrFail({ id: key.id });
  }

  findBy(where: { id: string } | { hash: string }): Promise<KeyRow | null> {
    return this.rows.findOneBy(where);
  }

  /** Oldest first. */
  page(last: number | null, take: number): Promise<KeyRow[]> {
    return this.rows.find({
      where: { seq: MoreThan(integerPosition(last ?? 0)) },
      order: { seq: 'ASC' },
      take,
    });
  }

  /** Nearly every request asks this, so it is a plain statement. */
  async principalOf(hash: string): Promise<Principal | undefined> {
    const [principal] = await this.database.query<Principal>(
      'SELECT id AS "keyId", name, role, team FROM api_key WHERE hash = $1 AND revoked_at IS NULL',
      [hash],
    );
    return principal;
  }

  hasAdmin(): Promise<boolean> {
    return this.rows.existsBy({ role: 'admin', revokedAt: IsNull() });
  }

  hasTeam(team: string): Promise<boolean> {
    return this.rows.existsBy({ team });
  }

  teams(): Promise<Team[]> {
    return this.database.query(
      'SELECT team AS name, count(*) FILTER (WHERE revoked_at IS NULL)::int AS keys FROM api_key GROUP BY team',
    );
  }

  inForceFromSettings(): Promise<KeyRow[]> {
    return this.rows.findBy({ fromSettings: true, revokedAt: IsNull() });
  }

  async markFromSettings(hash: string): Promise<void> {
    await this.rows.update({ hash }, { fromSettings: true });
  }

  /** Whether the key was in force. */
  async revoke(id: string): Promise<boolean> {
    const { affected } = await this.rows.update({ id, revokedAt: IsNull() }, { revokedAt: () => 'now()' });
    return Boolean(affected);
  }

  private get rows(): Repository<KeyRow> {
    return this.database.repository(KeyRow);
  }
}
