import { randomUUID } from 'node:crypto';
import type { ExecutionContext } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import type { Limits } from '@pumpselect/input';
import type { Log } from '@pumpselect/platform';
import type { Request, RequestHandler, Response } from 'express';
import type { Body } from './body';

/** What is known of one request. */
interface Exchange {
  requestId: string;
  limits: Limits;
  principal?: Principal;
  body?: Promise<Body>;
}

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
export function beginExchange(log: Log, limits: Limits): RequestHandler {
  return (request, response, next) => {
    const began = performance.now();
    const { method, path } = request;
    const given = request.get('x-request-id');
    const requestId = given && REQUEST_ID.test(given) ? given : randomUUID();
    Object.assign(response.locals, { requestId, limits });
    response.set('X-Request-Id', requestId).once('close', () => {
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
