import { resolve } from 'node:path';
import { InputError, LIMITS, type Limits } from '@pumpselect/input';
import envPaths from 'env-paths';
import { usableCores } from './cores';
import { readServers, type ServerUrls } from './server-urls';
import { type Environment, Variables } from './variables';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** The settings of a process, from its environment. docs/operations.md describes each. */
export class Settings {
  readonly port: number;
  readonly host: string;
  /** Absent when embedded. */
  readonly servers?: ServerUrls;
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
  /** The deadline of a thread that reads a file or draws a document. */
  readonly secondsPerFile: number;
  /** How long a request's body may take to arrive. */
  readonly secondsPerUpload: number;
  /** How long an ordinary SQL statement may take. */
  readonly secondsPerStatement: number;
  readonly retentionDays?: number;
  readonly threads: number;
  /** Unset, it follows the catalog's size. */
  readonly cachedPumps: number | undefined;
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
    this.servers = readServers(read);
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
    this.secondsPerFile = read.integer('PUMPSELECT_MAX_SECONDS_PER_FILE', 1, 86_400) ?? 600;
    this.secondsPerUpload = read.integer('PUMPSELECT_MAX_SECONDS_PER_UPLOAD', 1, 86_400) ?? 3600;
    this.secondsPerStatement = read.integer('PUMPSELECT_MAX_SECONDS_PER_STATEMENT', 1, 3600) ?? 30;
    this.retentionDays = read.integer('PUMPSELECT_RETENTION_DAYS', 1, 36_500);
    this.threads = read.integer('PUMPSELECT_THREADS', 1, 256) ?? this.defaultThreads();
    this.cachedPumps = read.integer('PUMPSELECT_CACHED_PUMPS', 1, 10_000_000);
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
    const cores = usableCores();
    return this.servers ? cores : Math.min(4, Math.max(1, cores - 1));
  }
}
