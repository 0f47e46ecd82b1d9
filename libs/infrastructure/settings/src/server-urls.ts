import { unescape } from 'node:querystring';
import type { Variables } from './variables';

export interface ServerUrls {
  databaseUrl: string;
  /** As ioredis reads it: a socket is `/path/redis.sock?db=2`, with no scheme. */
  redisUrl: string;
}

/** Undefined when neither server is named, or a URL is wrong. */
export function readServers(read: Variables): ServerUrls | undefined {
  const databaseUrl = readDatabaseUrl(read);
  const redisUrl = readRedisUrl(read);
  if (databaseUrl && redisUrl) return { databaseUrl, redisUrl };
  const missing = ['DATABASE_URL', 'REDIS_URL'].filter((name) => !read.text(name));
  if (missing.length !== 1) return undefined;
  return read.refuse(
    missing.join(),
    'is not set; set both DATABASE_URL and REDIS_URL to run on servers, or neither to run embedded',
  );
}

/** `postgres://user@/name?host=/run/postgresql` names a socket. Postgres allows its empty host, and `URL` does not. */
function readDatabaseUrl(read: Variables): string | undefined {
  const text = read.text('DATABASE_URL');
  const withHost = text?.replace('@/', '@localhost/') ?? '';
  if (/^postgres(ql)?:\/\//.test(withHost) && URL.canParse(withHost)) return text;
  return read.url('DATABASE_URL', ['postgres', 'postgresql']);
}

function readRedisUrl(read: Variables): string | undefined {
  const text = read.url('REDIS_URL', ['redis', 'rediss', 'unix']);
  if (text === undefined) return undefined;
  const { protocol, host, pathname, search, searchParams } = new URL(text);
  const isSocket = protocol === 'unix:';
  const numbers = [...searchParams.getAll('db'), ...(isSocket ? [] : [pathname.slice(1) || '0'])];
  if (!numbers.every((number) => /^\d{1,9}$/.test(number))) {
    const example = isSocket ? 'unix:///run/redis.sock?db=2' : 'redis://host:6379/2';
    return read.refuse('REDIS_URL', `must give its database as a whole number, as in ${example}`);
  }
  if (!isSocket) return text;
  if (host || !/^\/[^/]/.test(pathname)) {
    return read.refuse('REDIS_URL', "must give the socket's full path, as in unix:///run/redis.sock");
  }
  return unescape(pathname) + search;
}
