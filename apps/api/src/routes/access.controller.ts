import {
  Controller,
  Delete,
  ForbiddenException,
  Get,
  HttpCode,
  Post,
  Query,
  Res,
  UnauthorizedException,
} from '@nestjs/common';
import {
  type AuditRecord,
  AuditService,
  type CreatedKey,
  type Key,
  KeyRequest,
  KeysService,
  type Principal,
  SESSION_MS,
  SessionsService,
  SignInRequest,
  type Team,
  TeamsQuery,
  TeamsService,
} from '@pumpselect/access';
import { type Caller, type Page, PageQuery } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs, SESSION_COOKIE, sessionCookieOf } from '../http/access.guard';
import { isFromAnotherOrigin } from '../http/origin';
import { CurrentCaller, CurrentPrincipal, Fields, Id } from '../http/parameters';

@Controller('v1')
@Needs('admin')
export class AccessController {
  constructor(
    private readonly keys: KeysService,
    private readonly sessions: SessionsService,
    private readonly audit: AuditService,
    private readonly teams: TeamsService,
  ) {}

  /** Create a key. It is shown this once. */
  @Post('keys')
  @HttpCode(201)
  createKey(@Fields() request: KeyRequest, @CurrentCaller() { name }: Caller): Promise<CreatedKey> {
    return this.keys.create(request, name);
  }

  /** List keys. */
  @Get('keys')
  listKeys(@Query() query: PageQuery): Promise<Page<Key>> {
    return this.keys.list(query);
  }

  /** Revoke a key. Its browser sessions end too. */
  @Delete('keys/:id')
  revokeKey(@Id() id: string, @CurrentCaller() { name }: Caller): Promise<Key> {
    return this.keys.revoke(id, name);
  }

  /** List the teams. An admin acts within one by sending its name, percent-encoded, as the header `X-Team`. */
  @Get('teams')
  listTeams(@Query() query: TeamsQuery): Promise<Page<Team>> {
    return this.teams.list(query);
  }

  /** List the changes to the catalog and the keys, newest first. */
  @Get('audit')
  listAudit(@Query() query: PageQuery): Promise<Page<AuditRecord>> {
    return this.audit.list(query);
  }

  /** Tell whose key or session this is. */
  @Get('me')
  @Needs('viewer')
  me(@CurrentPrincipal() principal: Principal): Principal {
    return principal;
  }

  /** Sign a browser in. Trades a key, or the token of a sign-in link, for a cookie. */
  @Post('session')
  @Needs('nobody')
  @HttpCode(200)
  async signIn(
    @Fields() request: SignInRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Principal> {
    if (isFromAnotherOrigin(response.req)) {
      throw new ForbiddenException(
        "A page of another site may not sign a browser in. Use this service's own page; behind a proxy, pass its Host header on.",
      );
    }
    const session = await this.sessions.signIn(request);
    if (!session) throw new UnauthorizedException('This key or link is not known, or is no longer in force.');
    const { secure } = response.req;
    response.cookie(SESSION_COOKIE, session.cookie, {
      httpOnly: true,
      sameSite: 'strict',
      secure,
      maxAge: SESSION_MS,
    });
    return session.principal;
  }

  /** Sign a browser out. */
  @Delete('session')
  @Needs('viewer')
  @HttpCode(204)
  signOut(@Res({ passthrough: true }) response: Response): Promise<void> {
    response.clearCookie(SESSION_COOKIE);
    return this.sessions.signOut(sessionCookieOf(response.req) ?? '');
  }
}
