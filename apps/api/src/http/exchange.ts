import { randomUUID } from 'node:crypto';
import type { ExecutionContext } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import type { Log } from '@pumpselect/logging';
import type { Received } from '@pumpselect/requests';
import type { Settings } from '@pumpselect/settings';
import type { Threads } from '@pumpselect/threads';
import type { Request, RequestHandler, Response } from 'express';

export interface Body extends Received {
  hash: string;
}

/** What is known of one request. */
interface Exchange {
  requestId: string;
  settings: Settings;
  threads: Threads;
  /** Aborted when the answer has been sent, or the caller has hung up. */
  signal: AbortSignal;
  principal?: Principal;
  /** The team within which an admin acts, if the request names one. */
  actingTeam?: string;
  /** For a request that lasts: throws if its key has been revoked, or its session has ended. */
  recheckAccess?: () => Promise<unknown>;
  body?: Promise<Body>;
}

const CLOSED = new Error('The connection was closed.');
const REQUEST_ID = /^[\w.:-]{1,100}$/;

export function exchangeOf(request: Request): Exchange {
  return responseOf(request).locals as Exchange;
}

export function requestOf(context: ExecutionContext): Request {
  return context.switchToHttp().getRequest<Request>();
}

export function responseOf(request: Request): Response {
  return request.res!;
}

/** Gives each request an id, and a line in the log. The line has no query string, header or body. */
export function beginExchange(log: Log, settings: Settings, threads: Threads): RequestHandler {
  return (request, response, next) => {
    const began = performance.now();
    const { method, path } = request;
    const given = request.get('x-request-id');
    const requestId = given && REQUEST_ID.test(given) ? given : randomUUID();
    const closing = new AbortController();
    Object.assign(response.locals, { requestId, settings, threads, signal: closing.signal });
    response.set('X-Request-Id', requestId).once('close', () => {
      closing.abort(CLOSED);
      const { statusCode: status } = response;
      const ms = Math.round(performance.now() - began);
      const keyId = exchangeOf(request).principal?.keyId;
      log[method === 'GET' && status < 400 ? 'debug' : 'info']('request', {
        requestId,
        method,
        path,
        status,
        ms,
        keyId,
      });
    });
    next();
  };
}
