import { unescape } from 'node:querystring';
import {
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  HttpException,
  Injectable,
  UnauthorizedException,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import {
  allows,
  AuthenticationService,
  type Credentials,
  type Principal,
  type Role,
  TeamsService,
} from '@pumpselect/access';
import { onBehalfOf } from '@pumpselect/database';
import { NAME, NotFoundError } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { parse } from 'cookie';
import type { Request, RequestHandler } from 'express';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { exchangeOf, requestOf, responseOf } from './exchange';
import { isFromAnotherOrigin } from './origin';

export const SESSION_COOKIE = 'pumpselect_session';

/** `scraper`: an admin, or the metrics token. */
type Need = Role | 'nobody' | 'scraper';

/** The lowest role that may call a route. Default: admin. */
export const Needs = Reflector.createDecorator<Need>();

export function sessionCookieOf(request: Request): string | undefined {
  return parse(request.get('cookie') ?? '')[SESSION_COOKIE];
}

function credentialsOf(request: Request): Credentials {
  return {
    bearer: /^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '')?.[1],
    cookie: isFromAnotherOrigin(request) ? undefined : sessionCookieOf(request),
  };
}

/** A browser's tabs share one cookie, so a tab may not know that someone else has signed in. */
function checkMadeFor(request: Request, { keyId }: Principal): void {
  const meant = request.get('x-key-id');
  if (meant !== undefined && meant !== keyId)
    throw new UnauthorizedException('This request was made for another key than the one that is signed in.');
}

/** Requests take turns at the database by their key or session, since it takes a statement to learn their team. */
export const shareDatabase: RequestHandler = (request, _, next) => {
  const { bearer, cookie } = credentialsOf(request);
  onBehalfOf(`requests of ${bearer ?? cookie ?? 'nobody'}`, next);
};

@Injectable()
export class AccessGuard implements CanActivate {
  private readonly rates: RateLimiterMemory;

  constructor(
    private readonly reflector: Reflector,
    private readonly authentication: AuthenticationService,
    private readonly teams: TeamsService,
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
    const credentials = credentialsOf(request);
    if (need === 'scraper' && this.authentication.isMetricsToken(credentials)) return;
    const principal = await this.authenticate(credentials);
    Object.assign(exchangeOf(request), { principal, recheckAccess: () => this.authenticate(credentials) });
    checkMadeFor(request, principal);
    await this.count(request, principal.keyId);
    exchangeOf(request).actingTeam = await this.actingTeam(request, principal);
    const least = need === 'scraper' ? 'admin' : need;
    if (!allows(principal.role, least)) {
      throw new ForbiddenException(
        `This needs the role ${least}, and the key has the role ${principal.role}.`,
      );
    }
  }

  private async authenticate(credentials: Credentials): Promise<Principal> {
    const principal = await this.authentication.principalOf(credentials);
    if (principal) return principal;
    throw new UnauthorizedException(
      credentials.bearer
        ? 'This key is not known, or was revoked.'
        : 'Send a key as "Authorization: Bearer KEY".',
    );
  }

  private async actingTeam(request: Request, { role, team }: Principal): Promise<string | undefined> {
    const header = request.get('x-team');
    if (header === undefined) return undefined;
    const named = unescape(header);
    if (named === team || (role === 'admin' && NAME.test(named) && (await this.teams.exists(named))))
      return named;
    throw new NotFoundError(`There is no team ${JSON.stringify(named)}.`);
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
