import { Injectable } from '@nestjs/common';
import { KeysService } from '../keys/keys.service';
import type { Principal } from '../principal';
import { hashOf, newSecret } from '../secret';
import type { SignInRequest } from './session.dto';
import type { SessionRow } from './session.entity';
import { SessionsRepository } from './sessions.repository';

const HOUR_MS = 3_600_000;
export const SESSION_MS = 7 * 24 * HOUR_MS;
const LINK_MS = 24 * HOUR_MS;

/** Browsers' sessions. One ends when its key is revoked. */
@Injectable()
export class SessionsService {
  constructor(
    private readonly sessions: SessionsRepository,
    private readonly keys: KeysService,
  ) {}

  /** A token that signs one browser in as a key, once. */
  linkToken(keyId: string): Promise<string> {
    return this.issue('link', keyId, LINK_MS);
  }

  /** Undefined if the key or token is not in force. */
  async signIn({ key, token }: SignInRequest): Promise<{ cookie: string; principal: Principal } | undefined> {
    const keyId = token
      ? await this.sessions.takeLink(hashOf(token))
      : (await this.keys.principalOf(key?.trim() ?? ''))?.keyId;
    if (!keyId) return undefined;
    const cookie = await this.issue('cookie', keyId, SESSION_MS);
    const principal = await this.principalOf(cookie);
    return principal && { cookie, principal };
  }

  signOut(cookie: string): Promise<void> {
    return this.sessions.delete(hashOf(cookie));
  }

  principalOf(cookie: string): Promise<Principal | undefined> {
    return this.sessions.principalOf(hashOf(cookie));
  }

  private async issue(kind: SessionRow['kind'], keyId: string, lifeMs: number): Promise<string> {
    const secret = newSecret();
    await this.sessions.deleteExpired();
    await this.sessions.insert({
      hash: hashOf(secret),
      kind,
      keyId,
      expiresAt: new Date(Date.now() + lifeMs),
    });
    return secret;
  }
}
