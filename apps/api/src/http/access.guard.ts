import {
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  HttpException,
  Injectable,
  UnauthorizedException,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { allows, Authenticator, type Role } from '@pumpselect/access';
import { Settings } from '@pumpselect/settings';
import { parse } from 'cookie';
import type { Request } from 'express';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { exchangeOf, requestOf, responseOf } from './exchange';

export const SESSION_COOKIE = 'pumpselect_session';

/** `scraper`: an admin, or the metrics token. */
type Need = Role | 'nobody' | 'scraper';

/** The least that a route's caller must be. Unsaid, it is an admin. */
export const Needs = Reflector.createDecorator<Need>();

export function sessionCookieOf(request: Request): string | undefined {
  return parse(request.get('cookie') ?? '')[SESSION_COOKIE];
}

/** SameSite does not tell one port or subdomain from another. */
function isFromAnotherOrigin(request: Request): boolean {
  return request.method !== 'GET' && /^(same|cross)-site$/.test(request.get('sec-fetch-site') ?? '');
}

@Injectable()
export class AccessGuard implements CanActivate {
  private readonly rates: RateLimiterMemory;

  constructor(
    private readonly reflector: Reflector,
    private readonly authenticator: Authenticator,
    settings: Settings,
  ) {
    this.rates = new RateLimiterMemory({ points: settings.requestsPerMinute, duration: 60 });
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const need = this.reflector.getAllAndOverride(Needs, [context.getHandler(), context.getClass()]);
    await this.admit(requestOf(context), need ?? 'admin');
    return true;
  }

  async admit(request: Request, need: Need): Promise<void> {
    if (need === 'nobody') return;
    const credentials = {
      bearer: /^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '')?.[1],
      cookie: isFromAnotherOrigin(request) ? undefined : sessionCookieOf(request),
    };
    if (need === 'scraper' && this.authenticator.isMetricsToken(credentials)) return;
    const principal = await this.authenticator.principalOf(credentials);
    if (!principal) {
      throw new UnauthorizedException(
        credentials.bearer
          ? 'This key is not known, or was revoked.'
          : 'Send a key as "Authorization: Bearer KEY".',
      );
    }
    exchangeOf(request).principal = principal;
    await this.count(request, principal.keyId);
    const least = need === 'scraper' ? 'admin' : need;
    if (!allows(principal.role, least)) {
      throw new ForbiddenException(
        `This needs the role ${least}, and the key has the role ${principal.role}.`,
      );
    }
  }

  private async count(request: Request, keyId: string): Promise<void> {
    await this.rates.consume(keyId).catch(({ msBeforeNext }: RateLimiterRes) => {
      const seconds = Math.ceil(msBeforeNext / 1000);
      responseOf(request).set('Retry-After', String(seconds));
      throw new HttpException(
        `More than the limit of ${this.rates.points} requests a minute for one key. Wait ${seconds} s, ` +
          'send the plants as a batch, or raise PUMPSELECT_MAX_REQUESTS_PER_MINUTE.',
        429,
      );
    });
  }
}
