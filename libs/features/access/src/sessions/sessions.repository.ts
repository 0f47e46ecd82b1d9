import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { LessThan } from 'typeorm';
import type { Principal } from '../principal';
import { SessionRow } from './session.entity';

@Injectable()
export class SessionsRepository {
  constructor(private readonly database: Database) {}

  async insert(session: SessionRow): Promise<void> {
    await this.database.repository(SessionRow).insert(session);
  }

  async delete(hash: string): Promise<void> {
    await this.database.repository(SessionRow).delete({ hash });
  }

  async deleteExpired(): Promise<void> {
    await this.database.repository(SessionRow).delete({ expiresAt: LessThan(new Date()) });
  }

  async principalOf(cookieHash: string): Promise<Principal | undefined> {
    const [principal] = await this.database.query<Principal>(
      `SELECT k.id AS "keyId", k.name, k.role, k.team FROM session s JOIN api_key k ON k.id = s.key_id
       WHERE s.hash = $1 AND s.kind = 'cookie' AND s.expires_at > now() AND k.revoked_at IS NULL`,
      [cookieHash],
    );
    return principal;
  }

  /** Deletes a sign-in link that is in force, and returns its key's id. */
  async takeLink(hash: string): Promise<string | undefined> {
    const [link] = await this.database.query<{ keyId: string }>(
      `DELETE FROM session WHERE hash = $1 AND kind = 'link' AND expires_at > now() RETURNING key_id AS "keyId"`,
      [hash],
    );
    return link?.keyId;
  }
}
