import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/platform';
import { IsOptional, IsString } from 'class-validator';
import { LessThan } from 'typeorm';
import { SessionRow } from './access.entity';
import { Keys } from './keys';
import type { Principal } from './principal';
import { hashOf, newSecret } from './secret';

const HOUR_MS = 3_600_000;
export const SESSION_MS = 7 * 24 * HOUR_MS;
const LINK_MS = 24 * HOUR_MS;

export class SignInRequest {
  /** An API key. Give this or `token`. */
  @IsOptional()
  @IsString()
  key?: string;

  /** The one-time token of a sign-in link. */
  @IsOptional()
  @IsString()
  token?: string;
}

/** Browsers' sessions. One ends when its key is revoked. */
@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly keys: Keys,
  ) {}

  /** A token that signs one browser in as a key, once. */
  linkToken(keyId: string): Promise<string> {
    return this.issue('link', keyId, LINK_MS);
  }

  /** Undefined if the key or token is not in force. */
  async signIn({ key, token }: SignInRequest): Promise<{ cookie: string; principal: Principal } | undefined> {
    const keyId = token ? await this.redeem(token) : (await this.keys.principalOf(key?.trim() ?? ''))?.keyId;
    if (!keyId) return undefined;
    const cookie = await this.issue('cookie', keyId, SESSION_MS);
    const principal = await this.principalOf(cookie);
    return principal && { cookie, principal };
  }

  async signOut(cookie: string): Promise<void> {
    await this.database.repository(SessionRow).delete({ hash: hashOf(cookie) });
  }

  async principalOf(cookie: string): Promise<Principal | undefined> {
    const [principal] = await this.database.query<Principal>(
      `SELECT k.id AS "keyId", k.name, k.role, k.team FROM session s JOIN api_key k ON k.id = s.key_id
       WHERE s.hash = $1 AND s.kind = 'cookie' AND s.expires_at > now() AND k.revoked_at IS NULL`,
      [hashOf(cookie)],
    );
    return principal;
  }

  private async redeem(token: string): Promise<string | undefined> {
    const [link] = await this.database.query<{ keyId: string }>(
      `DELETE FROM session WHERE hash = $1 AND kind = 'link' AND expires_at > now() RETURNING key_id AS "keyId"`,
      [hashOf(token)],
    );
    return link?.keyId;
  }

  private async issue(kind: SessionRow['kind'], keyId: string, lifeMs: number): Promise<string> {
    const secret = newSecret();
    const rows = this.database.repository(SessionRow);
    await rows.delete({ expiresAt: LessThan(new Date()) });
    await rows.insert({ hash: hashOf(secret), kind, keyId, expiresAt: new Date(Date.now() + lifeMs) });
    return secret;
  }
}
