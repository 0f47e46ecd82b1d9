import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { InputError, LIMITS, type Limits, type Problem } from '@pumpselect/input';
import envPaths from 'env-paths';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const SHORTEST_SECRET = 24;

type Environment = Record<string, string | undefined>;

/** The settings of a process, from its environment. docs/operations.md describes each. */
export class Settings {
  readonly port: number;
  readonly host: string;
  /** Absent when embedded. */
  readonly servers?: { databaseUrl: string; redisUrl: string };
  readonly dataDir: string;
  readonly adminKey?: string;
  readonly metricsToken?: string;
  /** Absent where the environment does not say. */
  readonly demo?: boolean;
  /** The service that the command line talks to, and its key. */
  readonly serviceUrl?: string;
  readonly serviceKey?: string;
  readonly limits: Limits;
  readonly requestsPerMinute: number;
  readonly secondsPerService: number;
  readonly retentionDays?: number;
  readonly threads: number;
  readonly cachedPumps: number;
  readonly chunksPerTeam: number;
  readonly leaseSeconds: number;
  readonly databaseConnections: number;
  readonly workerPort?: number;
  readonly trustedProxies: number;
  readonly logLevel: (typeof LOG_LEVELS)[number];

  /** Throws an InputError that names every wrong setting. */
  constructor(environment: Environment) {
    const read = new Variables(environment);
    this.port = read.integer('PORT', 0, 65535) ?? 3000;
    this.host = read.text('HOST') ?? '127.0.0.1';
    this.servers = read.servers();
    this.dataDir = resolve(read.text('PUMPSELECT_DATA_DIR') ?? envPaths('pumpselect', { suffix: '' }).data);
    this.adminKey = read.secret('PUMPSELECT_ADMIN_KEY');
    this.metricsToken = read.secret('PUMPSELECT_METRICS_TOKEN');
    const demo = read.choice('PUMPSELECT_DEMO', ['true', 'false']);
    this.demo = demo && demo === 'true';
    this.serviceUrl = read.url('PUMPSELECT_URL', ['http', 'https']);
    this.serviceKey = read.text('PUMPSELECT_KEY');
    this.limits = Object.fromEntries(
      Object.entries(LIMITS).map(([name, { setting, value }]) => [name, read.integer(setting, 1) ?? value]),
    ) as Limits;
    this.requestsPerMinute = read.integer('PUMPSELECT_MAX_REQUESTS_PER_MINUTE', 1) ?? 12_000;
    this.secondsPerService = read.integer('PUMPSELECT_MAX_SECONDS_PER_SERVICE', 1, 86_400) ?? 120;
    this.retentionDays = read.integer('PUMPSELECT_RETENTION_DAYS', 1, 36_500);
    this.threads = read.integer('PUMPSELECT_THREADS', 1, 256) ?? this.defaultThreads();
    this.cachedPumps = read.integer('PUMPSELECT_CACHED_PUMPS', 1, 10_000_000) ?? 100_000;
    this.chunksPerTeam =
      read.integer('PUMPSELECT_CHUNKS_PER_TEAM', 1, 10_000) ?? Math.max(8, 4 * this.threads);
    this.leaseSeconds = read.integer('PUMPSELECT_LEASE_SECONDS', 2, 3600) ?? 15;
    this.databaseConnections = read.integer('PUMPSELECT_DATABASE_CONNECTIONS', 2, 1000) ?? 10;
    this.workerPort = read.integer('PUMPSELECT_WORKER_PORT', 1, 65535);
    this.trustedProxies = read.integer('PUMPSELECT_TRUSTED_PROXIES', 0, 10) ?? 0;
    this.logLevel = read.choice('PUMPSELECT_LOG_LEVEL', LOG_LEVELS) ?? 'info';
    if (this.adminKey && this.adminKey === this.metricsToken) {
      read.refuse('PUMPSELECT_METRICS_TOKEN', 'is the admin key; give it a value of its own');
    }
    if (read.problems.length > 0) throw new InputError(read.problems);
  }

  /** The embedded database is one thread, which cannot keep more than about four others busy. */
  private defaultThreads(): number {
    return this.servers ? availableParallelism() : Math.min(4, Math.max(1, availableParallelism() - 1));
  }
}

/** Reads variables and collects what is wrong with them. A message never repeats a secret or a URL. */
class Variables {
  readonly problems: Problem[] = [];

  constructor(private readonly environment: Environment) {}

  text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  integer(name: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    return this.refuse(name, `"${text}" is not a whole number ${range}`);
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const choice = choices.find((each) => each === text.toLowerCase());
    return choice ?? this.refuse(name, `"${text}" is not one of ${choices.join(', ')}`);
  }

  secret(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined || (text.length >= SHORTEST_SECRET && /^[!-~]+$/.test(text))) return text;
    return this.refuse(
      name,
      `needs at least ${SHORTEST_SECRET} ASCII characters and no space; "openssl rand -hex 24" makes one`,
    );
  }

  url(name: string, schemes: string[]): string | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (URL.canParse(text) && schemes.includes(new URL(text).protocol.slice(0, -1))) return text;
    return this.refuse(name, `must be a URL that starts with ${schemes.map((s) => `${s}://`).join(' or ')}`);
  }

  servers(): Settings['servers'] {
    const databaseUrl = this.url('DATABASE_URL', ['postgres', 'postgresql']);
    const redisUrl = this.url('REDIS_URL', ['redis', 'rediss']);
    if (databaseUrl && redisUrl) return { databaseUrl, redisUrl };
    const missing = ['DATABASE_URL', 'REDIS_URL'].filter((name) => !this.text(name));
    if (missing.length !== 1) return undefined;
    return this.refuse(
      missing.join(),
      'is not set; set both DATABASE_URL and REDIS_URL to run on servers, or neither to run embedded',
    );
  }

  refuse(path: string, message: string): undefined {
    this.problems.push({ path, message });
  }
}
